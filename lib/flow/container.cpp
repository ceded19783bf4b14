#include "flow/container.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "base/wrapping.hpp"
#include "messages/files.hpp"
#include "ofd/entry_name.hpp"
#include "ofd/structure.hpp"
#include "seal/kind.hpp"
#include "zip/layout.hpp"

namespace hrss::flow {
namespace {

using namespace std::string_view_literals;

/// As far as PDF readers look for either end of a file.
constexpr std::size_t reach = 1024;

bool starts_as_zip(std::string_view head) { return head.starts_with("PK\x03\x04") || head.starts_with("PK\x05\x06"); }

Bytes tail_of(const InputFile& file) {
  if (!file.is_seekable()) return {};
  const std::uint64_t size = size_of(file.descriptor());
  return read_at(file.descriptor(), size - std::min<std::uint64_t>(size, reach), reach);
}

/// A header inside a line may be a text that speaks of PDFs, or a file in an archive, unless the file ends as one too.
bool is_pdf(std::string_view head, std::string_view tail) {
  const std::size_t header = head.substr(0, reach).find("%PDF-");
  if (header == std::string_view::npos) return false;
  const std::string before = with_plain_spaces(std::string(head.substr(0, header)));
  return trim(before).empty() || before.ends_with('\n') || before.ends_with('\r') ||
         (tail.find("startxref") != std::string_view::npos && tail.find("%%EOF") != std::string_view::npos);
}

Container kind_of_zip(const zip::Outline& outline) {
  static const std::string root = ofd::folded_name(ofd::root_name);
  const auto is_root = [](const zip::StoredName& name) {
    return ofd::folded_name(zip::normal_name(name.bytes)) == root;
  };
  return std::ranges::any_of(outline.names, is_root) ? Container::ofd : Container::zip;
}

/// Of a damaged ZIP, only the names near its start can tell.
Container kind_of_zip_head(std::string_view head) {
  const bool is_ofd =
      head.find(ofd::root_name) != std::string_view::npos || head.find("Doc_0/") != std::string_view::npos;
  return is_ofd ? Container::ofd : Container::zip;
}

std::optional<InputFile> content_of(InputFile& file) {
  const auto head = file.is_seekable() ? from_wrapped_head(file.head()) : std::nullopt;
  if (!head || seal::kind_of(*head) != seal::Kind::unknown) return std::nullopt;
  const bool starts_as_container = container_of(InputFile(file.path(), memory_file(*head))) != Container::none;
  if (!starts_as_container && size_of(file.descriptor()) > limits::object_bytes) return std::nullopt;
  const auto bytes =
      from_wrapped_text(with_plain_spaces(decode_text_file(as_text(file.read_all(limits::unpacked_bytes)))));
  if (!bytes && starts_as_container) throw Malformed(code::wrapping_damaged);
  return bytes ? std::optional(InputFile(file.path(), memory_file(*bytes))) : std::nullopt;
}

}  // namespace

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

Container container_of(const InputFile& file) {
  const std::string_view head = as_text(file.head());
  const auto outline = [&] { return file.is_seekable() ? zip::find_outline(file.descriptor()) : std::nullopt; };
  if (starts_as_zip(head)) {
    const auto found = outline();
    return found ? kind_of_zip(*found) : kind_of_zip_head(head);
  }
  if (seal::kind_of(file.head()) != seal::Kind::unknown) return Container::none;
  if (!other_archive_name(file.head()).empty()) return Container::other_archive;
  const Bytes tail = tail_of(file);
  const bool pdf = is_pdf(head, as_text(tail));
  // A PDF may have a ZIP attached near its end, but not as its very end.
  const auto found = as_text(tail).find("PK\x05\x06") != std::string_view::npos ? outline() : std::nullopt;
  if (found && kind_of_zip(*found) == Container::ofd && (found->ends_file || !pdf)) return Container::ofd;
  if (pdf) return Container::pdf;
  return found ? Container::zip : Container::none;
}

Unwrapped::Unwrapped(InputFile& file) : outer_(file), container_(container_of(file)) {
  if (container_ != Container::none) return;
  inner_ = content_of(file);
  if (inner_) container_ = container_of(*inner_);
  if (container_ == Container::none) inner_.reset();
}

}  // namespace hrss::flow
