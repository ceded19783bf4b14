#include "pdf/protections.hpp"

#include "base/error.hpp"
#include "base/file_view.hpp"
#include "base/limits.hpp"
#include "der/element.hpp"
#include "messages/limits.hpp"
#include "messages/pdf.hpp"
#include "pdf/history.hpp"
#include "pdf/security_store.hpp"
#include "seal/cases.hpp"

namespace hrss::pdf {
namespace {

/// A later signer chooses an appearance freely, and the comparison has to allow it.
void warn_of_oversize(Outcome& coverage, const Location& location, const seal::Picture& picture) {
  constexpr double usual_side = 60;
  const double longest =
      2 * std::max({usual_side, static_cast<double>(picture.width_mm), static_cast<double>(picture.height_mm)});
  for (const StampPosition& stamp : location.stamps) {
    if (std::max(stamp.box->width, stamp.box->height) <= longest) continue;
    coverage.warn({code::stamp_larger_than_seal,
                   {{"page", *stamp.page},
                    {"width", format_length(stamp.box->width)},
                    {"height", format_length(stamp.box->height)}}});
    return;
  }
}

seal::Kind declared_kind(const FoundSignature& found, const Blob& value) {
  if (found.is_time_stamp) return seal::Kind::time_stamp_token;
  if (der::has_tag_at(value, {}, der::Tag::octet_string) && !found.certificates.empty())
    return seal::Kind::bare_signature;
  if (found.sub_filter == seal_sub_filter) return seal::Kind::signature;
  const bool is_bare = found.sub_filter == "adbe.x509.rsa_sha1" && seal::kind_of(value) == seal::Kind::unknown;
  return is_bare ? seal::Kind::bare_signature : seal::Kind::unknown;
}

/// Only the signer's must be readable: the others are mere help with the path.
pki::Certificates chain_of(const FoundSignature& found, Messages& deviations) {
  if (found.certificates.empty()) return {};
  pki::Carried chain;
  try {
    chain.certificates = {pki::parse_certificate(seal::embedded_value(found.certificates.front(), "Cert", deviations))};
  } catch (const Malformed& error) {
    throw Malformed(code::pdf_cert_unreadable, {}, {error.message()});
  }
  for (std::size_t i = 1; i < found.certificates.size(); ++i)
    chain.add_certificate(seal::embedded_value(found.certificates[i], "Cert", deviations));
  return chain.certificates;
}

class Protections {
 public:
  explicit Protections(const Survey& survey)
      : signatures_(survey.signatures()), prefixes_(std::make_shared<PrefixHasher>(survey.file())) {
    std::uint64_t hashed_again = 0;
    for (std::size_t i = 0; i < signatures_.size(); ++i) {
      try {
        ranges_.emplace_back(read_signed_range(survey.source(), signatures_[i]));
        hashed_again += ranges_[i]->end - ranges_[i]->gap_end;
      } catch (const CannotRun&) {
        throw;
      } catch (const Error& broken_rule) {
        if (is_limit(broken_rule.message().code)) throw;
        ranges_.emplace_back();
        broken_rules_.emplace(i, broken_rule.message());
      }
    }
    if (hashed_again > survey.file().size() + limits::pdf_rehashed_bytes)
      throw Malformed(code::limit_pdf_hashing, {{"limit", limits::pdf_rehashed_bytes}});
    coverage_ = check_history(survey.source(), survey.form(), ranges_);
    if (survey.form().has_security_store) store_ = read_security_store(survey.source());
  }

  [[nodiscard]] document::Signature read(std::size_t index) const {
    const FoundSignature& found = signatures_[index];
    document::Signature signature{.location = found.location};
    document::Envelope& envelope = signature.envelope;
    try {
      if (found.contents.size() > limits::object_bytes)
        throw Malformed(code::limit_file_size, {{"limit", limits::object_bytes}});
      envelope = envelope_of(found);
    } catch (const Malformed& error) {
      signature.fault = Outcome::failed(error.message());
      return signature;
    }
    const auto& range = ranges_[index];
    if (range) {
      envelope.content = std::make_shared<RangeContent>(prefixes_, *range);
    } else {
      envelope.content = std::make_shared<pki::MissingContent>(Outcome::skipped(broken_rules_.at(index)));
    }
    Outcome coverage = range ? coverage_[index] : Outcome::failed(broken_rules_.at(index));
    coverage.warn(store_.warnings);
    signature.check = [coverage, index, &found](const seal::Seal* seal) -> document::ContainerSteps {
      Outcome outcome = coverage;
      if (index > 0) warn_of_oversize(outcome, found.location, seal != nullptr ? seal->info.picture : seal::Picture{});
      return {{seal::step::coverage, std::move(outcome)}};
    };
    return signature;
  }

 private:
  /// Throws Malformed when the signer's certificate cannot be read.
  [[nodiscard]] document::Envelope envelope_of(const FoundSignature& found) const {
    document::Envelope envelope{.stated_time = found.time,
                                .may_attach_digest = true,
                                .carried = store_.carried,
                                .time_stamps = store_.time_stamps};
    envelope.value = seal::embedded_value(found.contents, "Contents", envelope.deviations);
    envelope.declared = declared_kind(found, envelope.value);
    envelope.names = {{"signature", found.location.entry},
                      {"sub_filter", found.sub_filter.empty() ? "-" : found.sub_filter}};
    if (envelope.declared == seal::Kind::bare_signature) envelope.signer_chain = chain_of(found, envelope.deviations);
    return envelope;
  }

  const std::vector<FoundSignature>& signatures_;
  std::shared_ptr<PrefixHasher> prefixes_;
  std::vector<std::optional<SignedRange>> ranges_;
  std::map<std::size_t, Message> broken_rules_;
  std::vector<Outcome> coverage_;
  SecurityStore store_;
};

}  // namespace

std::vector<document::Signature> protections_of(const Survey& survey) {
  const Protections all(survey);
  std::vector<document::Signature> signatures;
  signatures.reserve(survey.signatures().size());
  for (std::size_t i = 0; i < survey.signatures().size(); ++i) signatures.push_back(all.read(i));
  return signatures;
}

}  // namespace hrss::pdf
