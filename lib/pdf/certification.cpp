#include "pdf/certification.hpp"

#include <algorithm>
#include <cmath>

#include "messages/pdf.hpp"
#include "pdf/form.hpp"

namespace hrss::pdf {
namespace {

std::set<std::pair<int, Rectangle>> signature_places(RevisionPair& pair, const Object& page) {
  std::set<std::pair<int, Rectangle>> places;
  for (const Object& annotation : items_of(at(page, "/Annots"))) {
    pair.spend(1);
    if (!pair.signed_later.contains(id_of(annotation))) continue;
    if (const auto rectangle = shown_rectangle(annotation)) places.emplace(id_of(annotation), *rectangle);
  }
  return places;
}

/// Writers that copy a widget round its numbers.
bool is_same_place(const std::pair<int, Rectangle>& one, const std::pair<int, Rectangle>& other) {
  return one.first == other.first &&
         std::ranges::equal(one.second, other.second, [](double a, double b) { return std::abs(a - b) < 0.01; });
}

std::optional<std::size_t> page_with_new_place(RevisionPair& pair) {
  pair.spend(pair.tree.pages.size());
  for (std::size_t i = 0; i < pair.tree.pages.size(); ++i) {
    const int page = pair.tree.pages[i];
    if (!pair.affected.contains(page)) continue;
    pair.before.shed();
    pair.after.shed();
    if (!std::ranges::equal(signature_places(pair, pair.before.object(page)),
                            signature_places(pair, pair.after.object(page)), is_same_place))
      return i + 1;
  }
  return std::nullopt;
}

bool changes_security_store(RevisionPair& pair) {
  const Object store = at(pair.after.catalog(), "/DSS");
  return !entries_of(store).empty() && Comparison(pair).find(at(pair.before.catalog(), "/DSS"), store, {0, "/DSS"});
}

/// Not a time stamp, nor the usage rights that stand only under Perms.
bool is_by_a_signer(const FoundSignature& signature) {
  return !signature.is_time_stamp && (!signature.own_objects.empty() || signature.certifies);
}

}  // namespace

void Liberties::take_in(RevisionPair& pair, bool adds_time_stamp) {
  if (!page_) page_ = page_with_new_place(pair);
  is_more_than_evidence_ =
      is_more_than_evidence_ || pair.adds_empty_field || (!adds_time_stamp && !changes_security_store(pair));
}

Outcome Liberties::check(const FoundSignature& signature) const {
  if (signature.permissions == 1 && is_more_than_evidence_) return Outcome::indeterminate(code::changed_after_lock);
  if (signature.permissions && page_) return Outcome::indeterminate({code::shown_after_certifying, {{"page", *page_}}});
  return Outcome::passed();
}

Outcome check_order(const std::vector<FoundSignature>& signatures, std::size_t index) {
  const auto own = signatures.begin() + static_cast<std::ptrdiff_t>(index);
  const bool is_broken = own->permissions == 1 && std::any_of(own + 1, signatures.end(), is_by_a_signer);
  Outcome outcome = is_broken ? Outcome::failed(code::signed_after_lock) : Outcome::passed();
  if (own->certifies && std::any_of(signatures.begin(), own, is_by_a_signer))
    outcome.warn(code::certification_not_first);
  return outcome;
}

}  // namespace hrss::pdf
