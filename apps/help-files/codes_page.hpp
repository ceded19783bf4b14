#pragma once

#include <string>

namespace hrss::help {

/// man/codes.md.
std::string codes_page();

}  // namespace hrss::help
