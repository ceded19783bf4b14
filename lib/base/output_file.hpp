#pragma once

#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "base/descriptor.hpp"

namespace hrss {

enum class Overwrite { never, allowed };
enum class Readers { anyone, owner_only };

struct Destination {
  std::string path;
  Overwrite overwrite = Overwrite::never;
  Readers readers = Readers::anyone;
  /// Else a power cut may lose the name, though never leave it on half a file, until sync_names().
  bool syncs_name = true;
  /// Takes the content in place of a file. The path is then only its name in reports.
  Bytes* memory = nullptr;
};

/// Fails before any work is done when the destination exists and may not be replaced, or is one of the inputs.
void check_destination(const Destination& destination, const std::vector<std::string>& inputs = {});

/// A file that gets its name only on commit(): until then, and after any failure, the destination is as it was.
class OutputFile {
 public:
  explicit OutputFile(Destination destination);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  [[nodiscard]] int descriptor() const { return file_.get(); }
  void write(ByteView bytes);
  void commit();

 private:
  [[noreturn]] void fail() const;
  void open_draft();
  void settle();
  bool link_as(const std::string& name);
  void take_name();

  Destination destination_;
  std::string target_;
  std::string draft_;
  Descriptor file_;
};

void write_file(const Destination& destination, ByteView bytes);
void write_standard_output(std::string_view text);
void make_folder(const std::string& path);
/// All on that folder's file system.
void sync_names(const std::string& folder);

/// An open, locked file that is removed when the lock is given up.
class UpdateLock : public Descriptor {
 public:
  UpdateLock(Descriptor file, std::string path) : Descriptor(std::move(file)), path_(std::move(path)) {}
  ~UpdateLock();

 private:
  std::string path_;
};

/// Keeps other runs from changing a file between our reading and replacing it. The lock is on `.hrss-seal.lock` beside
/// it: the file itself may not exist yet and is a new inode after each change, and NFS shares no lock on a folder.
UpdateLock lock_for_update(const std::string& path);

}  // namespace hrss
