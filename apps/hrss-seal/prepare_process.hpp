#pragma once

namespace hrss::cli {

/// Sets what holds for the whole process, which the library must leave alone: signals, closed standard streams, the
/// time zone, the use of SM2 tables. Before any thread.
void prepare_process();

}  // namespace hrss::cli
