// Internal.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "pdf/dropped_references.hpp"
#include "pdf/pages.hpp"

namespace hrss::pdf {

using ObjectSet = std::unordered_set<int>;

/// Who refers to whom. With it, comparing two revisions reads only what lies above a change.
class ObjectGraph {
 public:
  /// Reads all that the trailer leads to. The tree must outlive it.
  ObjectGraph(Revision& revision, const PageTree& tree);

  /// Reads these objects again, as an earlier revision has them, and all new ones that they lead to.
  void extend(Revision& revision, const std::vector<int>& numbers);

  /// These objects, and all that lead to one other than through a link to a page.
  [[nodiscard]] ObjectSet above(const std::vector<int>& numbers) const;

  /// Something refers to it, whether or not it is there.
  [[nodiscard]] bool reaches(int number) const { return ends_.contains(number); }

  /// Where the object ended when it was last read; 0 if it never was.
  [[nodiscard]] std::uint64_t end_of(int number) const;

  /// Of any reference, even one that leads nowhere.
  [[nodiscard]] int highest_number() const { return highest_number_; }

  /// An object that is referred to, and that qpdf could not have seen in a revision of that size.
  [[nodiscard]] std::optional<int> out_of_sight(std::uint64_t file_size) const;

  struct Complaint {
    std::string reason;
    /// Nothing could be made of the object, so what it refers to is unknown.
    bool is_unreadable = false;
  };
  [[nodiscard]] const std::map<int, Complaint>& complaints() const { return complaints_; }

 private:
  void read_waiting(Revision& revision);
  void note(const Revision& revision, const Object& value, int referrer, std::string_view key);
  void note_reference(const Revision& revision, QPDFObjGen id, int referrer, std::string_view key);
  void note_inside(const Revision& revision, const Object& value, int referrer);
  void wait_for(int number);

  const PageTree& tree_;
  int catalog_;
  /// The document information dictionary, until something but a trailer refers to it. No page shows it.
  int information_;
  /// Target and referrer, sorted.
  std::vector<std::pair<int, int>> references_;
  std::unordered_map<int, std::uint64_t> ends_;
  std::vector<int> waiting_;
  std::map<int, Complaint> complaints_;
  int highest_number_ = 0;
  DroppedReferences dropped_;
  /// Of those, one with the highest number and one with the highest generation.
  QPDFObjGen highest_dropped_, oldest_dropped_;
};

}  // namespace hrss::pdf
