#include "picture/normalize.hpp"

#include "base/error.hpp"
#include "messages/pictures.hpp"
#include "picture/impression.hpp"
#include "picture/separate.hpp"

namespace hrss::picture {
namespace {

Photo read_photo(ByteView bytes) {
  const std::string_view type = type_of(bytes);
  if (type != "PNG" && type != "JPG") throw Refusal(code::scan_format);
  Photo photo;
  decode(bytes, photo);
  return photo;
}

struct Share {
  std::size_t index;
  double weight;
};
using Shares = std::vector<Share>;

/// For each of `count` new pixels along one axis, what it takes from the old ones. A window as wide as the larger of
/// the two pixels averages when shrinking, and interpolates when enlarging.
std::vector<Shares> shares_along(std::size_t begin, std::size_t end, std::size_t count) {
  const double step = static_cast<double>(end - begin) / static_cast<double>(count);
  const double reach = std::max(step, 1.0) / 2;
  std::vector<Shares> shares(count);
  for (std::size_t i = 0; i < count; ++i) {
    const double middle = static_cast<double>(begin) + (static_cast<double>(i) + 0.5) * step;
    const double from = std::max(middle - reach, static_cast<double>(begin));
    const double to = std::min(middle + reach, static_cast<double>(end));
    for (auto index = static_cast<std::size_t>(from); static_cast<double>(index) < to; ++index) {
      const auto edge = static_cast<double>(index);
      shares[i].push_back({index, (std::min(to, edge + 1) - std::max(from, edge)) / (to - from)});
    }
  }
  return shares;
}

double lightness_of(const Scan& scan, const Shares& columns, const Shares& rows) {
  double sum = 0;
  for (const Share& row : rows) {
    for (const Share& column : columns) sum += row.weight * column.weight * scan.at(column.index, row.index);
  }
  return sum;
}

/// The threshold comes last, so that the shades along an edge keep it smooth.
Impression resample(const Scan& scan, const Ink& ink, Size millimetres) {
  Impression impression = blank_impression(millimetres);
  const auto columns = shares_along(ink.area.left, ink.area.right, impression.width());
  const auto rows = shares_along(ink.area.top, ink.area.bottom, impression.height());
  for (std::size_t y = 0; y < rows.size(); ++y) {
    for (std::size_t x = 0; x < columns.size(); ++x) {
      if (lightness_of(scan, columns[x], rows[y]) < ink.threshold) impression.set_ink(x, y);
    }
  }
  return impression;
}

/// A seal cut in intaglio is mostly ink, so a blot is told by the largest square without any paper in it.
void require_legible(const Scan& scan, const Ink& ink) {
  std::size_t inked = 0;
  std::size_t largest_square = 0;
  // The side of the solid square that ends at each pixel of a row.
  std::vector<std::size_t> above(ink.area.width() + 1);
  std::vector<std::size_t> here(above.size());
  for (std::size_t y = ink.area.top; y < ink.area.bottom; ++y, above.swap(here)) {
    for (std::size_t i = 1; i < here.size(); ++i) {
      const bool is_ink = scan.at(ink.area.left + i - 1, y) < ink.threshold;
      here[i] = is_ink ? std::min(here[i - 1], std::min(above[i - 1], above[i])) + 1 : 0;
      inked += is_ink ? 1 : 0;
      largest_square = std::max(largest_square, here[i]);
    }
  }
  const std::size_t percent = inked * 100 / (ink.area.width() * ink.area.height());
  if (percent >= 92 || largest_square * 100 >= std::min(ink.area.width(), ink.area.height()) * 45)
    throw Refusal(code::scan_blot);
  if (percent < 4) throw Refusal(code::scan_nearly_empty);
}

}  // namespace

Bytes normalize(ByteView scan, std::optional<double> width_mm, std::optional<double> height_mm) {
  const auto [pixels, ink] = separate_impression(read_photo(scan));
  require_legible(pixels, ink);
  const Info info = inspect(scan);
  Size trimmed{static_cast<double>(ink.area.width()), static_cast<double>(ink.area.height())};
  if (const auto& page = info.millimetres) {
    trimmed.width *= page->width / static_cast<double>(pixels.width);
    trimmed.height *= page->height / static_cast<double>(pixels.height);
  }
  if (!width_mm && !height_mm) require_known_size(info, trimmed);
  return resample(pixels, ink, resized(trimmed, width_mm, height_mm)).to_png();
}

}  // namespace hrss::picture
