#include "pki/credit_code.hpp"

#include "der/oids.hpp"

namespace hrss::pki {
namespace {

constexpr std::string_view code_characters = "0123456789ABCDEFGHJKLMNPQRTUWXY";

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

}  // namespace hrss::pki
