#include "pdf/rewriting.hpp"

#include <qpdf/Pipeline.hh>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFWriter.hh>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/pdf.hpp"
#include "pdf/completeness.hpp"
#include "pdf/marks.hpp"

namespace hrss::pdf {
namespace {

/// Streams can overlap, so a copy can be far larger than its file.
class BoundedFile final : public Pipeline {
 public:
  explicit BoundedFile(std::uint64_t limit) : Pipeline("copy", nullptr), limit_(limit) {}

  void write(const unsigned char* data, std::size_t size) override {
    size_ += size;
    if (size_ > limit_) throw Malformed(code::limit_pdf_expansion, {{"limit", limit_}});
    waiting_.insert(waiting_.end(), data, data + size);
    if (waiting_.size() >= limits::mebibyte) finish();
  }

  void finish() override {
    is_whole = is_whole && write_fully(file.get(), waiting_);
    waiting_.clear();
  }

  Descriptor file = memory_file({});
  /// qpdf calls finish() from destructors, where nothing may be thrown.
  bool is_whole = true;

 private:
  std::uint64_t limit_;
  std::uint64_t size_ = 0;
  Bytes waiting_;
};

/// ISO 32000-1 7.12.1 wants it direct. The writer would copy in all that it leads to, by recursion and without a bound.
void make_extension_direct(const Revision& revision) {
  Object extensions = at(revision.catalog(), "/Extensions");
  Object adobe = at(extensions, "/ADBE");
  if (extensions.isDictionary() && adobe.isIndirect() && !adobe.isStream())
    extensions.replaceKey("/ADBE", adobe.shallowCopy());
}

Descriptor written_anew(const Revision& revision, bool keeps_encryption) {
  make_extension_direct(revision);
  BoundedFile copy(revision.end() + limits::evidence_bytes);
  QPDFWriter writer(revision.document());
  writer.setOutputPipeline(&copy);
  writer.setDecodeLevel(qpdf_dl_none);
  writer.setCompressStreams(false);
  writer.setObjectStreamMode(qpdf_o_disable);
  writer.setNewlineBeforeEndstream(true);
  writer.setPreserveEncryption(keeps_encryption);
  // qpdf cannot derive an ID from an encrypted file. It keeps the first, and the seal's update replaces the second.
  const bool is_encrypted = revision.is_encrypted();
  writer.setStaticID(is_encrypted);
  writer.setDeterministicID(!is_encrypted);
  writer.write();
  copy.finish();
  if (!copy.is_whole) throw Malformed(code::limit_memory);
  return std::move(copy.file);
}

void require_no_signature_in_bytes(FileView file) {
  find_name(file, 0, file.size(), "ByteRange",
            [](std::uint64_t, std::uint64_t) { throw Refusal(code::pdf_signed_not_repaired); });
}

/// Those in object streams do not show in the bytes.
void require_no_signature_in_objects(const Revision& revision) {
  for (Object& object : revision.document().getAllObjects()) {
    if ((object.isStream() ? object.getDict() : object).unparseResolved().find("/ByteRange") != std::string::npos)
      throw Refusal(code::pdf_signed_not_repaired);
  }
}

Descriptor repaired(FileView file, const std::vector<std::string>& passwords) {
  require_no_signature_in_bytes(file);
  const std::uint64_t end = end_of_whole_file(file);
  const auto misnumbering = find_misnumbering(file);
  Descriptor copy;
  try_passwords(passwords, [&](const std::string& password) {
    with_qpdf([&] {
      Revision revision({file, password, misnumbering}, end, Revision::Repairs::all);
      require_complete(revision);
      require_no_signature_in_objects(revision);
      copy = written_anew(revision, true);
    });
  });
  return copy;
}

}  // namespace

Descriptor repaired_copy(FileView file, const std::vector<std::string>& passwords, const Message& damage) {
  // Without its header it may be anything, and without its end it was cut short.
  const bool has_header = as_text(file.read(header_offset(file), 5)) == "%PDF-";
  if (damage.code != code::pdf_damaged || !has_header || !find_last_revision(file)) throw Malformed(damage);
  try {
    return repaired(file, passwords);
  } catch (const Refusal& obstacle) {
    throw Malformed(damage.code, damage.facts, {obstacle.message()});
  }
}

Descriptor decrypted_copy(const Source& source, std::uint64_t end) {
  Descriptor copy;
  with_qpdf([&] { copy = written_anew(Revision(source, end, Revision::Repairs::stream_lengths), false); });
  return copy;
}

}  // namespace hrss::pdf
