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

}  // namespace hrss::code
