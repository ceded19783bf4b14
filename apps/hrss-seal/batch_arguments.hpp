#pragma once

#include "batch/batch.hpp"
#include "output.hpp"

namespace hrss::cli {

/// The files of a command that takes many, and the run over them.
class BatchArguments {
 public:
  std::vector<std::string> paths;

  ArgumentGroup group();

  [[nodiscard]] bool is_empty() const { return paths.empty() && !list_; }
  /// Throws a usage error unless there are any. `name` is that of the positional argument.
  void require_any(const std::string& command, const std::string& name) const;
  [[nodiscard]] std::size_t readers_of_standard_input() const;
  /// `left_out` is a folder that is not entered.
  [[nodiscard]] batch::Inputs inputs(const std::optional<std::string>& left_out = std::nullopt,
                                     batch::Reading reading = batch::Reading::live) const;
  void use_one_job() { most_jobs_ = 1; }

  /// Prints the reports, and after more than one file the summary. Returns the run's exit code.
  [[nodiscard]] ExitCode run(const batch::Inputs& inputs, const batch::FileJob& job, const Output& output,
                             const verify::Verifier& verifier) const;

 private:
  std::optional<std::string> list_;
  std::optional<std::string> jobs_;
  /// Each job holds a few descriptors, of which a process usually has 1,024.
  std::size_t most_jobs_ = 128;
  bool quiet_ = false;
};

}  // namespace hrss::cli
