#pragma once

#include "placement/pages.hpp"

namespace hrss::placement {

/// The box of each place of the keyword on these pages, in reading order. Throws Refusal when there is none.
std::vector<Appearance> find_keyword(const Pages& pages, const std::vector<std::size_t>& among,
                                     const std::string& keyword);

}  // namespace hrss::placement
