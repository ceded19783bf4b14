#pragma once

namespace hrss::cli {

/// Sets what the process would otherwise inherit: signals, closed standard streams, the time zone. Before any thread.
void prepare_process();

}  // namespace hrss::cli
