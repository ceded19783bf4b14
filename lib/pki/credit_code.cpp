#include "pki/credit_code.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "der/element.hpp"
#include "der/oids.hpp"

namespace hrss::pki {
namespace {

constexpr std::string_view code_characters = "0123456789ABCDEFGHJKLMNPQRTUWXY";

/// One that stands apart from other letters and digits.
std::string credit_code_in(std::string_view text) {
  while (!text.empty()) {
    const auto size = static_cast<std::size_t>(std::ranges::find_if_not(text, is_alphanumeric) - text.begin());
    if (is_credit_code(text.substr(0, size))) return std::string(text.substr(0, size));
    text.remove_prefix(std::min(text.size(), size + 1));
  }
  return "";
}

/// Out of whatever sets, tags and strings are around it.
std::string_view innermost(ByteView value) {
  while (der::is_one_element(value)) value = der::first_element(value).value().content;
  return as_text(value);
}

}  // namespace

std::optional<std::string> leading_credit_code(std::string_view text) {
  const std::string_view code = text.substr(0, credit_code_size);
  if (code.size() < credit_code_size || code.find_first_not_of(code_characters) != std::string_view::npos)
    return std::nullopt;
  return std::string(code);
}

char credit_check_character(std::string_view code) {
  constexpr std::size_t modulus = code_characters.size();
  std::size_t sum = 0;
  std::size_t weight = 1;
  for (const char c : code.substr(0, credit_code_size - 1)) {
    sum += code_characters.find(c) * weight;
    weight = weight * 3 % modulus;
  }
  return code_characters[(modulus - sum % modulus) % modulus];
}

std::optional<std::string> credit_code_of(const Certificate& certificate) {
  for (const Attribute& attribute : certificate.subject.attributes) {
    if (attribute.type != oid::organization) continue;
    if (auto code = leading_credit_code(attribute.value)) return code;
  }
  constexpr std::string_view organization_marker = "@1ZZ";
  const std::string unique_id = extension_text(certificate, oid::subject_unique_id).value_or("");
  const std::size_t marker = unique_id.find(organization_marker);
  if (marker == std::string_view::npos) return std::nullopt;
  return leading_credit_code(unique_id.substr(marker + organization_marker.size()));
}

bool is_credit_code(std::string_view text) {
  return leading_credit_code(text) == text && text.back() == credit_check_character(text);
}

std::string checked_credit_code(const Certificate& certificate) {
  if (auto usual = credit_code_of(certificate); usual && is_credit_code(*usual)) return *usual;
  std::string found = credit_code_in(certificate.subject.first(oid::organization).value_or(""));
  // GM/T 0015: the registration number and the organisation code.
  for (const std::string_view id : {"1.2.156.10260.4.1.3", "1.2.156.10260.4.1.4"}) {
    const Extension* extension = found.empty() ? find_extension(certificate.extensions, id) : nullptr;
    if (extension != nullptr) found = credit_code_in(innermost(extension->value));
  }
  return found;
}

}  // namespace hrss::pki
