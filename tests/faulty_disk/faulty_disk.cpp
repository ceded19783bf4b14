// For LD_PRELOAD: a disk that fails, since a real one cannot be filled or broken without privileges.
//   FAULT_CALL   write, fsync, linkat, rename, mkdir or pread; or `change`, for all of them but pread
//   FAULT_AFTER  how many such calls succeed first
//   FAULT_FILE   count only calls on this file (default: on any but the standard streams)
//   FAULT_KILLS  if set, the process is killed where the call would fail
//   FAULT_LACKS  `links`: no hard links or RENAME_NOREPLACE; `links tmpfile`: no O_TMPFILE either
//   FAULT_RIVAL  if set too, another program makes the file just before it would have been renamed into place
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdarg>
#include <cstdlib>
#include <string>
#include <string_view>

namespace {

const char* setting(const char* name) {
  const char* value = secure_getenv(name);
  return value != nullptr ? value : "";
}

bool is_in_memory(int descriptor) {
  std::array<char, 8> start{};
  const std::string link = "/proc/self/fd/" + std::to_string(descriptor);
  return readlink(link.c_str(), start.data(), start.size() - 1) > 0 && std::string_view(start.data()) == "/memfd:";
}

bool is_watched(int descriptor) {
  struct stat wanted {};
  struct stat actual {};
  if (stat(setting("FAULT_FILE"), &wanted) != 0)
    return descriptor < 0 || (descriptor > STDERR_FILENO && !is_in_memory(descriptor));
  return fstat(descriptor, &actual) == 0 && actual.st_dev == wanted.st_dev && actual.st_ino == wanted.st_ino;
}

bool is_due(std::string_view call, int descriptor) {
  static std::atomic<long> calls;
  const std::string_view chosen = setting("FAULT_CALL");
  return (call == chosen || (chosen == "change" && call != "pread")) && is_watched(descriptor) &&
         calls++ >= std::strtol(setting("FAULT_AFTER"), nullptr, 10);
}

bool lacks(std::string_view feature) {
  return std::string_view(setting("FAULT_LACKS")).find(feature) != std::string_view::npos;
}

int fail(int reason) {
  if (*setting("FAULT_KILLS") != '\0') static_cast<void>(std::raise(SIGKILL));
  errno = reason;
  return -1;
}

}  // namespace

extern "C" ssize_t write(int fd, const void* buf, size_t n) {
  if (!is_due("write", fd)) return syscall(SYS_write, fd, buf, n);
  syscall(SYS_write, fd, buf, n / 2);
  return fail(ENOSPC);
}

extern "C" int fsync(int fd) { return is_due("fsync", fd) ? fail(ENOSPC) : static_cast<int>(syscall(SYS_fsync, fd)); }

extern "C" int linkat(int fromfd, const char* from, int tofd, const char* to, int flags) noexcept {
  if (lacks("links")) return fail(EPERM);
  return is_due("linkat", tofd) ? fail(ENOSPC) : static_cast<int>(syscall(SYS_linkat, fromfd, from, tofd, to, flags));
}

extern "C" int link(const char* from, const char* to) noexcept { return linkat(AT_FDCWD, from, AT_FDCWD, to, 0); }

extern "C" int mkdir(const char* path, mode_t mode) noexcept {
  return is_due("mkdir", AT_FDCWD) ? fail(ENOSPC) : static_cast<int>(syscall(SYS_mkdirat, AT_FDCWD, path, mode));
}

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): glibc calls one of them `new`.
extern "C" int rename(const char* old, const char* to) noexcept {
  if (is_due("rename", AT_FDCWD)) return fail(ENOSPC);
  return static_cast<int>(syscall(SYS_renameat2, AT_FDCWD, old, AT_FDCWD, to, 0));
}

// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): glibc calls one of them `new`.
extern "C" int renameat2(int oldfd, const char* old, int newfd, const char* to, unsigned flags) noexcept {
  if (*setting("FAULT_RIVAL") != '\0') mknodat(newfd, to, S_IFREG | 0600, 0);
  return lacks("links") ? fail(EINVAL) : static_cast<int>(syscall(SYS_renameat2, oldfd, old, newfd, to, flags));
}

extern "C" int open(const char* file, int oflag, ...) {
  const bool is_nameless = (oflag & O_TMPFILE) == O_TMPFILE;
  if (is_nameless && lacks("tmpfile")) return fail(EOPNOTSUPP);
  va_list rest;
  va_start(rest, oflag);
  // NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): it overlooks the line above.
  const mode_t mode = is_nameless || (oflag & O_CREAT) != 0 ? va_arg(rest, mode_t) : 0;
  va_end(rest);
  return static_cast<int>(syscall(SYS_openat, AT_FDCWD, file, oflag, mode));
}

extern "C" ssize_t pread(int fd, void* buf, size_t nbytes, off_t offset) {
  return is_due("pread", fd) ? fail(EIO) : syscall(SYS_pread64, fd, buf, nbytes, offset);
}
