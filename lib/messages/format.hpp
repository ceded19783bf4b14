#pragma once

#include "messages/code.hpp"

/// The step `format`.
namespace hrss::code {

extern const Code not_parsed;
extern const Code header_wrong;
extern const Code version_unknown;
extern const Code version_mismatch;
extern const Code version_not_written;
extern const Code old_layout_under_hrss;
extern const Code unknown_critical_extension;
extern const Code seal_id_shape;
extern const Code seal_id_check_character;
extern const Code making_unit_too_long;
extern const Code making_unit_form;
extern const Code seal_type_unknown;
extern const Code picture_not_registered_form;
extern const Code seal_time_stamp_ignored;

}  // namespace hrss::code
