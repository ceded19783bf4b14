#include "lint/identifiers.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "der/oids.hpp"
#include "der/values.hpp"

namespace hrss::lint {
namespace {

constexpr std::size_t sm3_size = 32;

std::string hidden(std::string text, Privacy privacy) {
  constexpr std::size_t first = 3;
  constexpr std::size_t last = 2;
  const std::size_t count = text.size() > first + last ? text.size() - first - last : 0;
  return privacy == Privacy::show ? text : text.replace(std::min(first, text.size()), count, count, '*');
}

/// LD/T 02.3 6.2.1.2.
Facts serial_parts(const std::string& digits, const Profile& profile) {
  if (digits.size() != profile.serial_digits) return {};
  if (profile.bit != cardholder)
    return {
        {"serial_ca", digits.substr(0, 2)}, {"serial_ra", digits.substr(2, 6)}, {"serial_sequence", digits.substr(8)}};
  return {{"serial_type", digits.substr(0, 2)},
          {"serial_region", digits.substr(2, 6)},
          {"serial_ca", digits.substr(8, 2)},
          {"serial_random", digits.substr(10)}};
}

}  // namespace

std::optional<UniqueId> unique_id_of(const pki::Certificate& certificate) {
  const std::string text = pki::extension_text(certificate, oid::subject_unique_id).value_or("");
  const std::size_t at = text.find('@');
  if (at == std::string::npos || text.size() < at + 5) return std::nullopt;
  UniqueId id{text.substr(0, at), text.substr(at + 1, 1), text.substr(at + 2, 2), text.substr(at + 4)};
  const bool has_letters =
      std::all_of(id.document_type.begin(), id.document_type.end(), [](char c) { return c >= 'A' && c <= 'Z'; });
  return is_digits(id.user_number) && is_digits(id.certificate_type) && has_letters ? std::optional(id) : std::nullopt;
}

std::optional<Bytes> number_digest_of(const pki::Certificate& certificate) {
  const pki::Extension* extension = pki::find_extension(certificate.extensions, oid::social_security_number);
  if (extension == nullptr) return std::nullopt;
  const ByteView value =
      extension->value.size() == sm3_size ? extension->value.view() : der::unwrap_string(extension->value);
  for (const auto& digest : {std::optional(to_bytes(value)), from_hex(as_text(value)), from_base64(as_text(value))}) {
    if (digest && digest->size() == sm3_size) return digest;
  }
  return std::nullopt;
}

std::string serial_digits(const pki::Certificate& certificate) {
  return to_hex(without_leading_zeros(certificate.serial));
}

bool has_identity_number_shape(std::string_view text) {
  return text.size() == 18 && is_digits(text.substr(0, 17)) && (is_digit(text.back()) || text.back() == 'X');
}

char identity_check_character(std::string_view number) {
  // ISO 7064 MOD 11-2.
  std::size_t sum = 0;
  for (const char digit : number.substr(0, 17)) sum = (sum + static_cast<std::size_t>(digit - '0')) * 2 % 11;
  return std::string_view("10X98765432")[sum];
}

std::string masked(std::string_view text, Privacy privacy) {
  constexpr std::size_t shortest_number = 15;
  std::string result;
  while (!text.empty()) {
    std::size_t run = std::min(text.find_first_not_of("0123456789"), text.size());
    if (run >= shortest_number && to_upper(text.substr(run, 1)) == "X") ++run;
    const std::string part(text.substr(0, std::max<std::size_t>(run, 1)));
    result += run >= shortest_number ? hidden(part, privacy) : part;
    text.remove_prefix(part.size());
  }
  return result;
}

Facts decode(const pki::Certificate& certificate, const Profile& profile, Privacy privacy) {
  Facts facts = profile.serial_digits == 0 ? Facts{} : serial_parts(serial_digits(certificate), profile);
  if (const auto id = unique_id_of(certificate)) {
    const bool is_public = id->certificate_type != "2" && (id->document_type == "ZZ" || id->document_type == "SB");
    facts.insert(facts.end(), {{"unique_id_user_number", id->user_number},
                               {"unique_id_certificate_type", id->certificate_type},
                               {"unique_id_document_type", id->document_type},
                               {"unique_id_document_number",
                                is_public ? id->document_number : hidden(id->document_number, privacy)}});
  }
  // There are few enough identity numbers to try them all, so the digest gives the number away.
  if (const auto digest = number_digest_of(certificate))
    facts.emplace_back("social_security_number_sm3", hidden(to_hex(*digest), privacy));
  if (const auto card = pki::extension_text(certificate, oid::card_number))
    facts.emplace_back("card_number", hidden(*card, privacy));
  return facts;
}

}  // namespace hrss::lint
