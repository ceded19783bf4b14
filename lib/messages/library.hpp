#pragma once

#include "messages/code.hpp"

/// The C interface.
namespace hrss::code {

extern const Code no_standard_input;
extern const Code null_argument;
extern const Code option_not_taken;
extern const Code option_repeated;
extern const Code option_without_value;
extern const Code option_not_bytes;
extern const Code expected_choice;
extern const Code callback_not_taken;
extern const Code callback_failed;
extern const Code out_of_memory;

}  // namespace hrss::code
