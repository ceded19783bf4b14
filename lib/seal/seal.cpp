#include "seal/seal.hpp"

#include <algorithm>
#include <map>

#include "der/parsed_values.hpp"
#include "der/values.hpp"
#include "der/writer.hpp"
#include "messages/deviations.hpp"
#include "picture/picture.hpp"
#include "seal/seal_type.hpp"

namespace hrss::seal {
namespace {

using der::Reader;
using der::Tag;

Owner read_owner(Reader& reader) {
  Owner owner;
  if (reader.next_is(Tag::sequence)) {
    reader.sequence("certDigest", [&](Reader& fields) {
      owner.digest_type = fields.text("type", Tag::printable_string);
      owner.bytes = fields.octets("value");
    });
    return owner;
  }
  owner.bytes = pki::certificate_bytes_in(reader, reader.octets("cert"));
  // The list is compared as bytes, so one member that is no certificate does not spoil the others.
  if (reader.try_inside(owner.bytes, [&](Reader& inner) { owner.certificate = pki::read_certificate(inner, {}); })) {
    owner.certificate = nullptr;
    reader.deviate(code::owner_unreadable);
  } else {
    owner.bytes = owner.certificate->der;
    if (reader.records_fields()) reader.explain(owner.certificate->subject.text());
  }
  return owner;
}

/// Vendors also write certListType 3, so the list's shape decides.
void read_owners(Reader& fields, SealInfo& info, bool old_layout) {
  const std::int64_t declared = old_layout ? 1 : fields.integer("certListType");
  fields.list(Tag::sequence, "certList", [&](Reader& members) { info.owners.push_back(read_owner(members)); });
  const auto fits = [&](const Owner& owner) { return declared == (owner.digest_type ? 2 : 1); };
  if (!std::all_of(info.owners.begin(), info.owners.end(), fits))
    fields.deviate(code::cert_list_type, {{"type", declared}});
  if (info.owners.empty()) fields.deviate(code::cert_list_empty);
}

void read_property(Reader& fields, Seal& seal) {
  SealInfo& info = seal.info;
  info.type = fields.integer("type");
  if (info.profile() == Profile::hrss) fields.explain(std::string(seal_type_title(info.type)));
  info.name = fields.text("name", Tag::utf8_string);
  seal.old_layout = !fields.next_is(Tag::integer);
  if (seal.old_layout != has_old_layout(info.version))
    fields.deviate(code::layout_mismatch, {{"version", info.version}});
  read_owners(fields, info, seal.old_layout);
  const Tag time = seal.old_layout ? Tag::utc_time : Tag::generalized_time;
  info.created_at = fields.time("createDate", time);
  info.validity.start = fields.time("validStart", time);
  info.validity.end = fields.time("validEnd", time);
}

void read_picture(Reader& fields, Picture& picture) {
  picture.type = fields.text("type", Tag::ia5_string);
  picture.data = fields.octets("data");
  if (!picture::type_fits(picture.type, picture.data))
    fields.deviate(code::picture_type_wrong, {{"type", picture.type}});
  if (fields.records_fields()) fields.explain(std::string(picture::type_of(picture.data)));
  picture.width_mm = fields.integer("width");
  picture.height_mm = fields.integer("height");
}

void read_seal_info(Reader& fields, Seal& seal) {
  SealInfo& info = seal.info;
  fields.sequence("header", [&](Reader& header) {
    info.header_id = header.text("ID", Tag::ia5_string);
    info.version = header.integer("version");
    info.vendor = header.text("Vid", Tag::ia5_string);
  });
  info.id = fields.text("esID", Tag::ia5_string);
  fields.sequence("property", [&](Reader& property) { read_property(property, seal); });
  fields.sequence("picture", [&](Reader& picture) { read_picture(picture, info.picture); });
  if (!fields.at_end()) info.extensions = read_extension_datas(fields, Tag::sequence, "extDatas");
}

void read_maker_signature(Reader& fields, Seal& seal, const Blob& info) {
  seal.maker = pki::read_wrapped_certificate(fields, "cert");
  const pki::Algorithm algorithm{fields.oid("signAlgID"), {}};
  seal.signature = pki::SignedBytes::read(fields, "signedValue", info, algorithm);
}

/// GM/T 0031-2014: the maker signs SEQUENCE { esealInfo, cert, signatureAlgorithm }, which is not in the file.
void read_old_maker_signature(Reader& fields, Seal& seal, const Blob& info) {
  seal.maker = pki::read_wrapped_certificate(fields, "cert");
  const Bytes certificate = to_bytes(fields.last().whole);
  const pki::Algorithm algorithm{fields.oid("signatureAlgorithm"), {}};
  const Blob message(der::sequence({to_bytes(info), certificate, to_bytes(fields.last().whole)}));
  seal.signature = pki::SignedBytes::read(fields, "signData", message, algorithm);
}

void show_extension_value(Reader& reader, pki::Extension& extension) {
  if (!reader.records_fields() || !der::is_one_element(extension.value)) return;
  // Text can have the shape of a tag and a length by chance; a wrapped string or a SEQUENCE is meant as ASN.1.
  const bool wrapped = der::unwrap_string(extension.value).size() != extension.value.size();
  if (wrapped || der::has_tag_at(extension.value, {}, Tag::sequence)) {
    reader.try_inside(extension.value, [](Reader& inner) { inner.any(); });
  }
}

SealPtr read_anew(Reader& reader, std::string_view name) {
  auto seal = std::make_shared<Seal>();
  seal->der = reader.sequence(name, [&](Reader& fields) {
    const Blob info = fields.sequence("eSealInfo", [&](Reader& inner) { read_seal_info(inner, *seal); });
    if (seal->old_layout) {
      fields.sequence("signInfo", [&](Reader& inner) { read_old_maker_signature(inner, *seal, info); });
    } else {
      read_maker_signature(fields, *seal, info);
    }
    if (seal->info.version == 5) seal->has_time_stamp = read_time_stamp_field(fields).has_value();
  });
  seal->sm3 = crypto::sm3(seal->der);
  return seal;
}

}  // namespace

std::string_view profile_name(Profile profile) { return profile == Profile::hrss ? "hrss" : "gbt38540"; }

pki::Extensions read_extension_datas(Reader& reader, Tag tag, std::string_view name) {
  pki::Extensions extensions;
  reader.list(tag, name,
              [&](Reader& members) { extensions.push_back(pki::read_extension(members, show_extension_value)); });
  return extensions;
}

std::optional<Blob> read_time_stamp_field(Reader& reader,
                                          const std::function<void(Reader&, const Blob&)>& look_inside) {
  std::optional<Blob> token;
  const auto read = [&](Reader& from, std::string_view name, Tag tag) {
    token = from.octets_in_bits(name, tag);
    if (look_inside) look_inside(from, *token);
  };
  if (reader.next_is(der::context_primitive(0))) {
    read(reader, "timeStamp", der::context_primitive(0));
  } else if (reader.next_is(der::context(0))) {
    reader.nested(der::context(0), "timeStamp", [&](Reader& inner) { read(inner, {}, Tag::bit_string); });
  }
  return token;
}

SealPtr read_seal(Reader& reader, std::string_view name) {
  return der::ParsedValues<Seal>::read(reader, name, read_anew);
}

Parsed<SealPtr> parse_seal(const Blob& der) {
  der::Notes notes;
  SealPtr seal = der::parse(der, notes, [](Reader& reader) { return read_seal(reader, "SESeal"); });
  return {std::move(seal), std::move(notes.deviations)};
}

Listing find_owner(const SealInfo& info, const pki::Certificate& certificate) {
  std::map<crypto::Digest, Bytes> digests;
  const auto is_digest = [&](const Owner& owner, crypto::Digest digest) {
    if (!digests.contains(digest)) digests.emplace(digest, crypto::hash(digest, certificate.der));
    return equal(owner.bytes, digests.at(digest));
  };
  Listing listing;
  for (const Owner& owner : info.owners) {
    if (!owner.digest_type) {
      if (equal(owner.bytes, certificate.der)) return {true, std::nullopt};
      continue;
    }
    // GB/T 38540 6.1.2.4 leaves the type's wording to the vendor. A match under a strong digest proves itself.
    const auto digest = crypto::find_digest(*owner.digest_type);
    const bool matches = digest ? is_digest(owner, *digest)
                                : is_digest(owner, crypto::Digest::sm3) || is_digest(owner, crypto::Digest::sha256);
    if (matches && !(digest && crypto::is_weak(*digest))) return {true, std::nullopt};
    if (matches || !digest) listing.doubtful_digest = owner.digest_type;
  }
  return listing;
}

SealSummary summarize(const SealInfo& info) {
  return {.id = info.id,
          .name = info.name,
          .version = info.version,
          .vendor = info.vendor,
          .type = info.type,
          .created_at = info.created_at,
          .validity = info.validity,
          .owner_count = info.owners.size(),
          .picture_type = info.picture.type,
          .width_mm = info.picture.width_mm,
          .height_mm = info.picture.height_mm,
          .picture = info.picture.data,
          .picture_content_type = picture::content_type_of(info.picture.data)};
}

}  // namespace hrss::seal
