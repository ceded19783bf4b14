#pragma once

#include <string>
#include <string_view>

namespace hrss::help {

/// man/codes.md. `definitions` is the text of codes.def, whose comments give the headings.
std::string codes_page(std::string_view definitions);

}  // namespace hrss::help
