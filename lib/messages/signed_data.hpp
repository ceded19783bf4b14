#pragma once

#include "messages/code.hpp"

/// Signed data.
namespace hrss::code {

extern const Code attribute_repeated;
extern const Code attribute_missing;
extern const Code message_digest_differs;
extern const Code content_type_differs;
extern const Code signing_certificate_differs;
extern const Code signer_certificate_missing;
extern const Code attached_content_differs;
extern const Code no_separate_digest;
extern const Code signing_time_absent;
extern const Code no_seal;
extern const Code sm2_without_z;
extern const Code attributes_as_content;
extern const Code bare_signer_unknown;
extern const Code weak_on_path;
extern const Code allow_weak_hint;
extern const Code weak_algorithm_allowed;
extern const Code judged_at_verification;
extern const Code is_a_time_stamp;
extern const Code only_time_stamps;
extern const Code document_in_signature;
extern const Code countersignature_unchecked;
extern const Code content_type_unsigned;
extern const Code undated_and_out_of_date;
extern const Code smime_unsupported;

}  // namespace hrss::code
