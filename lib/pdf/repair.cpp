#include "pdf/repair.hpp"

#include <algorithm>
#include <climits>

#include "base/error.hpp"
#include "messages/pdf.hpp"
#include "pdf/marks.hpp"

namespace hrss::pdf {
namespace {

/// What is known to make readers repair a file. That could also bring out objects hidden in the signed part.
void require_plain_table(const Revision& before, const Revision& after) {
  // ISO 32000-1 table C.1.
  constexpr double most_objects = 8'388'608;
  const Object trailer = after.trailer();
  if (after.table_flaws().size() > before.table_flaws().size()) fail_as_damaged(after.table_flaws().front());
  if (number_of(at(trailer, "/Size"), 0) > std::max(most_objects, number_of(at(before.trailer(), "/Size"), 0)))
    fail_as_damaged("Size");
  // qpdf ignores it there, and other readers follow it.
  if (name_of(at(trailer, "/Type")) == "XRef" && !at(trailer, "/XRefStm").isNull())
    fail_as_damaged("XRefStm in a stream");
}

/// Some readers take any dictionary between the objects for a trailer.
void require_one_trailer(FileView file, const Revision& before, const Revision& after) {
  for (const std::string key : {"Root", "Encrypt"}) {
    const Object value = at(after.trailer(), '/' + key);
    find_name(file, before.end(), after.end(), key, [&](std::uint64_t number, std::uint64_t offset) {
      if (Object(value).isNull() || number != static_cast<std::uint64_t>(id_of(value)))
        fail_as_damaged("another " + key + " at " + std::to_string(offset));
    });
  }
}

std::optional<std::uint64_t> unlisted_header(FileView file, const Revision& before, const Revision& after,
                                             const ObjectGraph& graph) {
  constexpr std::uint64_t leading_space = 8;
  const std::uint64_t table = revision_ending_at(file, after.end()).value_or(RevisionEnd{}).cross_reference;
  const auto hybrid = static_cast<std::uint64_t>(std::clamp(number_of(at(after.trailer(), "/XRefStm"), 0), 0.0, 1e18));
  std::optional<std::uint64_t> unlisted;
  find_object_headers(file, before.end(), after.end(), [&](std::uint64_t found, std::uint64_t offset) {
    const int number = found > INT_MAX ? 0 : static_cast<int>(found);
    const auto is_at = [&](std::uint64_t place) { return offset - place <= leading_space; };
    const auto places = after.places_of(number);
    if (!places.empty() && places.back().container == 0 && is_at(places.back().offset)) return;
    // A cross-reference stream need not list itself.
    if (number != 0 && !graph.reaches(number) && (is_at(after.origin() + table) || is_at(after.origin() + hybrid)))
      return;
    if (!unlisted) unlisted = found;
  });
  return unlisted;
}

/// The new object stream, if any, that has other members than those listed for it.
std::optional<std::uint64_t> stream_with_unlisted_member(const Revision& before, Revision& after) {
  std::map<int, double> unaccounted;
  for (const Place& place : after.places()) {
    if (place.container != 0 || place.offset < before.end()) continue;
    after.shed();
    const Object object = after.object(place.number);
    // Also one that nothing refers to: a wrong offset is reason enough for a repair.
    if (const auto complaints = after.take_complaints(); !complaints.empty() && Object(object).isNull())
      fail_as_damaged(complaints.front());
    if (name_of(at(object, "/Type")) == "ObjStm") unaccounted[place.number] = number_of(at(object, "/N"), -1);
  }
  for (const Place& place : after.places()) {
    if (!unaccounted.contains(place.container)) continue;
    after.shed();
    if (!after.object(place.number).isNull()) --unaccounted[place.container];
  }
  const auto odd = std::ranges::find_if(unaccounted, [](const auto& each) { return each.second != 0; });
  return odd != unaccounted.end() ? std::optional<std::uint64_t>(odd->first) : std::nullopt;
}

}  // namespace

Outcome check_all_listed(FileView file, const Revision& before, Revision& after, const ObjectGraph& graph) {
  auto number = unlisted_header(file, before, after, graph);
  if (!number) number = stream_with_unlisted_member(before, after);
  if (number)
    return Outcome::indeterminate({code::object_unlisted, {{"object", *number == 0 ? "?" : std::to_string(*number)}}});
  require_one_trailer(file, before, after);
  require_plain_table(before, after);
  return Outcome::passed();
}

}  // namespace hrss::pdf
