#pragma once

#include "document/document.hpp"
#include "seal/cases.hpp"

/// The table of signature schemes, and the one place where they meet the formats.
namespace hrss::schemes {

/// What a scheme makes of one value.
struct Reading {
  /// One for each signer.
  std::vector<seal::Case> cases;
  /// Null for a signature without one.
  seal::SealPtr seal;
};

/// Hashes what the signature protects, and leaves the rest to be judged. `given` are the user's certificates,
/// among which a signer may be. Throws Malformed or Undecided.
Reading read(const document::Envelope& envelope, const pki::Certificates& given = {});

/// The cases of all of a document's signatures, each with its place and the format's own steps. One that cannot be read
/// has `steps`, stopped at the first.
std::vector<seal::Case> read_cases(const std::vector<document::Signature>& signatures, seal::Steps steps,
                                   const pki::Certificates& given = {});

}  // namespace hrss::schemes
