#pragma once

#include <map>

#include "base/message.hpp"
#include "placement/pages.hpp"

// Internal.
namespace hrss::placement {

/// The pages, with what is taken on each.
class Room {
 public:
  /// The pages must outlive it.
  explicit Room(const Pages& pages);

  [[nodiscard]] const Pages& pages() const { return pages_; }
  /// A format may have to read the page for it, so it is kept.
  const Box& area(std::size_t page);
  [[nodiscard]] bool is_free(const Appearance& appearance) const;
  /// Throws Refusal unless all that shows of it is on its page.
  void take(const Appearance& appearance);
  /// For messages.
  Facts facts_of(const Appearance& appearance);

  /// In the order in which they were taken.
  [[nodiscard]] const std::vector<Appearance>& placed() const { return placed_; }
  /// The first of them that lies on another seal.
  [[nodiscard]] const std::optional<Appearance>& overlapping() const { return overlapping_; }

 private:
  const Pages& pages_;
  std::map<std::size_t, Box> areas_;
  std::multimap<std::size_t, Box> taken_;
  std::vector<Appearance> placed_;
  std::optional<Appearance> overlapping_;
};

/// Between a seal and one that is put beside it.
inline constexpr double usual_gap = 3;

}  // namespace hrss::placement
