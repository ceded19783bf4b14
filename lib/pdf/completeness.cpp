#include "pdf/completeness.hpp"

#include <algorithm>
#include <array>
#include <qpdf/QPDF.hh>

#include "base/bytes.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/pdf.hpp"
#include "pdf/dropped_references.hpp"
#include "pdf/filters.hpp"
#include "pdf/marks.hpp"

namespace hrss::pdf {
namespace {

[[noreturn]] void fail_as_lost(std::uint64_t number) {
  throw Refusal(code::pdf_repair_would_lose, {{"object", number}});
}

bool says_rebuilt(std::string_view complaint) { return complaint.starts_with("Attempting to reconstruct"); }

/// What qpdf says on its way to an object that it then reads whole.
bool loses_nothing(std::string_view complaint) {
  static constexpr std::array starts{"file is damaged",
                                     "object with ID 0",
                                     "attempting to recover stream length",
                                     "recovered stream length",
                                     "dictionary has duplicated key",
                                     "expected endobj"};
  const bool is_wrong_offset = complaint.starts_with("expected ") && complaint.find(" obj") != std::string_view::npos;
  return is_wrong_offset || says_rebuilt(complaint) || is_about_length(complaint) ||
         std::ranges::any_of(starts, [&](const char* start) { return complaint.starts_with(start); });
}

bool inflates(Buffer& data, std::uint64_t& allowance) {
  const auto feed = [&](const ByteSink& sink) { sink({data.getBuffer(), data.getSize()}); };
  const Inflation inflation = try_inflating({.deflates = true}, feed, allowance);
  if (inflation.size > allowance) throw Malformed(code::limit_pdf_expansion, {{"limit", allowance}});
  allowance -= inflation.size;
  return inflation.is_whole;
}

class Inventory {
 public:
  explicit Inventory(Revision& revision)
      : revision_(revision),
        allowance_(limits::evidence_bytes + limits::pdf_expansion * revision.end()),
        is_rebuilt_(std::ranges::any_of(revision.table_flaws(), says_rebuilt)) {}

  void check() {
    read_all();
    count_headers();
    const auto table = revision_.document().getXRefTable();
    if (table.size() > limits::pdf_objects) throw Malformed(code::limit_pdf_objects, {{"limit", limits::pdf_objects}});
    for (const QPDFObjGen& id : nulls_) {
      const auto number = static_cast<std::uint64_t>(id.getObj());
      const auto entry = table.find(id);
      const bool is_listed = entry != table.end() && (entry->second.getType() == 2 || entry->second.getOffset() != 0);
      // Under a sound table, a reference to nothing is null to every reader.
      if (!is_listed && (is_rebuilt_ || headers_.contains(number))) fail_as_lost(number);
    }
    for (const Object& stream : remeasured_) {
      if (!is_whole(stream)) fail_as_lost(static_cast<std::uint64_t>(id_of(stream)));
    }
  }

 private:
  void read_all() {
    std::set<QPDFObjGen> seen;
    DroppedReferences dropped;
    for (std::vector<Object> waiting{revision_.catalog()}; !waiting.empty();) {
      Object object = waiting.back();
      waiting.pop_back();
      if (id_of(object) != 0 && !seen.insert(object.getObjGen()).second) continue;
      if (object.isNull() && id_of(object) != 0) nulls_.push_back(object.getObjGen());
      for (const std::string& complaint : revision_.take_complaints()) {
        if (!loses_nothing(complaint)) fail_as_lost(static_cast<std::uint64_t>(id_of(object)));
        if (is_about_length(complaint) && object.isStream()) remeasured_.push_back(object);
        is_rebuilt_ = is_rebuilt_ || says_rebuilt(complaint);
      }
      for (const QPDFObjGen& id : dropped.all_in(revision_, object)) {
        waiting.push_back(revision_.document().getObject(id));
        if (id.getObj() != 0 && id_of(waiting.back()) == 0) nulls_.push_back(id);
      }
      for (const Object& item : items_of(object)) waiting.push_back(item);
      for (const auto& [key, value] : entries_of(object)) waiting.push_back(value);
    }
  }

  /// Only the table tells which of two versions counts, and qpdf's search does not look into object streams.
  void count_headers() {
    find_object_headers(revision_.file(), 0, revision_.end(), [&](std::uint64_t number, std::uint64_t) {
      if (number != 0 && !headers_.insert(number).second && is_rebuilt_) throw Refusal(code::pdf_repair_ambiguous);
      if (headers_.size() > limits::pdf_objects)
        throw Malformed(code::limit_pdf_objects, {{"limit", limits::pdf_objects}});
    });
    if (!is_rebuilt_) return;
    find_name(revision_.file(), 0, revision_.end(), "ObjStm",
              [](std::uint64_t, std::uint64_t) { throw Refusal(code::pdf_repair_ambiguous); });
  }

  /// A wrong Length may be the producer's mistake, or the trace of missing bytes.
  bool is_whole(Object stream) {
    const Object filters = at(stream, "/Filter");
    const std::string filter = name_of(items_of(filters).empty() ? filters : items_of(filters).front());
    const auto data = stream.getRawStreamData();
    if (filter == "FlateDecode") return inflates(*data, allowance_);
    // The line end before `endstream` would be deciphered into noise.
    if (revision_.is_encrypted() && filter != "DCTDecode") return false;
    // Missing bytes also move all that follows them.
    constexpr double line_end = 2;
    return !is_rebuilt_ || number_of(at(stream, "/Length"), 0) <= static_cast<double>(data->getSize()) + line_end;
  }

  Revision& revision_;
  std::uint64_t allowance_;
  bool is_rebuilt_;
  std::vector<QPDFObjGen> nulls_;
  std::vector<Object> remeasured_;
  std::set<std::uint64_t> headers_;
};

}  // namespace

void require_complete(Revision& revision) { Inventory(revision).check(); }

}  // namespace hrss::pdf
