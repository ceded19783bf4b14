#pragma once

#include "demo/authority.hpp"
#include "seal/seal.hpp"

namespace hrss::bench {

/// A root, a CA under it, a maker and an owner with their keys, and the CRLs of both authorities.
void write_trust();
/// Another CRL of that CA, with a million entries.
void write_large_crl();
/// An RSA root with its CRL, and a signer under it.
void write_rsa_trust();

struct Signer {
  demo::Party party;
  seal::SealPtr seal;
};

/// New owners under that CA, each with a seal like seal.esl from that maker.
std::vector<Signer> new_signers(std::size_t count);

}  // namespace hrss::bench
