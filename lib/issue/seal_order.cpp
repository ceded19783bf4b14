#include "issue/seal_order.hpp"

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "base/typed.hpp"
#include "der/oids.hpp"
#include "messages/artwork.hpp"
#include "messages/making.hpp"
#include "messages/running.hpp"
#include "picture/draw.hpp"
#include "picture/normalize.hpp"
#include "pki/credit_code.hpp"
#include "seal/input_rules.hpp"
#include "seal/seal_type.hpp"
#include "seal/typed_id.hpp"
#include "trust/load.hpp"

namespace hrss::issue {
namespace {

[[noreturn]] void fail_as_missing(std::string_view option) {
  throw CannotRun(code::usage, {{"problem", Message(code::value_required, {{"option", option}}).text()},
                                {"command", "hrss-seal make-seal"}});
}

template <class Read>
auto value_of(std::string_view option, const std::string& text, const Read& read) {
  try {
    return read(text);
  } catch (const Malformed& cause) {
    throw CannotRun(code::bad_option_value, {{"option", option}, {"value", text}}, {cause.message()});
  }
}

seal::Profile read_profile(const std::string& text) {
  for (const seal::Profile profile : {seal::Profile::hrss, seal::Profile::gbt38540}) {
    if (typed::word(text) == seal::profile_name(profile)) return profile;
  }
  throw Malformed(code::expected_seal_profile);
}

std::int64_t read_type(const std::string& text) {
  const auto type = seal::parse_seal_type(text);
  if (!type) throw Malformed(code::expected_seal_type);
  return *type;
}

void set_time(std::optional<Time>& time, std::string_view option, const std::optional<std::string>& text,
              typed::DayPart part = typed::DayPart::start) {
  if (text) time = value_of(option, *text, [&](const std::string& each) { return typed::read_time(each, part); });
}

std::string code_to_draw(const SealOrder& order, const std::string& id) {
  if (!order.drawn_code) return "";
  return value_of("--draw-code", *order.drawn_code, [&](const std::string& text) {
    const bool means_id = typed::word(text) == "id";
    std::string drawn = means_id ? id : typed::narrowed(text);
    if (drawn.empty() || (!means_id && !std::ranges::all_of(drawn, is_alphanumeric)))
      throw Malformed(code::expected_drawn_code);
    return drawn;
  });
}

/// An extension of the order replaces one with its OID that the request had before.
void set_extensions(const SealOrder& order, pki::Extensions& extensions) {
  pki::Extensions given;
  for (const auto& [id, text] : {std::pair{oid::seal_making_unit, &order.making_unit},
                                 {oid::seal_minority_name, &order.minority_name},
                                 {oid::seal_english_name, &order.english_name}}) {
    if (!*text) continue;
    seal::require_text(oid::name_of(id), **text);
    given.push_back({std::string(id), false, Blob(to_bytes(as_bytes(**text)))});
  }
  given.insert(given.end(), order.extensions.begin(), order.extensions.end());
  std::erase_if(extensions, [&](const pki::Extension& each) { return pki::find_extension(given, each.id) != nullptr; });
  extensions.insert(extensions.end(), given.begin(), given.end());
}

}  // namespace

std::vector<std::string> SealOrder::files() const {
  std::vector<std::string> paths = owners;
  paths.insert(paths.end(), {picture.value_or(""), font.value_or("")});
  return paths;
}

void OrderReader::attempt(const std::function<void()>& part) {
  try {
    part();
  } catch (const Error& fault) {
    if (faults_ == nullptr) throw;
    faults_->push_back(fault.message());
  }
}

void OrderReader::read_names(const SealOrder& order, SealRequest& request, bool is_new, bool for_picture) {
  const bool needs_text = is_new && (!for_picture || order.draw);
  attempt([&] {
    if (order.profile) request.profile = value_of("--profile", *order.profile, read_profile);
    if (!order.id && is_new && !for_picture) fail_as_missing("--id");
    if (!order.id) return;
    request.id = request.profile == seal::Profile::hrss ? seal::normalized_id(*order.id)
                                                        : std::string(typed::trimmed(*order.id));
    require_good_id(request.id, request.profile);
  });
  attempt([&] {
    if (!order.name && needs_text) fail_as_missing("--name");
    if (order.name) seal::require_text("name", request.name = *order.name);
  });
  attempt([&] {
    if (!order.type && needs_text) fail_as_missing("--type");
    if (order.type) request.type = value_of("--type", *order.type, read_type);
  });
  attempt([&] {
    if (!order.size) return;
    const typed::Size size = value_of("--size", *order.size, typed::read_size);
    request.size = {size.width, size.height};
  });
}

void OrderReader::read_owners(const SealOrder& order, SealRequest& request, Messages& warnings) {
  attempt([&] {
    if (order.owners.empty() && request.kept_owners.empty()) fail_as_missing("--owner");
  });
  request.owners_by_digest = request.owners_by_digest || order.owner_digests;
  const bool lists_anew = order.owner_digests && request.owners.size() == request.kept_owners.size();
  if (!order.owners.empty() || lists_anew) request.kept_owners.clear();
  if (!order.owners.empty()) request.owners.clear();
  for (const std::string& path : order.owners) {
    attempt([&] {
      for (auto& owner : trust::load_end_entities(path, warnings)) request.owners.push_back(std::move(owner));
    });
  }
}

/// A picture that is made here gets the size that was asked for, and then states it by its resolution.
void OrderReader::prepare_picture(const SealOrder& order, SealRequest& request) {
  if (order.normalize && !order.picture)
    throw CannotRun(code::option_needs_another, {{"option", "--normalize"}, {"needed", "--picture"}});
  if (order.drawn_code && !order.draw)
    throw CannotRun(code::option_needs_another, {{"option", "--draw-code"}, {"needed", "--draw"}});
  if (request.kept_picture && !order.picture && !order.draw) {
    request.picture = request.kept_picture->data;
    if (request.size) request.kept_picture.reset();
    return;
  }
  if (order.draw == order.picture.has_value()) throw CannotRun(code::picture_or_draw);
  request.kept_picture.reset();
  const auto size = order.draw || order.normalize ? std::exchange(request.size, std::nullopt) : std::nullopt;
  const std::optional<double> width = size ? std::optional(size->width) : std::nullopt;
  const std::optional<double> height = size ? size->height : std::nullopt;
  if (order.draw) {
    request.picture =
        Blob(picture::draw_seal({request.name, request.type, pki::leading_credit_code(request.id).value_or(""), width,
                                 height, order.font, code_to_draw(order, request.id)}));
    return;
  }
  Blob& prepared = pictures_[*order.picture + '\0' + (order.normalize ? order.size.value_or("-") : "")];
  if (prepared.empty()) {
    const Blob file = trust::load_bytes(*order.picture);
    prepared = order.normalize ? Blob(picture::normalize(file, width, height)) : file;
  }
  request.picture = prepared;
}

void OrderReader::read_picture(const SealOrder& order, SealRequest& request) {
  read_names(order, request, !request.kept_picture, true);
  prepare_picture(order, request);
}

void OrderReader::read(const SealOrder& order, SealRequest& request, Messages& warnings) {
  const std::size_t faults_before = faults_ != nullptr ? faults_->size() : 0;
  read_names(order, request, !request.kept_picture, false);
  // A drawing would only stumble over the same fault again.
  const bool can_draw = faults_ == nullptr || faults_->size() == faults_before;
  if (order.vendor) request.vendor = *order.vendor;
  if (order.critical_false == pki::CriticalFalse::spell_out) request.critical_false = order.critical_false;
  attempt([&] { set_time(request.valid_from, "--valid-from", order.valid_from); });
  attempt([&] { set_time(request.valid_to, "--valid-to", order.valid_to, typed::DayPart::end); });
  attempt([&] { set_time(request.created_at, "--created-at", order.created_at); });
  attempt([&] { set_extensions(order, request.extensions); });
  read_owners(order, request, warnings);
  if (can_draw || !order.draw) attempt([&] { prepare_picture(order, request); });
}

}  // namespace hrss::issue
