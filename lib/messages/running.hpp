#pragma once

#include "messages/code.hpp"

/// Running.
namespace hrss::code {

extern const Code usage;
extern const Code command_missing;
extern const Code bad_option_value;
extern const Code expected_time;
extern const Code date_ambiguous;
extern const Code date_impossible;
extern const Code unit_ambiguous;
extern const Code expected_extension;
extern const Code expected_size;
extern const Code expected_seal_type;
extern const Code expected_range;
extern const Code expected_property;
extern const Code expected_seconds;
extern const Code expected_oid;
extern const Code expected_ordinal;
extern const Code expected_position;
extern const Code expected_profile;
extern const Code expected_language;
extern const Code config_key_unknown;
extern const Code config_value_unclosed;
extern const Code files_or_rules;
extern const Code picture_or_draw;
extern const Code ssn_file_form;
extern const Code options_exclude;
extern const Code options_for_detached;
extern const Code options_for_documents;
extern const Code original_not_used;
extern const Code input_changed;
extern const Code library_unloadable;
extern const Code option_needs_another;
extern const Code url_with_credentials;
extern const Code credentials_form;
extern const Code options_go_together;
extern const Code seal_id_alone;
extern const Code pipe_read_twice;
extern const Code bad_oid;
extern const Code openssl_failed;
extern const Code internal_error;
extern const Code expected_pages;

}  // namespace hrss::code
