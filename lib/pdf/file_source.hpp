// Internal.
#pragma once

#include <qpdf/InputSource.hh>

#include "base/bytes.hpp"
#include "pdf/source.hpp"

namespace hrss::pdf {

class StructureGuard;

/// The first `size` bytes of an open file, which is how qpdf gets to see an earlier revision.
class FileSource final : public InputSource {
 public:
  FileSource(const Source& source, std::uint64_t size)
      : file_(source.file), misnumbering_(source.misnumbering), size_(static_cast<qpdf_offset_t>(size)) {}

  /// It must outlive the reading.
  void tell_of_seeks(StructureGuard& guard) { guard_ = &guard; }

  /// Up to 1.5 KiB from there, until the next read. The position stays.
  ByteView peek(std::uint64_t offset);

  qpdf_offset_t findAndSkipNextEOL() override;
  [[nodiscard]] const std::string& getName() const override { return name_; }
  qpdf_offset_t tell() override { return position_; }
  void seek(qpdf_offset_t offset, int whence) override;
  void rewind() override { position_ = 0; }
  std::size_t read(char* to, std::size_t length) override;
  void unreadCh(char /*last*/) override { seek(-1, SEEK_CUR); }

 private:
  /// What is buffered from the position on; empty at the end.
  ByteView available();
  void load_window(qpdf_offset_t offset);

  FileView file_;
  std::optional<std::uint64_t> misnumbering_;
  qpdf_offset_t size_;
  qpdf_offset_t position_ = 0;
  qpdf_offset_t window_start_ = 0;
  Bytes window_;
  std::string name_;
  StructureGuard* guard_ = nullptr;
};

/// qpdf takes whatever a source throws for damage, and reads on. This throws it again, once, if a read in this thread
/// has failed.
void rethrow_read_fault();

}  // namespace hrss::pdf
