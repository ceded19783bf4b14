#pragma once

#include "base/output_file.hpp"
#include "document/format.hpp"
#include "stamp/stamper.hpp"

namespace hrss::stamp {

/// The format in which a file gets its signature: by the content, as verifying tells it. A wrapped document is replaced
/// by the one inside. Throws CannotRun for options of another format.
const document::Format& format_for(InputFile& original, const std::string& output, const StampOptions& options);

/// The files that the options name, which no output may replace.
std::vector<std::string> option_files(const StampOptions& options, const verify::Verifier& verifier);

/// Throws CannotRun if the output may not be written there. `original` is its path, unless it lies in memory.
void check_output(const document::Format& format, const std::optional<std::string>& original,
                  const Destination& destination, const StampOptions& options, const verify::Verifier& verifier);

/// With the checks before signing.
Report begin_report(InputFile& original, Stamper& stamper, const verify::Verifier& verifier);

/// A document with its draft, which refers to it.
struct Prepared {
  std::unique_ptr<document::Document> document;
  std::unique_ptr<document::Draft> draft;
};

/// Checks the document, and places the seal. The draft has all the warnings.
Prepared prepare(const document::Format& format, InputFile& original, const seal::Seal& seal,
                 const StampOptions& options, Time now);

/// Signs and writes if the report is valid. It then has the output, or else says why not.
void stamp_as(const document::Format& format, InputFile& original, const Destination& destination,
              const StampOptions& options, Stamper& stamper, Report& report);

}  // namespace hrss::stamp
