#include "pdf/protections.hpp"

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/pdf.hpp"
#include "pdf/history.hpp"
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

class Protections {
 public:
  explicit Protections(const Survey& survey)
      : signatures_(survey.signatures()), prefixes_(std::make_shared<PrefixHasher>(survey.file())) {
    std::uint64_t hashed_again = 0;
    for (std::size_t i = 0; i < signatures_.size(); ++i) {
      try {
        ranges_.emplace_back(read_signed_range(survey.file(), signatures_[i]));
        hashed_again += ranges_[i]->end - ranges_[i]->gap_end;
      } catch (const CannotRun&) {
        throw;
      } catch (const Error& broken_rule) {
        if (is_limit(broken_rule.message().code)) throw;
        ranges_.emplace_back();
        broken_rules_.emplace(i, broken_rule.message());
      }
    }
    if (hashed_again > size_of(survey.file()) + limits::pdf_rehashed_bytes)
      throw Malformed(code::limit_pdf_hashing, {{"limit", limits::pdf_rehashed_bytes}});
    coverage_ = check_history(survey.file(), survey.form(), ranges_);
  }

  [[nodiscard]] document::Signature read(std::size_t index) const {
    const FoundSignature& found = signatures_[index];
    document::Signature signature{.location = found.location, .fault = fault_of(found)};
    if (signature.fault) return signature;
    document::Envelope& envelope = signature.envelope;
    envelope.value = seal::embedded_value(found.contents, "Contents", envelope.deviations);
    const auto& range = ranges_[index];
    if (range) {
      envelope.content = std::make_shared<RangeContent>(prefixes_, *range);
    } else {
      envelope.content = std::make_shared<pki::MissingContent>(Outcome::skipped(broken_rules_.at(index)));
    }
    Outcome coverage = range ? coverage_[index] : Outcome::failed(broken_rules_.at(index));
    if (found.permissions == 1 && index + 1 < signatures_.size()) coverage.warn(code::signed_after_lock);
    signature.check = [coverage, index, &found](const seal::Seal* seal) -> document::ContainerSteps {
      Outcome outcome = coverage;
      if (index > 0) warn_of_oversize(outcome, found.location, seal != nullptr ? seal->info.picture : seal::Picture{});
      return {{seal::step::coverage, std::move(outcome)}};
    };
    return signature;
  }

 private:
  static std::optional<Outcome> fault_of(const FoundSignature& found) {
    if (found.sub_filter != seal_sub_filter) {
      return Outcome::indeterminate(
          {code::sub_filter_unsupported,
           {{"signature", found.location.entry}, {"sub_filter", found.sub_filter.empty() ? "-" : found.sub_filter}}});
    }
    if (found.contents.size() > limits::object_bytes)
      return Outcome::failed({code::limit_file_size, {{"limit", limits::object_bytes}}});
    return std::nullopt;
  }

  const std::vector<FoundSignature>& signatures_;
  std::shared_ptr<PrefixHasher> prefixes_;
  std::vector<std::optional<SignedRange>> ranges_;
  std::map<std::size_t, Message> broken_rules_;
  std::vector<Outcome> coverage_;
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
