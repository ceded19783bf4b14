#include "pdf/revision.hpp"

#include <algorithm>
#include <mutex>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFCryptoProvider.hh>
#include <shared_mutex>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/pdf.hpp"
#include "pdf/file_source.hpp"
#include "pdf/long_contents.hpp"
#include "pdf/marks.hpp"
#include "pdf/structure_guard.hpp"

namespace hrss::pdf {
namespace {

void rethrow_swallowed() {
  rethrow_read_fault();
  if (const auto limit = take_exceeded_limit()) throw Malformed(*limit);
}

std::string reason_of(const QPDFExc& error) {
  return error.getMessageDetail() + (error.getObject().empty() ? "" : " (" + error.getObject() + ')');
}

/// Common producers write these, and all readers agree on them.
bool is_harmless(std::string_view complaint) {
  return complaint.starts_with("stream keyword followed by") || complaint.starts_with("empty object treated as null");
}

/// Destroying a document writes to a static object of qpdf's that all documents share.
void destroy(QPDF* document) {
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  std::default_delete<QPDF>()(document);
}

}  // namespace

std::shared_ptr<QPDF> new_document() {
  std::shared_ptr<QPDF> document(std::make_unique<QPDF>().release(), destroy);
  document->setSuppressWarnings(true);
  return document;
}

bool is_about_length(std::string_view complaint) {
  return complaint.starts_with("expected endstream") || complaint.starts_with("stream dictionary lacks /Length") ||
         complaint.starts_with("/Length key in stream dictionary");
}

void fail_as_damaged(const std::string& reason) {
  rethrow_swallowed();
  if (reason.find("bad_alloc") != std::string::npos) throw Malformed(code::limit_memory);
  throw Malformed(code::pdf_damaged, {{"reason", reason}});
}

Revision::Revision(Source source, std::uint64_t end, Repairs repairs)
    : source_(std::move(source)), end_(end), origin_(header_offset(source_.file)), repairs_(repairs) {
  open();
  const auto table = qpdf_->getXRefTable();
  if (table.size() > limits::pdf_objects) throw Malformed(code::limit_pdf_objects, {{"limit", limits::pdf_objects}});
  places_.reserve(table.size());
  for (const auto& [id, entry] : table) {
    if (entry.getType() == 1) {
      places_.push_back({id.getObj(), id.getGen(), 0, origin_ + static_cast<std::uint64_t>(entry.getOffset())});
    } else if (entry.getType() == 2) {
      places_.push_back(
          {id.getObj(), 0, entry.getObjStreamNumber(), static_cast<std::uint64_t>(entry.getObjStreamIndex())});
    }
  }
  narrow_guard();
  if (!catalog().isDictionary()) fail_as_damaged("no catalog");
}

void Revision::narrow_guard() {
  // A repair may find object streams that the table lacks.
  if (repairs_ == Repairs::all) return;
  std::set<int> containers;
  for (const Place& place : places_) {
    if (place.container != 0) containers.insert(place.container);
  }
  guard_->narrow_to(std::move(containers), [this](int number) {
    return std::ranges::any_of(places_of(number), [](const Place& place) { return place.container != 0; });
  });
}

Revision::~Revision() = default;

/// Built on OpenSSL, qpdf keeps the size of its SHA-2 in a static variable, so two threads that derive keys at once can
/// get wrong ones. Only opening a file tells whether it has a key, and such a file is then opened again, alone.
void Revision::open() {
  static const bool is_on_openssl = QPDFCryptoProvider::getDefaultProvider() == "openssl";
  if (!is_on_openssl) return read_tables();
  static std::shared_mutex deriving_keys;
  try {
    const std::shared_lock beside_others(deriving_keys);
    read_tables();
    if (!is_encrypted()) return;
  } catch (const QPDFExc&) {
    // A wrong key looks like damage or a wrong password.
  }
  const std::lock_guard alone(deriving_keys);
  read_tables();
}

void Revision::read_tables() {
  qpdf_.reset();
  objects_read_ = 0;
  is_read_ahead_.clear();
  contents_offsets_.clear();
  input_ = std::make_shared<FileSource>(source_, end_);
  qpdf_ = new_document();
  guard_ = std::make_unique<StructureGuard>(source_, end_, *qpdf_);
  input_->tell_of_seeks(*guard_);
  // Each reader rebuilds a broken table in its own way, so nothing could be said of what they show.
  qpdf_->setAttemptRecovery(repairs_ == Repairs::all);
  qpdf_->processInputSource(input_, source_.password.c_str());
  qpdf_->setAttemptRecovery(repairs_ != Repairs::none);
  table_flaws_.clear();
  for (const QPDFExc& warning : qpdf_->getWarnings()) {
    // Many producers write a wrong Size.
    const std::string reason = reason_of(warning);
    if (!reason.starts_with("reported number of objects") && !is_harmless(reason)) table_flaws_.push_back(reason);
  }
  rethrow_swallowed();
}

std::string Revision::version() const { return qpdf_->getPDFVersion(); }

bool Revision::is_encrypted() const { return qpdf_->isEncrypted(); }

Object Revision::trailer() const { return qpdf_->getTrailer(); }

std::span<const Place> Revision::places_of(int number) const {
  // Not equal_range: clang 14 cannot compile libstdc++'s subrange.
  return {std::ranges::lower_bound(places_, number, {}, &Place::number),
          std::ranges::upper_bound(places_, number, {}, &Place::number)};
}

Object Revision::object(int number) {
  const auto found = places_of(number);
  if (found.empty()) return Object::newNull();
  ++objects_read_;
  input_->rewind();
  read_ahead(found.back());
  Object object = qpdf_->getObject(number, found.back().generation);
  object.isNull();
  return object;
}

void Revision::read_ahead(const Object& reference) {
  if (const auto found = places_of(id_of(reference)); !found.empty()) read_ahead(found.back());
}

void Revision::read_ahead(const Place& place) {
  // A repair may move an object from its place.
  if (place.container != 0 || place.number <= 0 || repairs_ == Repairs::all || source_.misnumbering || is_encrypted())
    return;
  is_read_ahead_.resize(places_.size());
  auto is_done = is_read_ahead_[static_cast<std::size_t>(&place - places_.data())];
  if (is_done) return;
  is_done = true;
  const auto found = read_long_contents(*this, place, as_text(input_->peek(place.offset)));
  if (!found) return;
  const QPDFObjGen id(place.number, place.generation);
  qpdf_->replaceObject(id, found->dictionary);
  contents_offsets_[id] = found->offset;
  input_->rewind();
  input_->seek(static_cast<qpdf_offset_t>(found->end), SEEK_CUR);
}

std::optional<std::uint64_t> Revision::offset_of_contents(const Object& dictionary) const {
  if (const auto known = contents_offsets_.find(dictionary.getObjGen()); known != contents_offsets_.end())
    return known->second;
  const qpdf_offset_t offset = at(dictionary, "/Contents").getParsedOffset();
  return offset >= 0 ? std::optional(origin_ + static_cast<std::uint64_t>(offset)) : std::nullopt;
}

std::uint64_t Revision::position() const { return static_cast<std::uint64_t>(input_->tell()); }

std::vector<std::string> Revision::take_complaints() {
  rethrow_swallowed();
  std::vector<std::string> complaints;
  for (const QPDFExc& warning : qpdf_->getWarnings()) {
    const std::string reason = reason_of(warning);
    // macOS lists unused numbers like this, and all readers take them as null.
    if (reason.starts_with("object has offset 0") || is_harmless(reason)) continue;
    if (reason.find("bad_alloc") != std::string::npos) fail_as_damaged(reason);
    if (reason.starts_with("Attempting to reconstruct") && repairs_ != Repairs::all)
      fail_as_damaged(complaints.empty() ? reason : complaints.back());
    complaints.push_back(reason);
  }
  return complaints;
}

void Revision::shed() {
  // Opening again costs a pass over the table, so it happens a bounded number of times.
  if (objects_read_ < std::max<std::size_t>(5'000, places_.size() / 20)) return;
  take_complaints();
  open();
  narrow_guard();
}

void with_qpdf(const std::function<void()>& work) {
  take_exceeded_limit();
  try {
    work();
  } catch (const Error&) {
    rethrow_swallowed();
    throw;
  } catch (const QPDFExc& error) {
    rethrow_swallowed();
    // qpdf also calls a stream that it cannot unpack unsupported.
    const bool is_other_cipher =
        error.getErrorCode() == qpdf_e_unsupported && error.getObject() == "encryption dictionary";
    if (is_other_cipher) throw Undecided(code::pdf_encryption_unsupported);
    if (error.getErrorCode() == qpdf_e_password) throw Undecided(code::pdf_needs_password);
    fail_as_damaged(reason_of(error));
  } catch (const std::exception& error) {
    fail_as_damaged(error.what());
  }
  rethrow_swallowed();
}

}  // namespace hrss::pdf
