#include "seal/kind.hpp"

#include <array>

#include "base/error.hpp"
#include "der/element.hpp"
#include "der/oids.hpp"
#include "der/values.hpp"
#include "messages/files.hpp"

namespace hrss::seal {

Kind kind_of(ByteView der) {
  using der::Tag;
  const auto has = [&](std::initializer_list<int> positions, Tag tag) { return der::has_tag_at(der, positions, tag); };
  const auto has_time = [&](int position) {
    return has({0, position}, Tag::utc_time) || has({0, position}, Tag::generalized_time);
  };
  const auto is_signed_data = [](const std::string& type) {
    return type == oid::cms_signed_data || type == oid::gm_signed_data;
  };
  if (!has({}, Tag::sequence)) return Kind::unknown;
  if (has({0}, Tag::enumerated) && (has({1}, der::context(0)) || !der::peek(der, {1}))) return Kind::ocsp_response;
  if (is_signed_data(der::oid_at(der, {0})))
    return der::oid_at(der, {1, 0, 2, 0}) == oid::tst_info ? Kind::time_stamp_token : Kind::signed_data;
  if (!has({0}, Tag::sequence)) return Kind::unknown;
  const bool is_refusal = has({0, 1, 0}, Tag::utf8_string) || has({0, 1}, Tag::bit_string);
  if (has({0, 0}, Tag::integer) && (is_signed_data(der::oid_at(der, {1, 0})) || (is_refusal && !der::peek(der, {1}))))
    return Kind::time_stamp_response;
  if (has({0, 0, 0}, Tag::ia5_string) && has({0, 0, 1}, Tag::integer)) return Kind::seal;
  if (has({0, 0}, Tag::integer) && has({0, 1, 0, 0, 0}, Tag::ia5_string)) return Kind::signature;
  if (has({0, 0}, Tag::ia5_string) && has({0, 1}, Tag::integer)) return Kind::seal_list;
  if (has({0, 0}, der::context(0)) && has({0, 1}, Tag::integer)) return Kind::certificate;
  if (has({0, 0, 0}, Tag::oid) && has_time(2)) return Kind::crl;
  if (has({0, 0}, Tag::integer) && has({0, 1, 0}, Tag::oid)) {
    if (has_time(3)) return Kind::crl;
    if (has({0, 3}, Tag::sequence)) return Kind::certificate;
  }
  const bool has_name = has({0, 1, 0}, Tag::set) || (has({0, 1}, Tag::sequence) && !der::peek(der, {0, 1, 0}));
  if (has({0, 0}, Tag::integer) && has_name && has({0, 2, 0, 0}, Tag::oid)) return Kind::certificate_request;
  return Kind::unknown;
}

std::string_view kind_name(Kind kind) {
  return std::to_array<std::string_view>({"unknown", "seal", "signature", "seal-list", "certificate", "crl",
                                          "ocsp-response", "time-stamp-token", "time-stamp-response", "signed-data",
                                          "bare-signature", "certificate-request"})
      .at(static_cast<std::size_t>(kind));
}

void require_kind(const Blob& der, Kind wanted) {
  if (der.empty()) throw Malformed(code::file_empty);
  const Kind actual = kind_of(der);
  if (actual == wanted) return;
  if (actual == Kind::seal) throw Malformed(code::is_a_seal);
  if (actual == Kind::signature) throw Malformed(code::is_a_signature);
  const Fact expected{"expected", kind_name(wanted)};
  if (actual != Kind::unknown) throw Malformed(code::is_another_kind, {expected, {"actual", kind_name(actual)}});
  if (!der::has_tag_at(der, {}, der::Tag::sequence)) throw Malformed(code::not_asn1, {expected});
}

}  // namespace hrss::seal
