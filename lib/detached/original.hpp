#pragma once

#include <functional>
#include <optional>

#include "base/input_file.hpp"
#include "pki/content.hpp"
#include "seal/scope.hpp"

namespace hrss::detached {

/// Passes on the bytes in scope, in the order of the ranges. Returns the first range that the input does not fill.
std::optional<seal::Range> stream_scope(InputFile& original, const seal::Ranges& ranges, const ByteSink& sink);

/// The original of a detached signature. It is opened when it is first needed.
class Original final : public pki::Content {
 public:
  explicit Original(std::function<InputFile()> open) : open_(std::move(open)) {}

  Outcome stream(std::string_view scope, const ByteSink& sink) override;
  pki::Digests digests(std::span<const pki::Digesting> wanted, std::string_view scope) override;

 private:
  std::function<InputFile()> open_;
  std::optional<InputFile> file_;
};

}  // namespace hrss::detached
