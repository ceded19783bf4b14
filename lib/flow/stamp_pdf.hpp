#pragma once

#include "base/output_file.hpp"
#include "flow/stamper.hpp"

namespace hrss::flow {

/// Writes the PDF's bytes, followed by an update with the seal. False when the report says why not.
bool stamp_pdf(InputFile& original, const StampOptions& options, const Destination& destination, Stamper& stamper,
               Report& report);

}  // namespace hrss::flow
