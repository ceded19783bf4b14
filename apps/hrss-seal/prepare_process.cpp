#include "prepare_process.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>

#include "crypto/sm2_route.hpp"

namespace hrss::cli {
namespace {

void choose_table_use() {
  // NOLINTNEXTLINE(concurrency-mt-unsafe): there is no other thread yet.
  const char* setting = std::getenv("HRSS_SEAL_SM2_TABLES");
  const std::string_view word = setting != nullptr ? setting : "";
  if (word == "never") crypto::set_table_use(crypto::TableUse::never);
  if (word == "always") crypto::set_table_use(crypto::TableUse::always);
}

}  // namespace

void prepare_process() {
  // A file of ours must not take the number of a closed stream. Opened the wrong way round, this fails like one.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
  // A closed pipe or a file size limit must end in an error and exit code 2, not in a signal.
  for (const int signal : {SIGPIPE, SIGXFSZ}) static_cast<void>(std::signal(signal, SIG_IGN));
  // A parent that ignores this passes that on, and the exit codes of our own children would be lost.
  static_cast<void>(std::signal(SIGCHLD, SIG_DFL));
  // The default zone, by name: else glibc looks at that file again for each time in each ZIP.
  // NOLINTNEXTLINE(concurrency-mt-unsafe): there is no other thread yet.
  setenv("TZ", ":/etc/localtime", 0);
  choose_table_use();
}

void end_process_after(std::string_view command, int exit_code) {
  if (command.starts_with("verify-") && std::fflush(nullptr) == 0) _exit(exit_code);
}

}  // namespace hrss::cli
