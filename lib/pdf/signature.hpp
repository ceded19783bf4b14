#pragma once

#include <set>

#include "report/report.hpp"

namespace hrss::pdf {

inline constexpr std::string_view seal_filter = "GM.PkiLite";
inline constexpr std::string_view seal_sub_filter = "GM.sm2seal";

/// A signature dictionary (ISO 32000-1 12.8.1), as the last revision has it.
struct FoundSignature {
  /// Its entry is the field's full name.
  Location location;
  std::string sub_filter;
  /// Without the zeros that fill the reserved space.
  Blob contents;
  /// Contents is a time-stamp token, whatever Type and SubFilter say.
  bool is_time_stamp = false;
  /// Its M.
  std::optional<Time> time;
  /// Its Cert, the signer's first.
  std::vector<Blob> certificates;
  /// Empty unless it is all whole numbers from 0.
  std::vector<std::uint64_t> byte_range;
  /// Where Contents stands in the file; nothing inside an object stream.
  std::optional<std::uint64_t> contents_offset;
  /// The object that is the dictionary, or has it as its V.
  int holder = 0;
  /// Its fields and widgets.
  std::set<int> own_objects;
  /// The P of DocMDP or of a Lock: 1 allows no change, 2 and 3 allow signing.
  std::optional<int> permissions;
  /// It has DocMDP, which only a document's first signature may have.
  bool certifies = false;
};

}  // namespace hrss::pdf
