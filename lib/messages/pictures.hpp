#pragma once

#include "messages/code.hpp"

/// Pictures.
namespace hrss::code {

extern const Code picture_unknown;
extern const Code picture_damaged;
extern const Code picture_size_unknown;
extern const Code picture_size_odd;
extern const Code picture_unwritable;
extern const Code scan_format;
extern const Code scan_too_large;
extern const Code scan_blank;
extern const Code scan_blot;
extern const Code scan_nearly_empty;
extern const Code picture_resolution_nominal;
extern const Code picture_turned;
extern const Code font_missing;
extern const Code font_unreadable;
extern const Code glyph_missing;
extern const Code drawn_name_empty;
extern const Code drawn_text_too_long;
extern const Code drawn_shape_too_flat;

}  // namespace hrss::code
