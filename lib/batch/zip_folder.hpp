#pragma once

#include <map>
#include <optional>
#include <vector>

#include "base/message.hpp"
#include "batch/allowance.hpp"
#include "batch/folder.hpp"
#include "zip/checked_zip.hpp"

namespace hrss::batch {

/// A ZIP as a folder whose paths are `a.zip!/dir/b.ofd`. Members are unpacked into memory, and never under their names.
class ZipFolder final : public Folder {
 public:
  /// The file must outlive it. `outer` is the archive that it lies in, if any, whose limits it shares. Throws Malformed
  /// when the ZIP is damaged or ambiguous, and Undecided when it is past a limit.
  ZipFolder(const InputFile& file, ZipFolder* outer);

  /// Sorted by their bytes.
  [[nodiscard]] std::vector<std::string> paths() const;
  [[nodiscard]] bool has_file(const std::string& path) const override { return members_.contains(path); }
  /// Throws Undecided when the member is encrypted, packed in an unknown way or past a limit.
  void require_readable(const std::string& path);
  InputFile open(const std::string& path) override;
  /// Only its first bytes, if it is so large that unpacking it needs a reason.
  std::optional<InputFile> head_if_large(const std::string& path);
  /// That of the outermost archive.
  Allowance& allowance() { return allowance_; }
  /// Why the paths may not be all that the file holds.
  [[nodiscard]] const std::optional<Message>& gap() const { return gap_; }

 private:
  zip::CheckedZip checked(FileView file);
  void spend_on_unfinished(std::uint64_t index);

  int depth_;
  Allowance own_allowance_;
  Allowance& allowance_;
  zip::CheckedZip zip_;
  std::map<std::string, std::uint64_t> members_;
  std::optional<Message> gap_;
};

}  // namespace hrss::batch
