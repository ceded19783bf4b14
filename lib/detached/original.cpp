#include "detached/original.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/signer.hpp"

namespace hrss::detached {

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

Outcome Original::stream(std::string_view scope, const ByteSink& sink) {
  InputFile& original = file_ ? *file_ : file_.emplace(open_());
  const seal::Ranges ranges = seal::scope_of(scope);
  if (ranges.size() > limits::scope_ranges)
    return Outcome::failed({code::limit_scope_ranges, {{"limit", limits::scope_ranges}}});
  if (deepest_overlap(ranges) > limits::scope_passes)
    return Outcome::failed({code::limit_scope_overlap, {{"limit", limits::scope_passes}}});
  if (const auto unfilled = stream_scope(original, ranges, sink)) {
    return Outcome::failed(
        {code::range_past_end, {{"range", seal::format_ranges({*unfilled})}, {"original", original.path()}}});
  }
  Outcome outcome = Outcome::passed({{"original", original.path()}});
  return ranges.empty() ? outcome : outcome.warn({code::partial_scope, {{"ranges", seal::format_ranges(ranges)}}});
}

pki::Digests Original::digests(std::span<const pki::Digesting> wanted, std::string_view scope) {
  pki::Digests found = Content::digests(wanted, scope);
  const seal::Ranges ranges = seal::scope_of(scope);
  if (!ranges.empty() && std::ranges::all_of(ranges, [](const seal::Range& range) { return range.length == 0; }))
    found.reading.also(Outcome::indeterminate(code::scope_empty));
  return found;
}

}  // namespace hrss::detached
