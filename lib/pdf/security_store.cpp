#include "pdf/security_store.hpp"

#include <qpdf/Pipeline.hh>
#include <set>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/pdf.hpp"
#include "pdf/filters.hpp"
#include "pdf/marks.hpp"
#include "pdf/revision.hpp"
#include "pdf/structure_guard.hpp"

namespace hrss::pdf {
namespace {

/// Each signature is tried against each of them.
constexpr std::size_t most_time_stamps = 100;

/// Streams can overlap, so even those that are not packed can add up to more than the file.
class BoundedBuffer final : public Pipeline {
 public:
  BoundedBuffer(std::size_t& total, std::size_t limit) : Pipeline("store", nullptr), total_(total), limit_(limit) {}
  void write(const unsigned char* data, std::size_t size) override {
    total_ += size;
    if (total_ > limit_) throw std::runtime_error("over the limit");
    bytes.insert(bytes.end(), data, data + size);
  }
  void finish() override {}

  Bytes bytes;

 private:
  std::size_t& total_;
  std::size_t limit_;
};

class StoreReader {
 public:
  /// It never sheds the revision, which would renew the allowance for unpacking.
  void read(Revision& revision) {
    limit_ = unpacking_allowance(revision.end());
    const Object store = at(revision.catalog(), "/DSS");
    read_lists(store);
    for (const auto& [signature, related] : entries_of(at(store, "/VRI"))) {
      read_lists(related);
      if (time_stamps.size() == most_time_stamps) continue;
      if (auto token = data_of(at(related, "/TS"))) time_stamps.push_back(std::move(*token));
    }
    revision.take_complaints();
  }

  pki::Carried carried;
  std::vector<Blob> time_stamps;

 private:
  /// The store has its keys in the plural, and a VRI entry in the singular.
  void read_lists(const Object& holder) {
    for (const std::string ending : {"s", ""}) {
      read_list(at(holder, "/Cert" + ending), &pki::Carried::add_certificate);
      read_list(at(holder, "/CRL" + ending), &pki::Carried::add_crl);
      read_list(at(holder, "/OCSP" + ending), &pki::Carried::add_ocsp_response);
    }
  }

  void read_list(const Object& list, void (pki::Carried::*add)(const Blob&)) {
    if (id_of(list) != 0 && !is_new(list)) return;
    for (const Object& item : items_of(list)) {
      if (const auto data = data_of(item)) (carried.*add)(*data);
    }
  }

  bool is_new(const Object& object) {
    if (++visits_ > limits::list_members * 10)
      throw Malformed(code::limit_pdf_objects, {{"limit", limits::list_members * 10}});
    return seen_.insert(id_of(object)).second;
  }

  std::optional<Blob> data_of(Object stream) {
    if (!is_new(stream) || !stream.isStream()) return std::nullopt;
    if (!bounded_filters(entries_of(stream))) return std::nullopt;
    BoundedBuffer buffer(total_, limit_);
    bool is_unpacked = false;
    const bool is_read = stream.pipeStreamData(&buffer, &is_unpacked, 0, qpdf_dl_generalized, true);
    if (total_ > limit_) throw Malformed(code::limit_pdf_expansion, {{"limit", limit_}});
    return is_read ? std::optional(Blob(std::move(buffer.bytes))) : std::nullopt;
  }

  std::set<int> seen_;
  std::size_t visits_ = 0;
  std::size_t total_ = 0;
  std::size_t limit_ = 0;
};

}  // namespace

SecurityStore read_security_store(const Source& source) {
  StoreReader reader;
  Messages warnings;
  try {
    with_qpdf([&] {
      Revision revision(source, find_last_revision(source.file).value_or(RevisionEnd{}).marker);
      reader.read(revision);
    });
  } catch (const Malformed& error) {
    warnings.push_back({code::security_store_unread, {}, {error.message()}});
  }
  return {std::make_shared<const pki::Carried>(std::move(reader.carried)), std::move(reader.time_stamps),
          std::move(warnings)};
}

}  // namespace hrss::pdf
