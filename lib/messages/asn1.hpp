#pragma once

#include "messages/code.hpp"

/// Damaged ASN.1.
namespace hrss::code {

extern const Code truncated;
extern const Code input_ends;
extern const Code end_of_contents_missing;
extern const Code field_missing;
extern const Code bad_header;
extern const Code not_a_value;
extern const Code unexpected_type;
extern const Code unexpected_value;
extern const Code unexpected_bytes;
extern const Code bad_value;
extern const Code integer_too_large;

}  // namespace hrss::code
