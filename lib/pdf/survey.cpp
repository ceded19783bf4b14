#include "pdf/survey.hpp"

#include "base/error.hpp"
#include "base/file_view.hpp"
#include "messages/pdf.hpp"
#include "pdf/form.hpp"
#include "pdf/marks.hpp"

namespace hrss::pdf {

Survey::Survey(FileView file, const std::vector<std::string>& passwords) : source_{file} {
  if (!as_text(file.read(header_offset(file), 5)).starts_with("%PDF-"))
    throw Malformed(code::pdf_damaged, {{"reason", "no %PDF- header"}});
  const auto last = find_last_revision(file);
  if (!last) throw Malformed(code::pdf_damaged, {{"reason", "no startxref with %%EOF"}});
  try {
    read(passwords, last->marker);
  } catch (const Malformed& damage) {
    // Only now, because looking for it takes a pass over the file.
    if (damage.message().code == code::pdf_damaged) source_.misnumbering = find_misnumbering(file);
    if (!source_.misnumbering) throw;
    read(passwords, last->marker);
  }
  // A download that broke off inside the first seal is damaged, not unsigned.
  if (form_->signatures.empty()) end_of_whole_file(file);
}

void Survey::read(const std::vector<std::string>& passwords, std::uint64_t end) {
  try_passwords(passwords, [&](const std::string& password) {
    source_.password = password;
    with_qpdf([&] {
      Revision revision(source_, end);
      form_ = std::make_shared<const Form>(read_form(revision));
    });
  });
}

const std::vector<FoundSignature>& Survey::signatures() const { return form_->signatures; }

}  // namespace hrss::pdf
