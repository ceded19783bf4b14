#pragma once

#include "support/world.hpp"

/// Who signs the seeds. The root, the maker and the owner have the same keys in every process, so a corpus that an
/// earlier run left still leads to the anchor.
namespace hrss::test::fuzz {

const World& world();
const seal::SealPtr& owners_seal();

/// All under the world's root. ECDSA on P-256 takes a tenth of the time of SM2, so it signs what is signed in each run.
const Party& ecdsa_signer();
const Party& rsa_signer();
const Party& ecdsa_authority();
const Party& sm2_authority();

}  // namespace hrss::test::fuzz
