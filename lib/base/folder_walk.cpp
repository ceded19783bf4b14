#include "base/folder_walk.hpp"

#include <algorithm>
#include <filesystem>

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "messages/files.hpp"

namespace hrss {
namespace {

namespace fs = std::filesystem;

std::string marked_name(const fs::directory_entry& entry) {
  std::error_code unknown;
  std::string name = entry.path().filename();
  if (name.starts_with('.')) return name + '\0';
  if (entry.is_directory(unknown)) return name + (entry.is_symlink(unknown) ? '\0' : '/');
  return entry.is_regular_file(unknown) || unknown ? name : name + '\0';
}

}  // namespace

FolderWalk::FolderWalk(const std::string& folder, std::optional<std::string> left_out)
    : levels_{{"", {folder.ends_with('/') ? folder : folder + '/'}}}, left_out_(std::move(left_out)) {}

std::optional<FolderWalk::Found> FolderWalk::enter(const std::string& prefix) {
  if (levels_.size() > 1 && left_out_ && is_same_file(prefix, *left_out_)) return Found{prefix, Kind::other};
  Level level{prefix};
  std::error_code error;
  for (fs::directory_iterator entry(prefix, error), end; !error && entry != end; entry.increment(error))
    level.names.push_back(marked_name(*entry));
  if (error) return Found{prefix, Kind::unreadable, error.message()};
  std::ranges::sort(level.names, std::greater<>());
  levels_.push_back(std::move(level));
  return std::nullopt;
}

std::optional<FolderWalk::Found> FolderWalk::next() {
  while (!levels_.empty()) {
    Level& level = levels_.back();
    if (level.names.empty()) {
      levels_.pop_back();
      continue;
    }
    std::string path = level.prefix + level.names.back();
    level.names.pop_back();
    if (path.ends_with('\0')) return Found{path.substr(0, path.size() - 1), Kind::other};
    if (!path.ends_with('/')) return Found{std::move(path)};
    if (auto not_entered = enter(path)) return not_entered;
  }
  return std::nullopt;
}

std::vector<std::string> files_in(const std::string& folder) {
  std::vector<std::string> files;
  FolderWalk walk(folder);
  while (auto found = walk.next()) {
    if (found->kind == FolderWalk::Kind::unreadable)
      throw CannotRun(code::file_unreadable, {{"path", found->path}, {"reason", found->reason}});
    if (found->kind == FolderWalk::Kind::file && is_regular_file(found->path)) files.push_back(std::move(found->path));
  }
  return files;
}

}  // namespace hrss
