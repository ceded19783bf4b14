#include "flow/stamp_form.hpp"

#include "base/error.hpp"
#include "flow/container.hpp"
#include "flow/file_kinds.hpp"
#include "flow/stamp_detached.hpp"
#include "flow/stamp_ofd.hpp"
#include "flow/stamp_pdf.hpp"
#include "messages/running.hpp"

namespace hrss::flow {
namespace {

bool has_document_options(const StampOptions& options) {
  return !options.document.placement.is_default() || options.document.lock || options.document.document != 1 ||
         options.allow_broken;
}

/// Other formats are ZIPs too, and get a detached signature. A file that is called an OFD but is damaged must not.
bool is_ofd(const InputFile& original, const std::string& output, const StampOptions& options) {
  const bool is_called_ofd = has_ending(original.path(), ".ofd");
  if (container_of(original) != Container::zip) return is_called_ofd && has_ending(output, ".ofd");
  if (is_called_ofd) return true;
  if (!original.is_seekable()) return has_document_options(options) || has_ending(output, ".ofd");
  try {
    return ofd::Package(original.descriptor()).find(ofd::root_name) != nullptr;
  } catch (const Malformed&) {
    return has_ending(output, ".ofd");
  }
}

bool is_pdf(const InputFile& original, const std::string& output) {
  return container_of(original) == Container::pdf ||
         (has_ending(original.path(), ".pdf") && has_ending(output, ".pdf"));
}

}  // namespace

Form form_of(const InputFile& original, const std::string& output, const StampOptions& options) {
  if (options.detached || !(is_pdf(original, output) || is_ofd(original, output, options))) {
    if (has_document_options(options)) throw CannotRun(code::options_for_documents);
    return Form::detached;
  }
  if (!options.ranges.empty() || !options.properties.empty()) throw CannotRun(code::options_for_detached);
  return is_pdf(original, output) ? Form::pdf : Form::ofd;
}

std::vector<std::string> option_files(const StampOptions& options, const Verifier& verifier) {
  std::vector<std::string> files = verifier.inputs();
  files.insert(files.end(), options.other_inputs.begin(), options.other_inputs.end());
  for (const std::string& path : options.signer.files()) files.push_back(path);
  files.push_back(options.seal);
  if (options.time_stamp && options.time_stamp->credentials_file)
    files.push_back(*options.time_stamp->credentials_file);
  return files;
}

Report begin_report(InputFile& original, Stamper& stamper, const Verifier& verifier) {
  Report report{.command = "stamp",
                .file = original.path(),
                .notices = verifier.notices(),
                .file_sm3 = verifier.file_sm3(original)};
  stamper.may_sign(report);
  return report;
}

void stamp_as(Form form, InputFile& original, const Destination& destination, Stamper& stamper, Report& report) {
  const auto stamp = form == Form::detached ? stamp_detached : (form == Form::ofd ? stamp_ofd : stamp_pdf);
  if (report.verdict() == Verdict::valid && stamp(original, stamper.options(), destination, stamper, report))
    report.output = destination.path;
}

}  // namespace hrss::flow
