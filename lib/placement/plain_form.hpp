#pragma once

#include <string>

namespace hrss::placement {

/// What the eye takes a character for: `A` for a full-width one, `fi` for the ligature, the ideograph for a radical.
/// Empty for white space and for what does not show.
std::u32string plain_form(char32_t character);
std::u32string plain_form(const std::string& text);

}  // namespace hrss::placement
