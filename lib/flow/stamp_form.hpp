#pragma once

#include "base/output_file.hpp"
#include "flow/stamper.hpp"

namespace hrss::flow {

/// Where a file's signature goes.
enum class Form { detached, ofd, pdf };

/// By the content, as verifying tells it. A wrapped document is replaced by the one inside. Throws CannotRun for
/// options of another form.
Form form_of(InputFile& original, const std::string& output, const StampOptions& options);

/// The files that the options name, which no output may replace.
std::vector<std::string> option_files(const StampOptions& options, const Verifier& verifier);

/// With the checks before signing.
Report begin_report(InputFile& original, Stamper& stamper, const Verifier& verifier);

/// Signs and writes if the report is valid. It then has the output, or else says why not.
void stamp_as(Form form, InputFile& original, const Destination& destination, Stamper& stamper, Report& report);

}  // namespace hrss::flow
