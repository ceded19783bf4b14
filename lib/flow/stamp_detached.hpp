#pragma once

#include "base/output_file.hpp"
#include "flow/stamper.hpp"

namespace hrss::flow {

/// Writes a signature over the original's bytes. False when the report says why not.
bool stamp_detached(InputFile& original, const StampOptions& options, const Destination& destination, Stamper& stamper,
                    Report& report);

}  // namespace hrss::flow
