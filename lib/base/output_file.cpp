#include "base/output_file.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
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

bool rename_unless_present(const std::string& from, const std::string& to) {
  if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return true;
  // Network file systems lack RENAME_NOREPLACE; link() is as exclusive.
  if ((errno != EINVAL && errno != ENOSYS) || link(from.c_str(), to.c_str()) != 0) return false;
  unlink(from.c_str());
  return true;
}

}  // namespace

void check_destination(const Destination& destination, const std::vector<std::string>& inputs) {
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
  const mode_t mode = destination_.readers == Readers::owner_only ? 0600 : 0666;
  // A file without a name leaves nothing behind when we are killed. Not every system can make or later name one.
  file_ = Descriptor(open(folder_of(target_).c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, mode));
  if (file_.is_open() && access(link_to(file_).c_str(), F_OK) == 0) return;
  std::string draft = draft_name_beside(target_);
  file_ = Descriptor(open(draft.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode));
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

void OutputFile::take_name() {
  if (draft_.empty() && destination_.overwrite == Overwrite::never) {
    if (linkat(AT_FDCWD, link_to(file_).c_str(), AT_FDCWD, target_.c_str(), AT_SYMLINK_FOLLOW) != 0) fail();
    return;
  }
  if (draft_.empty()) {
    std::string draft = draft_name_beside(target_);
    if (linkat(AT_FDCWD, link_to(file_).c_str(), AT_FDCWD, draft.c_str(), AT_SYMLINK_FOLLOW) != 0) fail();
    draft_ = std::move(draft);
  }
  const bool renamed = destination_.overwrite == Overwrite::allowed ? rename(draft_.c_str(), target_.c_str()) == 0
                                                                    : rename_unless_present(draft_, target_);
  if (!renamed) fail();
  draft_.clear();
}

void OutputFile::commit() {
  struct stat replaced {};
  if (destination_.readers == Readers::anyone && stat(target_.c_str(), &replaced) == 0) {
    fchmod(file_.get(), replaced.st_mode & 0777);
  }
  if (fsync(file_.get()) != 0) fail();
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

Descriptor lock_for_update(const std::string& path) {
  Descriptor folder = open_folder_of(behind_links(path));
  if (!folder.is_open() || flock(folder.get(), LOCK_EX) != 0) fail_to_write(path, system_reason());
  return folder;
}

}  // namespace hrss
