#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

/// The five seal types of HRSS seal 6.2.3.
namespace hrss::seal {

/// The standard's name for it; empty for any other number.
std::string_view seal_type_title(std::int64_t type);

/// From a number, an English name or the standard's name.
std::optional<std::int64_t> parse_seal_type(std::string_view text);

}  // namespace hrss::seal
