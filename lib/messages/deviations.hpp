#pragma once

#include "messages/code.hpp"

/// Deviations: tolerated with a warning, and refused by --strict.
namespace hrss::code {

extern const Code refused_by_strict;
extern const Code indefinite_length;
extern const Code long_header;
extern const Code constructed_string;
extern const Code trailing_padding;
extern const Code boolean_form;
extern const Code explicit_default;
extern const Code padded_integer;
extern const Code negative_integer;
extern const Code raw_signature;
extern const Code signature_not_der;
extern const Code unused_bits;
extern const Code final_zero_dropped;
extern const Code other_type;
extern const Code string_alphabet;
extern const Code string_with_nul;
extern const Code time_without_zone;
extern const Code time_short_year;
extern const Code time_fraction;
extern const Code time_form;
extern const Code text_for_der;
extern const Code key_usage_not_der;
extern const Code key_oids_swapped;
extern const Code extension_not_der;
extern const Code extension_repeated;
extern const Code layout_mismatch;
extern const Code cert_list_type;
extern const Code cert_list_empty;
extern const Code owner_unreadable;
extern const Code picture_type_wrong;

}  // namespace hrss::code
