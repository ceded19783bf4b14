#include "seal/check_format.hpp"

#include "base/text.hpp"
#include "der/oids.hpp"
#include "der/values.hpp"
#include "messages/deviations.hpp"
#include "messages/format.hpp"
#include "picture/picture.hpp"
#include "pki/credit_code.hpp"
#include "seal/seal_type.hpp"

namespace hrss::seal {
namespace {

Outcome check_version(std::int64_t version, bool old_layout) {
  if ((version < 1 || version > 5) && version != hrss_version)
    return Outcome::failed({code::version_unknown, {{"version", version}}});
  return old_layout && version == hrss_version ? Outcome::failed(code::old_layout_under_hrss) : Outcome::passed();
}

Outcome check_critical_extensions(const pki::Extensions& extensions) {
  const pki::Extension* unknown =
      pki::find_unknown_critical(extensions, {oid::seal_making_unit, oid::seal_minority_name, oid::seal_english_name});
  if (unknown == nullptr) return Outcome::passed();
  return Outcome::indeterminate({code::unknown_critical_extension, {{"extension", oid::describe(unknown->id)}}});
}

/// HRSS seal 6.2.5 a).
Outcome check_making_unit(const pki::Extension& extension) {
  constexpr std::size_t longest = 200;
  const std::string_view text = as_text(der::unwrap_string(extension.value));
  if (text.size() > longest)
    return Outcome::failed({code::making_unit_too_long, {{"size", text.size()}, {"limit", longest}}});
  Outcome outcome = Outcome::passed();
  if (!pki::leading_credit_code(text) || text.size() == pki::credit_code_size)
    outcome.warn({code::making_unit_form, {{"text", text}}});
  return outcome;
}

/// HRSS seal 6.2.
Outcome check_hrss_fields(const SealInfo& info) {
  Outcome outcome = check_hrss_seal_id(info.id);
  for (const pki::Extension& extension : info.extensions) {
    if (extension.id == oid::seal_making_unit) outcome.also(check_making_unit(extension));
  }
  if (seal_type_title(info.type).empty()) outcome.warn({code::seal_type_unknown, {{"type", info.type}}});
  if (!picture::inspect(info.picture.data).registered_form) outcome.warn(code::picture_not_registered_form);
  return outcome;
}

}  // namespace

Outcome check_hrss_seal_id(const std::string& id) {
  constexpr std::size_t sequence_digits = 3;
  const auto code = pki::leading_credit_code(id);
  if (!code || id.size() != pki::credit_code_size + sequence_digits || !is_digits(id.substr(pki::credit_code_size))) {
    return Outcome::failed({code::seal_id_shape, {{"id", id}}});
  }
  Outcome outcome = Outcome::passed();
  const std::string expected(1, pki::credit_check_character(*code));
  if (!code->ends_with(expected)) {
    outcome.warn({code::seal_id_check_character,
                  {{"id", id}, {"actual", code->substr(code->size() - 1)}, {"expected", expected}}});
  }
  return outcome;
}

Outcome check_format(const Seal& seal) {
  const SealInfo& info = seal.info;
  Outcome outcome = Outcome::passed();
  if (info.header_id != "ES") outcome = Outcome::failed({code::header_wrong, {{"header", info.header_id}}});
  outcome.also(check_version(info.version, seal.old_layout)).also(check_critical_extensions(info.extensions));
  if (info.profile() == Profile::hrss) outcome.also(check_hrss_fields(info));
  if (seal.has_time_stamp) outcome.warn(code::seal_time_stamp_ignored);
  return outcome;
}

Outcome check_format(const Signature& signature) {
  const ToSign& to_sign = signature.to_sign;
  Outcome outcome = check_format(*to_sign.seal);
  if (to_sign.version != to_sign.seal->info.version) {
    outcome.also(Outcome::failed(
        {code::version_mismatch, {{"signature", to_sign.version}, {"seal", to_sign.seal->info.version}}}));
  }
  return outcome.also(check_version(to_sign.version, signature.old_layout))
      .also(check_critical_extensions(to_sign.extensions));
}

Outcome check_deviations(const Messages& deviations, bool strict) {
  if (!strict || deviations.empty()) return Outcome::passed().warn(deviations);
  Message first = deviations.front();
  first.causes.emplace_back(code::refused_by_strict);
  return Outcome::failed(first).warn(Messages(deviations.begin() + 1, deviations.end()));
}

}  // namespace hrss::seal
