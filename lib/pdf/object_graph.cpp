#include "pdf/object_graph.hpp"

#include <algorithm>

namespace hrss::pdf {
namespace {

/// Not through at(), which would read it, and leave its flaws to be blamed on another object.
int information_of(const Revision& revision) {
  const Entries trailer = entries_of(revision.trailer());
  return trailer.contains("/Info") ? id_of(trailer.at("/Info")) : 0;
}

}  // namespace

ObjectGraph::ObjectGraph(Revision& revision, const PageTree& tree)
    : tree_(tree), catalog_(id_of(revision.catalog())), information_(information_of(revision)) {
  note_inside(revision, revision.trailer(), 0);
  read_waiting(revision);
}

void ObjectGraph::extend(Revision& revision, const std::vector<int>& numbers) {
  for (const int number : numbers) {
    complaints_.erase(number);
    if (ends_.erase(number) != 0) wait_for(number);
  }
  note_inside(revision, revision.trailer(), 0);
  read_waiting(revision);
}

void ObjectGraph::wait_for(int number) {
  highest_number_ = std::max(highest_number_, number);
  if (ends_.emplace(number, 0).second) waiting_.push_back(number);
}

void ObjectGraph::read_waiting(Revision& revision) {
  const auto sorted = std::ssize(references_);
  while (!waiting_.empty()) {
    const int number = waiting_.back();
    waiting_.pop_back();
    const auto places = revision.places_of(number);
    if (places.empty()) continue;
    if (const int container = places.back().container; container != 0) {
      references_.emplace_back(container, number);
      if (!ends_.contains(container)) {
        // Before its members, which would read it unobserved.
        waiting_.push_back(number);
        wait_for(container);
        continue;
      }
    }
    revision.shed();
    Object object = revision.object(number);
    if (places.back().container == 0) ends_[number] = std::max(revision.position(), places.back().offset + 1);
    note_inside(revision, object, number);
    for (const QPDFObjGen& id : dropped_.in(revision, object)) {
      note_reference(revision, id, number, {});
      if (id.getObj() > highest_dropped_.getObj()) highest_dropped_ = id;
      if (id.getGen() > oldest_dropped_.getGen()) oldest_dropped_ = id;
    }
    if (const auto reasons = revision.take_complaints(); !reasons.empty())
      complaints_[number] = {reasons.front(), object.isNull()};
  }
  if (information_ != 0) complaints_.erase(information_);
  std::sort(references_.begin() + sorted, references_.end());
  std::inplace_merge(references_.begin(), references_.begin() + sorted, references_.end());
}

void ObjectGraph::note(const Revision& revision, const Object& value, int referrer, std::string_view key) {
  id_of(value) == 0 ? note_inside(revision, value, referrer)
                    : note_reference(revision, value.getObjGen(), referrer, key);
}

void ObjectGraph::note_reference(const Revision& revision, QPDFObjGen id, int referrer, std::string_view key) {
  const int target = id.getObj();
  // A signature's Reference names the catalog as its Data.
  if (!tree_.is_link(key, target) && (key != "/Data" || target != catalog_)) references_.emplace_back(target, referrer);
  if (target == information_ && (referrer != 0 || key != "/Info")) information_ = 0;
  // To qpdf such a reference is null, and other readers follow it.
  if (const auto places = revision.places_of(target); !places.empty() && places.back().generation != id.getGen()) {
    for (const int number : {referrer, target})
      complaints_.try_emplace(number,
                              Complaint{"a reference to object " + std::to_string(target) + " has another generation"});
  }
  wait_for(target);
}

/// qpdf bounds the nesting of direct objects.
void ObjectGraph::note_inside(const Revision& revision, const Object& value, int referrer) {
  for (const Object& item : items_of(value)) note(revision, item, referrer, {});
  for (const auto& [key, entry] : entries_of(value)) note(revision, entry, referrer, key);
}

ObjectSet ObjectGraph::above(const std::vector<int>& numbers) const {
  ObjectSet found(numbers.begin(), numbers.end());
  for (std::vector<int> waiting = numbers; !waiting.empty();) {
    const int target = waiting.back();
    waiting.pop_back();
    auto each = std::lower_bound(references_.begin(), references_.end(), std::pair(target, 1));
    for (; each != references_.end() && each->first == target; ++each) {
      if (found.insert(each->second).second) waiting.push_back(each->second);
    }
  }
  return found;
}

std::optional<int> ObjectGraph::out_of_sight(std::uint64_t file_size) const {
  for (const QPDFObjGen& id : {highest_dropped_, oldest_dropped_}) {
    if (id.getObj() != 0 && DroppedReferences::is_out_of_sight(id, file_size)) return id.getObj();
  }
  return std::nullopt;
}

std::uint64_t ObjectGraph::end_of(int number) const {
  const auto found = ends_.find(number);
  return found != ends_.end() ? found->second : 0;
}

}  // namespace hrss::pdf
