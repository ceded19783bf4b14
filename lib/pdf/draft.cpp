#include "pdf/draft.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/file_view.hpp"
#include "base/text.hpp"
#include "messages/pdf.hpp"
#include "messages/running.hpp"
#include "messages/stamping.hpp"
#include "pdf/addition.hpp"
#include "pdf/form.hpp"
#include "pdf/marks.hpp"

namespace hrss::pdf {
namespace {

/// A widget's rectangle is the part of the seal that shows.
bool is_same_place(const placement::Appearance& asked, const StampPosition& found) {
  constexpr double tolerance = 0.05;
  const Box part = asked.shown();
  const double distance = std::abs(part.x - found.box->x) + std::abs(part.y - found.box->y);
  return asked.page + 1 == found.page && distance < tolerance && std::abs(part.width - found.box->width) < tolerance;
}

/// As a reader comes upon them.
std::vector<placement::Appearance> widgets_by_page(const FieldPlan& fields) {
  std::vector<placement::Appearance> widgets = fields.added;
  if (fields.in_prepared) widgets.insert(widgets.begin(), *fields.in_prepared);
  std::ranges::stable_sort(widgets, {}, &placement::Appearance::page);
  return widgets;
}

}  // namespace

std::optional<placement::Appearance> place_of_field(Stampable& document, const std::string& name) {
  std::optional<placement::Appearance> place;
  with_qpdf([&] { place = find_prepared_field(document.revision, document.survey.form(), name).place; });
  return place;
}

Draft::Draft(Stampable& document, std::string path, const seal::Seal& seal, const document::StampRequest& request,
             std::vector<placement::Appearance> appearances)
    : document_(document),
      path_(std::move(path)),
      picture_type_(seal.info.picture.type),
      file_size_(document.survey.file().size()),
      lock_(request.lock),
      fields_{.added = std::move(appearances)} {
  const Form& form = document.survey.form();
  location = Location{request.placement.field.value_or(unused_field_name(form))};
  for (const placement::Appearance& each : fields_.added)
    location->stamps.push_back({each.page + 1, each.box, each.clip});
  // ISO 32000-2 12.7.5.5.
  if (lock_) fields_.lock = {{"/Action", "/All"}, {"/P", "1"}};
  if (request.placement.field) with_qpdf([&] { plan_prepared_field(*request.placement.field); });
  if (!shows()) return;
  if (!fields_.added.empty() &&
      std::ranges::any_of(form.signatures, [](const FoundSignature& each) { return each.permissions.has_value(); }))
    warnings.emplace_back(code::seal_shows_after_certifying);
  with_qpdf([&] {
    const Object catalog = document.revision.catalog();
    if (!at(catalog, "/Collection").isNull()) warnings.emplace_back(code::pdf_portfolio);
    if (form.drawing != Drawing::nothing && needs_appearances(catalog))
      warnings.emplace_back(code::pdf_needs_appearances);
  });
}

void Draft::plan_prepared_field(const std::string& name) {
  const PreparedField& field =
      fields_.prepared.emplace(find_prepared_field(document_.revision, document_.survey.form(), name));
  require_seed_values_met(document_.revision, field, lock_);
  if (field.locks_document && !lock_) warnings.push_back({code::field_locks_document, {{"name", name}}});
  lock_ = lock_ || field.locks_document;
  if (!field.place || fields_.added.empty()) return;
  const Box seal = fields_.added.front().box;
  const Box& whole = field.place->box;
  fields_.in_prepared = {field.place->page, seal, Box{whole.x - seal.x, whole.y - seal.y, whole.width, whole.height}};
  fields_.added.erase(fields_.added.begin());
}

std::string Draft::signature_entries(Time time) const {
  std::string entries = "/Type /Sig /Filter /" + std::string(seal_filter) + " /SubFilter /" +
                        std::string(seal_sub_filter) + " /M (D:" + without(format_compact_time(time), "Z") + "+00'00')";
  // ISO 32000-2 12.8.2.4: the signature repeats its field's Lock.
  Dictionary lock = fields_.lock.empty() && fields_.prepared ? fields_.prepared->lock : fields_.lock;
  if (!lock.empty()) {
    lock.insert({{"/Type", "/TransformParams"}, {"/V", "/1.2"}});
    entries += " /Reference [<</Type /SigRef /TransformMethod /FieldMDP /Data " +
               document_.revision.catalog().unparse() + " /TransformParams " + text_of(lock) + ">>]";
  }
  return entries;
}

bool Draft::write(document::Signer& signer, const document::Output& output) {
  if (shows() && !signer.pixels()) throw Refusal(code::picture_not_for_pdf, {{"type", picture_type_}});
  const FileView file = document_.survey.file();
  std::optional<Update> update;
  int number = 0;
  with_qpdf([&] {
    number = update.emplace(file, document_.revision, document_.highest_number).reserve();
    write_fields(*update, document_.revision, document_.survey.form(), fields_, number,
                 shows() ? &*signer.pixels() : nullptr);
  });
  crypto::Hasher after_original(crypto::Digest::sm3);
  const std::uint64_t copied = file.stream(0, InputFile::to_end, [&](ByteView piece) {
    after_original.update(piece);
    output.write(piece);
  });
  if (copied != file_size_) throw CannotRun(code::input_changed, {{"path", path_}});
  const auto time = signer.begin();
  if (!time) return false;
  // The space is part of what is signed, so it is chosen first. Only a token's size cannot be known by then.
  for (std::size_t room = signer.likely_size();;) {
    const Addition addition(*update, number, signature_entries(*time), file_size_, room);
    crypto::Hasher hasher = after_original.fork();
    addition.hash_into(hasher);
    const auto value = signer.sign({hasher.finish(), "ByteRange"});
    if (!value) return false;
    if (value->size() <= room) {
      output.write(addition.filled_with(*value));
      return true;
    }
    // This ends: no signature passes the limit on its size.
    room = value->size() + value->size() / 2;
  }
}

std::optional<std::size_t> Draft::find_in(InputFile& stamped) {
  if (!document_.is_start_of(stamped.view())) return std::nullopt;
  const Survey after(stamped.view(), {document_.survey.source().password});
  const std::size_t index = document_.survey.signatures().size();
  if (after.signatures().size() != index + 1) return std::nullopt;
  const FoundSignature& added = after.signatures().back();
  const bool is_same = (added.permissions == 1) == lock_ && added.location.entry == location->entry &&
                       std::ranges::equal(widgets_by_page(fields_), added.location.stamps, is_same_place);
  return is_same ? std::optional(index) : std::nullopt;
}

}  // namespace hrss::pdf
