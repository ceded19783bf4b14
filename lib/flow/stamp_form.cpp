#include "flow/stamp_form.hpp"

#include "base/error.hpp"
#include "flow/container.hpp"
#include "flow/file_kinds.hpp"
#include "flow/stamp_detached.hpp"
#include "flow/stamp_ofd.hpp"
#include "flow/stamp_pdf.hpp"
#include "messages/files.hpp"
#include "messages/running.hpp"

namespace hrss::flow {
namespace {

bool has_document_options(const StampOptions& options) {
  return !options.document.placement.is_default() || options.document.lock || options.document.document != 1 ||
         options.allow_broken;
}

Form form_by_content(InputFile& original, const std::string& output, const StampOptions& options) {
  const bool wants_document = has_document_options(options) || is_called_document(output);
  // Any other pipe may be endless, and is signed as it passes.
  if (wants_document) original.seekable_descriptor(limits::evidence_bytes);
  Unwrapped content(original);
  const Container container = content.container();
  if (container == Container::ofd || container == Container::pdf) {
    const bool wants_signature = output.empty() || has_ending(output, detached_ending);
    if (!wants_document &&
        (content.was_wrapped() ? wants_signature : container == Container::ofd && !original.is_seekable()))
      return Form::detached;
    if (content.was_wrapped()) original = std::move(content.file());
    return container == Container::ofd ? Form::ofd : Form::pdf;
  }
  if (container == Container::zip && has_ending(original.path(), ".ofd")) return Form::ofd;
  if (is_called_document(original.path()) && is_called_document(output))
    return has_ending(original.path(), ".ofd") ? Form::ofd : Form::pdf;
  return Form::detached;
}

}  // namespace

Form form_of(InputFile& original, const std::string& output, const StampOptions& options) {
  const Form form = options.detached ? Form::detached : form_by_content(original, output, options);
  if (form == Form::detached && has_document_options(options)) throw CannotRun(code::options_for_documents);
  if (form != Form::detached && (!options.ranges.empty() || !options.properties.empty()))
    throw CannotRun(code::options_for_detached);
  return form;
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
  if (report.output && form == Form::detached && is_called_document(destination.path))
    report.results.front().steps.front().outcome.warn({code::detached_called_document, {{"path", destination.path}}});
}

}  // namespace hrss::flow
