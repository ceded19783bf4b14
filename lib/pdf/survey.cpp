#include "pdf/survey.hpp"

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "messages/pdf.hpp"
#include "pdf/form.hpp"
#include "pdf/marks.hpp"

namespace hrss::pdf {

Survey::Survey(int file) : file_(file) {
  if (!as_text(read_at(file, header_offset(file), 5)).starts_with("%PDF-"))
    throw Malformed(code::pdf_damaged, {{"reason", "no %PDF- header"}});
  const auto last = find_last_revision(file);
  if (!last) throw Malformed(code::pdf_damaged, {{"reason", "no startxref with %%EOF"}});
  with_qpdf([&] {
    Revision revision(file, last->marker);
    form_ = std::make_shared<const Form>(read_form(revision));
  });
  // A download that broke off inside the first seal is damaged, not unsigned.
  if (form_->signatures.empty()) end_of_whole_file(file);
}

const std::vector<FoundSignature>& Survey::signatures() const { return form_->signatures; }

}  // namespace hrss::pdf
