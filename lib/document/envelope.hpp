#pragma once

#include <memory>
#include <optional>

#include "pki/carried.hpp"
#include "pki/content.hpp"
#include "seal/kind.hpp"

namespace hrss::document {

/// A signature as a scheme sees it, with all that the container knows of it and nothing of the container itself.
struct Envelope {
  /// In binary.
  Blob value;
  std::shared_ptr<pki::Content> content;
  /// What the container says that the value is. A seal signature and signed data are told by the value itself; this
  /// picks the scheme for any other, and `unknown` leaves the value indeterminate.
  seal::Kind declared = seal::Kind::signature;
  /// What the container calls it, for the message on a structure that we do not know.
  Facts names;
  /// Of the way in which the container holds it.
  Messages deviations;
  /// The signing time, as the container states it.
  std::optional<Time> stated_time;
  /// Signed data may hold a digest of the content in place of the content itself.
  bool may_attach_digest = false;
  /// It is a signature of GB/T 33190, which needs a signing time and is reported under the profile `gbt38540`.
  bool is_national = false;
  /// For a bare signature, where the container names the signer. That comes first.
  pki::Certificates signer_chain;
  /// What the document holds for all its signatures; may be null.
  std::shared_ptr<const pki::Carried> carried;
  /// Tokens that the document holds. One that is over this signature's value counts as its time stamp.
  std::vector<Blob> time_stamps;
};

}  // namespace hrss::document
