#pragma once

#include <optional>
#include <string>
#include <vector>

namespace hrss {

/// All that is in and below a folder, sorted by the bytes of its path. It holds only the names in the folders that it
/// is inside, so an archive of any size can be walked.
class FolderWalk {
 public:
  enum class Kind {
    /// A regular file, or a link to one or to nothing.
    file,
    /// Hidden, a device or pipe, a link to a folder, or the folder that is left out. None is entered.
    other,
    /// A folder that cannot be listed.
    unreadable
  };
  struct Found {
    std::string path;
    Kind kind = Kind::file;
    /// For one that is unreadable.
    std::string reason;
  };

  explicit FolderWalk(const std::string& folder, std::optional<std::string> left_out = std::nullopt);

  std::optional<Found> next();

 private:
  struct Level {
    std::string prefix;
    /// In descending order. A folder's name ends in `/`, and that of another kind in a zero byte.
    std::vector<std::string> names;
  };

  std::optional<Found> enter(const std::string& prefix);

  std::vector<Level> levels_;
  std::optional<std::string> left_out_;
};

/// The regular files in and below a folder, sorted, without hidden ones. Throws CannotRun when a folder is unreadable.
std::vector<std::string> files_in(const std::string& folder);

}  // namespace hrss
