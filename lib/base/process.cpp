#include "base/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <thread>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/guest.hpp"
#include "base/handle.hpp"
#include "messages/network.hpp"
#include "messages/running.hpp"

namespace hrss {
namespace {

using Clock = std::chrono::steady_clock;

[[noreturn]] void fail_to_start(const std::string& program) {
  throw CannotRun(code::program_not_started, {{"program", program}, {"reason", system_reason()}});
}

/// A process in a group of its own. Unless it has ended by itself, it is killed with all that it started.
class Child {
 public:
  Child(Command command, int output) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    const Handle<posix_spawn_file_actions_t, posix_spawn_file_actions_destroy> own_actions(&actions);
    const Handle<posix_spawnattr_t, posix_spawnattr_destroy> own_attributes(&attributes);
    posix_spawn_file_actions_adddup2(&actions, command.input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    if (command.is_silenced || Guest::is_present())
      posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    sigset_t all_signals;
    sigfillset(&all_signals);
    posix_spawnattr_setsigdefault(&attributes, &all_signals);
    sigset_t no_signals;
    sigemptyset(&no_signals);
    posix_spawnattr_setsigmask(&attributes, &no_signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
    std::vector<char*> arguments(command.arguments.size() + 2);
    arguments[0] = command.program.data();
    for (std::size_t i = 0; i < command.arguments.size(); ++i) arguments[i + 1] = command.arguments[i].data();
    errno = posix_spawnp(&id_, command.program.c_str(), &actions, &attributes, arguments.data(), environ);
    if (errno != 0) fail_to_start(command.program);
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    if (id_ == 0) return;
    kill(-id_, SIGKILL);
    waitpid(id_, nullptr, 0);
  }

  /// As a shell gives it; nothing when the deadline passes first.
  std::optional<int> wait_for_exit_code(Clock::time_point deadline) {
    int status = 0;
    for (pid_t ended = 0; (ended = waitpid(id_, &status, WNOHANG)) != id_;) {
      // With SIGCHLD ignored the status is lost, and the ID may be another's by now.
      if (ended < 0 && errno == ECHILD) {
        id_ = 0;
        throw CannotRun(code::internal_error, {{"reason", system_reason()}});
      }
      if (Clock::now() >= deadline) return std::nullopt;
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    id_ = 0;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  }

 private:
  pid_t id_ = 0;
};

/// Reads to the end. False when the deadline passes first.
bool read_until(int descriptor, Clock::time_point deadline, const ByteSink& sink) {
  Bytes piece(std::size_t{64} << 10);
  while (true) {
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
    if (left.count() <= 0) return false;
    pollfd readable{descriptor, POLLIN, 0};
    if (poll(&readable, 1, static_cast<int>(left.count())) <= 0) continue;
    const ssize_t count = read(descriptor, piece.data(), piece.size());
    if (count == 0) return true;
    if (count > 0) sink(ByteView(piece).first(static_cast<std::size_t>(count)));
  }
}

}  // namespace

int run_command(const Command& command, std::chrono::seconds time_limit, std::size_t output_limit,
                const ByteSink& sink) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail_to_start(command.program);
  const Descriptor from_program(ends[0]);
  const Clock::time_point deadline = Clock::now() + time_limit;
  Child child(command, Descriptor(ends[1]).get());

  const Fact name{"program", command.program};
  std::size_t printed = 0;
  const bool has_ended = read_until(from_program.get(), deadline, [&](ByteView piece) {
    printed += piece.size();
    if (printed > output_limit) throw Undecided(code::program_too_wordy, {name, {"limit", output_limit}});
    sink(piece);
  });
  const auto exit_code = has_ended ? child.wait_for_exit_code(deadline) : std::nullopt;
  if (!exit_code) throw Undecided(code::program_timed_out, {name, {"seconds", time_limit.count()}});
  return *exit_code;
}

Bytes run_program(const std::string& program, ByteView input, std::chrono::seconds time_limit,
                  std::size_t output_limit) {
  // A file in memory, unlike a pipe, cannot block us when the program reads nothing.
  const Descriptor input_file = memory_file(input);
  Bytes output;
  const int exit_code = run_command({.program = program, .input = input_file.get()}, time_limit, output_limit,
                                    [&](ByteView piece) { append(output, piece); });
  if (exit_code != 0) throw Undecided(code::program_failed, {{"program", program}, {"exit_code", exit_code}});
  return output;
}

}  // namespace hrss
