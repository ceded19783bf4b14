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
  Child(std::string program, int input, int output) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    const Handle<posix_spawn_file_actions_t, posix_spawn_file_actions_destroy> own_actions(&actions);
    const Handle<posix_spawnattr_t, posix_spawnattr_destroy> own_attributes(&attributes);
    posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    sigset_t all_signals;
    sigfillset(&all_signals);
    posix_spawnattr_setsigdefault(&attributes, &all_signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
    const std::array<char*, 2> arguments{program.data(), nullptr};
    errno = posix_spawnp(&id_, program.c_str(), &actions, &attributes, arguments.data(), environ);
    if (errno != 0) fail_to_start(program);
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

/// Reads to the end, or a little past the limit. Nothing when the deadline passes first.
std::optional<Bytes> read_until(int descriptor, Clock::time_point deadline, std::size_t limit) {
  Bytes output;
  std::array<std::uint8_t, 4096> piece{};
  while (output.size() <= limit) {
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
    if (left.count() <= 0) return std::nullopt;
    pollfd readable{descriptor, POLLIN, 0};
    if (poll(&readable, 1, static_cast<int>(left.count())) <= 0) continue;
    const ssize_t count = read(descriptor, piece.data(), piece.size());
    if (count == 0) break;
    if (count > 0) append(output, ByteView(piece).first(static_cast<std::size_t>(count)));
  }
  return output;
}

}  // namespace

Bytes run_program(const std::string& program, ByteView input, std::chrono::seconds time_limit,
                  std::size_t output_limit) {
  // A file in memory, unlike a pipe, cannot block us when the program reads nothing.
  const Descriptor input_file = memory_file(input);
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail_to_start(program);
  const Descriptor from_program(ends[0]);
  const Clock::time_point deadline = Clock::now() + time_limit;
  Child child(program, input_file.get(), Descriptor(ends[1]).get());

  const Fact name{"program", program};
  const auto output = read_until(from_program.get(), deadline, output_limit);
  if (output && output->size() > output_limit)
    throw Undecided(code::program_too_wordy, {name, {"limit", output_limit}});
  const auto exit_code = output ? child.wait_for_exit_code(deadline) : std::nullopt;
  if (!exit_code) throw Undecided(code::program_timed_out, {name, {"seconds", time_limit.count()}});
  if (*exit_code != 0) throw Undecided(code::program_failed, {name, {"exit_code", *exit_code}});
  return *output;
}

}  // namespace hrss
