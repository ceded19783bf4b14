#pragma once

#include "seal/verify.hpp"

namespace hrss::seal {

/// A signature without a seal: GB/T 35275 signed data over `content`, as an OFD's Type `Sign` has it. One case for
/// each signer. `stated_time` counts where the signed data has no signingTime. Throws Malformed.
std::vector<Case> plain_signature_cases(const Blob& der, const Messages& deviations, const Blob& content,
                                        std::optional<Time> stated_time);

}  // namespace hrss::seal
