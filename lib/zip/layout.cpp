// Offsets within records are those of PKWARE's APPNOTE 4.3.7 to 4.3.16.
#include "zip/layout.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/byte_order.hpp"
#include "base/error.hpp"
#include "base/file_view.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"
#include "zip/data_end.hpp"
#include "zip/name.hpp"

namespace hrss::zip {
namespace {

constexpr std::string_view local_mark = "PK\x03\x04";
constexpr std::string_view directory_mark = "PK\x01\x02";
constexpr std::string_view end_mark = "PK\x05\x06";
constexpr std::string_view end64_locator_mark = "PK\x06\x07";
constexpr std::size_t local_size = 30;
constexpr std::size_t end64_size = 56;
constexpr std::size_t directory_record_size = 46;
constexpr std::uint64_t see_zip64 = 0xffffffff;

[[noreturn]] void fail_as_damaged() { throw Malformed(code::zip_damaged); }

[[noreturn]] void fail_as_ambiguous(const std::string& entry) {
  throw Malformed(code::zip_ambiguous, {{"entry", entry}});
}

ByteView part(ByteView bytes, std::uint64_t offset, std::uint64_t size) {
  if (offset > bytes.size() || size > bytes.size() - offset) fail_as_damaged();
  return bytes.subspan(offset, size);
}

std::uint64_t number(ByteView bytes, std::uint64_t offset, std::size_t size) {
  return number_at(part(bytes, offset, size), 0, size, ByteOrder::little);
}

constexpr std::size_t end_size = 22;
constexpr std::size_t locator_size = 20;

/// As the last end record has it.
struct Directory {
  std::uint64_t offset = 0;
  std::uint64_t size = 0;
  /// Where it really ends.
  std::uint64_t end = 0;
  bool ends_file = false;
  /// Some readers find it by its offset, some by its size from the end, and any may take a second end record.
  bool is_ambiguous = false;
};

/// All that can hold an end record. Less will do when a plain one ends the file and its directory is in sight too.
Bytes read_tail(FileView file, std::uint64_t size) {
  constexpr std::uint64_t longest_tail = 0xffff + end_size + locator_size;
  constexpr std::uint64_t usual_tail = 4 << 10;
  if (size > usual_tail) {
    Bytes tail = file.read(size - usual_tail, usual_tail);
    const std::size_t end = usual_tail - end_size;
    if (tail.size() == usual_tail && as_text(tail).rfind(end_mark) == end &&
        !as_text(tail).substr(end - locator_size).starts_with(end64_locator_mark) &&
        number(tail, end + 16, 4) >= size - usual_tail)
      return tail;
  }
  return file.read(size - std::min(size, longest_tail), std::min(size, longest_tail));
}

Directory find_directory(FileView file) {
  const std::uint64_t size = file.size();
  const Bytes tail = read_tail(file, size);
  const std::uint64_t tail_offset = size - tail.size();
  const std::size_t end = as_text(tail).rfind(end_mark);
  if (end == std::string_view::npos) fail_as_damaged();
  Directory directory{number(tail, end + 16, 4), number(tail, end + 12, 4), tail_offset + end,
                      end + end_size + number_at(tail, end + 20, 2, ByteOrder::little) == tail.size()};
  if (end >= locator_size && as_text(tail).substr(end - locator_size).starts_with(end64_locator_mark)) {
    directory.end -= std::min(directory.end, end64_size + locator_size);
    const Bytes end64 = file.read(directory.end, end64_size);
    const auto agree = [](std::uint64_t narrow, std::uint64_t full) { return narrow == full || narrow == see_zip64; };
    directory.is_ambiguous = number(tail, end - 12, 8) != directory.end ||
                             !agree(directory.offset, number(end64, 48, 8)) ||
                             !agree(directory.size, number(end64, 40, 8));
    directory.offset = number(end64, 48, 8);
    directory.size = number(end64, 40, 8);
  }
  if (directory.offset > directory.end || directory.size > directory.end - directory.offset) {
    if (directory.is_ambiguous) fail_as_ambiguous("-");
    fail_as_damaged();
  }
  directory.is_ambiguous = directory.is_ambiguous || directory.offset + directory.size != directory.end ||
                           as_text(tail).find(end_mark, std::max(directory.offset, tail_offset) - tail_offset) != end;
  return directory;
}

Bytes read_directory(FileView file, const Directory& directory) {
  if (directory.size > limits::xml_bytes)
    throw Malformed(code::limit_entry_size, {{"entry", "ZIP central directory"}, {"limit", limits::xml_bytes}});
  return file.read(directory.end - directory.size, directory.size);
}

struct Record {
  std::string name;
  std::uint64_t method = 0;
  std::uint64_t stored_size = 0;
  std::uint64_t offset = 0;
  bool marked_as_utf8 = false;
  std::uint64_t size = 0;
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
      throw Malformed(code::limit_entries, {{"limit", limits::package_entries}});
    const ByteView name = part(directory, directory_record_size, number(directory, 28, 2));
    const ByteView extra = part(directory, directory_record_size + name.size(), number(directory, 30, 2));
    Record record{std::string(as_text(name)),
                  number(directory, 10, 2),
                  number(directory, 20, 4),
                  number(directory, 42, 4),
                  (number(directory, 8, 2) & 0x800) != 0,
                  number(directory, 24, 4)};
    widen(extra, {&record.size, &record.stored_size, &record.offset});
    records.push_back(std::move(record));
    directory = directory.subspan(
        part(directory, 0, directory_record_size + name.size() + extra.size() + number(directory, 32, 2)).size());
  }
  if (!directory.empty()) fail_as_damaged();
  return records;
}

struct LocalHeader {
  Record record;
  std::uint64_t data_offset = 0;
  /// The sizes follow the data, and are not in the header.
  bool has_descriptor = false;
};

std::optional<LocalHeader> read_local_header(FileView file, std::uint64_t offset) {
  constexpr std::size_t usual_rest = 128;
  const Bytes fixed = file.read(offset, local_size + usual_rest);
  if (fixed.size() < local_size || !as_text(fixed).starts_with(local_mark)) return std::nullopt;
  const std::uint64_t name_size = number(fixed, 26, 2);
  const std::uint64_t rest_size = name_size + number(fixed, 28, 2);
  const Bytes rest = local_size + rest_size <= fixed.size() ? to_bytes(part(fixed, local_size, rest_size))
                                                            : file.read(offset + local_size, rest_size);
  LocalHeader header{
      {std::string(as_text(part(rest, 0, name_size))), number(fixed, 8, 2), number(fixed, 18, 4), offset},
      offset + local_size + rest.size(),
      (number(fixed, 6, 2) & 8) != 0};
  std::uint64_t size = number(fixed, 22, 4);
  if (!header.has_descriptor) widen(ByteView(rest).subspan(name_size), {&size, &header.record.stored_size});
  return header;
}

/// Readers that look an entry up by name do not resolve `..`, and would not find it.
bool climbs(const std::string& raw_name) {
  if (raw_name.find("..") == std::string::npos) return false;
  std::string name = '/' + to_utf8_leniently(raw_name) + '/';
  std::replace(name.begin(), name.end(), '\\', '/');
  return name.find("/../") != std::string::npos;
}

/// Where the entry's data ends.
std::uint64_t check_local_header(FileView file, const Record& record, std::uint64_t limit, std::uint64_t& budget) {
  constexpr std::uint64_t deflate = 8;
  const auto header = read_local_header(file, record.offset);
  if (!header) fail_as_damaged();
  const bool agrees =
      (header->record.name == record.name || normal_name(header->record.name) == normal_name(record.name)) &&
      header->record.method == record.method &&
      (header->has_descriptor || header->record.stored_size == record.stored_size);
  if (!agrees || climbs(record.name) || climbs(header->record.name) || header->data_offset > limit ||
      record.stored_size > limit - header->data_offset ||
      (header->has_descriptor &&
       hides_an_entry(file, {header->data_offset, record.stored_size, record.size, record.method == deflate},
                      budget))) {
    fail_as_ambiguous(record.name);
  }
  return header->data_offset + record.stored_size;
}

/// A streaming reader goes on with whatever header follows an entry and its descriptor.
void find_unlisted(FileView file, std::uint64_t from, std::uint64_t to, Layout& layout) {
  constexpr std::uint64_t longest_descriptor = 24;
  if (from + local_size > to) return;
  const std::size_t mark = as_text(file.read(from, longest_descriptor + local_mark.size())).find(local_mark);
  const auto header = mark == std::string_view::npos ? std::nullopt : read_local_header(file, from + mark);
  if (header) layout.unlisted.push_back(normal_name(header->record.name));
}

}  // namespace

Layout read_layout(FileView file, std::uint64_t most_inflated) {
  const Directory directory = find_directory(file);
  if (directory.is_ambiguous) fail_as_ambiguous("-");
  std::vector<Record> records = read_records(read_directory(file, directory));
  Layout layout{.directory_offset = directory.offset};
  for (const Record& record : records) layout.names.push_back({record.name, record.marked_as_utf8});
  std::sort(records.begin(), records.end(), [](const Record& a, const Record& b) { return a.offset < b.offset; });
  layout.start = records.empty() ? directory.offset : records.front().offset;
  std::uint64_t end = 0;
  std::uint64_t budget = most_inflated;
  for (std::size_t i = 0; i < records.size(); ++i) {
    find_unlisted(file, end, records[i].offset, layout);
    const std::uint64_t next = i + 1 < records.size() ? records[i + 1].offset : directory.offset;
    end = check_local_header(file, records[i], std::min(next, directory.offset), budget);
  }
  find_unlisted(file, end, directory.offset, layout);
  layout.inflated = most_inflated - budget;
  return layout;
}

std::optional<Outline> find_outline(FileView file) {
  try {
    const Directory directory = find_directory(file);
    std::vector<Record> records = read_records(read_directory(file, directory));
    Outline outline{.ends_file = directory.ends_file};
    const std::uint64_t shift = directory.end - directory.size - directory.offset;
    const auto is_shifted = [&](const Record& record) {
      const auto header = read_local_header(file, record.offset + shift);
      return header && header->record.name == record.name;
    };
    if (shift > 0 && std::ranges::all_of(records, is_shifted)) outline.shift = shift;
    outline.names.reserve(records.size());
    for (Record& record : records) {
      outline.names.push_back({std::move(record.name), record.marked_as_utf8});
      outline.unpacked_size += std::min(record.size, std::numeric_limits<std::uint64_t>::max() - outline.unpacked_size);
    }
    return outline;
  } catch (const Malformed&) {
    return std::nullopt;
  }
}

}  // namespace hrss::zip
