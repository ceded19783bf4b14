#include "pdf/draft.hpp"

#include <algorithm>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "messages/pdf.hpp"
#include "messages/stamping.hpp"
#include "pdf/appearance.hpp"
#include "pdf/form.hpp"
#include "pdf/marks.hpp"
#include "pdf/object_graph.hpp"

namespace hrss::pdf {
namespace {

/// ISO 32000-2 12.7.5.5.
constexpr std::string_view no_changes = "/Action /All /P 1";

Messages require_signing_allowed(const Form& form) {
  Messages warnings;
  for (const FoundSignature& signature : form.signatures) {
    const Facts name{{"signature", signature.location.entry}};
    if (signature.permissions == 1) throw Refusal(code::pdf_certified, name);
    if (signature.permissions) warnings.emplace_back(code::pdf_certified_for_signing, name);
  }
  return warnings;
}

/// Returns the highest object number that anything refers to.
int require_sound(Revision& revision, const PageTree& tree) {
  if (!at(revision.trailer(), "/Encrypt").isNull()) throw Refusal(code::pdf_encrypted);
  if (id_of(revision.catalog()) == 0 || tree.pages.empty()) fail_as_damaged("no catalog or no page");
  // ISO 32000-1 table 28: readers build the pages from the XFA data, and drop those in the file.
  if (Object dynamic = at(revision.catalog(), "/NeedsRendering"); dynamic.isBool() && dynamic.getBoolValue())
    throw Refusal(code::pdf_dynamic_form);
  const ObjectGraph graph(revision, tree);
  for (const auto& [number, complaint] : graph.complaints()) {
    // Common producers write a key twice, and readers agree on the last.
    if (!complaint.reason.starts_with("dictionary has duplicated key")) fail_as_damaged(complaint.reason);
  }
  return graph.highest_number();
}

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
int add_field(Update& update, Revision& revision, const PageTree& tree, Dictionary field, const Image* image,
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

}  // namespace

void Addition::hash_into(crypto::Hasher& hasher) const {
  hasher.update(as_bytes(text_).first(gap_start_));
  hasher.update(as_bytes(text_).subspan(gap_start_ + 2 * room_ + 2));
}

Bytes Addition::filled_with(ByteView signature) const {
  if (signature.size() > room_) throw std::length_error("the signature does not fit");
  Bytes bytes = to_bytes(as_bytes(text_));
  std::ranges::copy(to_hex(signature), &bytes[gap_start_ + 1]);
  return bytes;
}

Draft::Draft(const Survey& survey, const seal::Picture& picture, const Image* image, const placement::Request& request,
             bool lock)
    : file_size_(size_of(survey.file())),
      lock_(lock),
      location_{unused_name(survey.form())},
      warnings_(require_signing_allowed(survey.form())) {
  const PageTree& tree = survey.form().tree;
  with_qpdf([&] {
    Revision revision(survey.file(), end_of_whole_file(survey.file()));
    const int highest_number = require_sound(revision, tree);
    const auto area = [&](std::size_t page) {
      revision.shed();
      return PageFrame(revision.object(tree.pages.at(page))).area();
    };
    const auto appearances = placement::place(request, {tree.pages.size(), area}, static_cast<double>(picture.width_mm),
                                              static_cast<double>(picture.height_mm), warnings_);
    for (const placement::Appearance& each : appearances)
      location_.stamps.push_back({each.page + 1, each.box, each.clip});

    update_ = std::make_shared<Update>(survey.file(), revision, highest_number);
    signature_number_ = update_->reserve();
    catalog_ = revision.catalog().unparse();
    Dictionary field{{"/FT", "/Sig"}, {"/T", '(' + location_.entry + ')'}, {"/V", reference_to(signature_number_)}};
    if (lock) field["/Lock"] = reference_to(update_->add("<</Type /SigFieldLock " + std::string(no_changes) + ">>"));
    const int field_number = add_field(*update_, revision, tree, field, image, appearances);
    add_to_form(*update_, revision, field_number, survey.form().drawing);
    if (!appearances.empty() && !at(revision.catalog(), "/Collection").isNull())
      warnings_.emplace_back(code::pdf_portfolio);
    if (!appearances.empty() && survey.form().drawing != Drawing::nothing && needs_appearances(revision.catalog()))
      warnings_.emplace_back(code::pdf_needs_appearances);
  });
}

Addition Draft::addition(Time time, std::size_t room) const {
  // ByteRange is known only once the update is whole, so it gets a place of fixed width.
  constexpr std::size_t range_width = 48;
  std::string start = "<</Type /Sig /Filter /GM.PkiLite /SubFilter /" + std::string(seal_sub_filter) +
                      " /M (D:" + without(format_compact_time(time), "Z") + "+00'00')";
  if (lock_) {
    start += " /Reference [<</Type /SigRef /TransformMethod /FieldMDP /Data " + catalog_ +
             " /TransformParams <</Type /TransformParams /V /1.2 " + std::string(no_changes) + ">>>>]";
  }
  start += " /ByteRange ";
  const std::string before_gap = start + std::string(range_width, ' ') + "/Contents ";
  Update update = *update_;
  const std::size_t offset = update.put(signature_number_, before_gap + '<' + std::string(2 * room, '0') + "> >>");
  std::string text = update.finish();
  const std::size_t gap_start = offset + before_gap.size();
  const std::size_t gap_end = gap_start + 2 * room + 2;
  const std::string range = "[0 " + std::to_string(file_size_ + gap_start) + ' ' +
                            std::to_string(file_size_ + gap_end) + ' ' + std::to_string(text.size() - gap_end) + ']';
  text.replace(offset + start.size(), range.size(), range);
  return {std::move(text), gap_start, room};
}

}  // namespace hrss::pdf
