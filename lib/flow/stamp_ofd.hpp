#pragma once

#include "base/output_file.hpp"
#include "flow/stamper.hpp"

namespace hrss::flow {

/// Adds a seal inside the package and writes it. False when the report says why not.
bool stamp_ofd(InputFile& original, const StampOptions& options, const Destination& destination, Stamper& stamper,
               Report& report);

}  // namespace hrss::flow
