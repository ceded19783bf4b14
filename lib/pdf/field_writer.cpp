#include "pdf/field_writer.hpp"

#include <algorithm>
#include <utility>

#include "base/limits.hpp"

namespace hrss::pdf {
namespace {

/// Print and Locked.
constexpr const char* widget_flags = "132";

class FieldWriter {
 public:
  FieldWriter(Update& update, Revision& revision, const Form& form, int signature, const picture::Packed* image)
      : update_(update), revision_(revision), form_(form), value_(reference_to(signature)) {
    if (image != nullptr) painter_.emplace(update, *image);
  }

  void write(const FieldPlan& plan) {
    Dictionary first;
    if (!plan.lock.empty()) {
      Dictionary lock = plan.lock;
      lock["/Type"] = "/SigFieldLock";
      first["/Lock"] = reference_to(update_.add(text_of(lock)));
    }
    if (plan.prepared) {
      fill(*plan.prepared, plan.in_prepared, std::exchange(first, {}));
    } else if (plan.added.empty()) {
      first["/Rect"] = "[0 0 0 0]";
      add_field(0, std::exchange(first, {}));
    }
    for (const placement::Appearance& appearance : plan.added) {
      Dictionary entries = shown(appearance);
      entries.merge(std::exchange(first, {}));
      add_field(appearance.page, std::move(entries));
    }
    add_to_pages();
    add_to_form();
  }

 private:
  Object page_at(std::size_t index) {
    revision_.shed();
    return revision_.object(form_.tree.pages.at(index));
  }

  Dictionary shown(const placement::Appearance& appearance) {
    return painter_.value().paint(appearance, PageFrame(page_at(appearance.page)));
  }

  void change(const Object& object, Dictionary changes) {
    changes.merge(copy_of(object));
    update_.put(id_of(object), text_of(changes), object.getGeneration());
  }

  /// Its Rect stays, since a certification allows a signature only in the place that was kept for it.
  void fill(const PreparedField& prepared, const std::optional<placement::Appearance>& appearance, Dictionary field) {
    // poppler looks for the value in the widget alone.
    Dictionary widget{{"/V", value_}};
    if (appearance) widget.insert({{"/AP", shown(*appearance).at("/AP")}, {"/F", widget_flags}});
    if (prepared.widget != 0 && prepared.widget != prepared.field) {
      change(revision_.object(prepared.widget), widget);
      widget = {{"/V", value_}};
    }
    field.merge(widget);
    Object node = revision_.object(prepared.field);
    change(node, std::move(field));
    if (prepared.is_listed) return;
    for (int depth = 0; depth < limits::pdf_depth && id_of(at(node, "/Parent")) != 0; ++depth)
      node = at(node, "/Parent");
    const std::vector<Object> listed = items_of(at(at(revision_.catalog(), "/AcroForm"), "/Fields"));
    if (std::ranges::find(listed, id_of(node), id_of) == listed.end()) new_fields_ += node.unparse() + ' ';
  }

  std::string next_name() {
    for (;;) {
      std::string name = first_name_;
      if (++names_tried_ > 1) name.append("_").append(std::to_string(names_tried_));
      if (!form_.field_names.contains(name)) return name;
    }
  }

  /// The field and its widget are one object, as most readers expect.
  void add_field(std::size_t page, Dictionary entries) {
    entries.insert({{"/FT", "/Sig"},
                    {"/T", '(' + next_name() + ')'},
                    {"/V", value_},
                    {"/Type", "/Annot"},
                    {"/Subtype", "/Widget"},
                    {"/F", widget_flags},
                    {"/P", page_at(page).unparse()}});
    const std::string reference = reference_to(update_.add(text_of(entries))) + ' ';
    new_fields_ += reference;
    new_widgets_[page] += reference;
  }

  /// Lists are copied into their holders: another page or form could share the old one.
  void add_to_pages() {
    const std::multiset<int> all(form_.tree.pages.begin(), form_.tree.pages.end());
    for (const auto& [index, widgets] : new_widgets_) {
      const Object page = page_at(index);
      if (all.count(id_of(page)) > 1) fail_as_damaged("two pages are object " + std::to_string(id_of(page)));
      change(page, {{"/Annots", extended(at(page, "/Annots"), widgets)}});
    }
  }

  void add_to_form() {
    const Object catalog = revision_.catalog();
    const Object form = at(catalog, "/AcroForm");
    Dictionary entries = copy_of(form);
    entries["/Fields"] = extended(at(form, "/Fields"), new_fields_);
    // SignaturesExist and AppendOnly.
    entries["/SigFlags"] = "3";
    // With it some readers draw the seal anew, as nothing.
    if (form_.drawing == Drawing::nothing) entries.erase("/NeedAppearances");
    Dictionary root{{"/AcroForm", text_of(entries)}};
    // Transparency came with 1.4.
    if (std::max(revision_.version(), name_of(at(catalog, "/Version"))) < "1.4") root["/Version"] = "/1.4";
    change(catalog, std::move(root));
  }

  Update& update_;
  Revision& revision_;
  const Form& form_;
  std::string value_;
  std::optional<Painter> painter_;
  std::string first_name_ = unused_field_name(form_);
  std::size_t names_tried_ = 0;
  /// References, for the form and for each page.
  std::string new_fields_;
  std::map<std::size_t, std::string> new_widgets_;
};

}  // namespace

std::string unused_field_name(const Form& form) {
  for (std::size_t number = form.signatures.size() + 1;; ++number) {
    if (std::string name = "Seal" + std::to_string(number); !form.field_names.contains(name)) return name;
  }
}

void write_fields(Update& update, Revision& revision, const Form& form, const FieldPlan& plan, int signature,
                  const picture::Packed* image) {
  FieldWriter(update, revision, form, signature, image).write(plan);
}

}  // namespace hrss::pdf
