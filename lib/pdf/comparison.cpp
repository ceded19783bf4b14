#include "pdf/comparison.hpp"

#include <algorithm>
#include <cmath>
#include <qpdf/Pipeline.hh>

#include "base/limits.hpp"
#include "crypto/digest.hpp"

namespace hrss::pdf {
namespace {

class DigestPipeline final : public Pipeline {
 public:
  DigestPipeline() : Pipeline("digest", nullptr) {}
  void write(const unsigned char* data, std::size_t size) override {
    hasher.update({data, size});
    count += size;
  }
  void finish() override {}

  crypto::Hasher hasher{crypto::Digest::sm3};
  std::size_t count = 0;
};

/// As they are stored.
bool have_same_data(Object& before, Object& after, RevisionPair& pair) {
  const auto digest = [&](Object& stream) {
    constexpr std::size_t bytes_per_step = 64;
    DigestPipeline data;
    const bool is_read = stream.pipeStreamData(&data, nullptr, 0, qpdf_dl_none);
    pair.spend(data.count / bytes_per_step);
    return is_read ? data.hasher.finish() : Bytes{};
  };
  const Bytes first = digest(before);
  return !first.empty() && first == digest(after);
}

/// Writers that copy a page round its numbers to single precision, and write a box's as reals. Elsewhere readers may
/// ignore a real that stands for an integer.
bool are_same_number(Object& before, Object& after, const std::string& key) {
  if (before.isInteger() && after.isInteger()) return before.getIntValue() == after.getIntValue();
  const bool takes_reals = key.ends_with("Box") || key == "/Rect" || key == "/Matrix";
  if (!takes_reals && (before.isInteger() || key == "/Rotate")) return false;
  return std::abs(before.getNumericValue() - after.getNumericValue()) <= 1e-6 * std::abs(before.getNumericValue());
}

/// An outline item can name one. It draws nothing, and signing a tagged PDF adds to its tree.
bool is_structure_element(Object& object) {
  return object.isDictionary() && object.hasKey("/P") && at(object, "/S").isName();
}

/// Readers make different boxes of anything else.
bool has_plain_rectangle(const Object& widget) {
  std::vector<Object> edges = items_of(at(widget, "/Rect"));
  return at(widget, "/Rect").isNull() || (edges.size() == 4 && std::ranges::all_of(edges, &Object::isNumber));
}

bool is_signature_field(const Object& object) { return name_of(inherited(object, "/FT")) == "Sig"; }

bool is_unsigned_field(const Object& object) { return is_signature_field(object) && inherited(object, "/V").isNull(); }

/// Readers mark a place for a signature even if it has no appearance, and that can cover text.
bool is_blank_field(const Object& object) { return is_unsigned_field(object) && !rectangle_of(at(object, "/Rect")); }

}  // namespace

std::map<std::string, std::pair<Object, Object>> paired_entries(const Object& before, const Object& after) {
  std::map<std::string, std::pair<Object, Object>> pairs;
  for (const auto& [key, value] : entries_of(before)) pairs[key] = {value, Object::newNull()};
  for (const auto& [key, value] : entries_of(after)) {
    pairs.try_emplace(key, Object::newNull(), value).first->second.second = value;
  }
  return pairs;
}

std::optional<Difference> Comparison::find(const Object& before, const Object& after, const Difference& place) {
  waiting_ = {{before, after, place}};
  while (!waiting_.empty()) {
    Values values = std::move(waiting_.back());
    waiting_.pop_back();
    if (!is_same_so_far(values)) return values.place;
  }
  return std::nullopt;
}

bool Comparison::is_same_so_far(Values& values) {
  auto& [before, after, place, is_in_array] = values;
  const int old_id = id_of(before);
  const int new_id = id_of(after);
  const bool is_same_object = old_id != 0 && before.getObjGen() == after.getObjGen();
  const std::string_view key = is_in_array ? std::string_view() : place.key;
  if (pair_.tree.is_link(key, old_id) || pair_.tree.is_link(key, new_id)) return is_same_object;
  if (is_same_object &&
      (!pair_.affected.contains(new_id) || (key == "/Data" && new_id == id_of(pair_.after.catalog()))))
    return true;
  // Some readers take an object of any generation for a reference, and qpdf only the one that is named.
  for (const Place& each : pair_.after.places_of(new_id)) {
    if (each.generation != after.getGeneration()) return false;
  }
  if (old_id != 0 && new_id != 0 && !before.isArray() && !seen_.emplace(old_id, new_id).second) return true;
  if (new_id != 0) place.object = new_id;
  if (before.isNumber() && after.isNumber()) return are_same_number(before, after, place.key);
  if (key == "/SE" && is_same_object && is_structure_element(before) && is_structure_element(after)) return true;
  // A writer may spell out that an annotation is one.
  if (key == "/Type" && before.isNull() && name_of(after) == "Annot") return true;
  return queue_members(values);
}

bool Comparison::queue_members(Values& values) {
  auto& [before, after, place, is_in_array] = values;
  const bool is_field_list = !is_in_array &&
                             (place.key == "/Annots" || place.key == "/Fields" || place.key == "/Kids") &&
                             (before.isArray() || before.isNull()) && (after.isArray() || after.isNull());
  if (!is_field_list && before.getTypeCode() != after.getTypeCode()) return false;
  if (is_field_list || before.isArray()) {
    const std::vector<Object> old_items = is_field_list ? without_signatures(before) : items_of(before);
    const std::vector<Object> new_items = is_field_list ? without_signatures(after) : items_of(after);
    pair_.spend(1 + new_items.size());
    if (old_items.size() != new_items.size()) return false;
    for (std::size_t i = old_items.size(); i-- > 0;) waiting_.push_back({old_items[i], new_items[i], place, true});
    return true;
  }
  if (!before.isDictionary() && !before.isStream()) return before.unparseResolved() == after.unparseResolved();
  if (before.isStream() && !have_same_data(before, after, pair_)) return false;
  for (const auto& [key, both] : paired_entries(before, after)) {
    pair_.spend(4);
    waiting_.push_back({both.first, both.second, {place.object, key}});
  }
  return true;
}

std::vector<Object> Comparison::without_signatures(const Object& list) {
  std::vector<Object> items = items_of(list);
  std::erase_if(items, [&](const Object& member) { return is_signatures_own(member, 0); });
  return items;
}

/// It took no object's place but an unsigned signature field's, and brought no action along.
bool Comparison::is_signatures_own(const Object& member, int depth) {
  const int number = id_of(member);
  if (!pair_.affected.contains(number) || pair_.tree.nodes.contains(number) || depth == limits::pdf_depth) return false;
  pair_.spend(20);
  Object before = pair_.before.object(number);
  Object after = pair_.after.object(number);
  Object kind = at(after, "/Subtype");
  if (!after.isDictionary() || (!kind.isNull() && name_of(kind) != "Widget") || !has_plain_rectangle(after))
    return false;
  for (const char* action : {"/A", "/AA"}) {
    if (at(after, action).isNull()) continue;
    if (depth > 0 || before.isNull() || at(before, action).unparse() != at(after, action).unparse() ||
        pair_.affected.contains(id_of(at(after, action)))) {
      return false;
    }
  }
  if (pair_.signed_later.contains(number) && is_signature_field(after))
    return before.isNull() || is_unsigned_field(before);
  if (!before.isNull()) return false;
  // The parts of a dotted name are fields of their own.
  const std::vector<Object> kids = items_of(at(after, "/Kids"));
  if (kids.empty()) {
    pair_.adds_empty_field = true;
    return is_blank_field(after);
  }
  return kind.isNull() && at(after, "/Rect").isNull() &&
         std::ranges::all_of(kids, [&](const Object& kid) { return is_signatures_own(kid, depth + 1); });
}

}  // namespace hrss::pdf
