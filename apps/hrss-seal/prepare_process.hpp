#pragma once

#include <string_view>

namespace hrss::cli {

/// Sets what holds for the whole process, which the library must leave alone: signals, closed standard streams, the
/// time zone, the use of SM2 tables. Before any thread.
void prepare_process();

/// After a command that only verifies, ends the process at once: it has opened no key or device, and the libraries
/// would take a twentieth of a short run to free what the system frees anyway. Else it returns.
void end_process_after(std::string_view command, int exit_code);

}  // namespace hrss::cli
