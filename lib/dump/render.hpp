#pragma once

#include "dump/dump.hpp"
#include "report/render.hpp"

namespace hrss::dump {

std::string render_text(const Dump& dump, const Style& style);
std::string render_json(const Dump& dump, const Style& style);

}  // namespace hrss::dump
