#include "formats/table.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/text.hpp"
#include "detached/format.hpp"
#include "formats/vector_picture.hpp"
#include "messages/pictures.hpp"
#include "ofd/as_picture.hpp"
#include "ofd/format.hpp"
#include "pdf/format.hpp"

namespace hrss::formats {
namespace {

using namespace std::string_view_literals;

/// Of two that are equally sure of a file, the first takes it.
constexpr std::array table{&ofd::format, &pdf::format, &detached::format};

std::string_view other_archive_name(ByteView head) {
  struct Mark {
    std::string_view name;
    std::string_view bytes;
    std::size_t offset = 0;
  };
  static constexpr auto marks = std::to_array<Mark>({{"RAR", "Rar!\x1a\x07"},
                                                     {"7z", "7z\xbc\xaf\x27\x1c"},
                                                     {"gzip", "\x1f\x8b\x08"},
                                                     {"bzip2", "1AY&SY", 4},
                                                     {"xz", "\xfd\x37zXZ"},
                                                     {"Zstandard", "\x28\xb5\x2f\xfd"},
                                                     {"CAB", "MSCF\0\0\0\0"sv},
                                                     {"tar", "ustar\0"sv, 257},
                                                     {"tar", "ustar  \0"sv, 257},
                                                     {"split ZIP", "PK\x07\x08PK\x03\x04"}});
  for (const Mark& mark : marks) {
    if (as_text(head).substr(std::min(mark.offset, head.size())).starts_with(mark.bytes)) return mark.name;
  }
  return {};
}

Bytes tail_of(const InputFile& file) {
  constexpr std::size_t tail_size = 1024;
  const std::uint64_t size = file.view().size();
  return file.view().read(size - std::min<std::uint64_t>(size, tail_size), tail_size);
}

}  // namespace

Kind kind_of(const InputFile& file) {
  document::Glimpse glimpse{file.path(), as_text(file.head())};
  glimpse.starts_as_zip = glimpse.head.starts_with("PK\x03\x04") || glimpse.head.starts_with("PK\x05\x06");
  Kind kind{&plain(), false, glimpse.starts_as_zip ? "" : other_archive_name(file.head())};
  if (kind.is_archive() || seal::kind_of(file.head()) != seal::Kind::unknown) return kind;
  const Bytes tail = file.is_seekable() && !glimpse.starts_as_zip ? tail_of(file) : Bytes{};
  glimpse.tail = as_text(tail);
  if (file.is_seekable() && (glimpse.starts_as_zip || glimpse.tail.find("PK\x05\x06") != std::string_view::npos))
    glimpse.outline = zip::find_outline(file.view());
  document::Likeness best = document::Likeness::none;
  for (const document::Format* format : table) {
    const document::Likeness likeness = format->recognise(glimpse);
    if (likeness > best) kind.format = format;
    best = std::max(best, likeness);
  }
  kind.is_zip = !kind.format->is_document && (glimpse.starts_as_zip || glimpse.outline);
  return kind;
}

const document::Format& plain() { return detached::format; }

const document::Format* document_called(std::string_view path) {
  for (const document::Format* format : table) {
    if (format->is_document && has_ending(path, format->ending)) return format;
  }
  return nullptr;
}

std::vector<std::string_view> signature_endings() {
  std::vector<std::string_view> all{plain().ending};
  all.insert(all.end(), plain().other_endings.begin(), plain().other_endings.end());
  return all;
}

std::vector<std::string_view> endings() {
  std::vector<std::string_view> all = signature_endings();
  for (const document::Format* format : table) {
    if (format->is_document) all.push_back(format->ending);
  }
  return all;
}

std::optional<picture::Size> vector_picture_size(ByteView bytes) {
  const InputFile file("picture", bytes);
  try {
    if (kind_of(file).format != &ofd::format) return std::nullopt;
    return ofd::size_as_picture(file.view());
  } catch (const Malformed& damage) {
    throw Refusal(code::picture_damaged, {{"type", vector_picture_type}}, {damage.message()});
  }
}

}  // namespace hrss::formats
