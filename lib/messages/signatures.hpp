#pragma once

#include "messages/code.hpp"

/// Signatures.
namespace hrss::code {

extern const Code bad_signature;
extern const Code empty_sm2_id;
extern const Code signature_unreadable;
extern const Code algorithm_unsupported;
extern const Code algorithm_weak;
extern const Code algorithm_not_allowed;
extern const Code algorithm_key_mismatch;
extern const Code algorithms_differ;
extern const Code public_key_unusable;

}  // namespace hrss::code
