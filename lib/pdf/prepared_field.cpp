#include "pdf/prepared_field.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/stamping.hpp"

namespace hrss::pdf {
namespace {

bool has_flag(const Object& flags, unsigned flag) {
  return (static_cast<unsigned>(std::clamp(number_of(flags, 0), 0.0, 4e9)) & flag) != 0;
}

std::string text_in(Object string) { return string.isString() ? to_utf8_leniently(string.getUTF8Value()) : ""; }

bool has_name(const Object& node) { return !at(node, "/T").isNull(); }

/// A widget without a name of its own belongs to the field above it.
int field_of(Object node) {
  for (int depth = 0; depth < limits::pdf_depth && node.isDictionary() && !has_name(node); ++depth)
    node = at(node, "/Parent");
  return id_of(node);
}

/// Some producers give an empty field an empty string. Replacing that would count against an earlier signature.
bool is_filled(const Object& node, const Form& form) {
  Object value = inherited(node, "/V");
  return value.isDictionary() || (!value.isNull() && !form.signatures.empty());
}

[[noreturn]] void refuse_unknown(const std::string& name, const std::set<std::string>& empty_fields) {
  constexpr std::size_t most_listed = 100;
  if (empty_fields.empty()) throw Refusal(code::no_empty_field, {{"name", name}});
  std::vector<std::string> listed(empty_fields.begin(), empty_fields.end());
  if (listed.size() > most_listed) {
    listed.resize(most_listed);
    listed.emplace_back("…");
  }
  throw Refusal(code::no_such_field, {{"name", name}, {"fields", join(listed, ", ")}});
}

/// The field and its widgets.
std::vector<int> nodes_named(Revision& revision, const Form& form, const std::string& name) {
  std::vector<int> numbers;
  std::set<std::string> empty_fields;
  for (const auto& [number, known] : form.signature_nodes) {
    revision.shed();
    const Object node = revision.object(number);
    if (field_of(node) == 0 || std::ranges::any_of(items_of(at(node, "/Kids")), has_name)) continue;
    const std::string own_name = full_name(node);
    if (own_name == name) {
      if (is_filled(node, form)) throw Refusal(code::field_signed, {{"name", name}});
      numbers.push_back(number);
    } else if (!is_filled(node, form)) {
      empty_fields.insert(own_name);
    }
  }
  if (numbers.empty()) refuse_unknown(name, empty_fields);
  return numbers;
}

/// A Lock, or the parameters of FieldMDP (12.8.2.4). A name stands for the fields below it too.
bool locks(const Object& rule, const std::string& name) {
  const bool is_named = std::ranges::any_of(items_of(at(rule, "/Fields")), [&](const Object& each) {
    return name == text_in(each) || name.starts_with(text_in(each) + '.');
  });
  const std::string action = name_of(at(rule, "/Action"));
  return action == "All" || action == (is_named ? "Include" : "Exclude");
}

bool is_locked_by(Revision& revision, const FoundSignature& signature, const std::string& name) {
  for (const int number : signature.own_objects) {
    revision.shed();
    const Object node = revision.object(number);
    if (locks(at(node, "/Lock"), name)) return true;
  }
  const Object holder = revision.object(signature.holder);
  const Object value = at(holder, "/ByteRange").isNull() ? at(holder, "/V") : holder;
  return std::ranges::any_of(items_of(at(value, "/Reference")), [&](const Object& reference) {
    return name_of(at(reference, "/TransformMethod")) == "FieldMDP" && locks(at(reference, "/TransformParams"), name);
  });
}

void read_lock(const Object& lock, PreparedField& prepared) {
  for (const char* key : {"/Action", "/Fields", "/P"}) {
    if (Object value = at(lock, key); !value.isNull()) prepared.lock[key] = value.unparseResolved();
  }
  if (!prepared.lock.empty()) prepared.lock.try_emplace("/Action", "/All");
  prepared.locks_document = number_of(at(lock, "/P"), 2) < 2;
}

/// Table 237: the first entry that binds the signer and is not met. Those without their bit in Ff are only wishes.
std::string unmet_seed_value(const Object& seeds, bool locks_document) {
  const auto leaves_out = [&](const char* key, std::string_view ours) {
    const std::vector<Object> allowed = items_of(at(seeds, key));
    return !allowed.empty() && std::ranges::none_of(allowed, [&](const Object& each) {
      return name_of(each) == ours || text_in(each) == ours;
    });
  };
  const std::string filter = name_of(at(seeds, "/Filter"));
  const std::string locking = name_of(at(seeds, "/LockDocument"));
  // In the order of their bits. A reason of "." asks for none.
  const std::array<std::pair<const char*, bool>, 9> entries{
      {{"Filter", !filter.empty() && filter != seal_filter},
       {"SubFilter", leaves_out("/SubFilter", seal_sub_filter)},
       {"V", number_of(at(seeds, "/V"), 1) > 3},
       {"Reasons", leaves_out("/Reasons", ".")},
       {"LegalAttestation", !items_of(at(seeds, "/LegalAttestation")).empty()},
       {"AddRevInfo", at(seeds, "/AddRevInfo").unparseResolved() == "true"},
       {"DigestMethod", leaves_out("/DigestMethod", "SM3")},
       {"LockDocument", locking == (locks_document ? "false" : "true")},
       {"AppearanceFilter", !at(seeds, "/AppearanceFilter").isNull()}}};
  for (std::size_t bit = 0; bit < entries.size(); ++bit) {
    if (entries[bit].second && has_flag(at(seeds, "/Ff"), 1U << bit)) return entries[bit].first;
  }
  if (number_of(at(at(seeds, "/MDP"), "/P"), 0) > 0) return "MDP";
  if (has_flag(at(at(seeds, "/TimeStamp"), "/Ff"), 1)) return "TimeStamp";
  return has_flag(at(at(seeds, "/Cert"), "/Ff"), ~0U) ? "Cert" : "";
}

}  // namespace

PreparedField find_prepared_field(Revision& revision, const Form& form, const std::string& name) {
  PreparedField prepared{.name = name};
  for (const int number : nodes_named(revision, form, name)) {
    revision.shed();
    const Object node = revision.object(number);
    const SignatureNode& known = form.signature_nodes.at(number);
    const bool is_widget = !known.pages.empty() || name_of(at(node, "/Subtype")) == "Widget";
    if ((prepared.field != 0 && prepared.field != field_of(node)) || (is_widget && prepared.widget != 0) ||
        known.pages.size() > 1)
      throw Refusal(code::field_in_many_places, {{"name", name}});
    prepared.field = field_of(node);
    prepared.is_listed = prepared.is_listed || known.is_listed;
    if (is_widget) prepared.widget = number;
    if (const auto rectangle = known.pages.empty() ? std::nullopt : shown_rectangle(node)) {
      const std::size_t page = known.pages.front();
      prepared.place = {page, PageFrame(revision.object(form.tree.pages.at(page))).to_box(*rectangle)};
    }
  }
  for (const FoundSignature& signature : form.signatures) {
    if (is_locked_by(revision, signature, name))
      throw Refusal(code::field_locked, {{"name", name}, {"signature", signature.location.entry}});
  }
  const Object field = revision.object(prepared.field);
  if (has_flag(inherited(field, "/Ff"), 1)) throw Refusal(code::field_read_only, {{"name", name}});
  read_lock(at(field, "/Lock"), prepared);
  return prepared;
}

void require_seed_values_met(Revision& revision, const PreparedField& prepared, bool lock) {
  const std::string entry =
      unmet_seed_value(at(revision.object(prepared.field), "/SV"), lock || prepared.locks_document);
  if (!entry.empty()) throw Refusal(code::field_demands_more, {{"name", prepared.name}, {"entry", entry}});
}

}  // namespace hrss::pdf
