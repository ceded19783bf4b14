#include "formats/unwrapped.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "base/wrapping.hpp"
#include "messages/files.hpp"

namespace hrss::formats {
namespace {

std::optional<InputFile> content_of(InputFile& file) {
  const auto head = file.is_seekable() ? from_wrapped_head(file.head()) : std::nullopt;
  if (!head || seal::kind_of(*head) != seal::Kind::unknown) return std::nullopt;
  const bool starts_as_container = kind_of(InputFile(file.path(), *head)).is_container();
  if (!starts_as_container && file.view().size() > limits::object_bytes) return std::nullopt;
  const auto bytes =
      from_wrapped_text(with_plain_spaces(decode_text_file(as_text(file.read_all(limits::unpacked_bytes)))));
  if (!bytes && starts_as_container) throw Malformed(code::wrapping_damaged);
  return bytes ? std::optional(InputFile(file.path(), memory_file(*bytes))) : std::nullopt;
}

bool has_any(InputFile& file, std::span<const std::string_view> marks) {
  constexpr std::size_t overlap = 16;
  bool found = false;
  std::string window;
  file.stream(0, InputFile::to_end, [&](ByteView piece) {
    window.erase(0, window.size() - std::min(window.size(), overlap)) += as_text(piece);
    found = found ||
            std::ranges::any_of(marks, [&](std::string_view mark) { return window.find(mark) != std::string::npos; });
  });
  return found;
}

}  // namespace

Unwrapped::Unwrapped(InputFile& file) : outer_(file), kind_(kind_of(file)) {
  if (kind_.is_container()) return;
  inner_ = content_of(file);
  if (inner_) kind_ = kind_of(*inner_);
  if (!kind_.is_container()) inner_.reset();
}

std::optional<Message> Unwrapped::disguise() const {
  const document::Format* called = document_called(outer_.path());
  if (called == nullptr || (called == kind_.format && !inner_)) return std::nullopt;
  // Under the name of a document, an archive of documents is still an archive to any reader of ZIP.
  if (kind_.is_zip && !inner_ && as_text(outer_.head()).starts_with(called->marks.front())) return std::nullopt;
  return has_any(outer_, called->marks)
             ? std::optional(Message(code::reads_as_another_document, {{"ending", called->ending}}))
             : std::nullopt;
}

void Unwrapped::refuse_other_archive() const {
  if (!kind_.other_archive.empty())
    throw Undecided(code::archive_not_opened, {}, {{code::archive_kind, {{"kind", kind_.other_archive}}}});
}

}  // namespace hrss::formats
