#include "pdf/dropped_references.hpp"

#include <algorithm>
#include <climits>
#include <qpdf/BufferInputSource.hh>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFTokenizer.hh>
#include <utility>

#include "pdf/brackets.hpp"
#include "pdf/file_source.hpp"

namespace hrss::pdf {
namespace {

/// By trying, because the shared library may be newer than the headers.
bool qpdf_drops_references() {
  static const bool drops = [] {
    constexpr std::string_view file =
        "%PDF-1.4\n1 0 obj<</Pages<<>>>>endobj\n2 0 obj[3 0 R]endobj\nxref\n1 2\n0000000009 00000 n \n0000000037 00000 "
        "n \n"
        "trailer<</Size 3/Root 1 0 R>>\nstartxref\n58\n%%EOF\n";
    const auto document = new_document();
    document->processMemoryFile("", file.data(), file.size());
    return !items_of(document->getObject(2, 0)).at(0).isIndirect();
  }();
  return drops;
}

bool holds_plain_null(const Object& object) {
  const auto is_or_holds = [](Object value) {
    return !value.isIndirect() && (value.isNull() || holds_plain_null(value));
  };
  return std::ranges::any_of(items_of(object), is_or_holds) ||
         std::ranges::any_of(entries_of(object), [&](const auto& entry) { return is_or_holds(entry.second); });
}

/// Of the array or dictionary that starts there.
std::vector<QPDFObjGen> references_at(const std::shared_ptr<InputSource>& input, qpdf_offset_t offset) {
  QPDFTokenizer tokenizer;
  tokenizer.allowEOF();
  input->seek(offset, SEEK_SET);
  std::vector<QPDFObjGen> references;
  Brackets brackets;
  std::vector<int> numbers;
  do {
    const auto token = tokenizer.readToken(input, "", true);
    const auto type = token.getType();
    const bool was_inside = brackets.are_open();
    brackets.take(type);
    if ((!was_inside && !brackets.are_open()) || type == QPDFTokenizer::tt_eof)
      fail_as_damaged("an object is not where it was read");
    if (numbers.size() >= 2 && token == QPDFTokenizer::Token(QPDFTokenizer::tt_word, "R"))
      references.emplace_back(numbers[numbers.size() - 2], numbers.back());
    if (type == QPDFTokenizer::tt_integer) {
      numbers.push_back(
          static_cast<int>(std::clamp<long long>(std::strtoll(token.getValue().c_str(), nullptr, 10), 0, INT_MAX)));
    } else {
      numbers.clear();
    }
  } while (brackets.are_open());
  return references;
}

}  // namespace

std::vector<QPDFObjGen> DroppedReferences::all_in(Revision& revision, const Object& object) {
  if (id_of(object) == 0 || !qpdf_drops_references()) return {};
  Object value = Object(object).isStream() ? Object(object).getDict() : object;
  const qpdf_offset_t offset = value.getParsedOffset();
  if ((!value.isDictionary() && !value.isArray()) || offset < 0) return {};
  const auto places = revision.places_of(id_of(object));
  if (!places.empty() && places.back().container != 0)
    return references_at(text_of_container(revision, places.back().container), offset);
  return references_at(std::make_shared<FileSource>(revision.source(), revision.end()),
                       static_cast<qpdf_offset_t>(revision.origin()) + offset);
}

std::vector<QPDFObjGen> DroppedReferences::in(Revision& revision, const Object& object) {
  if (!qpdf_drops_references() || !holds_plain_null(object)) return {};
  std::vector<QPDFObjGen> references = all_in(revision, object);
  std::erase_if(references, [&](const QPDFObjGen& each) {
    const auto listed = revision.places_of(each.getObj());
    return each.getObj() == 0 || std::ranges::find(listed, each.getGen(), &Place::generation) != listed.end();
  });
  return references;
}

bool DroppedReferences::is_out_of_sight(QPDFObjGen reference, std::uint64_t file_size) {
  constexpr std::uint64_t least_object_size = 3;
  constexpr int highest_generation = 65'534;
  return static_cast<std::uint64_t>(reference.getObj()) >= file_size / least_object_size ||
         reference.getGen() > highest_generation;
}

std::shared_ptr<InputSource> DroppedReferences::text_of_container(Revision& revision, int number) {
  if (std::exchange(end_, revision.end()) != revision.end()) containers_.clear();
  std::shared_ptr<Buffer>& text = containers_[number];
  // qpdf has unpacked it once already, so it is within the limits.
  if (!text) text = revision.document().getObject(number, 0).getStreamData(qpdf_dl_specialized);
  return std::make_shared<BufferInputSource>("", text.get());
}

}  // namespace hrss::pdf
