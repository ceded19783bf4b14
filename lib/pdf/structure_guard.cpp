#include "pdf/structure_guard.hpp"

#include <algorithm>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFTokenizer.hh>
#include <utility>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "messages/limits.hpp"
#include "pdf/brackets.hpp"
#include "pdf/decryption.hpp"
#include "pdf/file_source.hpp"
#include "pdf/filters.hpp"
#include "pdf/revision.hpp"

namespace hrss::pdf {
namespace {

using Input = std::shared_ptr<InputSource>;

thread_local std::optional<Message> exceeded_limit;

[[noreturn]] void fail_as_over(Message limit) {
  exceeded_limit = std::move(limit);
  throw std::runtime_error("over the limit");
}

bool is_blank(int byte) { return byte == ' ' || byte == 0 || (byte >= '\t' && byte <= '\r'); }

/// Whose header ends in this text, before `obj`. A table may point into the middle of the number, so each of its
/// endings counts. None when it is not written plainly on one line.
std::vector<QPDFObjGen> objects_headed_by(std::string_view text) {
  constexpr std::string_view digits = "0123456789";
  constexpr std::size_t most_digits = 9;
  take_back(text, " \t");
  const std::string_view generation = take_back(text, digits);
  const bool has_gap = !take_back(text, " \t").empty();
  std::string_view number = take_back(text, digits);
  if (generation.empty() || !has_gap || text.empty() || std::max(number.size(), generation.size()) > most_digits)
    return {};
  std::vector<QPDFObjGen> ids;
  for (; !number.empty(); number.remove_prefix(1))
    ids.emplace_back(std::stoi(std::string(number)), std::stoi(std::string(generation)));
  return ids;
}

/// Reads as qpdf reads an object, with its tokenizer, but builds nothing.
class Skimmer {
 public:
  Skimmer(const Input& input, std::uint64_t offset) : input_(input) {
    tokenizer_.allowEOF();
    input_->seek(static_cast<qpdf_offset_t>(offset), SEEK_SET);
  }

  /// Passes a dictionary.
  bool dictionary() {
    if (next().getType() != QPDFTokenizer::tt_dict_open) return false;
    Brackets brackets;
    for (brackets.take(QPDFTokenizer::tt_dict_open); brackets.are_open();) {
      const auto type = next().getType();
      if (type == QPDFTokenizer::tt_eof) return false;
      brackets.take(type);
    }
    return true;
  }

  /// Passes the keyword and its line end, if the data of a stream follows.
  bool stream_start() {
    if (!is_word("stream")) return false;
    for (char each = 0; input_->read(&each, 1) == 1 && each != '\n';) {
      const bool is_return = each == '\r';
      if (!is_return && each != 0 && is_blank(each)) continue;
      if (!is_return || (input_->read(&each, 1) == 1 && each != '\n')) input_->unreadCh(each);
      break;
    }
    return true;
  }

  [[nodiscard]] std::uint64_t position() const { return static_cast<std::uint64_t>(input_->tell()); }

 private:
  QPDFTokenizer::Token next() { return tokenizer_.readToken(input_, "", true); }
  bool is_word(const std::string& word) { return next() == QPDFTokenizer::Token(QPDFTokenizer::tt_word, word); }

  const Input& input_;
  QPDFTokenizer tokenizer_;
};

/// qpdf asks for these before it unpacks. It does not insist on the Type.
bool is_structure(const Entries& stream) {
  return (stream.contains("/W") && stream.contains("/Size")) || (stream.contains("/N") && stream.contains("/First"));
}

bool holds_reference(const Object& value) {
  if (value.isIndirect()) return true;
  return std::ranges::any_of(items_of(value), holds_reference) ||
         std::ranges::any_of(entries_of(value), [](const auto& entry) { return holds_reference(entry.second); });
}

}  // namespace

StructureGuard::StructureGuard(const Source& source, std::uint64_t end, QPDF& document)
    : file_(source.file), end_(end), document_(document), input_(std::make_shared<FileSource>(source, end)) {}

void StructureGuard::narrow_to(std::set<int> object_streams, std::function<bool(int)> is_packed) {
  object_streams_ = std::move(object_streams);
  chain_.learn_packed(std::move(is_packed));
}

void StructureGuard::require_short_chain() {
  if (chain_.is_too_long()) fail_as_over(code::limit_pdf_chain);
}

void StructureGuard::approach(std::uint64_t offset, std::string_view behind) {
  require_short_chain();
  constexpr std::string_view keyword = "obj";
  if (!behind.ends_with(keyword) || (object_streams_ && object_streams_->empty())) return;
  behind.remove_suffix(keyword.size());
  if (behind.empty() || !is_blank(behind.back())) return;
  const std::vector<QPDFObjGen> ids = objects_headed_by(behind);
  const auto may_be_unpacked = [&](QPDFObjGen id) {
    return !object_streams_ || object_streams_->contains(id.getObj());
  };
  if (!ids.empty() && std::ranges::none_of(ids, may_be_unpacked)) return;
  // qpdf may read an object while it is still finding the key, and again later.
  std::pair seen{offset, document_.isEncrypted() ? '=' + document_.getEncryptionKey() : ""};
  if (measured_.contains(seen)) return;
  check_object(offset, ids);
  measured_.insert(std::move(seen));
}

void StructureGuard::check_object(std::uint64_t start, const std::vector<QPDFObjGen>& ids) {
  // Objects that do not lie inside one another add up to the file at most.
  if (skimmed_ > 4 * end_) throw std::runtime_error("objects overlap");
  Skimmer skimmer(input_, start);
  const bool is_dictionary = skimmer.dictionary();
  const std::uint64_t size = skimmer.position() - start;
  const bool is_stream = is_dictionary && skimmer.stream_start();
  skimmed_ += skimmer.position() - start;
  if (!is_stream) return;
  // In a document of its own, so that ours is not warned twice of a flaw.
  const auto scratch = new_document();
  const Entries stream = entries_of(Object::parse(scratch.get(), std::string(as_text(file_.read(start, size)))));
  chain_.count_link(stream);
  require_short_chain();
  if (is_structure(stream)) measure(stream, ids, skimmer.position());
}

void StructureGuard::measure(const Entries& stream, const std::vector<QPDFObjGen>& ids, std::uint64_t data_offset) {
  const auto refers = [&](const char* key) { return stream.contains(key) && holds_reference(stream.at(key)); };
  // qpdf is in the middle of a read, and cannot be asked for another object. ISO 32000-2 7.5.8.2 wants these direct
  // in a cross-reference stream, and producers write object streams alike.
  const auto filters = refers("/Filter") || refers("/DecodeParms") ? std::nullopt : bounded_filters(stream);
  if (!filters) throw std::runtime_error("a cross-reference or object stream has an unusual filter");
  if (!filters->deflates) return;
  if (ids.empty() && document_.isEncrypted()) throw std::runtime_error("an encrypted stream has an unusual header");
  const std::size_t allowance = unpacking_allowance(end_);
  const std::size_t limit = std::min(limits::pdf_stream_bytes, allowance - unpacked_);
  std::size_t size = 0;
  // Whichever one qpdf takes is among them, and the others fail within a few bytes.
  for (const Decryption& decrypt : possible_decryptions(document_, ids)) {
    const auto data = [&](const ByteSink& sink) {
      constexpr std::uint64_t piece = 4 << 10;
      for (std::uint64_t from = data_offset; from < end_; from += piece)
        sink(decrypt(file_.read(from, std::min(piece, end_ - from))));
    };
    size = std::max(size, try_inflating(*filters, data, limit).size);
  }
  if (size > limit)
    fail_as_over({code::limit_pdf_expansion, {{"limit", limit == limits::pdf_stream_bytes ? limit : allowance}}});
  unpacked_ += size;
}

std::size_t unpacking_allowance(std::uint64_t file_size) {
  return std::min(limits::evidence_bytes, 2 * limits::mebibyte + limits::pdf_expansion * file_size);
}

std::optional<Message> take_exceeded_limit() { return std::exchange(exceeded_limit, std::nullopt); }

}  // namespace hrss::pdf
