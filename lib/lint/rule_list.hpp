#pragma once

#include "lint/profile.hpp"
#include "report/render.hpp"

namespace hrss::lint {

/// Each rule with its step, clauses and profiles: a line of JSON, or a row of a Markdown table. `only` may be null.
std::string list_rules(const Profile* only, const Style& style);

}  // namespace hrss::lint
