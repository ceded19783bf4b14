#pragma once

#include "messages/code.hpp"

/// Extracting.
namespace hrss::code {

extern const Code field_not_found;
extern const Code no_such_signature;
extern const Code field_ambiguous;
extern const Code signature_not_chosen;
extern const Code original_not_attached;
extern const Code original_of_other_kind;
extern const Code original_not_in_ofd;

}  // namespace hrss::code
