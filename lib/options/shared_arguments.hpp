#pragma once

#include "keys/signing_key.hpp"
#include "options/argument.hpp"
#include "report/render.hpp"
#include "trust/load.hpp"
#include "verify/verifier.hpp"

/// Groups of options that several commands have.
namespace hrss::options {

class VerifyArguments {
 public:
  /// `stamp` has no --at: it always uses the real clock. `check-cert` has nothing about seals.
  enum class Job { verify, stamp, check_certificates };

  ArgumentGroup evidence_group();
  ArgumentGroup online_group();
  ArgumentGroup policy_group(Job job);
  [[nodiscard]] verify::VerifyOptions options(Format format) const;

 private:
  verify::VerifyOptions options_;
  std::string revocation_ = "required";
  std::optional<std::string> seal_status_;
  std::optional<std::string> at_;
  std::optional<std::string> timeout_;
};

ArgumentGroup key_group(keys::KeyOptions& options, const std::string& whose);

class ExtensionArguments {
 public:
  ArgumentGroup group();
  [[nodiscard]] pki::Extensions extensions() const;
  [[nodiscard]] pki::CriticalFalse critical_false() const;
  /// Those named by file:PATH.
  [[nodiscard]] std::vector<std::string> files() const;

 private:
  std::vector<std::string> plain_;
  std::vector<std::string> critical_;
  bool spell_out_ = false;
};

Argument store_argument(std::optional<std::string>& folder);
Argument original_argument(std::optional<std::string>& path);
Argument force_argument(bool& force);

}  // namespace hrss::options
