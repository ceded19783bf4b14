#pragma once

#include <set>

#include "batch/batch.hpp"
#include "stamp/stamper.hpp"

namespace hrss::stamp {

/// Stamps many files into one folder. An output that an earlier run finished is recognised, and left alone.
class BatchStamper {
 public:
  /// Throws CannotRun when two inputs have one output; then opens the key and the seal. The options and the verifier
  /// must outlive it. Live inputs cannot be known ahead, and so do not go with `force`.
  BatchStamper(const batch::Inputs& inputs, std::string folder, const StampOptions& options,
               verify::Verifier& verifier);
  BatchStamper(const BatchStamper&) = delete;
  BatchStamper& operator=(const BatchStamper&) = delete;
  /// Waits until the names of all outputs are on the disk.
  ~BatchStamper();

  /// What goes wrong with a file is in its report. A failure of the key is thrown, because trying a wrong PIN on each
  /// file would lock it.
  std::optional<Report> stamp(const batch::Input& input, const Turn& turn);

 private:
  [[nodiscard]] std::string output_of(const batch::Input& input) const;
  void require_distinct_outputs(batch::Inputs inputs) const;
  Report stamp_or_throw(const batch::Input& input);

  std::string folder_;
  const StampOptions& options_;
  const verify::Verifier& verifier_;
  std::vector<std::string> option_files_;
  /// With --force, where an output could replace one.
  std::set<std::string> originals_;
  std::optional<Stamper> stamper_;
};

}  // namespace hrss::stamp
