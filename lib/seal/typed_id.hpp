#pragma once

#include <string>
#include <string_view>

/// A seal's esID as people type it.
namespace hrss::seal {

/// Trimmed. One that then has the shape of an HRSS ID is also narrowed from full width and put in upper case.
std::string normalized_id(std::string_view text);

/// Whether `text` names the seal with this ID, which under GB/T 38540 may itself be in lower case.
bool names_id(std::string_view text, std::string_view id);

/// Normalised. Throws Refusal for what cannot be an ID, or is an HRSS one with a typing error.
std::string read_id_to_revoke(std::string_view text);

}  // namespace hrss::seal
