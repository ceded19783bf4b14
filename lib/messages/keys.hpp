#pragma once

#include "messages/code.hpp"

/// Keys.
namespace hrss::code {

extern const Code key_unreadable;
extern const Code one_key_needed;
extern const Code certificate_needed;
extern const Code password_prompt;
extern const Code password_needed;
extern const Code password_variable_unset;
extern const Code password_wrong;
extern const Code key_cipher_unsupported;
extern const Code uri_with_pin;
extern const Code provider_not_loaded;
extern const Code store_without_key;
extern const Code skf_library_unusable;
extern const Code skf_failed;
extern const Code skf_no_container;
extern const Code skf_container_unclear;
extern const Code skf_unreadable;
extern const Code skf_container_unreached;
extern const Code pin_empty;
extern const Code pin_wrong;
extern const Code pin_locked;
extern const Code key_not_sm2;
extern const Code certificate_not_sm2;
extern const Code key_mismatch;
extern const Code signer_output_wrong;

}  // namespace hrss::code
