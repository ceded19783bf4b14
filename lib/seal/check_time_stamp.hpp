#pragma once

#include "seal/verify.hpp"

namespace hrss::seal {

/// Adds the step `timestamp` (HRSS signature 8 h), GB/T 38540 7.3 h)) to a judgement that has its signer and signing
/// time.
void add_time_stamp_step(Judgement& judgement, const TimeStampField& field, ByteView signature_value,
                         const Context& context);

}  // namespace hrss::seal
