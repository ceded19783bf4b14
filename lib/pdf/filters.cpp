#include "pdf/filters.hpp"

#include <zlib.h>

#include <algorithm>
#include <array>
#include <qpdf/Pipeline.hh>
#include <qpdf/QPDF.hh>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "pdf/revision.hpp"

namespace hrss::pdf {
namespace {

std::vector<Object> one_or_many(const Entries& stream, const std::string& key) {
  const auto found = stream.find(key);
  if (found == stream.end()) return {};
  Object value = found->second;
  if (value.isNull()) return {};
  return value.isArray() ? items_of(value) : std::vector{value};
}

/// A predictor allocates its rows before any data has come.
bool has_bounded_rows(const Object& parameters) {
  constexpr double bits_in_byte = 8;
  double bits = 1;
  for (const auto& [key, value] : entries_of(parameters)) {
    if (key == "/Columns" || key == "/Colors" || key == "/BitsPerComponent")
      bits *= std::max(1.0, std::abs(number_of(value, 1)));
  }
  return bits <= bits_in_byte * limits::pdf_stream_bytes;
}

/// Thrown through whatever feeds the meter.
struct HasEnded {};

class InflationMeter final : public Pipeline {
 public:
  explicit InflationMeter(std::size_t limit) : Pipeline("meter", nullptr), limit_(limit) {
    if (inflateInit(&state_) != Z_OK) throw std::bad_alloc();
  }
  InflationMeter(const InflationMeter&) = delete;
  InflationMeter& operator=(const InflationMeter&) = delete;
  ~InflationMeter() override { inflateEnd(&state_); }

  void write(const unsigned char* data, std::size_t count) override {
    std::array<std::uint8_t, 16 << 10> discarded;
    state_.next_in = const_cast<unsigned char*>(data);
    state_.avail_in = static_cast<uInt>(count);
    do {
      state_.next_out = discarded.data();
      state_.avail_out = discarded.size();
      const int result = inflate(&state_, Z_NO_FLUSH);
      if (result == Z_MEM_ERROR) throw std::bad_alloc();
      so_far = {std::max(state_.total_in, state_.total_out), result == Z_STREAM_END};
      if ((result != Z_OK && result != Z_BUF_ERROR) || so_far.size > limit_) throw HasEnded();
    } while (state_.avail_out == 0);
  }
  void finish() override {}

  Inflation so_far;

 private:
  std::size_t limit_;
  z_stream state_{};
};

/// qpdf offers its ASCII decoders only as the filters of a stream.
void take_off(const std::string& armour, const std::function<void(const ByteSink&)>& data, Pipeline& sink) {
  const auto scratch = new_document();
  scratch->emptyPDF();
  Object stream = Object::newStream(scratch.get());
  const auto provide = [&](Pipeline* decoder) {
    data([&](ByteView piece) { decoder->write(piece.data(), piece.size()); });
    decoder->finish();
  };
  stream.replaceStreamData(provide, Object::newName('/' + armour), Object::newNull());
  try {
    stream.pipeStreamData(&sink, nullptr, 0, qpdf_dl_generalized, true);
  } catch (const Error&) {
    throw;
  } catch (const std::runtime_error&) {
    // qpdf will stop at the same character.
  }
}

}  // namespace

std::optional<Filters> bounded_filters(const Entries& stream) {
  Filters filters;
  for (const Object& each : one_or_many(stream, "/Filter")) {
    const std::string name = name_of(each);
    const bool is_armour = name == "ASCIIHexDecode" || name == "AHx" || name == "ASCII85Decode" || name == "A85";
    if (name == "Crypt") continue;
    if (filters.deflates || (is_armour ? filters.armour.has_value() : name != "FlateDecode" && name != "Fl"))
      return std::nullopt;
    if (is_armour) filters.armour = name;
    filters.deflates = !is_armour;
  }
  for (const Object& parameters : one_or_many(stream, "/DecodeParms")) {
    if (!has_bounded_rows(parameters)) return std::nullopt;
  }
  return filters;
}

Inflation try_inflating(const Filters& filters, const std::function<void(const ByteSink&)>& data, std::size_t limit) {
  InflationMeter meter(limit);
  try {
    filters.armour ? take_off(*filters.armour, data, meter)
                   : data([&](ByteView piece) { meter.write(piece.data(), piece.size()); });
  } catch (const HasEnded&) {
    // The size so far is the answer.
  }
  return meter.so_far;
}

}  // namespace hrss::pdf
