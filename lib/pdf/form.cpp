#include "pdf/form.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "messages/limits.hpp"
#include "pdf/signature_dictionary.hpp"

namespace hrss::pdf {
namespace {

/// The field itself, or the Parent that it takes its value from.
Object owner_of_value(Object field) {
  for (int depth = 0; depth < limits::pdf_depth && field.isDictionary() && at(field, "/V").isNull(); ++depth)
    field = at(field, "/Parent");
  return field;
}

bool is_signature_node(const Object& node) { return id_of(node) != 0 && name_of(inherited(node, "/FT")) == "Sig"; }

class FormReader {
 public:
  explicit FormReader(Revision& revision) : revision_(revision) {}

  Form read() {
    read_fields();
    form_.tree = read_page_tree(revision_, [&](const Object& page, std::size_t number) { read_page(page, number); });
    for (const auto& [key, value] : entries_of(at(revision_.catalog(), "/Perms"))) {
      if (at(value, "/ByteRange").isNull()) continue;
      FoundSignature& signature = find_or_add(id_of(value), key.substr(1));
      if (key == "/DocMDP") mark_as_certifying(signature);
    }
    form_.has_security_store = !at(revision_.catalog(), "/DSS").isNull();
    revision_.take_complaints();
    for (auto& [holder, signature] : by_holder_) form_.signatures.push_back(std::move(signature));
    std::ranges::stable_sort(form_.signatures, {}, [](const FoundSignature& each) {
      return each.byte_range.size() > 1 ? each.byte_range[1] : each.contents_offset.value_or(0);
    });
    return std::move(form_);
  }

 private:
  /// In their order, so that a signature which several fields share is named after the first.
  void read_fields() {
    std::vector<int> waiting;
    std::set<int> seen;
    const auto take = [&](const Object& list) {
      const auto earlier = std::ssize(waiting);
      for (const Object& field : items_of(list)) {
        count_visit();
        if (id_of(field) == 0) consider(field);
        if (id_of(field) != 0 && seen.insert(id_of(field)).second) waiting.push_back(id_of(field));
      }
      std::reverse(waiting.begin() + earlier, waiting.end());
    };
    take(at(at(revision_.catalog(), "/AcroForm"), "/Fields"));
    while (!waiting.empty()) {
      revision_.shed();
      const Object field = revision_.object(waiting.back());
      waiting.pop_back();
      consider(field);
      if (is_signature_node(field)) form_.signature_nodes[id_of(field)].is_listed = true;
      take(at(field, "/Kids"));
    }
  }

  void read_page(const Object& page, std::size_t number) {
    for (const Object& listed : items_of(at(page, "/Annots"))) {
      count_visit();
      const Object annotation = id_of(listed) != 0 ? revision_.object(id_of(listed)) : listed;
      if (is_signature_node(annotation)) form_.signature_nodes[id_of(annotation)].pages.push_back(number - 1);
      FoundSignature* signature = consider(annotation);
      if (const auto rectangle = signature != nullptr ? shown_rectangle(annotation) : std::nullopt)
        signature->location.stamps.push_back({number, PageFrame(page).to_box(*rectangle)});
    }
  }

  /// One list can be shared by any number of pages or fields.
  void count_visit() {
    if (++visits_ > limits::pdf_objects) throw Malformed(code::limit_pdf_objects, {{"limit", limits::pdf_objects}});
  }

  /// A field or an annotation. Returns the signature that it belongs to, if any.
  FoundSignature* consider(const Object& node) {
    const std::string type = name_of(inherited(node, "/FT"));
    // Not through at(), which would read it.
    if (Object field = node; type == "Sig" && field.isDictionary()) revision_.read_ahead(field.getKey("/V"));
    const Object owner = owner_of_value(node);
    Object value = at(owner, "/V");
    if (!type.empty() || !at(node, "/Kids").isNull()) form_.field_names.insert(full_name(node));
    if (value.isDictionary() && (type == "Sig" || value.hasKey("/ByteRange"))) {
      FoundSignature& signature = find_or_add(id_of(value) != 0 ? id_of(value) : id_of(owner), full_name(owner));
      signature.own_objects.insert({id_of(node), id_of(owner)});
      restrict_to(signature, at(at(owner, "/Lock"), "/P"));
      return &signature;
    }
    const std::string kind = name_of(at(node, "/Subtype"));
    const bool has_value = !value.isNull() || !at(at(node, "/MK"), "/CA").isNull();
    if (kind == "FreeText" || (kind == "Widget" && type != "Sig" && has_value)) {
      const bool has_appearance = !entries_of(at(at(node, "/AP"), "/N")).empty();
      form_.drawing = std::max(form_.drawing, has_appearance ? Drawing::on_request : Drawing::always);
    }
    return nullptr;
  }

  FoundSignature& find_or_add(int holder, const std::string& name) {
    if (const auto known = by_holder_.find(holder); known != by_holder_.end()) return known->second;
    if (by_holder_.size() == limits::results_per_file)
      throw Malformed(code::limit_results, {{"limit", limits::results_per_file}});
    FoundSignature& signature = by_holder_[holder] = read_signature(revision_, holder);
    signature.location.entry = name.empty() ? '#' + std::to_string(holder) : name;
    held_bytes_ += signature.contents.size();
    for (const Blob& certificate : signature.certificates) held_bytes_ += certificate.size();
    if (held_bytes_ > limits::evidence_bytes)
      throw Malformed(code::limit_signature_bytes, {{"limit", limits::evidence_bytes}});
    return signature;
  }

  Revision& revision_;
  Form form_;
  std::map<int, FoundSignature> by_holder_;
  std::size_t visits_ = 0;
  std::size_t held_bytes_ = 0;
};

}  // namespace

std::string full_name(Object field) {
  std::string name;
  for (int depth = 0; depth < limits::pdf_depth && field.isDictionary(); ++depth, field = at(field, "/Parent")) {
    Object part = at(field, "/T");
    if (part.isString() && name.size() < limits::location_bytes)
      name.insert(0, part.getUTF8Value().substr(0, limits::location_bytes) + (name.empty() ? "" : "."));
  }
  return to_utf8_leniently(name);
}

std::optional<Rectangle> shown_rectangle(const Object& annotation) {
  // ISO 32000-1 12.5.3: Hidden, or NoView without Print or ToggleNoView.
  Object flags = at(annotation, "/F");
  if (flags.isInteger() && ((flags.getIntValue() & 2) != 0 || (flags.getIntValue() & (4 | 32 | 256)) == 32))
    return std::nullopt;
  return rectangle_of(at(annotation, "/Rect"));
}

bool needs_appearances(const Object& catalog) {
  Object flag = at(at(catalog, "/AcroForm"), "/NeedAppearances");
  return flag.isBool() && flag.getBoolValue();
}

Form read_form(Revision& revision) { return FormReader(revision).read(); }

}  // namespace hrss::pdf
