#include "seal/encode.hpp"

#include "der/oids.hpp"
#include "der/writer.hpp"

namespace hrss::seal {
namespace {

using der::Tag;

Bytes integer(std::int64_t value) { return der::integer(static_cast<std::uint64_t>(value)); }

Bytes ia5(std::string_view text) { return der::text(Tag::ia5_string, text); }

Bytes encode_owner(const Owner& owner) {
  if (!owner.digest_type) return der::octet_string(owner.bytes);
  return der::sequence({der::text(Tag::printable_string, *owner.digest_type), der::octet_string(owner.bytes)});
}

Bytes encode_property(const SealInfo& info) {
  std::vector<Bytes> owners;
  owners.reserve(info.owners.size());
  for (const Owner& owner : info.owners) owners.push_back(encode_owner(owner));
  const bool by_digest = !info.owners.empty() && info.owners[0].digest_type;
  return der::sequence({integer(info.type), der::text(Tag::utf8_string, info.name), integer(by_digest ? 2 : 1),
                        der::sequence(owners), der::generalized_time(info.created_at),
                        der::generalized_time(info.validity.start), der::generalized_time(info.validity.end)});
}

Bytes encode_picture(const Picture& picture) {
  return der::sequence(
      {ia5(picture.type), der::octet_string(picture.data), integer(picture.width_mm), integer(picture.height_mm)});
}

}  // namespace

Bytes encode(const SealInfo& info, pki::CriticalFalse style) {
  return der::sequence({der::sequence({ia5(info.header_id), integer(info.version), ia5(info.vendor)}), ia5(info.id),
                        encode_property(info), encode_picture(info.picture),
                        info.extensions.empty() ? Bytes{} : pki::encode_extensions(info.extensions, style)});
}

Bytes encode(const ToSign& to_sign, pki::CriticalFalse style) {
  Bytes extensions;
  if (!to_sign.extensions.empty())
    extensions = der::element(der::context(0), pki::encode_extensions(to_sign.extensions, style));
  return der::sequence({integer(to_sign.version), to_bytes(to_sign.seal->der), der::generalized_time(to_sign.time),
                        der::bit_string(to_sign.data_hash), ia5(to_sign.property_info), extensions});
}

Bytes encode(const ListContent& content) {
  std::vector<Bytes> entries;
  entries.reserve(content.entries.size());
  for (const ListContent::Entry& entry : content.entries) {
    entries.push_back(der::sequence({ia5(entry.id), der::generalized_time(entry.revoked_at),
                                     entry.reason ? der::text(Tag::utf8_string, *entry.reason) : Bytes{}}));
  }
  return der::sequence({ia5(seal_list_id), integer(seal_list_version), der::integer(content.number),
                        der::generalized_time(content.this_update), der::generalized_time(content.next_update),
                        der::sequence(entries)});
}

Bytes assemble(const Bytes& body, const pki::Certificate& signer, ByteView signature, ByteView time_stamp) {
  return der::sequence({body, der::octet_string(signer.der), der::oid(oid::sm2_with_sm3), der::bit_string(signature),
                        time_stamp.empty() ? Bytes{} : der::element(der::context(0), der::bit_string(time_stamp))});
}

Bytes sign_and_assemble(const Bytes& body, const pki::Identity& signer) {
  return assemble(body, *signer.certificate(), signer.sign(body));
}

}  // namespace hrss::seal
