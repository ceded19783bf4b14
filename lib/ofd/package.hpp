#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/message.hpp"
#include "crypto/digest.hpp"
#include "zip/checked_zip.hpp"

namespace hrss::ofd {

struct Entry {
  /// In normal form.
  std::string name;
  std::uint64_t index = 0;
  std::uint64_t size = 0;
  /// Some GBK names are valid UTF-8 by chance. Unless the ZIP says which it is, the entry goes by both readings.
  std::string other_name;

  [[nodiscard]] bool is_named(const std::string& wanted) const {
    return wanted == name || (!other_name.empty() && wanted == other_name);
  }
};

/// The files in an OFD's ZIP, by name. They are streamed, and never extracted to disk.
class Package {
 public:
  /// The file must stay open. Throws Malformed when it is damaged, ambiguous or over a limit.
  explicit Package(FileView file);

  /// In the archive's order, without folders.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  /// Those that the ZIP's directory leaves out.
  [[nodiscard]] const std::vector<std::string>& unlisted() const { return zip_.layout().unlisted; }
  /// Names the bytes before the ZIP, if there are any. Another program may show those.
  [[nodiscard]] const std::optional<Message>& leading_bytes() const { return leading_bytes_; }

  /// Every entry that some reader would take for that name: Windows ignores case and closing dots.
  [[nodiscard]] std::vector<const Entry*> lookalikes(const std::string& name) const;
  /// The entry of that name, else its only lookalike, else null.
  [[nodiscard]] const Entry* find(const std::string& name) const;

  Bytes read(const Entry& entry, std::size_t limit);
  /// Computed once, however many signatures refer to the entry.
  const Bytes& digest(const Entry& entry, crypto::Digest digest);

  /// True when the entry holds exactly these bytes. Their SM3 is then taken for its own.
  bool holds(const Entry& entry, ByteView bytes, const Bytes& sm3);

  /// The package with these entries added or replaced, by name. It cannot be used afterwards.
  void write(std::vector<zip::Change> changes, int file, const std::string& destination);

 private:
  void stream(const Entry& entry, const ByteSink& sink);

  zip::CheckedZip zip_;
  std::optional<Message> leading_bytes_;
  std::vector<Entry> entries_;
  std::map<std::string, std::size_t> by_name_;
  std::multimap<std::string, std::size_t> by_folded_name_;
  std::map<std::pair<std::uint64_t, crypto::Digest>, Bytes> digests_;
  /// By index. A wrong checksum shows only at the end, and any number of references can name the entry.
  std::map<std::uint64_t, Message> damage_;
  /// By index. A part is read to be parsed and again to be hashed, and small ones are not unpacked twice.
  std::map<std::uint64_t, Bytes> kept_;
  std::uint64_t bytes_read_ = 0;
};

}  // namespace hrss::ofd
