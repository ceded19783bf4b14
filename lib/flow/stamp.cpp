#include "flow/stamp.hpp"

#include "base/error.hpp"
#include "base/output_file.hpp"
#include "base/text.hpp"
#include "flow/container.hpp"
#include "flow/original.hpp"
#include "flow/stamper.hpp"

namespace hrss::flow {
namespace {

Destination destination_of(const StampOptions& options, const Verifier& verifier) {
  if (!options.output && options.original == standard_stream) throw CannotRun(Code::output_needs_name);
  Destination destination{options.output.value_or(options.original + ".ses"),
                          options.force ? Overwrite::allowed : Overwrite::never};
  std::vector<std::string> inputs = verifier.inputs();
  inputs.insert(inputs.end(), options.other_inputs.begin(), options.other_inputs.end());
  inputs.insert(inputs.end(), {options.original, options.seal, options.signer.certificate, options.signer.key});
  if (options.time_stamp && options.time_stamp->credentials_file)
    inputs.push_back(*options.time_stamp->credentials_file);
  check_destination(destination, inputs);
  return destination;
}

void require_detachable(const InputFile& original, const StampOptions& options) {
  const Container container = options.detached ? Container::none : container_of(original);
  if (container == Container::pdf || (container == Container::zip && to_lower(original.path()).ends_with(".ofd"))) {
    throw Undecided(Code::container_not_stampable, {{"format", container == Container::pdf ? "PDF" : "OFD"}});
  }
}

Bytes hash_scope(InputFile& original, const seal::Ranges& ranges) {
  if (ranges.size() > limits::scope_ranges) throw Refusal(Code::limit_scope_ranges, {{"limit", limits::scope_ranges}});
  crypto::Hasher hasher(crypto::Digest::sm3);
  if (const auto unfilled = stream_scope(original, ranges, [&](ByteView piece) { hasher.update(piece); })) {
    throw Refusal(Code::range_past_end, {{"range", seal::format_ranges({*unfilled})}, {"original", original.path()}});
  }
  return hasher.finish();
}

}  // namespace

Report stamp_file(const StampOptions& options, Verifier& verifier) {
  const Destination destination = destination_of(options, verifier);
  InputFile original(options.original);
  require_detachable(original, options);
  Stamper stamper(options, verifier);
  Report report{.command = "stamp", .file = options.original, .notices = verifier.notices()};
  if (!stamper.may_sign(report)) return report;
  const Protection protection{hash_scope(original, options.ranges),
                              seal::format_property_info(options.ranges, options.properties)};
  // Reading can take long, and the checks must hold at the time that goes into the signature.
  const auto signature = stamper.may_sign(report) ? stamper.sign(protection, report) : std::nullopt;
  if (!signature) return report;
  write_file(destination, *signature);
  if (!options.ranges.empty()) {
    report.results.front().steps.front().outcome.warn(
        {Code::partial_scope, {{"ranges", seal::format_ranges(options.ranges)}}});
  }
  report.output = destination.path;
  return report;
}

}  // namespace hrss::flow
