#include "pki/signed_data.hpp"

#include <set>

#include "base/error.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "messages/asn1.hpp"
#include "messages/signed_data.hpp"
#include "pki/embedded.hpp"

namespace hrss::pki {
namespace {

using der::context;
using der::Reader;
using der::Tag;

constexpr std::string_view countersignature = "1.2.840.113549.1.9.6";

void read_signer(Reader& fields, SignerInfo& signer, Carried& carried);

void show_countersignature(Reader& reader) {
  SignerInfo signer;
  Carried carried;
  reader.sequence("Countersignature", [&](Reader& fields) { read_signer(fields, signer, carried); });
}

void show_issuer_serial(Reader& reader) {
  reader.sequence("issuerSerial", [](Reader& fields) {
    fields.list(Tag::sequence, "issuer", read_general_name);
    fields.large_integer("serialNumber");
  });
}

CertificateHash read_signing_certificate(Reader& reader, bool version_2) {
  std::vector<CertificateHash> hashes;
  reader.sequence(version_2 ? "SigningCertificateV2" : "SigningCertificate", [&](Reader& fields) {
    fields.list(Tag::sequence, "certs", [&](Reader& members) {
      members.sequence({}, [&](Reader& id) {
        CertificateHash& hash = hashes.emplace_back();
        if (version_2) hash.algorithm = crypto::digest_oid(crypto::Digest::sha256);
        if (id.next_is(Tag::sequence)) hash.algorithm = read_algorithm(id, "hashAlgorithm").id;
        hash.value = id.octets("certHash");
        if (!id.at_end()) read_embedded(id, "issuerSerial", show_issuer_serial);
      });
    });
    if (hashes.empty()) fields.fail(code::field_missing);
    if (!fields.at_end()) fields.any("policies");
  });
  return hashes.front();
}

/// Adobe's RevocationInfoArchival and RevocationValues of RFC 5126 6.3.4: lists of CRLs under [0], and of OCSP answers
/// under [1].
void read_evidence(Reader& reader, Carried& carried) {
  reader.sequence("revocationValues", [&](Reader& fields) {
    const auto read_list = [&](std::uint32_t number, std::string_view name, void (Carried::*add)(const Blob&)) {
      if (!fields.next_is(context(number))) return;
      fields.nested(context(number), name, [&](Reader& inner) {
        inner.list(Tag::sequence, {}, [&](Reader& members) { (carried.*add)(members.any()); });
      });
    };
    read_list(0, "crls", &Carried::add_crl);
    read_list(1, "ocspResponses", &Carried::add_ocsp_response);
    while (!fields.at_end()) fields.any();
  });
}

/// These are no part of what a signature says, so a form that we do not know is no damage.
void read_other_values(Reader& values, const std::string& type, Carried& carried) {
  while (!values.at_end()) {
    const Blob value = type == countersignature ? read_embedded(values, {}, show_countersignature)
                                                : read_attribute_value(values, type);
    try {
      der::Notes ignored;
      Reader again(value, ignored);
      if (type == oid::adobe_revocation_info || type == oid::revocation_values) read_evidence(again, carried);
      if (type == oid::certificate_values)
        again.list(Tag::sequence, {}, [&](Reader& members) { carried.add_certificate(members.any()); });
    } catch (const Malformed&) {
      return;
    }
  }
}

/// RFC 5652 11: each of those that we use has one value.
void read_signed_values(Reader& values, const std::string& type, SignerInfo& signer) {
  if (type == oid::content_type) {
    signer.content_type = values.oid("contentType");
  } else if (type == oid::message_digest) {
    signer.message_digest = values.octets("messageDigest");
  } else if (type == oid::signing_time) {
    signer.signing_time = values.time("signingTime");
  } else if (type == oid::signing_certificate || type == oid::signing_certificate_v2) {
    signer.signing_certificates.push_back(read_signing_certificate(values, type == oid::signing_certificate_v2));
  }
}

void read_unsigned_values(Reader& values, const std::string& type, SignerInfo& signer) {
  if (type == countersignature) signer.has_countersignature = true;
  if (type == oid::signature_time_stamp && !signer.time_stamp) signer.time_stamp = read_attribute_value(values, type);
}

template <class ReadValues>
Blob read_attributes(Reader& reader, Tag tag, std::string_view name, SignerInfo& signer, Carried& carried,
                     ReadValues read_values) {
  std::set<std::string> seen;
  return reader.list(tag, name, [&](Reader& members) {
    std::string type;
    members.sequence({}, [&](Reader& fields) {
      type = fields.oid("attrType");
      const bool must_be_single = type == oid::content_type || type == oid::message_digest || type == oid::signing_time;
      if (!seen.insert(type).second && must_be_single) fields.fail(code::attribute_repeated);
      fields.nested(Tag::set, "attrValues", [&](Reader& values) {
        read_values(values, type, signer);
        const bool is_single =
            must_be_single || type == oid::signing_certificate || type == oid::signing_certificate_v2;
        if (tag != context(0) || !is_single) read_other_values(values, type, carried);
      });
    });
    if (members.records_fields()) members.explain(oid::name_of(type));
  });
}

void read_signer_id(Reader& fields, SignerInfo& signer) {
  if (!fields.next_is(Tag::sequence)) {
    signer.serial_or_key_id = fields.octets("subjectKeyIdentifier", der::context_primitive(0));
    return;
  }
  fields.sequence("issuerAndSerialNumber", [&](Reader& id) {
    signer.issuer = read_name(id, "issuer");
    signer.serial_or_key_id = id.large_integer("serialNumber");
  });
}

void read_signer(Reader& fields, SignerInfo& signer, Carried& carried) {
  fields.integer("version");
  read_signer_id(fields, signer);
  signer.digest_algorithm = read_algorithm(fields, "digestAlgorithm").id;
  Bytes attributes;
  signer.has_attributes = fields.next_is(context(0));
  if (signer.has_attributes) {
    const Blob stored = read_attributes(fields, context(0), "signedAttrs", signer, carried, read_signed_values);
    // RFC 5652 5.4: they are signed under the tag of a SET, and with a definite length.
    attributes = fields.last().indefinite ? der::element(Tag::set, fields.last().content) : to_bytes(stored);
    attributes[0] = static_cast<std::uint8_t>(Tag::set);
  }
  Algorithm algorithm = read_algorithm(fields, "signatureAlgorithm");
  signer.signature = SignedBytes::read(fields, "signature", Blob(std::move(attributes)), std::move(algorithm),
                                       Tag::octet_string, crypto::find_digest(signer.digest_algorithm));
  if (fields.next_is(context(1)))
    read_attributes(fields, context(1), "unsignedAttrs", signer, carried, read_unsigned_values);
}

void read_content(Reader& fields, SignedData& data, const ContentVisitor& visit) {
  data.content_type = fields.oid("eContentType");
  if (fields.at_end()) return;
  fields.nested(context(0), "eContent", [&](Reader& inner) {
    if (inner.at_end()) return;
    data.content = inner.octets({});
    if (visit) visit(inner, data);
  });
}

void read_body(Reader& fields, SignedData& data, const ContentVisitor& visit) {
  fields.integer("version");
  fields.list(Tag::set, "digestAlgorithms", [](Reader& members) { read_algorithm(members, {}); });
  fields.sequence("encapContentInfo", [&](Reader& inner) { read_content(inner, data, visit); });
  if (fields.next_is(context(0))) {
    fields.list(context(0), "certificates", [&](Reader& members) {
      if (members.next_is(Tag::sequence)) {
        data.carried.certificates.push_back(read_certificate(members, "certificate"));
      } else {
        members.any();
      }
    });
  }
  if (fields.next_is(context(1))) {
    fields.list(context(1), "crls", [&](Reader& members) {
      // RFC 5940 puts an OCSP answer under [1], after its format.
      const Blob member = read_revocation_choice(members);
      const auto other = der::has_tag_at(member, {}, context(1)) ? der::peek(member, {1}) : std::nullopt;
      other ? data.carried.add_ocsp_response(member.share(other->whole)) : data.carried.add_crl(member);
    });
  }
  fields.list(Tag::set, "signerInfos", [&](Reader& members) {
    members.sequence({}, [&](Reader& inner) { read_signer(inner, data.signers.emplace_back(), data.carried); });
  });
}

}  // namespace

SignedData read_signed_data(Reader& reader, std::string_view name, const ContentVisitor& visit) {
  SignedData data;
  reader.sequence(name, [&](Reader& info) {
    const std::string type = info.oid("contentType");
    if (type != oid::cms_signed_data && type != oid::gm_signed_data) {
      info.fail(code::unexpected_value, {{"expected", "signedData"}, {"actual", oid::describe(type)}});
    }
    info.nested(context(0), "content", [&](Reader& inner) {
      inner.sequence("SignedData", [&](Reader& fields) { read_body(fields, data, visit); });
    });
  });
  return data;
}

SignedData parse_signed_data(const Blob& der) {
  return der::parse(der, [](Reader& reader) { return read_signed_data(reader, "ContentInfo"); });
}

}  // namespace hrss::pki
