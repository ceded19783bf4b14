#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "seal/verify.hpp"

namespace hrss::flow {

/// The options that every verifying command shares. Each path is a file, a bundle or a folder.
struct VerifyOptions {
  std::vector<std::string> anchors;
  std::vector<std::string> intermediates;
  std::vector<std::string> crls;
  std::vector<std::string> seal_lists;
  std::vector<std::string> expected_seal_ids;
  std::vector<std::string> expected_signers;
  std::vector<std::string> expected_makers;
  seal::Policy policy;
  /// Now, if not given.
  std::optional<Time> at;
};

/// Something that has been read, and can be judged without further I/O.
using Case = std::function<seal::Judgement(const seal::Context&)>;

/// The trust and evidence of one run.
class Verifier {
 public:
  /// Reads the files that the options name.
  explicit Verifier(const VerifyOptions& options);

  /// The cases are one file's.
  std::vector<Result> judge(const std::vector<Case>& cases);

  [[nodiscard]] Time now() const { return context_.now; }
  void set_now(Time now) { context_.now = now; }
  [[nodiscard]] const seal::Policy& policy() const { return context_.policy; }
  /// Files in the given folders that could not be used.
  [[nodiscard]] const Messages& notices() const { return notices_; }

 private:
  seal::Context context_;
  Messages notices_;
};

/// A case that ends at `format`.
Case stopped_case(std::span<const seal::StepKind> steps, Outcome format);

}  // namespace hrss::flow
