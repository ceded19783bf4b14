#include "flow/stamp_detached.hpp"

#include "base/error.hpp"
#include "flow/original.hpp"
#include "messages/limits.hpp"
#include "messages/signer.hpp"

namespace hrss::flow {
namespace {

Bytes hash_scope(InputFile& original, const seal::Ranges& ranges) {
  if (ranges.size() > limits::scope_ranges) throw Refusal(code::limit_scope_ranges, {{"limit", limits::scope_ranges}});
  crypto::Hasher hasher(crypto::Digest::sm3);
  if (const auto unfilled = stream_scope(original, ranges, [&](ByteView piece) { hasher.update(piece); })) {
    throw Refusal(code::range_past_end, {{"range", seal::format_ranges({*unfilled})}, {"original", original.path()}});
  }
  return hasher.finish();
}

}  // namespace

bool stamp_detached(InputFile& original, const StampOptions& options, const Destination& destination, Stamper& stamper,
                    Report& report) {
  const Protection protection{hash_scope(original, options.ranges),
                              seal::format_property_info(options.ranges, options.properties)};
  // Reading can take long, and the checks must hold at the time that goes into the signature.
  const auto signature = stamper.may_sign(report) ? stamper.sign(protection, report) : std::nullopt;
  if (!signature) return false;
  write_file(destination, *signature);
  if (!options.ranges.empty()) {
    report.results.front().steps.front().outcome.warn(
        {code::partial_scope, {{"ranges", seal::format_ranges(options.ranges)}}});
  }
  return true;
}

}  // namespace hrss::flow
