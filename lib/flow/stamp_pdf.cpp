#include "flow/stamp_pdf.hpp"

#include "base/error.hpp"
#include "flow/earlier_signatures.hpp"
#include "messages/pdf.hpp"
#include "messages/running.hpp"
#include "messages/stamping.hpp"
#include "pdf/cases.hpp"
#include "pdf/draft.hpp"

namespace hrss::flow {
namespace {

pdf::Survey survey_of(InputFile& original) {
  try {
    return pdf::Survey(original.seekable_descriptor(limits::evidence_bytes));
  } catch (const Undecided& obstacle) {
    if (obstacle.message().code == code::pdf_needs_password) throw Refusal(code::pdf_encrypted);
    throw;
  }
}

/// The space is part of what is signed, so it is chosen first. Only a token's size cannot be known by then.
std::optional<Bytes> signed_addition(const pdf::Draft& draft, const crypto::Hasher& after_original, Stamper& stamper,
                                     Report& report) {
  for (std::size_t room = stamper.likely_size();;) {
    const pdf::Addition addition = draft.addition(report.verified_at, room);
    crypto::Hasher hasher = after_original.fork();
    addition.hash_into(hasher);
    const auto value = stamper.sign({hasher.finish(), std::string(pdf::property_info)}, report);
    if (!value) return std::nullopt;
    if (value->size() <= room) return addition.filled_with(*value);
    // This ends: no signature passes the limit on its size.
    room = value->size() + value->size() / 2;
  }
}

}  // namespace

bool stamp_pdf(InputFile& original, const StampOptions& options, const Destination& destination, Stamper& stamper,
               Report& report) {
  const ofd::StampRequest& request = options.document;
  if (request.placement.keyword) throw CannotRun(code::keyword_not_for_pdf);
  if (request.document != 1) throw Refusal(code::no_such_document, {{"document", request.document}, {"count", 1}});
  const pdf::Survey survey = survey_of(original);
  const pdf::Draft draft(survey, stamper.seal()->info.picture,
                         request.placement.invisible ? nullptr : &stamper.pdf_image(), request.placement, request.lock);
  const Messages broken = require_stampable(pdf::read_cases(survey), options.allow_broken, report.verified_at);

  OutputFile output(destination);
  crypto::Hasher hasher(crypto::Digest::sm3);
  const std::uint64_t copied = stream_at(survey.file(), 0, InputFile::to_end, [&](ByteView piece) {
    hasher.update(piece);
    output.write(piece);
  });
  if (copied != draft.original_size()) throw CannotRun(code::input_changed, {{"path", original.path()}});

  const auto addition = stamper.may_sign(report) ? signed_addition(draft, hasher, stamper, report) : std::nullopt;
  if (!addition) return false;
  output.write(*addition);
  output.commit();
  report.results.front().location = draft.location();
  report.results.front().steps.front().outcome.warn(broken).warn(draft.warnings());
  return true;
}

}  // namespace hrss::flow
