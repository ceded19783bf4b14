#pragma once

#include "seal/verify.hpp"

namespace hrss::seal {

/// RFC 3161 2.4.2: the authority signed it. `admit` gets each outcome that may be `algorithm-weak`.
Outcome check_token(const pki::TimeStamp& token, const pki::Certificate& authority,
                    const std::function<Outcome(Outcome)>& admit);
/// RFC 3161 2.3.
Outcome check_purpose(const pki::Certificate& authority);

/// Adds the step `timestamp` (HRSS signature 8 h), GB/T 38540 7.3 h)) to a judgement that has its signer and signing
/// time.
void add_time_stamp_step(Judgement& judgement, const TimeStampField& field, ByteView signature_value,
                         const Context& context);

}  // namespace hrss::seal
