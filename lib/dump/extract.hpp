#pragma once

#include "dump/dump.hpp"

namespace hrss::dump {

/// The bytes of one field, by a short name (`picture`, `seal`, `signed-bytes`, …) or by the end of its dotted path
/// (`picture.data`). `NAME[N]` takes the Nth match, from 1. Throws CannotRun when none or several match, and Refusal
/// when the field is damaged.
Blob extract(const Dump& dump, std::string_view wanted);

}  // namespace hrss::dump
