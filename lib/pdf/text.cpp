#include "pdf/text.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/process.hpp"
#include "messages/network.hpp"
#include "messages/running.hpp"
#include "messages/stamping.hpp"
#include "pdf/rewriting.hpp"
#include "pdf/structured_text.hpp"

namespace hrss::pdf {
namespace {

/// Enough for some 5,000 full pages, at about 150 bytes for a character.
constexpr std::size_t output_limit = 1024 * limits::mebibyte;
constexpr std::chrono::seconds time_limit{120};

/// With bytes before the header, mutool would drop the cross-reference table and guess.
Descriptor copy_from_header(const Revision& revision) {
  Descriptor copy = memory_file({});
  revision.file().stream(revision.origin(), revision.end() - revision.origin(), [&](ByteView piece) {
    if (!write_fully(copy.get(), piece)) throw CannotRun(code::internal_error, {{"reason", system_reason()}});
  });
  return copy;
}

/// Not open when mutool can read the file as it is.
Descriptor readable_copy(const Revision& revision) {
  // mutool takes a password only as an argument, which other users of the machine could see.
  if (revision.is_encrypted()) return decrypted_copy(revision.source(), revision.end());
  return revision.origin() != 0 || revision.file().is_in_memory() ? copy_from_header(revision) : Descriptor();
}

using PageTexts = std::vector<std::vector<placement::Glyph>>;

/// Empty for the pages before the first.
PageTexts read_pages(const Revision& revision, std::size_t first, std::size_t last) {
  const Descriptor copy = readable_copy(revision);
  const std::string range = std::to_string(first + 1) + '-' + std::to_string(last + 1);
  const Command command{.program = "mutool",
                        .arguments = {"draw", "-q", "-a", "-F", "stext", "-o", "-", "/dev/stdin", range},
                        .input = copy.is_open() ? copy.get() : revision.file().descriptor(),
                        .is_silenced = true};
  StructuredText text;
  int exit_code = 0;
  try {
    exit_code = run_command(command, time_limit, output_limit, [&](ByteView piece) { text.read(as_text(piece)); });
  } catch (const CannotRun& error) {
    if (error.message().code != code::program_not_started) throw;
    throw CannotRun(code::pdf_text_needs_mutool, error.message().facts);
  } catch (const Undecided& error) {
    throw Undecided(code::pdf_text_unread, {}, {error.message()});
  }
  PageTexts pages = text.take_pages();
  // It also exits with 1 after a flaw in a page that it has read past, as viewers do.
  if (exit_code > 1 || pages.size() != last - first + 1)
    throw Undecided(code::pdf_text_unread, {},
                    {Message(code::program_failed, {{"program", command.program}, {"exit_code", exit_code}})});
  pages.insert(pages.begin(), first, {});
  return pages;
}

}  // namespace

std::function<std::vector<placement::Glyph>(std::size_t)> text_reader(const Revision& revision,
                                                                      const std::optional<placement::PageSet>& searched,
                                                                      std::size_t count) {
  return [&revision, searched, count, texts = PageTexts()](std::size_t page) mutable {
    if (texts.empty()) {
      const std::vector<std::size_t> among = searched.value_or(placement::PageSet::all()).among(count);
      texts = read_pages(revision, among.front(), among.back());
    }
    return texts.at(page);
  };
}

}  // namespace hrss::pdf
