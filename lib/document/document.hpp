#pragma once

#include <functional>
#include <memory>

#include "document/draft.hpp"
#include "document/envelope.hpp"
#include "seal/steps.hpp"

namespace hrss::document {

/// A signature as it stands in the file, for `dump`.
struct Listed {
  std::optional<Location> location;
  Blob value;
  /// The file that the value is over, where the format has one.
  Blob description;
  /// Why there is no value.
  std::optional<Message> damage;
  /// The container says that it is a signature value and nothing else.
  bool is_bare = false;
};

using ContainerSteps = std::vector<std::pair<seal::StepKind, Outcome>>;

/// A signature and what it protects. It is of use only while its document lives.
struct Signature {
  std::optional<Location> location;
  /// With this, the step `format` ends it.
  std::optional<Outcome> fault;
  /// With this, `format` is indeterminate and the other steps still run.
  std::optional<Message> doubt;
  Envelope envelope;
  /// The format's own steps, given the signature's seal or null.
  std::function<ContainerSteps(const seal::Seal*)> check;
};

/// A file of any format. Each function throws Malformed for damage or past a limit, and Undecided for what is not
/// supported.
class Document {
 public:
  virtual ~Document() = default;

  /// These two are in the file's order.
  virtual std::vector<Listed> list() = 0;
  virtual std::vector<Signature> signatures() = 0;
  /// What to tell someone who expected a signature.
  [[nodiscard]] virtual Message why_unsigned() const;
  /// Passes on what the signature at that place in list() covers: unless the format knows better, the content that is
  /// attached to it. Throws CannotRun when the file does not hold that as one piece.
  virtual void stream_original(std::size_t index, const ByteSink& sink);

  /// Throws Refusal when it may not or cannot take a signature. Returns the warnings.
  virtual Messages require_signable(const StampRequest& request) = 0;
  /// Their sizes and text. These two follow require_signable(), and the document must outlive what they give.
  virtual placement::Pages pages(const StampRequest& request) = 0;
  virtual std::unique_ptr<Draft> draft(const StampRequest& request, const seal::Seal& seal,
                                       const std::vector<placement::Appearance>& appearances) = 0;
};

/// Where a seal of this size goes in the document.
std::vector<placement::Appearance> place_seal(Document& document, const StampRequest& request, const seal::Seal& seal,
                                              Messages& warnings);

}  // namespace hrss::document
