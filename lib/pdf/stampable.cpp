#include "pdf/stampable.hpp"

#include "base/error.hpp"
#include "messages/pdf.hpp"
#include "messages/stamping.hpp"
#include "pdf/encryption.hpp"
#include "pdf/marks.hpp"
#include "pdf/object_graph.hpp"
#include "pdf/rewriting.hpp"

namespace hrss::pdf {
namespace {

Messages require_signing_allowed(const Form& form) {
  Messages warnings;
  for (const FoundSignature& signature : form.signatures) {
    const Facts name{{"signature", signature.location.entry}};
    if (signature.permissions == 1) throw Refusal(code::pdf_certified, name);
    if (signature.permissions) warnings.emplace_back(code::pdf_certified_for_signing, name);
  }
  return warnings;
}

/// Returns the highest object number that anything refers to. A signed file cannot be repaired, so it keeps the flaws
/// on which readers agree.
int require_sound(Revision& revision, const Survey& survey, Messages& warnings) {
  const PageTree& tree = survey.form().tree;
  const bool is_signed = !survey.signatures().empty();
  std::string flaw = survey.source().misnumbering ? "xref starts at 1" : "";
  if (id_of(revision.catalog()) == 0 || tree.pages.empty()) fail_as_damaged("no catalog or no page");
  // ISO 32000-1 table 28: readers build the pages from the XFA data, and drop those in the file.
  if (Object dynamic = at(revision.catalog(), "/NeedsRendering"); dynamic.isBool() && dynamic.getBoolValue())
    throw Refusal(code::pdf_dynamic_form);
  const ObjectGraph graph(revision, tree);
  for (const auto& [number, complaint] : graph.complaints()) {
    // Common producers write a key twice, and readers agree on the last.
    if (complaint.reason.starts_with("dictionary has duplicated key")) continue;
    if (complaint.is_unreadable || !is_about_length(complaint.reason)) fail_as_damaged(complaint.reason);
    flaw = complaint.reason;
  }
  if (!flaw.empty() && !is_signed) fail_as_damaged(flaw);
  if (!flaw.empty()) warnings.push_back({code::pdf_flaw_kept, {{"reason", flaw}}});
  return graph.highest_number();
}

bool starts_with(FileView file, FileView start) {
  bool is_same = true;
  std::uint64_t offset = 0;
  start.stream(0, start.size(), [&](ByteView piece) {
    is_same = is_same && equal(piece, file.read(offset, piece.size()));
    offset += piece.size();
  });
  return is_same;
}

}  // namespace

Stampable::Stampable(const Survey& surveyed, bool adds_field)
    : survey(surveyed),
      warnings(require_signing_allowed(survey.form())),
      revision(survey.source(), end_of_whole_file(survey.file()), Revision::Repairs::stream_lengths),
      highest_number(require_sound(revision, survey, warnings)) {
  require_permission(revision, adds_field);
}

bool Stampable::is_start_of(FileView stamped) const {
  if (starts_with(stamped, survey.file())) return true;
  // Each repair encrypts with new random vectors, which change the bytes but not their number.
  if (!revision.is_encrypted() || !survey.signatures().empty() || stamped.size() < revision.end()) return false;
  return starts_with(decrypted_copy({stamped, survey.source().password}, revision.end()).view(),
                     decrypted_copy(survey.source(), revision.end()).view());
}

}  // namespace hrss::pdf
