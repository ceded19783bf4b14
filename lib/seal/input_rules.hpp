#pragma once

#include "pki/extension.hpp"

/// What the commands that write demand of text from the operator. Each throws Refusal, naming the field.
namespace hrss::seal {

/// For an IA5String: printable ASCII, and not empty.
void require_ascii(std::string_view field, std::string_view text);

/// For a UTF8String: UTF-8 without control characters, and not blank.
void require_text(std::string_view field, std::string_view text);

void require_distinct(const pki::Extensions& extensions);

}  // namespace hrss::seal
