#pragma once

#include <string>

#include "base/input_file.hpp"

namespace hrss::batch {

/// Where files lie: on the disk, or in an archive.
class Folder {
 public:
  virtual ~Folder() = default;

  [[nodiscard]] virtual bool has_file(const std::string& path) const = 0;
  /// Throws CannotRun for a file on the disk, and Malformed or Undecided for one in an archive.
  virtual InputFile open(const std::string& path) = 0;
};

class Disk final : public Folder {
 public:
  [[nodiscard]] bool has_file(const std::string& path) const override { return path_exists(path) && !is_folder(path); }
  InputFile open(const std::string& path) override { return InputFile(path); }
};

/// Holds one file, whatever it is called.
class Memory final : public Folder {
 public:
  explicit Memory(ByteView content) : content_(content) {}

  [[nodiscard]] bool has_file(const std::string& /*path*/) const override { return false; }
  InputFile open(const std::string& path) override { return {path, content_}; }

 private:
  ByteView content_;
};

}  // namespace hrss::batch
