#pragma once

#include <memory>
#include <optional>

#include "pki/content.hpp"
#include "seal/kind.hpp"

namespace hrss::document {

/// A signature as a scheme sees it, with all that the container knows of it and nothing of the container itself.
struct Envelope {
  /// In binary.
  Blob value;
  std::shared_ptr<pki::Content> content;
  /// What the container says that the value is. It picks the scheme for a value that is too damaged to tell.
  seal::Kind declared = seal::Kind::signature;
  /// Of the way in which the container holds it.
  Messages deviations;
  /// The signing time, as the container states it.
  std::optional<Time> stated_time;
};

}  // namespace hrss::document
