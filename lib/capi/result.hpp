#pragma once

#include "base/bytes.hpp"
#include "hrss-seal/hrss_seal.h"
#include "report/printer.hpp"

/// All that a command would have printed, written and returned.
struct hrss_seal_result final : hrss::Console {
  void print(std::string_view text) override { report += text; }
  void tell(const hrss::Message& message) override { messages += hrss::told_line(message); }
  /// For the error that stopped the job.
  void fail(const hrss::Message& message);

  hrss::ExitCode status = hrss::ExitCode::could_not_run;
  std::string report;
  std::string messages;
  std::string error;
  hrss::Bytes output;
};

namespace hrss::capi {

/// The one result that needs no memory, and is never freed.
hrss_seal_result* out_of_memory() noexcept;

}  // namespace hrss::capi
