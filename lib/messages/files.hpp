#pragma once

#include "messages/code.hpp"

/// Files.
namespace hrss::code {

extern const Code file_unreadable;
extern const Code file_unwritable;
extern const Code stdout_unwritable;
extern const Code output_exists;
extern const Code output_is_input;
extern const Code output_not_a_file;
extern const Code output_needs_name;
extern const Code input_not_seekable;
extern const Code input_damaged;
extern const Code input_passed_over;
extern const Code input_wrong_kind;
extern const Code input_not_single;
extern const Code bundle_with_unknown_value;
extern const Code file_empty;
extern const Code not_asn1;
extern const Code is_a_seal;
extern const Code is_a_signature;
extern const Code is_a_document;
extern const Code is_another_kind;
extern const Code bad_pem;
extern const Code wrapping_damaged;
extern const Code archive_not_opened;
extern const Code archive_kind;
extern const Code archive_without_certificates;
extern const Code detached_called_document;
extern const Code reads_as_another_document;

}  // namespace hrss::code
