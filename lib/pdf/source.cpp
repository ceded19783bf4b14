#include "pdf/source.hpp"

#include <qpdf/QUtil.hh>
#include <sstream>

#include "base/error.hpp"
#include "base/file_view.hpp"
#include "messages/pdf.hpp"
#include "pdf/marks.hpp"

namespace hrss::pdf {
namespace {

std::istringstream words_at(FileView file, std::uint64_t offset) {
  std::istringstream words(std::string(as_text(file.read(offset, 1024))));
  words.imbue(std::locale::classic());
  return words;
}

}  // namespace

void try_passwords(const std::vector<std::string>& passwords, const std::function<void(const std::string&)>& read) {
  std::vector<std::string> all = passwords;
  // ISO 32000-1 7.6.3.3: before AES-256, a password is in PDFDocEncoding.
  if (std::string older; !all.empty() && QUtil::utf8_to_pdf_doc(all.front(), older) && older != all.front())
    all.push_back(older);
  all.emplace_back();
  for (const std::string& password : all) {
    try {
      return read(password);
    } catch (const Undecided& obstacle) {
      if (obstacle.message().code != code::pdf_needs_password) throw;
    }
  }
  throw Undecided(passwords.empty() ? code::pdf_needs_password : code::pdf_wrong_password);
}

std::optional<std::uint64_t> find_misnumbering(FileView file) {
  const auto first = find_first_revision(file);
  if (!first || first->cross_reference >= first->marker) return std::nullopt;
  const std::uint64_t origin = header_offset(file);
  std::istringstream table = words_at(file, origin + first->cross_reference);
  const std::uint64_t digit = origin + first->cross_reference + table.str().find('1');
  std::string word;
  std::string start;
  std::uint64_t count = 0;
  if (!(table >> word >> start >> count) || word != "xref" || start != "1" || digit >= first->marker)
    return std::nullopt;
  std::uint64_t offset = 0;
  int generation = 0;
  if (!(table >> offset >> generation >> word) || offset != 0 || generation != 65535 || word != "f")
    return std::nullopt;
  // The first object in use tells this from a table that does start with a deleted object 1.
  for (std::uint64_t number = 1; number < count && table >> offset >> generation >> word; ++number) {
    if (word != "n") continue;
    std::uint64_t found = 0;
    if (offset < first->marker) words_at(file, origin + offset) >> found;
    return found == number ? std::optional(digit) : std::nullopt;
  }
  return std::nullopt;
}

}  // namespace hrss::pdf
