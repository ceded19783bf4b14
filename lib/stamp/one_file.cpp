#include "stamp/one_file.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "formats/unwrapped.hpp"
#include "messages/files.hpp"
#include "messages/running.hpp"
#include "schemes/schemes.hpp"
#include "stamp/earlier_signatures.hpp"

namespace hrss::stamp {
namespace {

bool has_document_options(const StampOptions& options) {
  const document::StampRequest& request = options.request;
  return !request.placement.is_default() || request.lock || request.document != 1 || options.allow_broken;
}

const document::Format& format_by_content(InputFile& original, const std::string& output, const StampOptions& options) {
  const bool names_document = formats::document_called(output) != nullptr;
  const bool wants_document = names_document || has_document_options(options);
  // Any other pipe may be endless, and is signed as it passes.
  if (wants_document) original.seekable_view(limits::evidence_bytes);
  formats::Unwrapped content(original);
  const document::Format& format = *content.kind().format;
  if (!format.is_document) {
    // A file that is called a document and is none must be refused as damaged.
    const document::Format* called = formats::document_called(original.path());
    return called != nullptr && names_document ? *called : format;
  }
  const bool wants_signature = output.empty() || has_ending(output, formats::plain().ending);
  const bool is_zip_in_pipe = !original.is_seekable() && as_text(original.head()).starts_with("PK");
  if (!wants_document && ((content.was_wrapped() && wants_signature) || is_zip_in_pipe)) return formats::plain();
  if (content.was_wrapped()) original = std::move(content.file());
  return format;
}

/// The stamper, with one file's report to write its checks into.
class ReportingSigner final : public document::Signer {
 public:
  ReportingSigner(Stamper& stamper, Report& report) : stamper_(stamper), report_(report) {}

  std::optional<Time> begin() override {
    return stamper_.may_sign(report_) ? std::optional(report_.verified_at) : std::nullopt;
  }
  std::optional<Bytes> sign(const document::Protection& protection) override {
    return stamper_.sign(protection, report_);
  }
  [[nodiscard]] std::size_t likely_size() const override { return stamper_.likely_size(); }
  const std::optional<picture::Packed>& pixels() override { return stamper_.pixels(); }

 private:
  Stamper& stamper_;
  Report& report_;
};

}  // namespace

const document::Format& format_for(InputFile& original, const std::string& output, const StampOptions& options) {
  const document::Format& format = options.detached ? formats::plain() : format_by_content(original, output, options);
  if (!format.is_document && has_document_options(options)) throw CannotRun(code::options_for_documents);
  if (format.is_document && (!options.request.ranges.empty() || !options.request.properties.empty()))
    throw CannotRun(code::options_for_detached);
  return format;
}

std::vector<std::string> option_files(const StampOptions& options, const verify::Verifier& verifier) {
  std::vector<std::string> files = verifier.inputs();
  files.insert(files.end(), options.other_inputs.begin(), options.other_inputs.end());
  for (const std::string& path : options.signer.files()) files.push_back(path);
  files.push_back(options.seal);
  if (options.time_stamp && options.time_stamp->credentials_file)
    files.push_back(*options.time_stamp->credentials_file);
  return files;
}

void check_output(const document::Format& format, const std::optional<std::string>& original,
                  const Destination& destination, const StampOptions& options, const verify::Verifier& verifier) {
  std::vector<std::string> inputs = option_files(options, verifier);
  // A document may replace its own original: the output holds all of it.
  if (original && !format.is_document) inputs.push_back(*original);
  check_destination(destination, inputs);
}

Report begin_report(InputFile& original, Stamper& stamper, const verify::Verifier& verifier) {
  Report report{.command = "stamp",
                .file = original.path(),
                .notices = verifier.notices(),
                .file_sm3 = verifier.file_sm3(original),
                .names_anchors = verifier.names_anchors()};
  stamper.may_sign(report);
  return report;
}

Prepared prepare(const document::Format& format, InputFile& original, const seal::Seal& seal,
                 const StampOptions& options, Time now) {
  Prepared prepared{format.open(original, options.surroundings)};
  document::Document& opened = *prepared.document;
  const Messages of_document = opened.require_signable(options.request);
  Messages warnings;
  if (format.is_document)
    warnings = require_stampable(schemes::read_cases(opened.signatures(), format.steps()), options.allow_broken, now);
  append(warnings, of_document);
  const auto appearances = format.is_document ? document::place_seal(opened, options.request, seal, warnings)
                                              : std::vector<placement::Appearance>{};
  prepared.draft = opened.draft(options.request, seal, appearances);
  prepared.draft->warnings.insert(prepared.draft->warnings.begin(), warnings.begin(), warnings.end());
  return prepared;
}

void stamp_as(const document::Format& format, InputFile& original, const Destination& destination,
              const StampOptions& options, Stamper& stamper, Report& report) {
  if (report.verdict() != Verdict::valid) return;
  const Prepared prepared = prepare(format, original, *stamper.seal(), options, report.verified_at);
  ReportingSigner signer(stamper, report);
  OutputFile output(destination);
  if (!prepared.draft->write(signer, {output.descriptor(), destination.path})) return;
  output.commit();
  report.output = destination.path;
  Result& result = report.results.front();
  result.location = prepared.draft->location;
  result.steps.front().outcome.warn(prepared.draft->warnings);
  if (!format.is_document && formats::document_called(destination.path) != nullptr)
    result.steps.front().outcome.warn({code::detached_called_document, {{"path", destination.path}}});
}

}  // namespace hrss::stamp
