#pragma once

#include <optional>
#include <string>

#include "lint/profile.hpp"

/// The coded values in LD/T 02.3 certificates, taken apart.
namespace hrss::lint {

/// LD/T 02.3 6.2.2.5.
struct UniqueId {
  std::string user_number;
  std::string certificate_type;
  std::string document_type;
  std::string document_number;
};

/// Nothing when it is absent, or not in the grammar.
std::optional<UniqueId> unique_id_of(const pki::Certificate& certificate);
/// SsNo, if it has the size of an SM3 value: as bytes, in hex or in base64.
std::optional<Bytes> number_digest_of(const pki::Certificate& certificate);

/// The magnitude in hex, with two digits for each byte.
std::string serial_digits(const pki::Certificate& certificate);

/// GB 11643: 17 digits and a digit or X.
bool has_identity_number_shape(std::string_view text);
char identity_check_character(std::string_view number);

enum class Privacy { mask, show };

/// Keeps the first three and the last two characters of each run of 15 or more digits, which may end in X.
std::string masked(std::string_view text, Privacy privacy);

/// What auditors ask for, by name.
Facts decode(const pki::Certificate& certificate, const Profile& profile, Privacy privacy);

}  // namespace hrss::lint
