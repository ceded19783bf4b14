#include "trust/store_folder.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>

#include "base/error.hpp"
#include "messages/files.hpp"
#include "messages/store.hpp"

namespace hrss::trust {
namespace {

constexpr const char* file_name = "trust.store";

std::string variable(const char* name) {
  const char* value = secure_getenv(name);
  return value != nullptr ? value : "";
}

[[noreturn]] void fail_to_read(const std::string& path) {
  const std::string reason = system_reason();
  throw CannotRun(code::store_unreadable, {{"path", path}, {"reason", reason}});
}

/// Judges what was opened and not its name, which could be given to another file in between. An access list that lets
/// someone write shows in the group's bits.
void require_private(const Descriptor& opened, const std::string& path) {
  struct stat status {};
  if (fstat(opened.get(), &status) != 0) fail_to_read(path);
  if (status.st_uid != geteuid() && status.st_uid != 0) throw CannotRun(code::store_of_other_user, {{"path", path}});
  if ((status.st_mode & (S_IWGRP | S_IWOTH)) != 0) throw CannotRun(code::store_writable_by_others, {{"path", path}});
}

}  // namespace

std::optional<std::string> default_store() {
  if (std::string named = variable("HRSS_SEAL_STORE"); !named.empty()) return named;
  // A relative path is ignored, as XDG says: the current folder must not supply anchors.
  std::string data = variable("XDG_DATA_HOME");
  if (!data.starts_with('/')) {
    data = variable("HOME");
    if (!data.starts_with('/')) return std::nullopt;
    data += "/.local/share";
  }
  data += "/hrss-seal";
  // Services often run with another user's HOME, or with /dev/null.
  if (access(data.c_str(), F_OK) != 0 && (errno == EACCES || errno == ENOTDIR)) return std::nullopt;
  return data;
}

std::string store_file(const std::string& folder) { return folder + '/' + file_name; }

Descriptor open_store_file(const std::string& folder) {
  if (folder.empty()) throw CannotRun(code::store_unnamed);
  const Descriptor opened(open(folder.c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC));
  if (!opened.is_open() && errno == ENOENT) return Descriptor();
  if (!opened.is_open()) fail_to_read(folder);
  require_private(opened, folder);
  const std::string path = store_file(folder);
  Descriptor file(openat(opened.get(), file_name, O_RDONLY | O_NONBLOCK | O_CLOEXEC));
  if (!file.is_open() && errno != ENOENT) fail_to_read(path);
  if (file.is_open()) require_private(file, path);
  return file;
}

void make_store_folder(const std::string& folder) {
  std::filesystem::path path;
  for (const std::filesystem::path& part : std::filesystem::path(folder)) {
    path /= part;
    if (access(path.c_str(), F_OK) == 0 || mkdir(path.c_str(), 0700) == 0 || errno == EEXIST) continue;
    const std::string reason = system_reason();
    throw CannotRun(code::file_unwritable, {{"path", folder}, {"reason", reason}});
  }
}

}  // namespace hrss::trust
