#pragma once

#include <cstdint>
#include <string>

#include "formats/unwrapped.hpp"

namespace hrss::batch {

/// The work that an archive may cause, with all the archives in it, in proportion to its size. It is counted in bytes
/// unpacked, and other work as the bytes that take about as long. Each function throws Undecided past a limit, and
/// nothing is left after that.
class Allowance {
 public:
  explicit Allowance(std::uint64_t archive_size);

  [[nodiscard]] std::uint64_t bytes() const { return bytes_; }
  void spend(std::uint64_t bytes);

  /// Of the archive with this path, which is part of each member's.
  void list_members(std::uint64_t count, const std::string& path);
  /// Before a member is looked at.
  void visit_member();
  /// Before it is read as text, if it may be that.
  void read_member(const InputFile& member);
  /// Before it is opened as a document, which may be packed or wrapped once more.
  void open_member(formats::Unwrapped& member);
  /// Each result has cost signature checks. It never throws, since the work is done.
  void count_results(std::uint64_t count);

  static Message exhausted();

 private:
  std::uint64_t bytes_;
  std::uint64_t members_;
  std::uint64_t results_;
};

}  // namespace hrss::batch
