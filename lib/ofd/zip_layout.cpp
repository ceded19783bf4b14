// Offsets within records are those of PKWARE's APPNOTE 4.3.7 to 4.3.16.
#include "ofd/zip_layout.hpp"

#include <algorithm>
#include <map>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"
#include "ofd/entry_name.hpp"

namespace hrss::ofd {
namespace {

constexpr std::string_view local_mark = "PK\x03\x04";
constexpr std::string_view directory_mark = "PK\x01\x02";
constexpr std::string_view end_mark = "PK\x05\x06";
constexpr std::string_view end64_locator_mark = "PK\x06\x07";
constexpr std::size_t local_size = 30;
constexpr std::size_t directory_record_size = 46;
constexpr std::uint64_t see_zip64 = 0xffffffff;

[[noreturn]] void fail_as_damaged() { throw Malformed(Code::zip_damaged); }

ByteView part(ByteView bytes, std::uint64_t offset, std::uint64_t size) {
  if (offset > bytes.size() || size > bytes.size() - offset) fail_as_damaged();
  return bytes.subspan(offset, size);
}

std::uint64_t number(ByteView bytes, std::uint64_t offset, std::size_t size) {
  const ByteView digits = part(bytes, offset, size);
  std::uint64_t value = 0;
  for (std::size_t i = size; i > 0; --i) value = value << 8 | digits[i - 1];
  return value;
}

struct Directory {
  std::uint64_t offset;
  std::uint64_t size;
};

Directory find_directory(int file) {
  constexpr std::uint64_t longest_tail = 0xffff + 22 + 20;
  const std::uint64_t tail_offset = size_of(file) - std::min(size_of(file), longest_tail);
  const Bytes tail = read_at(file, tail_offset, longest_tail);
  const std::size_t end = as_text(tail).rfind(end_mark);
  if (end == std::string_view::npos) fail_as_damaged();
  Directory directory{number(tail, end + 16, 4), number(tail, end + 12, 4)};
  if (end >= 20 && as_text(tail).substr(end - 20).starts_with(end64_locator_mark)) {
    const Bytes end64 = read_at(file, number(tail, end - 12, 8), 56);
    directory = {number(end64, 48, 8), number(end64, 40, 8)};
  }
  if (directory.offset > tail_offset + end || directory.size > tail_offset + end - directory.offset) fail_as_damaged();
  // A second end record would let each reader choose its own directory.
  if (as_text(tail).find(end_mark, std::max(directory.offset, tail_offset) - tail_offset) != end) {
    throw Malformed(Code::zip_ambiguous, {{"entry", "-"}});
  }
  if (directory.size > limits::xml_bytes) throw Malformed(Code::limit_entries, {{"limit", limits::package_entries}});
  return directory;
}

struct Record {
  std::string name;
  std::uint64_t method = 0;
  std::uint64_t stored_size = 0;
  std::uint64_t offset = 0;
  bool marked_as_utf8 = false;
};

/// APPNOTE 4.5.3: the extra field has 8 bytes for each of these that did not fit, in this order.
void widen(ByteView extra, std::initializer_list<std::uint64_t*> values) {
  while (extra.size() >= 4 && number(extra, 0, 2) != 1)
    extra = extra.subspan(std::min<std::uint64_t>(extra.size(), 4 + number(extra, 2, 2)));
  std::size_t at = 4;
  for (std::uint64_t* value : values) {
    if (*value == see_zip64) *value = number(extra, std::exchange(at, at + 8), 8);
  }
}

std::vector<Record> read_records(ByteView directory) {
  std::vector<Record> records;
  while (as_text(directory).starts_with(directory_mark)) {
    if (records.size() == limits::package_entries)
      throw Malformed(Code::limit_entries, {{"limit", limits::package_entries}});
    const ByteView name = part(directory, directory_record_size, number(directory, 28, 2));
    const ByteView extra = part(directory, directory_record_size + name.size(), number(directory, 30, 2));
    Record record{std::string(as_text(name)), number(directory, 10, 2), number(directory, 20, 4),
                  number(directory, 42, 4), (number(directory, 8, 2) & 0x800) != 0};
    std::uint64_t size = number(directory, 24, 4);
    widen(extra, {&size, &record.stored_size, &record.offset});
    records.push_back(std::move(record));
    directory = directory.subspan(
        part(directory, 0, directory_record_size + name.size() + extra.size() + number(directory, 32, 2)).size());
  }
  return records;
}

struct LocalHeader {
  Record record;
  std::uint64_t data_offset = 0;
  /// The sizes follow the data, and are not in the header.
  bool has_descriptor = false;
};

std::optional<LocalHeader> read_local_header(int file, std::uint64_t offset) {
  const Bytes fixed = read_at(file, offset, local_size);
  if (fixed.size() < local_size || !as_text(fixed).starts_with(local_mark)) return std::nullopt;
  const std::uint64_t name_size = number(fixed, 26, 2);
  const Bytes rest = read_at(file, offset + local_size, name_size + number(fixed, 28, 2));
  LocalHeader header{
      {std::string(as_text(part(rest, 0, name_size))), number(fixed, 8, 2), number(fixed, 18, 4), offset},
      offset + local_size + rest.size(),
      (number(fixed, 6, 2) & 8) != 0};
  std::uint64_t size = number(fixed, 22, 4);
  if (!header.has_descriptor) widen(ByteView(rest).subspan(name_size), {&size, &header.record.stored_size});
  return header;
}

/// Where the entry's data ends.
std::uint64_t check_local_header(int file, const Record& record, std::uint64_t limit) {
  const auto header = read_local_header(file, record.offset);
  if (!header) fail_as_damaged();
  const bool agrees = normal_name(header->record.name) == normal_name(record.name) &&
                      header->record.method == record.method &&
                      (header->has_descriptor || header->record.stored_size == record.stored_size);
  if (!agrees || header->data_offset > limit || record.stored_size > limit - header->data_offset) {
    throw Malformed(Code::zip_ambiguous, {{"entry", record.name}});
  }
  return header->data_offset + record.stored_size;
}

/// Tools that update a ZIP in place leave the old entry behind, ahead of the new one: that is harmless.
void find_unlisted(int file, std::uint64_t from, std::uint64_t to, const std::map<std::string, std::uint64_t>& offsets,
                   ZipLayout& layout) {
  constexpr std::uint64_t longest_descriptor = 24;
  for (std::size_t count = 0; from + local_size <= to; ++count) {
    const std::size_t mark = as_text(read_at(file, from, longest_descriptor + local_mark.size())).find(local_mark);
    const auto header =
        mark == std::string_view::npos || from + mark >= to ? std::nullopt : read_local_header(file, from + mark);
    if (!header) return;
    const auto listed = offsets.find(normal_name(header->record.name));
    const bool replaced = listed != offsets.end() && listed->second > from;
    if (!replaced || header->has_descriptor || header->record.stored_size > to || count == limits::package_entries) {
      return layout.unlisted.push_back(normal_name(header->record.name));
    }
    from = header->data_offset + header->record.stored_size;
  }
}

}  // namespace

ZipLayout read_zip_layout(int file) {
  const Directory directory = find_directory(file);
  std::vector<Record> records = read_records(read_at(file, directory.offset, directory.size));
  ZipLayout layout{.directory_offset = directory.offset};
  std::map<std::string, std::uint64_t> offsets;
  for (const Record& record : records) {
    layout.names.push_back({record.name, record.marked_as_utf8});
    offsets.emplace(normal_name(record.name), record.offset);
  }
  std::sort(records.begin(), records.end(), [](const Record& a, const Record& b) { return a.offset < b.offset; });
  std::uint64_t end = 0;
  for (std::size_t i = 0; i < records.size(); ++i) {
    find_unlisted(file, end, records[i].offset, offsets, layout);
    end = check_local_header(
        file, records[i],
        i + 1 < records.size() ? std::min(records[i + 1].offset, directory.offset) : directory.offset);
  }
  find_unlisted(file, end, directory.offset, offsets, layout);
  return layout;
}

}  // namespace hrss::ofd
