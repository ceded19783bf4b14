#include "pdf/bounded_filters.hpp"

#include <mutex>
#include <qpdf/Pl_Flate.hh>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFStreamFilter.hh>
#include <utility>

#include "base/bytes.hpp"
#include "base/limits.hpp"

namespace hrss::pdf {
namespace {

/// qpdf's filter factories take no argument, so the budget cannot be handed to them.
struct Budget {
  std::size_t limit = 0;
  std::size_t used = 0;
  std::optional<std::size_t> exceeded;
};
thread_local Budget budget;

/// RFC 2083 6.
int predicted(int kind, int left, int above, int corner) {
  if (kind < 4) return std::array{0, left, above, (left + above) / 2}.at(static_cast<std::size_t>(kind));
  const auto distance = [&](int value) { return std::abs(left + above - corner - value); };
  if (distance(left) <= distance(above) && distance(left) <= distance(corner)) return left;
  return distance(above) <= distance(corner) ? above : corner;
}

/// Counts what passes, and undoes the PNG predictors (ISO 32000-1 7.4.4.4), which qpdf does not export.
class Unpacked final : public Pipeline {
 public:
  Unpacked(Pipeline* sink, std::size_t columns) : Pipeline("unpacked", sink), columns_(columns) {}

  void write(const unsigned char* data, std::size_t size) override {
    size_ += size;
    budget.used += size;
    if (size_ > limits::pdf_stream_bytes || budget.used > budget.limit) {
      budget.exceeded = size_ > limits::pdf_stream_bytes ? limits::pdf_stream_bytes : budget.limit;
      throw std::runtime_error("over the limit");
    }
    if (columns_ == 0) return getNext()->write(data, size);
    for (const std::uint8_t byte : ByteView(data, size)) {
      row_.push_back(byte);
      if (row_.size() > columns_) write_row();
    }
  }

  void finish() override { getNext()->finish(); }

 private:
  void write_row() {
    const int kind = std::exchange(row_[0], 0);
    if (kind > 4) throw std::runtime_error("unknown predictor");
    above_.resize(row_.size());
    for (std::size_t i = 1; i < row_.size(); ++i)
      row_[i] = static_cast<std::uint8_t>(row_[i] + predicted(kind, row_[i - 1], above_[i], above_[i - 1]));
    getNext()->write(&row_[1], columns_);
    above_.swap(row_);
    row_.clear();
  }

  std::size_t columns_;
  std::size_t size_ = 0;
  Bytes row_;
  Bytes above_;
};

class BoundedFlate final : public QPDFStreamFilter {
 public:
  /// Only structure is ever unpacked, and that has one byte to a sample.
  bool setDecodeParms(QPDFObjectHandle parameters) override {
    const auto number = [&](const char* key, long long usual) {
      if (parameters.isDictionary()) parameters.getKey(key).getValueAsInt(usual);
      return usual;
    };
    if (number("/Predictor", 1) == 1) return true;
    columns_ = static_cast<std::size_t>(number("/Columns", 1));
    return number("/Predictor", 1) >= 10 && columns_ > 0 && columns_ <= limits::pdf_stream_bytes &&
           number("/Colors", 1) == 1 && number("/BitsPerComponent", 8) == 8;
  }

  Pipeline* getDecodePipeline(Pipeline* next) override {
    return &inflater_.emplace("inflate", &unpacked_.emplace(next, columns_), Pl_Flate::a_inflate);
  }

 private:
  std::size_t columns_ = 0;
  std::optional<Unpacked> unpacked_;
  std::optional<Pl_Flate> inflater_;
};

/// For the other filters that can expand. No producer uses them on structure.
class Unsupported final : public QPDFStreamFilter {
 public:
  bool setDecodeParms(QPDFObjectHandle /*parameters*/) override { return false; }
  Pipeline* getDecodePipeline(Pipeline* /*next*/) override { return nullptr; }
};

}  // namespace

void allow_unpacking(std::size_t bytes) {
  static std::once_flag registered;
  std::call_once(registered, [] {
    QPDF::registerStreamFilter("/FlateDecode", [] { return std::make_shared<BoundedFlate>(); });
    for (const char* name : {"/LZWDecode", "/RunLengthDecode"})
      QPDF::registerStreamFilter(name, [] { return std::make_shared<Unsupported>(); });
  });
  budget.limit = bytes;
  budget.used = 0;
}

std::optional<std::size_t> take_exceeded_limit() { return std::exchange(budget.exceeded, std::nullopt); }

}  // namespace hrss::pdf
