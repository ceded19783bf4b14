#include "zip/data_end.hpp"

#include <zlib.h>

#include <algorithm>
#include <functional>

#include "base/byte_order.hpp"
#include "base/error.hpp"
#include "base/file_view.hpp"
#include "base/handle.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"

namespace hrss::zip {
namespace {

constexpr std::uint64_t piece_size = std::uint64_t{128} << 10;

/// `test` gets each place of the mark, counted from `offset`.
bool has_mark(FileView file, std::uint64_t offset, std::uint64_t size, std::string_view mark,
              const std::function<bool(std::uint64_t)>& test) {
  for (std::uint64_t start = 0; start < size; start += piece_size) {
    const Bytes piece = file.read(offset + start, std::min(size - start, piece_size + mark.size() - 1));
    const std::string_view text = as_text(piece);
    for (std::size_t at = text.find(mark); at != std::string_view::npos; at = text.find(mark, at + 1)) {
      if (test(start + at)) return true;
    }
  }
  return false;
}

bool deflate_ends_early(FileView file, const EntryData& data, std::uint64_t& budget) {
  z_stream stream{};
  if (inflateInit2(&stream, -MAX_WBITS) != Z_OK) throw std::bad_alloc();
  const Handle<z_stream, inflateEnd> own_stream(&stream);
  Bytes input;
  Bytes output(piece_size);
  for (int result = Z_OK; result == Z_OK && stream.total_out <= data.unpacked_size;) {
    if (stream.avail_in == 0) {
      input = file.read(data.offset + stream.total_in, std::min(data.stored_size - stream.total_in, piece_size));
      stream.next_in = input.data();
      stream.avail_in = static_cast<uInt>(input.size());
    }
    stream.next_out = output.data();
    stream.avail_out = static_cast<uInt>(output.size());
    result = inflate(&stream, Z_NO_FLUSH);
    if (stream.total_out > budget) throw Malformed(code::limit_expansion, {{"limit", limits::package_bytes}});
  }
  budget -= stream.total_out;
  return stream.total_in < data.stored_size;
}

/// Readers end stored data at a descriptor that gives its own distance from the start as the size (APPNOTE 4.3.9).
bool is_descriptor(FileView file, std::uint64_t offset, std::uint64_t place) {
  return number_at(file.read(offset + place + 8, 4), 0, 4, ByteOrder::little) == place;
}

}  // namespace

bool hides_an_entry(FileView file, const EntryData& data, std::uint64_t& budget) {
  // Nearly always there is no header to be found, and the data need not be inflated twice.
  if (!has_mark(file, data.offset, data.stored_size, "PK\x03\x04", [](std::uint64_t) { return true; })) return false;
  if (data.is_deflated) return deflate_ends_early(file, data, budget);
  return has_mark(file, data.offset, data.stored_size, "PK\x07\x08",
                  [&](std::uint64_t place) { return is_descriptor(file, data.offset, place); });
}

}  // namespace hrss::zip
