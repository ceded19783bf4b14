#include "flow/stamped_copy.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "flow/earlier_signatures.hpp"
#include "flow/original.hpp"
#include "messages/stamping.hpp"
#include "pdf/cases.hpp"
#include "pdf/draft.hpp"

namespace hrss::flow {
namespace {

std::optional<Case> detached_case(InputFile& original, InputFile& output, const StampOptions& options) {
  auto parsed = seal::parse_signature(Blob(output.read_all(limits::object_bytes)));
  if (parsed.value.to_sign.property_info != seal::format_property_info(options.ranges, options.properties))
    return std::nullopt;
  Outcome data_hash = check_original(parsed.value, original);
  return seal::signature_case(std::move(parsed), std::move(data_hash));
}

/// Signature.xml has the digest of every entry, so the original and the signing time give the same one again.
std::optional<Case> ofd_case(InputFile& original, InputFile& output, const Stamper& stamper) {
  ofd::Package unstamped(original.seekable_descriptor(limits::evidence_bytes));
  const ofd::Draft draft(unstamped, ofd::Survey(unstamped), *stamper.seal(), stamper.options().document);
  ofd::Package package(output.descriptor());
  ofd::Survey survey(package);
  std::erase_if(survey.signatures, [&](const ofd::FoundSignature& each) {
    return each.fault || each.location.entry != draft.location().entry;
  });
  if (survey.signatures.size() != 1) return std::nullopt;
  const Time signed_at = seal::parse_signature(survey.signatures.front().value).value.to_sign.time;
  if (!equal(survey.signatures.front().description->bytes, draft.description(signed_at))) return std::nullopt;
  return ofd::read_cases(package, survey).front();
}

/// A widget's rectangle is the part of the seal that shows.
bool is_same_place(const StampPosition& asked, const StampPosition& found) {
  constexpr double tolerance = 0.05;
  const Box part = asked.clip.value_or(Box{0, 0, asked.box->width, asked.box->height});
  const double distance =
      std::abs(asked.box->x + part.x - found.box->x) + std::abs(asked.box->y + part.y - found.box->y);
  return asked.page == found.page && distance < tolerance && std::abs(part.width - found.box->width) < tolerance;
}

std::optional<Case> pdf_case(InputFile& original, InputFile& output, const Stamper& stamper) {
  const int unstamped = original.seekable_descriptor(limits::evidence_bytes);
  bool starts_with_original = true;
  std::uint64_t offset = 0;
  stream_at(unstamped, 0, InputFile::to_end, [&](ByteView piece) {
    starts_with_original = starts_with_original && equal(piece, read_at(output.descriptor(), offset, piece.size()));
    offset += piece.size();
  });
  if (!starts_with_original) return std::nullopt;
  const pdf::Survey before(unstamped);
  const pdf::Survey after(output.descriptor());
  if (after.signatures().size() != before.signatures().size() + 1) return std::nullopt;
  const ofd::StampRequest& request = stamper.options().document;
  if (request.placement.keyword) throw CannotRun(code::keyword_not_for_pdf);
  const pdf::Image undrawn;
  const pdf::Draft draft(before, stamper.seal()->info.picture, &undrawn, request.placement, request.lock);
  const pdf::FoundSignature& added = after.signatures().back();
  if ((added.permissions == 1) != request.lock ||
      !std::ranges::equal(draft.location().stamps, added.location.stamps, is_same_place))
    return std::nullopt;
  return pdf::read_cases(after).back();
}

std::optional<Case> last_case(Form form, InputFile& original, InputFile output, const Stamper& stamper) {
  try {
    if (form == Form::detached) return detached_case(original, output, stamper.options());
    return form == Form::ofd ? ofd_case(original, output, stamper) : pdf_case(original, output, stamper);
  } catch (const CannotRun&) {
    throw;
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<Result> find_own_stamp(Form form, InputFile& original, const std::string& output,
                                     const Stamper& stamper) {
  const std::optional<Case> added = last_case(form, original, InputFile(output), stamper);
  const Time now = current_time();
  if (!added || !broken_signatures({*added}, now).empty()) return std::nullopt;
  seal::Judgement judgement = (*added)({.now = now});
  const Step* coverage = judgement.result.find(seal::step::coverage.id);
  const bool is_ours = judgement.seal && equal(judgement.seal->der, stamper.seal()->der) &&
                       (coverage == nullptr || coverage->outcome.is_passed()) &&
                       (judgement.result.time_stamp || !stamper.options().time_stamp);
  return is_ours ? std::optional(std::move(judgement.result)) : std::nullopt;
}

}  // namespace hrss::flow
