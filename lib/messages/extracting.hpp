#pragma once

#include "messages/code.hpp"

/// Extracting.
namespace hrss::code {

extern const Code field_not_found;
extern const Code no_such_signature;
extern const Code field_ambiguous;

}  // namespace hrss::code
