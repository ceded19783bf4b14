// Internal.
#pragma once

#include <memory>
#include <optional>
#include <set>

#include "base/message.hpp"
#include "pdf/chain_guard.hpp"
#include "pdf/source.hpp"

namespace hrss::pdf {

/// qpdf unpacks cross-reference and object streams into memory without a bound, and its filters can be replaced only
/// for the whole process. So each such stream is measured before qpdf reads it: its tokenizer seeks to the end of
/// each token, and so to the end of the header `NUMBER GENERATION obj`.
class StructureGuard {
 public:
  static constexpr int header_room = 32;

  StructureGuard(const Source& source, std::uint64_t end, QPDF& document);

  /// From now on, only these can be unpacked. Until the table is known, any object can.
  void narrow_to(std::set<int> object_streams, std::function<bool(int number)> is_packed);

  /// Throws if a stream follows that must not be unpacked. `behind` is the `header_room` bytes before the offset.
  void approach(std::uint64_t offset, std::string_view behind);

 private:
  void require_short_chain();
  void check_object(std::uint64_t start, const std::vector<QPDFObjGen>& ids);
  void measure(const Entries& stream, const std::vector<QPDFObjGen>& ids, std::uint64_t data_offset);

  FileView file_;
  std::uint64_t end_;
  QPDF& document_;
  /// Not qpdf's own, whose position must stay.
  std::shared_ptr<InputSource> input_;
  std::optional<std::set<int>> object_streams_;
  /// By offset and key.
  std::set<std::pair<std::uint64_t, std::string>> measured_;
  ChainGuard chain_;
  std::size_t unpacked_ = 0;
  std::uint64_t skimmed_ = 0;
};

/// How much may be unpacked in all from a file of that size.
std::size_t unpacking_allowance(std::uint64_t file_size);

/// The limit that this thread has run into since it last asked. qpdf turns a source's exception into a warning.
std::optional<Message> take_exceeded_limit();

}  // namespace hrss::pdf
