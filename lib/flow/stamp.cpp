#include "flow/stamp.hpp"

#include "base/error.hpp"
#include "base/output_file.hpp"
#include "base/text.hpp"
#include "der/armor.hpp"
#include "flow/container.hpp"
#include "flow/original.hpp"
#include "flow/verify_files.hpp"
#include "seal/check_format.hpp"
#include "seal/encode.hpp"
#include "seal/input_rules.hpp"

namespace hrss::flow {
namespace {

seal::Parsed<seal::SealPtr> read_one_seal(const std::string& path) {
  const std::vector<Blob> values = der::split_bundle(Blob(read_file(path, limits::object_bytes)));
  if (values.size() != 1) throw CannotRun(Code::input_not_single, {{"path", path}, {"count", values.size()}});
  require_kind(values[0], seal::Kind::seal);
  return seal::parse_seal(values[0]);
}

Destination destination_of(const StampOptions& options) {
  if (!options.output && options.original == standard_stream) throw CannotRun(Code::output_needs_name);
  Destination destination{options.output.value_or(options.original + ".ses"),
                          options.force ? Overwrite::allowed : Overwrite::never};
  check_destination(destination, {options.original, options.seal, options.signer.certificate, options.signer.key});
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

/// A verifier will say these things of what we wrote; the signer should hear them first.
void add_warnings(Result& result, const seal::Signature& written, const seal::Ranges& ranges) {
  Outcome& format = result.steps.front().outcome;
  if (const Outcome later = seal::check_format(written); later.is_fault()) format.warn(*later.message());
  if (!ranges.empty()) format.warn({Code::partial_scope, {{"ranges", seal::format_ranges(ranges)}}});
}

}  // namespace

Report stamp_file(const StampOptions& options, Verifier& verifier) {
  const Destination destination = destination_of(options);
  InputFile original(options.original);
  require_detachable(original, options);
  seal::require_distinct(options.extensions);
  if (verifier.policy().require_time_stamp) throw Refusal(Code::time_stamp_required);
  const pki::Identity signer = load_identity(options.signer);

  Report report{.command = "stamp", .file = options.original, .verified_at = verifier.now()};
  seal::Parsed<seal::SealPtr> parsed;
  try {
    parsed = read_one_seal(options.seal);
  } catch (const Malformed& damage) {
    report.results = verifier.judge({stopped_case(seal::step::of_seal(), Outcome::failed(damage.message()))});
    return report;
  }
  const auto may_sign_now = [&] {
    verifier.set_now(report.verified_at = current_time());
    report.results = verifier.judge({[&](const seal::Context& context) {
      return seal::verify_before_signing(parsed, signer.certificate(), context);
    }});
    return report.verdict() == Verdict::valid;
  };
  if (!may_sign_now()) return report;
  Bytes data_hash = hash_scope(original, options.ranges);
  // Reading can take long, and the checks must hold at the time that goes into the signature.
  if (current_time() != report.verified_at && !may_sign_now()) return report;

  const seal::ToSign to_sign{parsed.value->info.version,
                             parsed.value,
                             report.verified_at,
                             std::move(data_hash),
                             seal::format_property_info(options.ranges, options.properties),
                             options.extensions};
  const Blob der(seal::sign_and_assemble(seal::encode(to_sign, options.critical_false), signer));
  if (der.size() > limits::object_bytes) throw Refusal(Code::limit_file_size, {{"limit", limits::object_bytes}});
  add_warnings(report.results.front(), seal::parse_signature(der).value, options.ranges);
  write_file(destination, der);
  report.results.front().signed_at = to_sign.time;
  report.output = destination.path;
  return report;
}

}  // namespace hrss::flow
