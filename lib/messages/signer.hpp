#pragma once

#include "messages/code.hpp"

/// The signer and the signed data.
namespace hrss::code {

extern const Code signer_not_listed;
extern const Code signer_renewed;
extern const Code owner_digest_unsupported;
extern const Code credit_code_differs;
extern const Code credit_code_absent;
extern const Code signer_is_maker;
extern const Code signed_outside_validity;
extern const Code signed_in_future;
extern const Code beijing_time_as_utc;
extern const Code original_missing;
extern const Code data_changed;
extern const Code range_past_end;
extern const Code partial_scope;
extern const Code scope_empty;
extern const Code unexpected_party;
extern const Code expected_party_missing;
extern const Code owner_only_listed;

}  // namespace hrss::code
