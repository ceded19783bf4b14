#include "base/output_file.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <random>

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "messages/files.hpp"

namespace hrss {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_write(const std::string& path, const std::string& reason) {
  throw CannotRun(code::file_unwritable, {{"path", path}, {"reason", reason}});
}

/// Replacing a symbolic link would leave the file that others read through it stale.
std::string behind_links(const std::string& path) {
  std::error_code error;
  const fs::path resolved = fs::canonical(path, error);
  return error ? path : resolved.native();
}

std::string folder_of(const std::string& path) {
  const fs::path parent = fs::path(path).parent_path();
  return parent.empty() ? "." : parent.native();
}

Descriptor open_folder_of(const std::string& path) {
  return Descriptor(open(folder_of(path).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
}

std::string draft_name_beside(const std::string& path) {
  std::random_device random;
  return folder_of(path) + "/.hrss-seal-" + std::to_string(random()) + std::to_string(random());
}

std::string link_to(const Descriptor& file) { return "/proc/self/fd/" + std::to_string(file.get()); }

bool link_nameless(const Descriptor& file, const std::string& name) {
  return linkat(AT_FDCWD, link_to(file).c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

/// What errno says is that this file system does not have the call.
bool is_unsupported() { return errno == EINVAL || errno == ENOSYS || errno == EPERM || errno == EOPNOTSUPP; }

/// For exFAT and shared folders. The name is ours alone, though on an empty file for an instant.
bool claim_and_rename(const std::string& from, const std::string& to) {
  if (!Descriptor(open(to.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0600)).is_open()) return false;
  if (rename(from.c_str(), to.c_str()) == 0) return true;
  const int reason = errno;
  unlink(to.c_str());
  errno = reason;
  return false;
}

bool rename_unless_present(const std::string& from, const std::string& to) {
  if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return true;
  if (!is_unsupported()) return false;
  // Network file systems lack RENAME_NOREPLACE; link() is as exclusive.
  if (link(from.c_str(), to.c_str()) != 0) return is_unsupported() && claim_and_rename(from, to);
  unlink(from.c_str());
  return true;
}

void copy_access_list(const std::string& from, const Descriptor& to) {
  constexpr const char* name = "system.posix_acl_access";
  const ssize_t size = getxattr(from.c_str(), name, nullptr, 0);
  if (size <= 0) return;
  Bytes list(static_cast<std::size_t>(size));
  if (getxattr(from.c_str(), name, list.data(), list.size()) == size)
    fsetxattr(to.get(), name, list.data(), list.size(), 0);
}

/// As far as we may: only root gives a file away, and others give it only to a group of their own.
void inherit_access(const std::string& path, const Descriptor& file, Readers readers) {
  struct stat replaced {};
  if (stat(path.c_str(), &replaced) != 0) return;
  if (readers == Readers::anyone) {
    fchmod(file.get(), replaced.st_mode & 0777);
    copy_access_list(path, file);
  }
  for (const uid_t owner : {replaced.st_uid, static_cast<uid_t>(-1)}) {
    if (fchown(file.get(), owner, replaced.st_gid) == 0) return;
  }
}

mode_t mode_for(Readers readers) { return readers == Readers::owner_only ? 0600 : 0666; }

/// NFS locks only what is open for writing, so any user who shares the folder may write to it.
Descriptor open_lock_file(const std::string& name) {
  while (true) {
    Descriptor file(open(name.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, 0666));
    if (file.is_open()) fchmod(file.get(), 0666);
    if (file.is_open() || errno != EEXIST) return file;
    file = Descriptor(open(name.c_str(), O_RDWR | O_NOFOLLOW | O_CLOEXEC));
    if (!file.is_open() && errno == EACCES) file = Descriptor(open(name.c_str(), O_RDONLY | O_NOFOLLOW | O_CLOEXEC));
    if (file.is_open() || (errno != ENOENT && errno != ESTALE)) return file;
  }
}

bool still_has_name(const Descriptor& file, const std::string& name) {
  // Opening the folder makes NFS drop the names that it remembers in it, that of the file to update too.
  const Descriptor folder = open_folder_of(name);
  struct stat held {};
  struct stat named {};
  return fstat(file.get(), &held) == 0 && lstat(name.c_str(), &named) == 0 && held.st_ino == named.st_ino;
}

/// No call gives a nameless file a name that is taken, so it has another for an instant. That one follows from the
/// target, so that the next run finds what a killed one left there. A run that is alive holds a lock on its file.
std::string passing_name_for(const std::string& target, const Descriptor& file) {
  const std::string name =
      folder_of(target) + "/.hrss-seal-next-" + std::to_string(std::hash<std::string>()(fs::path(target).filename()));
  if (const Descriptor left(open(name.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
      left.is_open() && flock(left.get(), LOCK_EX | LOCK_NB) == 0 && still_has_name(left, name))
    unlink(name.c_str());
  return flock(file.get(), LOCK_EX | LOCK_NB) == 0 ? name : draft_name_beside(target);
}

}  // namespace

void check_destination(const Destination& destination, const std::vector<std::string>& inputs) {
  if (destination.memory != nullptr) return;
  const std::string& path = destination.path;
  if (path.empty() || path == standard_stream) throw CannotRun(code::output_needs_name);
  if (!path_exists(path)) return;
  std::error_code ignored;
  if (!fs::is_regular_file(path, ignored)) throw CannotRun(code::output_not_a_file, {{"path", path}});
  for (const std::string& input : inputs) {
    if (is_same_file(path, input)) throw CannotRun(code::output_is_input, {{"path", path}});
  }
  if (destination.overwrite == Overwrite::never) throw CannotRun(code::output_exists, {{"path", path}});
}

OutputFile::OutputFile(Destination destination)
    : destination_(std::move(destination)), target_(behind_links(destination_.path)) {
  check_destination(destination_);
  if (destination_.memory != nullptr) {
    file_ = memory_file({});
    return;
  }
  // A file without a name leaves nothing behind when we are killed. Not every system can make or later name one.
  file_ = Descriptor(open(folder_of(target_).c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, mode_for(destination_.readers)));
  if (!file_.is_open() || access(link_to(file_).c_str(), F_OK) != 0) open_draft();
}

void OutputFile::open_draft() {
  std::string draft = draft_name_beside(target_);
  file_ = Descriptor(open(draft.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode_for(destination_.readers)));
  if (!file_.is_open()) fail();
  draft_ = std::move(draft);
}

OutputFile::~OutputFile() {
  if (!draft_.empty()) unlink(draft_.c_str());
}

void OutputFile::fail() const {
  if (errno == EEXIST) throw CannotRun(code::output_exists, {{"path", destination_.path}});
  fail_to_write(destination_.path, system_reason());
}

void OutputFile::write(ByteView bytes) {
  if (!write_fully(file_.get(), bytes)) fail();
}

void OutputFile::settle() {
  if (destination_.overwrite == Overwrite::allowed) inherit_access(target_, file_, destination_.readers);
  if (fsync(file_.get()) != 0) fail();
}

/// Names the nameless file. Where there are no hard links it is copied to a draft instead, and the result is false.
bool OutputFile::link_as(const std::string& name) {
  if (link_nameless(file_, name)) return true;
  if (!is_unsupported()) fail();
  const Descriptor nameless = std::exchange(file_, Descriptor());
  open_draft();
  nameless.view().stream(0, nameless.view().size(), [this](ByteView piece) { write(piece); });
  settle();
  return false;
}

void OutputFile::take_name() {
  if (draft_.empty() && destination_.overwrite == Overwrite::never && link_as(target_)) return;
  if (draft_.empty()) {
    std::string draft = passing_name_for(target_, file_);
    bool is_linked = link_nameless(file_, draft);
    if (!is_linked) {
      draft = draft_name_beside(target_);
      is_linked = link_as(draft);
    }
    if (is_linked) draft_ = std::move(draft);
  }
  const bool renamed = destination_.overwrite == Overwrite::allowed ? rename(draft_.c_str(), target_.c_str()) == 0
                                                                    : rename_unless_present(draft_, target_);
  if (!renamed) fail();
  draft_.clear();
}

void OutputFile::commit() {
  if (Bytes* memory = destination_.memory) {
    memory->reserve(file_.view().size());
    file_.view().stream(0, file_.view().size(), [&](ByteView piece) { append(*memory, piece); });
    return;
  }
  settle();
  take_name();
  if (destination_.syncs_name) fsync(open_folder_of(target_).get());
}

void write_file(const Destination& destination, ByteView bytes) {
  OutputFile file(destination);
  file.write(bytes);
  file.commit();
}

void write_standard_output(std::string_view text) {
  if (!write_fully(STDOUT_FILENO, as_bytes(text)))
    throw CannotRun(code::stdout_unwritable, {{"reason", system_reason()}});
}

void make_folder(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) fail_to_write(path, error.message());
}

void sync_names(const std::string& folder) { syncfs(open_folder_of(folder + "/.").get()); }

UpdateLock::~UpdateLock() {
  if (is_open()) unlink(path_.c_str());
}

UpdateLock lock_for_update(const std::string& path) {
  const std::string name = folder_of(behind_links(path)) + "/.hrss-seal.lock";
  while (true) {
    Descriptor file = open_lock_file(name);
    if (!file.is_open()) {
      const std::string reason = system_reason();
      fail_to_write(path_exists(name) ? name : path, reason);
    }
    // The run before us removes the file that we waited for, and the next one makes another.
    if (flock(file.get(), LOCK_EX) != 0) {
      if (errno != EINTR && errno != ESTALE) fail_to_write(name, system_reason());
    } else if (still_has_name(file, name)) {
      return {std::move(file), name};
    }
  }
}

}  // namespace hrss
