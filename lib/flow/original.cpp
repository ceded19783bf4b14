#include "flow/original.hpp"

#include <algorithm>

#include "messages/limits.hpp"
#include "messages/signer.hpp"
#include "seal/check_data.hpp"

namespace hrss::flow {

namespace {

/// The most ranges that cover any one byte.
std::size_t deepest_overlap(const seal::Ranges& ranges) {
  std::ptrdiff_t deepest = 0;
  for (const seal::Range& start : ranges) {
    deepest = std::max(deepest, std::count_if(ranges.begin(), ranges.end(), [&](const seal::Range& range) {
                         return start.offset >= range.offset && start.offset - range.offset < range.length;
                       }));
  }
  return static_cast<std::size_t>(deepest);
}

}  // namespace

std::optional<seal::Range> stream_scope(InputFile& original, const seal::Ranges& ranges, const ByteSink& sink) {
  if (ranges.empty()) original.stream(0, InputFile::to_end, sink);
  for (const seal::Range& range : ranges) {
    if (original.stream(range.offset, range.length, sink) != range.length) return range;
  }
  return std::nullopt;
}

Outcome check_original(const seal::Signature& signature, InputFile& original) {
  const seal::Ranges ranges = seal::scope_of(signature.to_sign.property_info);
  if (ranges.size() > limits::scope_ranges)
    return Outcome::failed({code::limit_scope_ranges, {{"limit", limits::scope_ranges}}});
  if (deepest_overlap(ranges) > limits::scope_passes)
    return Outcome::failed({code::limit_scope_overlap, {{"limit", limits::scope_passes}}});
  seal::DataHasher hasher(signature);
  if (const auto unfilled = stream_scope(original, ranges, [&](ByteView piece) { hasher.update(piece); })) {
    return Outcome::failed(
        {code::range_past_end, {{"range", seal::format_ranges({*unfilled})}, {"original", original.path()}}});
  }
  Outcome outcome = hasher.check().note({{"original", original.path()}});
  if (ranges.empty()) return outcome;
  if (std::all_of(ranges.begin(), ranges.end(), [](const seal::Range& range) { return range.length == 0; })) {
    outcome.also(Outcome::indeterminate(code::scope_empty));
  }
  return outcome.warn({code::partial_scope, {{"ranges", seal::format_ranges(ranges)}}});
}

}  // namespace hrss::flow
