#pragma once

#include "issue/register.hpp"
#include "report/render.hpp"

namespace hrss::issue {

/// What comes before the first seal: only CSV has anything.
std::string register_header(const Style& style);

/// As JSON, text or CSV. `at` is the time that the status holds for.
std::string render_entry(const RegisteredSeal& entry, Time at, const Style& style);

}  // namespace hrss::issue
