#include "pdf/cases.hpp"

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

class CaseReader {
 public:
  explicit CaseReader(const Survey& survey) : signatures_(survey.signatures()), hasher_(survey.file()) {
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

  seal::Case read(std::size_t index) {
    const FoundSignature& found = signatures_[index];
    const auto stopped = [&](const Outcome& format) {
      return seal::located(seal::stopped_case(seal::step::of_pdf_signature(), format), found.location);
    };
    if (found.sub_filter != seal_sub_filter) {
      return stopped(Outcome::indeterminate(
          {code::sub_filter_unsupported,
           {{"signature", found.location.entry}, {"sub_filter", found.sub_filter.empty() ? "-" : found.sub_filter}}}));
    }
    try {
      return read_seal(index);
    } catch (const Malformed& damage) {
      return stopped(Outcome::failed(damage.message()));
    }
  }

 private:
  seal::Case read_seal(std::size_t index) {
    const FoundSignature& found = signatures_[index];
    if (found.contents.size() > limits::object_bytes)
      throw Malformed(code::limit_file_size, {{"limit", limits::object_bytes}});
    Messages deviations;
    auto parsed = seal::parse_signature(seal::embedded_value(found.contents, "Contents", deviations));
    append(parsed.deviations, deviations);

    const auto& range = ranges_[index];
    Outcome data_hash = range ? hasher_.check(parsed.value, *range) : Outcome::skipped(broken_rules_.at(index));
    Outcome coverage = range ? coverage_[index] : Outcome::failed(broken_rules_.at(index));
    if (found.permissions == 1 && index + 1 < signatures_.size()) coverage.warn(code::signed_after_lock);
    if (index > 0) warn_of_oversize(coverage, found.location, parsed.value.to_sign.seal->info.picture);
    return seal::located(seal::signature_case(std::move(parsed), std::move(data_hash)), found.location,
                         {{seal::step::coverage, std::move(coverage)}});
  }

  const std::vector<FoundSignature>& signatures_;
  RangeHasher hasher_;
  std::vector<std::optional<SignedRange>> ranges_;
  std::map<std::size_t, Message> broken_rules_;
  std::vector<Outcome> coverage_;
};

}  // namespace

std::vector<seal::Case> read_cases(const Survey& survey) {
  CaseReader reader(survey);
  std::vector<seal::Case> cases;
  for (std::size_t i = 0; i < survey.signatures().size(); ++i) cases.push_back(reader.read(i));
  return cases;
}

}  // namespace hrss::pdf
