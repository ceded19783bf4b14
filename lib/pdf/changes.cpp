#include "pdf/changes.hpp"

#include <algorithm>

#include "messages/pdf.hpp"

namespace hrss::pdf {
namespace {

using Keys = std::initializer_list<std::string_view>;

bool is_among(std::string_view key, Keys keys) { return std::ranges::find(keys, key) != keys.end(); }

/// What signing itself sets.
bool is_bookkeeping(std::string_view key) {
  return is_among(key, {"/DSS", "/Extensions", "/ITXT", "/Perms", "/SigFlags", "/Tabs", "/Version"});
}

/// What signing tools often touch, and no page shows.
bool is_metadata(std::string_view key) {
  return is_among(
      key, {"/Info", "/LastModified", "/MarkInfo", "/Metadata", "/PieceInfo", "/StructParents", "/StructTreeRoot"});
}

/// ISO 32000-1 7.7.3.4: a writer may spell out what a page inherits, or has by default.
Object in_effect(const Object& node, const std::string& key) {
  Object value = inherited(node, key);
  if (!value.isNull()) return value;
  if (key == "/CropBox") return inherited(node, "/MediaBox");
  return key == "/Rotate" ? Object::newInteger(0) : value;
}

class ChangeFinder {
 public:
  ChangeFinder(RevisionPair& pair, Drawing drawing) : pair_(pair), drawing_(drawing), shown_(pair), unshown_(pair) {}

  Outcome check() {
    std::vector<int> nodes;
    std::ranges::copy_if(pair_.affected, std::back_inserter(nodes),
                         [&](int id) { return pair_.tree.nodes.contains(id); });
    std::ranges::sort(nodes);
    for (const int node : nodes) {
      pair_.before.shed();
      pair_.after.shed();
      if (const auto difference = in_page_tree(node)) return changed(*difference, node);
    }
    if (const auto difference = in_document()) return changed(*difference, 0);
    Outcome outcome = Outcome::passed();
    if (metadata_) outcome.warn({code::metadata_changed, {{"key", *metadata_}}});
    return outcome;
  }

 private:
  [[nodiscard]] Outcome changed(const Difference& difference, int node) const {
    Facts facts{{"object", difference.object == 0 ? "trailer" : std::to_string(difference.object)},
                {"key", difference.key}};
    const auto page = std::ranges::find(pair_.tree.pages, node);
    if (page == pair_.tree.pages.end()) return Outcome::indeterminate({code::object_changed, facts});
    facts.emplace_back("page", page - pair_.tree.pages.begin() + 1);
    return Outcome::indeterminate({code::page_changed, facts});
  }

  std::optional<Difference> in_entry(const Object& before, const Object& after, const Difference& place) {
    if (is_bookkeeping(place.key)) return std::nullopt;
    if (!is_metadata(place.key)) return shown_.find(before, after, place);
    if (!metadata_ && unshown_.find(before, after, place)) metadata_ = place.key;
    return std::nullopt;
  }

  /// Every key but those in `left_out`.
  std::optional<Difference> in_entries(const Object& before, const Object& after, Keys left_out) {
    for (const auto& [key, both] : paired_entries(before, after)) {
      if (is_among(key, left_out)) continue;
      const int holder = id_of(after) != 0 ? id_of(after) : id_of(pair_.after.catalog());
      if (auto difference = in_entry(both.first, both.second, {holder, key})) return difference;
    }
    return std::nullopt;
  }

  std::optional<Difference> in_page_tree(int node) {
    const Object before = pair_.before.object(node);
    const Object after = pair_.after.object(node);
    if (before.getObjGen() != after.getObjGen() || pair_.after.places_of(node).size() != 1)
      return Difference{node, "/Type"};
    const Keys inheritable{"/CropBox", "/MediaBox", "/Resources", "/Rotate"};
    for (const std::string_view name : inheritable) {
      const std::string key(name);
      if (auto difference = shown_.find(in_effect(before, key), in_effect(after, key), {node, key})) return difference;
    }
    return in_entries(before, after, inheritable);
  }

  std::optional<Difference> in_trailer() {
    const Object before = pair_.before.trailer();
    const Object after = pair_.after.trailer();
    // ISO 32000-1 table 15: readers ignore the objects from Size on.
    const double needed = pair_.before.places().empty() ? 0 : pair_.before.places().back().number + 1.0;
    if (number_of(at(after, "/Size"), 0) < std::min(needed, number_of(at(before, "/Size"), 0)))
      return Difference{0, "/Size"};
    if (pair_.after.places_of(id_of(pair_.after.catalog())).size() > 1) return Difference{0, "/Root"};
    // 7.6.3.3: the first ID goes into the key.
    const auto first_id = [](const Object& trailer) {
      std::vector<Object> ids = items_of(at(trailer, "/ID"));
      return ids.empty() || at(trailer, "/Encrypt").isNull() ? "" : ids.front().unparseResolved();
    };
    if (first_id(before) != first_id(after)) return Difference{0, "/ID"};
    in_entry(at(before, "/Info"), at(after, "/Info"), {0, "/Info"});
    return in_entry(at(before, "/Encrypt"), at(after, "/Encrypt"), {0, "/Encrypt"});
  }

  std::optional<Difference> in_document() {
    if (auto difference = in_trailer()) return difference;
    const Object before = pair_.before.catalog();
    const Object after = pair_.after.catalog();
    if (auto difference = in_entries(before, after, {"/AcroForm"})) return difference;
    if (auto difference = in_permissions(at(before, "/Perms"), at(after, "/Perms"))) return difference;
    // It makes readers draw every widget anew, a seal's too.
    if (needs_appearances(after) != needs_appearances(before) &&
        (needs_appearances(after) || drawing_ != Drawing::nothing))
      return Difference{id_of(after), "/NeedAppearances"};
    return in_form(at(before, "/AcroForm"), at(after, "/AcroForm"),
                   drawing_ == Drawing::always || (drawing_ == Drawing::on_request && needs_appearances(after)));
  }

  /// A new signature may enter itself, and signing tools drop the usage rights that they break. DocMDP stays.
  std::optional<Difference> in_permissions(const Object& before, const Object& after) {
    const Difference place{id_of(pair_.after.catalog()), "/Perms"};
    for (auto& [key, both] : paired_entries(before, after)) {
      auto& [earlier, later] = both;
      const bool is_certification = key == "/DocMDP";
      if (earlier.isNull() && (!is_certification || pair_.later_values.contains(id_of(later)))) continue;
      if (later.isNull() && !is_certification) continue;
      if (shown_.find(earlier, later, place)) return place;
    }
    return std::nullopt;
  }

  /// Signing tools add their fonts and layers to the form's defaults. Fonts show only where a reader draws a value.
  std::optional<Difference> in_form(const Object& before, const Object& after, bool readers_draw) {
    if (!readers_draw) return in_entries(before, after, {"/DA", "/DR", "/NeedAppearances", "/Q"});
    if (auto difference = in_entries(before, after, {"/DR", "/NeedAppearances"})) return difference;
    return in_entries(at(before, "/DR"), at(after, "/DR"), {"/ProcSet", "/XObject"});
  }

  RevisionPair& pair_;
  Drawing drawing_;
  Comparison shown_;
  /// Apart, so that an object which is both metadata and content is compared as content.
  Comparison unshown_;
  std::optional<std::string> metadata_;
};

}  // namespace

Outcome check_changes(RevisionPair& pair, Drawing drawing) { return ChangeFinder(pair, drawing).check(); }

}  // namespace hrss::pdf
