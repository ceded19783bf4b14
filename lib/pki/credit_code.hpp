#pragma once

#include <optional>
#include <string>

#include "pki/certificate.hpp"

/// The unified social credit code of an organisation (GB 32100).
namespace hrss::pki {

inline constexpr std::size_t credit_code_size = 18;

/// The first 18 characters, if they are all code characters. The check character may be wrong.
std::optional<std::string> leading_credit_code(std::string_view text);

/// The check character that the first 17 characters of a code call for.
char credit_check_character(std::string_view code);

/// The code that starts the subject's O (HRSS seal A.2), else the one in SubjectUniqueID (LD/T 02.3 6.2.2.5).
std::optional<std::string> credit_code_of(const Certificate& certificate);

/// 18 code characters, the last of which checks the others.
bool is_credit_code(std::string_view text);
/// The holder's code wherever CAs put it, if its check character holds; else empty.
std::string checked_credit_code(const Certificate& certificate);

}  // namespace hrss::pki
