#include "pdf/stampable.hpp"

#include "base/error.hpp"
#include "messages/pdf.hpp"
#include "messages/stamping.hpp"
#include "pdf/marks.hpp"
#include "pdf/object_graph.hpp"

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

/// Returns the highest object number that anything refers to.
int require_sound(Revision& revision, const PageTree& tree) {
  if (!at(revision.trailer(), "/Encrypt").isNull()) throw Refusal(code::pdf_encrypted);
  if (id_of(revision.catalog()) == 0 || tree.pages.empty()) fail_as_damaged("no catalog or no page");
  // ISO 32000-1 table 28: readers build the pages from the XFA data, and drop those in the file.
  if (Object dynamic = at(revision.catalog(), "/NeedsRendering"); dynamic.isBool() && dynamic.getBoolValue())
    throw Refusal(code::pdf_dynamic_form);
  const ObjectGraph graph(revision, tree);
  for (const auto& [number, complaint] : graph.complaints()) {
    // Common producers write a key twice, and readers agree on the last.
    if (!complaint.reason.starts_with("dictionary has duplicated key")) fail_as_damaged(complaint.reason);
  }
  return graph.highest_number();
}

}  // namespace

Stampable::Stampable(const Survey& surveyed)
    : survey(surveyed),
      warnings(require_signing_allowed(survey.form())),
      revision(survey.file(), end_of_whole_file(survey.file())),
      highest_number(require_sound(revision, survey.form().tree)) {}

}  // namespace hrss::pdf
