#include "issue/make_seal.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "der/writer.hpp"
#include "formats/vector_picture.hpp"
#include "messages/artwork.hpp"
#include "messages/keys.hpp"
#include "messages/limits.hpp"
#include "messages/making.hpp"
#include "messages/pictures.hpp"
#include "messages/seal.hpp"
#include "picture/picture.hpp"
#include "seal/check_format.hpp"
#include "seal/check_signer.hpp"
#include "seal/encode.hpp"
#include "seal/input_rules.hpp"

namespace hrss::issue {
namespace {

Period common_period(const pki::Certificates& owners) {
  Period period = owners.front()->validity;
  for (const auto& owner : owners) {
    period = {std::max(period.start, owner->validity.start), std::min(period.end, owner->validity.end)};
  }
  return period;
}

/// HRSS seal 6.2.3, note: the seal's validity should agree with its owners' certificates.
Period choose_validity(const SealRequest& request, Time now, Messages& warnings) {
  // Digests tell nothing of their certificates' dates.
  const Period common = request.owners.empty() ? Period{request.valid_from.value(), request.valid_to.value()}
                                               : common_period(request.owners);
  const Period period{request.valid_from.value_or(common.start), request.valid_to.value_or(common.end)};
  const Facts facts{{"valid_from", period.start}, {"valid_to", period.end}};
  if (period.start > period.end) {
    throw Refusal(request.valid_from || request.valid_to ? code::dates_inverted : code::owners_share_no_period, facts);
  }
  if (period.end < now) warnings.push_back({code::seal_expired, {facts[0], facts[1], {"time", now}}});
  if (period.start < common.start || period.end > common.end) {
    warnings.push_back({code::validity_beyond_owners, {{"valid_from", common.start}, {"valid_to", common.end}}});
  }
  return period;
}

picture::Size choose_size(const std::optional<DisplaySize>& wanted, const picture::Info& info) {
  if (!wanted) {
    if (!info.millimetres) throw CannotRun(code::picture_size_unknown);
    return *info.millimetres;
  }
  const auto width = static_cast<double>(wanted->width);
  if (wanted->height) return {width, static_cast<double>(*wanted->height)};
  const picture::Size proportions = info.millimetres.value_or(info.extent.value_or(picture::Size{1, 1}));
  return {width, width * proportions.height / proportions.width};
}

seal::Picture choose_picture(const SealRequest& request, Messages& warnings) {
  if (request.kept_picture) return *request.kept_picture;
  constexpr double largest_usual_mm = 100;
  constexpr double largest_mm = 10'000;
  std::string_view type = picture::type_of(request.picture);
  picture::Info info = picture::inspect(request.picture);
  if (type.empty()) {
    const auto page = formats::vector_picture_size(request.picture);
    if (!page) throw Refusal(code::picture_unknown);
    if (!request.size && std::max(page->width, page->height) > largest_usual_mm)
      throw Refusal(code::picture_is_a_document);
    type = formats::vector_picture_type;
    info = {.millimetres = page, .complete = true};
  }
  if (!info.complete) throw Refusal(code::picture_damaged, {{"type", type}});
  const picture::Size size = choose_size(request.size, info);
  if (!request.size && type != "SVG") picture::require_known_size(info, size);
  if (!info.orientation.is_upright()) warnings.push_back({code::picture_turned});
  const auto rounded = [&](double length) { return std::llround(std::min(length, largest_mm)); };
  seal::Picture picture{std::string(type), request.picture, rounded(size.width), rounded(size.height)};
  const Facts facts{{"width", picture.width_mm}, {"height", picture.height_mm}};
  const double longer = std::max(size.width, size.height);
  if (picture.width_mm < 1 || picture.height_mm < 1 || longer >= largest_mm)
    throw Refusal(code::picture_size_odd, facts);
  if (!request.size && longer > largest_usual_mm) warnings.push_back({code::picture_size_odd, facts});
  return picture;
}

std::vector<seal::Owner> list_owners(const SealRequest& request) {
  if (!request.kept_owners.empty()) return request.kept_owners;
  std::vector<seal::Owner> owners;
  pki::Certificates listed;
  for (const auto& certificate : request.owners) {
    if (pki::contains(listed, *certificate)) continue;
    listed.push_back(certificate);
    owners.push_back(request.owners_by_digest ? seal::Owner{Blob(certificate->sm3), "SM3", nullptr}
                                              : seal::Owner{certificate->der, std::nullopt, certificate});
  }
  return owners;
}

void refuse_or_warn(const Outcome& outcome, Messages& warnings) {
  if (outcome.status() == Status::failed) throw Refusal(*outcome.message());
  if (outcome.is_fault()) warnings.push_back(*outcome.message());
  append(warnings, outcome.warnings());
}

void check_owner(const seal::Seal& seal, const pki::Certificate& owner, Messages& warnings) {
  refuse_or_warn(seal::check_signer_in_seal(seal, owner), warnings);
  const Outcome usage = pki::check_signing_usage(owner);
  if (usage.is_fault()) warnings.push_back({code::owner_cannot_sign, {}, {*usage.message()}});
  if (owner.key.type() != crypto::KeyType::sm2) {
    warnings.push_back(
        {code::owner_cannot_sign, {}, {{code::certificate_not_sm2, {{"subject", owner.subject.text()}}}}});
  }
}

}  // namespace

void require_good_id(const std::string& id, seal::Profile profile) {
  seal::require_ascii("esID", id);
  if (profile != seal::Profile::hrss) return;
  const Outcome outcome = seal::check_hrss_seal_id(id);
  if (outcome.is_fault()) throw Refusal(*outcome.message());
  // A verifier only warns of a wrong check character. Here it is a typing error, and there is time to mend it.
  if (!outcome.warnings().empty()) throw Refusal(outcome.warnings().front());
}

CheckedSeal check_request(const SealRequest& request, const pki::CertificatePtr& maker, Time now) {
  require_good_id(request.id, request.profile);
  seal::require_ascii("Vid", request.vendor);
  seal::require_text("name", request.name);
  seal::require_distinct(request.extensions);
  if (request.owners.empty() && request.kept_owners.empty()) throw Refusal(code::text_empty, {{"field", "certList"}});
  Messages warnings;
  const seal::SealInfo info{.version = request.profile == seal::Profile::hrss ? seal::hrss_version : seal::gbt_version,
                            .vendor = request.vendor,
                            .id = request.id,
                            .type = request.type,
                            .name = request.name,
                            .owners = list_owners(request),
                            .created_at = request.created_at.value_or(now),
                            .validity = choose_validity(request, now, warnings),
                            .picture = choose_picture(request, warnings),
                            .extensions = request.extensions};
  Bytes body = seal::encode(info, request.critical_false);
  // A signature holds the seal and more, and must stay under the limit itself.
  constexpr std::size_t largest_seal = limits::object_bytes - limits::mebibyte;
  if (body.size() + maker->der.size() > largest_seal) throw Refusal(code::limit_file_size, {{"limit", largest_seal}});
  // Read back as a verifier will read it, with a value of the right form in place of the signature.
  const auto written =
      seal::parse_seal(Blob(seal::assemble(body, *maker, der::sequence({der::integer(1), der::integer(1)}))));
  refuse_or_warn(seal::check_format(*written.value).warn(written.deviations), warnings);
  for (const auto& owner : request.owners) check_owner(*written.value, *owner, warnings);
  return {std::move(body), std::move(warnings)};
}

MadeSeal sign_seal(const CheckedSeal& checked, const pki::Identity& maker, Time now) {
  Messages warnings = maker.require_fit_for_signing(now);
  append(warnings, checked.warnings);
  return {seal::parse_seal(Blob(seal::sign_and_assemble(checked.body, maker))).value, std::move(warnings)};
}

MadeSeal make_seal(const SealRequest& request, const pki::Identity& maker, Time now) {
  return sign_seal(check_request(request, maker.certificate(), now), maker, now);
}

}  // namespace hrss::issue
