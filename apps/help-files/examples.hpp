#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hrss::help {

/// Each command of a help text, folded anew before its options so that it fits an indented page of 80 columns.
std::vector<std::string> folded_examples(std::string_view examples);

}  // namespace hrss::help
