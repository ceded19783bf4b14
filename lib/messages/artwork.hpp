#pragma once

#include "messages/code.hpp"

/// Codes on drawn seals, and vector pictures.
namespace hrss::code {

extern const Code drawn_code_needs_round_seal;
extern const Code expected_drawn_code;
extern const Code picture_is_a_document;

}  // namespace hrss::code
