#pragma once

#include "messages/code.hpp"

/// Time stamps.
namespace hrss::code {

extern const Code time_stamp_absent;
extern const Code time_stamp_required;
extern const Code time_stamp_unreadable;
extern const Code token_shape;
extern const Code time_stamp_refused;
extern const Code time_stamp_for_other_bytes;
extern const Code time_stamp_not_authentic;
extern const Code time_stamp_authority_missing;
extern const Code not_a_time_stamp_authority;
extern const Code time_stamp_authority_unproven;
extern const Code signed_after_time_stamp;
extern const Code time_stamp_in_future;
extern const Code not_good_at_time_stamp;
extern const Code time_stamp_other_policy;
extern const Code clock_ahead;

}  // namespace hrss::code
