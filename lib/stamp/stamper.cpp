#include "stamp/stamper.hpp"

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "der/armor.hpp"
#include "messages/limits.hpp"
#include "messages/time_stamps.hpp"
#include "seal/check_format.hpp"
#include "seal/check_time_stamp.hpp"
#include "seal/encode.hpp"
#include "seal/input_rules.hpp"
#include "seal/kind.hpp"
#include "trust/load.hpp"

namespace hrss::stamp {

Stamper::Stamper(const StampOptions& options, verify::Verifier& verifier)
    : options_(options), verifier_(verifier), signer_(keys::load_identity(options.signer)) {
  seal::require_distinct(options.extensions);
  if (options.time_stamp) authority_.emplace(*options.time_stamp, verifier.time_limit());
  if (!authority_ && verifier.policy().require_time_stamp) throw Refusal(code::time_stamp_required);
  try {
    seal_ = trust::load_one_seal(options.seal);
    checks_ = [parsed = seal_, signer = signer_.certificate()](const seal::Context& context) {
      return seal::verify_before_signing(parsed, signer, context);
    };
  } catch (const Malformed& damage) {
    checks_ = seal::stopped_case(seal::step::of_seal(), Outcome::failed(damage.message()));
  }
}

bool Stamper::may_sign(Report& report) {
  const std::lock_guard lock(mutex_);
  if (const Time now = current_time(); checked_.empty() || checked_at_ != now) {
    verifier_.set_now(now);
    checked_ = verifier_.judge({checks_});
    checked_at_ = now;
  }
  if (report.results.empty() || report.verified_at != checked_at_) {
    report.verified_at = checked_at_;
    report.results = checked_;
  }
  return report.verdict() == Verdict::valid;
}

std::size_t Stamper::likely_size() const {
  constexpr std::size_t small_fields = 512;
  // A token with its authority's chain has 2 to 8 KiB.
  constexpr std::size_t token = 16 << 10;
  return seal()->der.size() + signer_.certificate()->der.size() + small_fields + (authority_ ? token : 0) +
         pki::encode_extensions(options_.extensions, options_.critical_false).size();
}

const std::optional<picture::Packed>& Stamper::pixels() {
  const std::lock_guard lock(mutex_);
  const seal::Picture& shown = seal()->info.picture;
  if (!pixels_) pixels_ = picture::pack(shown.data, shown.size());
  return pixels_;
}

Bytes Stamper::sign_with_key(ByteView body) {
  const auto turn = options_.signer.is_key_file() ? std::unique_lock<std::mutex>() : std::unique_lock(signing_);
  try {
    return signer_.sign(body);
  } catch (...) {
    key_has_failed_ = true;
    throw;
  }
}

/// HRSS signature 7 b) 5). The token goes through the verifier's own step before anything is written.
std::optional<Bytes> Stamper::time_stamp(ByteView signature_value, Report& report) {
  seal::TimeStampField field;
  std::optional<Outcome> failure;
  try {
    field.token = authority_->stamp(signature_value, report.verified_at);
  } catch (const Undecided& silence) {
    failure = Outcome::indeterminate(silence.message());
  } catch (const Refusal& wrong) {
    failure = Outcome::failed(wrong.message());
  }
  const std::lock_guard lock(mutex_);
  // Signing may have waited for a PIN, and the token must not seem to come from the future.
  verifier_.set_now(current_time());
  report.results = verifier_.judge({[&](const seal::Context& context) {
    seal::Judgement judgement = checks_(context);
    if (failure) {
      judgement.add(seal::step::timestamp, *failure);
    } else {
      judgement.result.signed_at = report.verified_at;
      seal::add_time_stamp_step(judgement, field, signature_value, context);
    }
    return judgement;
  }});
  return report.verdict() == Verdict::valid ? std::optional(to_bytes(field.token->der)) : std::nullopt;
}

std::optional<Bytes> Stamper::sign(const document::Protection& protection, Report& report) {
  const seal::ToSign to_sign{seal()->info.version,     seal(),
                             report.verified_at,       protection.data_hash,
                             protection.property_info, options_.extensions};
  const Bytes body = seal::encode(to_sign, options_.critical_false);
  const Bytes value = sign_with_key(body);
  const std::optional<Bytes> token = authority_ ? time_stamp(value, report) : Bytes{};
  if (!token) return std::nullopt;
  Bytes der = seal::assemble(body, *signer_.certificate(), value, *token);
  if (der.size() > limits::object_bytes) throw Refusal(code::limit_file_size, {{"limit", limits::object_bytes}});

  Result& result = report.results.front();
  result.signed_at = to_sign.time;
  // A verifier will say this of a critical extension; the signer should hear it first.
  const Outcome later = seal::check_format(seal::parse_signature(Blob(der)).value);
  if (later.is_fault()) result.steps.front().outcome.warn(*later.message());
  return der;
}

}  // namespace hrss::stamp
