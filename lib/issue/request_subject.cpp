#include "issue/request_subject.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "base/unicode.hpp"
#include "der/oids.hpp"
#include "lint/request.hpp"
#include "messages/rules.hpp"
#include "messages/running.hpp"
#include "messages/templates.hpp"
#include "pki/credit_code.hpp"

namespace hrss::issue {
namespace {

using der::Tag;
using Attributes = std::vector<pki::Attribute>;

struct Label {
  std::string_view name;
  std::string_view type;
  Tag tag = Tag::utf8_string;
};

constexpr auto labels = std::to_array<Label>({{"c", oid::country, Tag::printable_string},
                                              {"s", oid::province},
                                              {"st", oid::province},
                                              {"l", oid::locality},
                                              {"o", oid::organization},
                                              {"ou", oid::organizational_unit},
                                              {"cn", oid::common_name},
                                              {"x500uniqueidentifier", oid::x500_unique_identifier},
                                              {"serialnumber", "2.5.4.5", Tag::printable_string},
                                              {"e", "1.2.840.113549.1.9.1", Tag::ia5_string},
                                              {"emailaddress", "1.2.840.113549.1.9.1", Tag::ia5_string}});

[[noreturn]] void reject(std::string_view option, std::string_view value, Code expected) {
  throw CannotRun(code::bad_option_value, {{"option", option}, {"value", value}}, {expected});
}

/// Full-width brackets stay: they are part of a registered name.
std::string name_from(std::string_view option, std::string_view text) {
  std::string name(typed::trimmed(to_utf8_leniently(text)));
  if (name.empty() || has_control_characters(name) || name.find("\uFFFD") != std::string::npos)
    reject(option, text, code::expected_name_text);
  return name;
}

/// Long codes are often written in groups.
std::string code_from(std::string_view text) { return without(typed::narrowed(text), " -"); }

std::string credit_code_from(const std::string& text) {
  std::string credit_code = to_upper(code_from(text));
  if (pki::leading_credit_code(credit_code) != credit_code) throw Refusal(code::credit_code_form, {{"code", text}});
  if (!pki::is_credit_code(credit_code)) throw Refusal(code::credit_code_mistyped, {{"code", credit_code}});
  return credit_code;
}

const std::string& needed(const std::optional<std::string>& value, std::string_view option,
                          const lint::Profile& profile) {
  if (value) return *value;
  throw CannotRun(code::option_needs_another,
                  {{"option", "--profile " + std::string(profile.name)}, {"needed", option}});
}

void refuse_unused(bool is_given, std::string_view option, const lint::Profile& profile) {
  if (is_given)
    throw CannotRun(code::options_exclude, {{"first", option}, {"second", "--profile " + std::string(profile.name)}});
}

std::optional<std::string> organization_of(const SubjectOrder& order, const lint::Profile& profile) {
  if (profile.bit == lint::cardholder && !order.organization) return std::nullopt;
  if ((profile.bit & lint::annex_a) == 0) return name_from("--org", needed(order.organization, "--org", profile));
  const std::string credit_code = credit_code_from(needed(order.credit_code, "--code", profile));
  if (profile.bit == lint::seal_root) {
    refuse_unused(order.organization.has_value(), "--org", profile);
    return credit_code;
  }
  const std::string name = name_from("--org", needed(order.organization, "--org", profile));
  // It may have been copied from an earlier certificate, code and all.
  if (name.starts_with(credit_code)) return name;
  if (pki::leading_credit_code(name)) reject("--org", name, code::expected_name_alone);
  return credit_code + name;
}

/// In the order of the encoding (LD/T 02.3 Appendix B).
Attributes from_parts(const SubjectOrder& order, const lint::Profile& profile, Messages& warnings) {
  Attributes attributes{{std::string(oid::country), "CN", Tag::printable_string}};
  const auto add = [&](std::string_view type, const std::string& value) {
    attributes.push_back({std::string(type), value});
  };
  if (order.province) add(oid::province, name_from("--province", *order.province));
  if (order.city) add(oid::locality, name_from("--city", *order.city));
  if (const auto organization = organization_of(order, profile)) add(oid::organization, *organization);
  for (const std::string& unit : order.units) add(oid::organizational_unit, name_from("--unit", unit));
  const std::string name = name_from("--cn", needed(order.common_name, "--cn", profile));
  add(oid::common_name, profile.bit == lint::seal_owner ? code_from(name) : name);
  if (profile.bit == lint::seal_root)
    add(oid::x500_unique_identifier, to_upper(code_from(needed(order.ca_number, "--ca-number", profile))));
  refuse_unused(order.ca_number && profile.bit != lint::seal_root, "--ca-number", profile);
  if (order.credit_code && (profile.bit & lint::annex_a) == 0)
    warnings.push_back({code::credit_code_not_in_request, {{"code", credit_code_from(*order.credit_code)}}});
  return attributes;
}

/// Split at the separators that no backslash protects.
std::vector<std::string> pieces_of(std::string_view text, const std::vector<std::string_view>& separators) {
  std::vector<std::string> pieces(1);
  while (!text.empty()) {
    const auto found = std::ranges::find_if(separators, [&](std::string_view each) { return text.starts_with(each); });
    if (found != separators.end()) {
      pieces.emplace_back();
      text.remove_prefix(found->size());
      continue;
    }
    if (text.size() > 1 && text.front() == '\\') text.remove_prefix(1);
    pieces.back() += text.front();
    text.remove_prefix(1);
  }
  std::erase_if(pieces, [](const std::string& piece) { return typed::trimmed(piece).empty(); });
  return pieces;
}

bool fits(const pki::Attribute& attribute) {
  if (attribute.type == oid::country && attribute.value.size() != 2) return false;
  if (attribute.tag != Tag::printable_string)
    return attribute.tag == Tag::utf8_string || is_printable_ascii(attribute.value);
  return std::ranges::all_of(without(attribute.value, " '()+,-./:=?"), is_alphanumeric);
}

pki::Attribute attribute_from(std::string_view piece) {
  constexpr std::string_view wide_equals = "＝";
  const std::size_t at = std::min(piece.find('='), piece.find(wide_equals));
  const std::string name = typed::word(piece.substr(0, at));
  const auto* const label = std::ranges::find(labels, name, &Label::name);
  if (at == std::string_view::npos || label == labels.end()) reject("--subject", piece, code::expected_subject);
  const std::string_view value = piece.substr(at + (piece[at] == '=' ? 1 : wide_equals.size()));
  pki::Attribute attribute{std::string(label->type), name_from("--subject", value), label->tag};
  if (attribute.type == oid::country) attribute.value = to_upper(typed::narrowed(attribute.value));
  if (!fits(attribute)) reject("--subject", piece, code::expected_subject);
  return attribute;
}

Attributes from_whole(const std::string& typed_text) {
  const std::string text = name_from("--subject", typed_text);
  const bool has_slashes = text.starts_with('/');
  Attributes attributes;
  for (const std::string& piece : has_slashes ? pieces_of(text, {"/"}) : pieces_of(text, {",", "，"}))
    attributes.push_back(attribute_from(piece));
  if (attributes.empty()) reject("--subject", text, code::expected_subject);
  // LD/T 02.3 6.5 and RFC 4514 write a name backwards.
  if (!has_slashes && attributes.back().type == oid::country) std::ranges::reverse(attributes);
  return attributes;
}

void require_fit(const pki::Name& name, const lint::Profile& profile, Messages& warnings) {
  const Outcome outcome = lint::check_subject(name, profile);
  Messages faults;
  if (outcome.is_fault()) faults.push_back(*outcome.message());
  for (const Message& warning : outcome.warnings()) {
    // A certificate that exists is given the benefit of the doubt. A typing error can still be put right.
    const bool is_mistake =
        warning.code == code::rule_owner_region || warning.code == code::rule_organization_check_character;
    (is_mistake ? faults : warnings).push_back(warning);
  }
  if (!faults.empty())
    throw Refusal(code::subject_breaks_template, {{"subject", name.text()}, {"profile", profile.name}}, faults);
}

}  // namespace

pki::Name subject_of(const SubjectOrder& order, Messages& warnings) {
  const bool has_parts = order.credit_code || order.organization || order.common_name || order.province || order.city ||
                         !order.units.empty() || order.ca_number;
  if (order.whole.has_value() == has_parts) throw CannotRun(code::one_subject_needed);
  const lint::Profile* profile = order.profile == nullptr && has_parts ? lint::find_profile("seal") : order.profile;
  const Attributes attributes = order.whole ? from_whole(*order.whole) : from_parts(order, *profile, warnings);
  pki::Name name = der::parse(Blob(pki::encode_name(attributes)),
                              [](der::Reader& reader) { return pki::read_name(reader, "subject"); });
  if (profile != nullptr) require_fit(name, *profile, warnings);
  return name;
}

}  // namespace hrss::issue
