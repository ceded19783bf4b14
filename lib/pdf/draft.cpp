#include "pdf/draft.hpp"

#include <algorithm>
#include <cmath>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "messages/pdf.hpp"
#include "messages/running.hpp"
#include "messages/stamping.hpp"
#include "pdf/addition.hpp"
#include "pdf/appearance.hpp"
#include "pdf/form.hpp"
#include "pdf/marks.hpp"

namespace hrss::pdf {
namespace {

/// ISO 32000-2 12.7.5.5.
constexpr std::string_view no_changes = "/Action /All /P 1";

std::string unused_name(const Form& form) {
  for (std::size_t number = form.signatures.size() + 1;; ++number) {
    if (std::string name = "Seal" + std::to_string(number); !form.field_names.contains(name)) return name;
  }
}

void put_again(Update& update, const Object& object, const Dictionary& entries) {
  update.put(id_of(object), text_of(entries), object.getGeneration());
}

/// Lists are copied into their holders: another page or form could share the old one.
void add_to_form(Update& update, const Revision& revision, int field, Drawing drawing) {
  const Object catalog = revision.catalog();
  Object form = at(catalog, "/AcroForm");
  Dictionary entries = copy_of(form);
  entries["/Fields"] = extended(at(form, "/Fields"), reference_to(field));
  // SignaturesExist and AppendOnly.
  entries["/SigFlags"] = "3";
  // With it some readers draw the seal anew, as nothing.
  if (drawing == Drawing::nothing) entries.erase("/NeedAppearances");
  Dictionary root = copy_of(catalog);
  root["/AcroForm"] = text_of(entries);
  // Transparency came with 1.4.
  if (std::max(revision.version(), name_of(at(catalog, "/Version"))) < "1.4") root["/Version"] = "/1.4";
  put_again(update, catalog, root);
}

void add_widget(Update& update, const Object& page, int number, Dictionary widget) {
  // Print and Locked.
  widget.insert({{"/Type", "/Annot"}, {"/Subtype", "/Widget"}, {"/F", "132"}, {"/P", Object(page).unparse()}});
  update.put(number, text_of(widget));
  Dictionary entries = copy_of(page);
  entries["/Annots"] = extended(at(page, "/Annots"), reference_to(number));
  put_again(update, page, entries);
}

/// Returns the field. With one widget the two are one object, as most readers expect.
int add_field(Update& update, Revision& revision, const PageTree& tree, Dictionary field, const picture::Packed* image,
              const std::vector<placement::Appearance>& appearances) {
  const int number = update.reserve();
  if (appearances.empty()) {
    field["/Rect"] = "[0 0 0 0]";
    add_widget(update, revision.object(tree.pages.front()), number, field);
    return number;
  }
  const Dictionary resources = add_image(update, *image);
  const bool has_kids = appearances.size() > 1;
  std::string kids;
  for (const placement::Appearance& appearance : appearances) {
    const int page_number = tree.pages[appearance.page];
    if (std::ranges::count(tree.pages, page_number) > 1)
      fail_as_damaged("two pages are object " + std::to_string(page_number));
    revision.shed();
    const Object page = revision.object(page_number);
    Dictionary widget = add_appearance(update, resources, appearance, PageFrame(page));
    widget.merge(has_kids ? Dictionary{{"/Parent", reference_to(number)}} : Dictionary(field));
    const int own = has_kids ? update.reserve() : number;
    add_widget(update, page, own, widget);
    kids += reference_to(own) + ' ';
  }
  field["/Kids"] = '[' + kids + ']';
  if (has_kids) update.put(number, text_of(field));
  return number;
}

/// A widget's rectangle is the part of the seal that shows.
bool is_same_place(const StampPosition& asked, const StampPosition& found) {
  constexpr double tolerance = 0.05;
  const Box part = asked.clip.value_or(Box{0, 0, asked.box->width, asked.box->height});
  const double distance =
      std::abs(asked.box->x + part.x - found.box->x) + std::abs(asked.box->y + part.y - found.box->y);
  return asked.page == found.page && distance < tolerance && std::abs(part.width - found.box->width) < tolerance;
}

}  // namespace

Draft::Draft(Stampable& document, std::string path, const seal::Seal& seal, bool lock,
             std::vector<placement::Appearance> appearances)
    : document_(document),
      path_(std::move(path)),
      picture_type_(seal.info.picture.type),
      file_size_(size_of(document.survey.file())),
      lock_(lock),
      appearances_(std::move(appearances)) {
  const Form& form = document.survey.form();
  location = Location{unused_name(form)};
  for (const placement::Appearance& each : appearances_)
    location->stamps.push_back({each.page + 1, each.box, each.clip});
  if (appearances_.empty()) return;
  if (std::ranges::any_of(form.signatures, [](const FoundSignature& each) { return each.permissions.has_value(); }))
    warnings.emplace_back(code::seal_shows_after_certifying);
  with_qpdf([&] {
    const Object catalog = document.revision.catalog();
    if (!at(catalog, "/Collection").isNull()) warnings.emplace_back(code::pdf_portfolio);
    if (form.drawing != Drawing::nothing && needs_appearances(catalog))
      warnings.emplace_back(code::pdf_needs_appearances);
  });
}

void Draft::add_objects(Update& update, int signature, const picture::Packed* image) {
  const Form& form = document_.survey.form();
  Dictionary field{{"/FT", "/Sig"}, {"/T", '(' + location->entry + ')'}, {"/V", reference_to(signature)}};
  if (lock_) field["/Lock"] = reference_to(update.add("<</Type /SigFieldLock " + std::string(no_changes) + ">>"));
  const int number = add_field(update, document_.revision, form.tree, field, image, appearances_);
  add_to_form(update, document_.revision, number, form.drawing);
}

std::string Draft::signature_entries(Time time) const {
  std::string entries = "/Type /Sig /Filter /GM.PkiLite /SubFilter /" + std::string(seal_sub_filter) +
                        " /M (D:" + without(format_compact_time(time), "Z") + "+00'00')";
  if (lock_) {
    entries += " /Reference [<</Type /SigRef /TransformMethod /FieldMDP /Data " +
               document_.revision.catalog().unparse() + " /TransformParams <</Type /TransformParams /V /1.2 " +
               std::string(no_changes) + ">>>>]";
  }
  return entries;
}

bool Draft::write(document::Signer& signer, const document::Output& output) {
  if (!appearances_.empty() && !signer.pixels()) throw Refusal(code::picture_not_for_pdf, {{"type", picture_type_}});
  const int file = document_.survey.file();
  std::optional<Update> update;
  int number = 0;
  with_qpdf([&] {
    number = update.emplace(file, document_.revision, document_.highest_number).reserve();
    add_objects(*update, number, appearances_.empty() ? nullptr : &*signer.pixels());
  });
  crypto::Hasher after_original(crypto::Digest::sm3);
  const std::uint64_t copied = stream_at(file, 0, InputFile::to_end, [&](ByteView piece) {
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
  bool starts_with_original = true;
  std::uint64_t offset = 0;
  stream_at(document_.survey.file(), 0, InputFile::to_end, [&](ByteView piece) {
    starts_with_original = starts_with_original && equal(piece, read_at(stamped.descriptor(), offset, piece.size()));
    offset += piece.size();
  });
  if (!starts_with_original) return std::nullopt;
  const Survey after(stamped.descriptor());
  const std::size_t index = document_.survey.signatures().size();
  if (after.signatures().size() != index + 1) return std::nullopt;
  const FoundSignature& added = after.signatures().back();
  const bool is_same =
      (added.permissions == 1) == lock_ && std::ranges::equal(location->stamps, added.location.stamps, is_same_place);
  return is_same ? std::optional(index) : std::nullopt;
}

}  // namespace hrss::pdf
