#include "pki/ocsp.hpp"

#include <array>

#include "der/oids.hpp"
#include "der/writer.hpp"
#include "messages/asn1.hpp"
#include "pki/embedded.hpp"

namespace hrss::pki {
namespace {

using der::context;
using der::context_primitive;
using der::Reader;
using der::Tag;

Extensions read_extensions(Reader& fields, std::string_view name) {
  return read_tagged_extensions(fields, 1, name, [](Reader& value, const std::string& /*id*/) { value.any(); });
}

void read_certificate_status(Reader& fields, OcspAnswer& answer) {
  if (!fields.next_is(context(1))) {
    answer.good = fields.next_is(context_primitive(0));
    fields.octets("certStatus", context_primitive(answer.good ? 0 : 2));
    fields.explain(answer.good ? "good" : "unknown");
    return;
  }
  fields.nested(context(1), "certStatus", [&](Reader& info) {
    Revocation& revocation = answer.revocation.emplace();
    revocation.time = info.precise_time("revocationTime");
    if (info.at_end()) return;
    info.nested(context(0), "revocationReason",
                [&](Reader& inner) { revocation.reason = inner.integer({}, Tag::enumerated); });
    info.explain(reason_name(revocation.reason));
  });
  fields.explain("revoked");
}

void read_answer(Reader& fields, OcspAnswer& answer) {
  fields.sequence("certID", [&](Reader& id) {
    answer.hash_algorithm = read_algorithm(id, "hashAlgorithm").id;
    answer.issuer_name_hash = id.octets("issuerNameHash");
    answer.issuer_key_hash = id.octets("issuerKeyHash");
    answer.serial = id.large_integer("serialNumber");
  });
  read_certificate_status(fields, answer);
  answer.this_update = fields.precise_time("thisUpdate");
  if (fields.next_is(context(0))) {
    fields.nested(context(0), "nextUpdate", [&](Reader& inner) { answer.next_update = inner.precise_time({}); });
  }
  answer.extensions = read_extensions(fields, "singleExtensions");
}

void read_response_data(Reader& fields, OcspResponse& response) {
  if (fields.next_is(context(0))) fields.any("version");
  // Only a hint: whose key made the signature is what counts.
  if (fields.next_is(context(1))) {
    fields.nested(context(1), "responderID", [](Reader& inner) { read_name(inner, "byName"); });
  } else {
    fields.any("responderID");
  }
  response.produced_at = fields.precise_time("producedAt");
  fields.list(Tag::sequence, "responses", [&](Reader& members) {
    members.sequence({}, [&](Reader& inner) { read_answer(inner, response.answers.emplace_back()); });
  });
  response.extensions = read_extensions(fields, "responseExtensions");
}

void read_basic_response(Reader& fields, OcspResponse& response) {
  Blob body = fields.sequence("tbsResponseData", [&](Reader& inner) { read_response_data(inner, response); });
  Algorithm algorithm = read_algorithm(fields, "signatureAlgorithm");
  response.signature = SignedBytes::read(fields, "signature", std::move(body), std::move(algorithm));
  if (fields.at_end()) return;
  fields.nested(context(0), "certs", [&](Reader& inner) {
    inner.list(Tag::sequence, {},
               [&](Reader& members) { response.certificates.push_back(read_certificate(members, "certificate")); });
  });
}

void read_response_bytes(Reader& fields, OcspResponse& response) {
  const std::string type = fields.oid("responseType");
  if (type != oid::ocsp_basic)
    fields.fail(code::unexpected_value,
                {{"expected", oid::describe(oid::ocsp_basic)}, {"actual", oid::describe(type)}});
  fields.inside(fields.octets("response"), [&](Reader& inner) {
    inner.sequence("BasicOCSPResponse", [&](Reader& basic) { read_basic_response(basic, response); });
  });
}

}  // namespace

bool OcspAnswer::is_about(const Certificate& certificate, const Certificate& issuer) const {
  if (!same_serial(serial, certificate.serial)) return false;
  const auto digest = crypto::find_digest(hash_algorithm);
  if (!digest || !equal(issuer_key_hash, crypto::hash(*digest, issuer.key_bits))) return false;
  // The two names match, but need not be the same bytes.
  return equal(issuer_name_hash, crypto::hash(*digest, certificate.issuer.der)) ||
         equal(issuer_name_hash, crypto::hash(*digest, issuer.subject.der));
}

Time OcspAnswer::runs_out() const { return next_update.value_or(this_update + std::chrono::minutes(5)); }

std::string ocsp_status_name(std::int64_t status) {
  static constexpr std::array names{"successful", "malformedRequest", "internalError", "tryLater",
                                    "4",          "sigRequired",      "unauthorized"};
  const auto index = static_cast<std::size_t>(status);
  return index < names.size() ? names.at(index) : std::to_string(status);
}

OcspResponsePtr read_ocsp_response(Reader& reader) {
  auto response = std::make_shared<OcspResponse>();
  response->der = reader.sequence("OCSPResponse", [&](Reader& fields) {
    response->status = fields.integer("responseStatus", Tag::enumerated);
    fields.explain(ocsp_status_name(response->status));
    if (response->status != 0 && fields.at_end()) return;
    fields.nested(context(0), "responseBytes", [&](Reader& inner) {
      inner.sequence({}, [&](Reader& bytes) { read_response_bytes(bytes, *response); });
    });
  });
  return response;
}

void read_basic_ocsp_response(Reader& reader) {
  OcspResponse response;
  reader.sequence("BasicOCSPResponse", [&](Reader& fields) { read_basic_response(fields, response); });
}

OcspResponsePtr parse_ocsp_response(const Blob& der) { return der::parse(der, read_ocsp_response); }

Bytes encode_certificate_id(const Certificate& certificate, const Certificate& issuer, crypto::Digest digest) {
  return der::sequence({der::sequence({der::oid(crypto::digest_oid(digest)), der::null()}),
                        der::octet_string(crypto::hash(digest, certificate.issuer.der)),
                        der::octet_string(crypto::hash(digest, issuer.key_bits)),
                        der::element(Tag::integer, certificate.serial)});
}

Bytes encode_ocsp_request(const Certificate& certificate, const Certificate& issuer, crypto::Digest digest,
                          ByteView nonce) {
  const Bytes request_list = der::sequence({der::sequence({encode_certificate_id(certificate, issuer, digest)})});
  const Bytes extensions = encode_extensions({{std::string(oid::ocsp_nonce), false, Blob(der::octet_string(nonce))}});
  return der::sequence({der::sequence({request_list, der::element(context(2), extensions)})});
}

}  // namespace hrss::pki
