// Internal.
#pragma once

#include "pdf/object_graph.hpp"

namespace hrss::pdf {

/// Two revisions in a row.
struct RevisionPair {
  Revision& before;
  Revision& after;
  const PageTree& tree;
  /// All other objects are the same in both, with all that they lead to.
  ObjectSet affected;
  /// The fields and widgets of the signatures that were made in `after` or later.
  ObjectSet signed_later;
  /// Counts the work on the whole file, against its limit.
  std::function<void(std::size_t)> spend;
  /// The dictionaries of those signatures.
  ObjectSet later_values;
  /// A comparison has passed over a new signature field that nobody signed.
  bool adds_empty_field = false;
};

struct Difference {
  int object = 0;
  std::string key;
};

/// Compares by value, whatever objects the values are stored in. In lists of fields and annotations it passes over
/// those that later signatures added.
class Comparison {
 public:
  explicit Comparison(RevisionPair& pair) : pair_(pair) {}

  /// Of the values at `place`, or of anything that they lead to.
  std::optional<Difference> find(const Object& before, const Object& after, const Difference& place);

 private:
  struct Values {
    Object before;
    Object after;
    Difference place;
    bool is_in_array = false;
  };

  bool is_same_so_far(Values& values);
  bool queue_members(Values& values);
  std::vector<Object> without_signatures(const Object& list);
  bool is_signatures_own(const Object& member, int depth);

  RevisionPair& pair_;
  std::set<std::pair<int, int>> seen_;
  std::vector<Values> waiting_;
};

/// The keys of both, each with both values.
std::map<std::string, std::pair<Object, Object>> paired_entries(const Object& before, const Object& after);

}  // namespace hrss::pdf
