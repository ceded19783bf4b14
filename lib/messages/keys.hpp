#pragma once

#include "messages/code.hpp"

/// Keys.
namespace hrss::code {

extern const Code key_unreadable;
extern const Code key_is_public;
extern const Code key_is_certificate;
extern const Code key_is_request;
extern const Code key_is_enveloped;
extern const Code key_halves_differ;
extern const Code key_file_altered;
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
extern const Code new_or_existing_key;
extern const Code key_exists;
extern const Code key_and_request_same;
extern const Code output_no_request;
extern const Code key_without_request;
extern const Code new_password_prompt;
extern const Code new_password_again;
extern const Code new_password_needed;
extern const Code passwords_differ;
extern const Code password_empty;
extern const Code key_not_encrypted;
extern const Code key_written;
extern const Code request_written;
extern const Code key_not_sm2;
extern const Code certificate_not_sm2;
extern const Code key_mismatch;
extern const Code signer_output_wrong;

}  // namespace hrss::code
