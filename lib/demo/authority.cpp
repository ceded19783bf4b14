#include "demo/authority.hpp"

#include "der/oids.hpp"
#include "der/writer.hpp"

namespace hrss::demo {
namespace {

using der::context;
using der::context_primitive;

pki::Extension extension(std::string_view id, bool critical, Bytes value) {
  return {std::string(id), critical, Blob(std::move(value))};
}

/// RFC 5280 4.2.1.2 (1), as Annex A asks.
Bytes key_id(const crypto::PrivateKey& key) {
  const Bytes info = key.public_key_info();
  return crypto::hash(crypto::Digest::sha1, der::peek(info, {1})->content.subspan(1));
}

Bytes uri(const std::string& address) { return der::text(context_primitive(6), address); }

/// RFC 5280 4.2.1.1 allows the serial number that Annex A asks for only together with the issuer's name.
pki::Extension authority_key_id(const crypto::PrivateKey& key, ByteView issuers_issuer, ByteView serial) {
  return extension(oid::authority_key_id, false,
                   der::sequence({der::element(context_primitive(0), key_id(key)),
                                  der::element(context(1), der::element(context(4), issuers_issuer)),
                                  der::element(context_primitive(2), serial)}));
}

pki::Extension authority_key_id(const Party& issuer) {
  return authority_key_id(*issuer.key, issuer.certificate->issuer.der, issuer.certificate->serial);
}

Bytes encode(const pki::BasicConstraints& constraints) {
  return der::sequence(
      {constraints.is_ca ? der::boolean(true) : Bytes{},
       constraints.path_length ? der::integer(static_cast<std::uint64_t>(*constraints.path_length)) : Bytes{}});
}

void override_with(pki::Extensions& extensions, const pki::Extensions& own) {
  std::erase_if(extensions, [&](const pki::Extension& each) { return pki::find_extension(own, each.id) != nullptr; });
  extensions.insert(extensions.end(), own.begin(), own.end());
}

pki::Extensions extensions_of(const CertificateSpec& spec, const Party* issuer) {
  pki::Extensions extensions{issuer != nullptr
                                 ? authority_key_id(*issuer)
                                 : authority_key_id(*spec.key, pki::encode_name(spec.subject), spec.serial),
                             extension(oid::subject_key_id, false, der::octet_string(key_id(*spec.key)))};
  if (spec.basic_constraints)
    extensions.push_back(extension(oid::basic_constraints, true, encode(*spec.basic_constraints)));
  if (spec.key_usage) extensions.push_back(extension(oid::key_usage, true, der::named_bits(*spec.key_usage)));
  if (!spec.crl_address.empty()) {
    const Bytes name = der::element(context(0), der::element(context(0), uri(spec.crl_address)));
    extensions.push_back(extension(oid::crl_distribution_points, false, der::sequence({der::sequence({name})})));
  }
  if (!spec.ocsp_address.empty()) {
    // Critical in a root, as table A.1 has it.
    const Bytes access = der::sequence({der::oid(oid::access_ocsp), uri(spec.ocsp_address)});
    extensions.push_back(extension(oid::authority_info_access, issuer == nullptr, der::sequence({access})));
  }
  override_with(extensions, spec.extensions);
  return extensions;
}

Bytes random_serial() {
  Bytes serial = crypto::random_bytes(8);
  serial[0] = 0x10;
  return serial;
}

Bytes encode(const CrlSpec::Entry& entry) {
  const auto reason = extension(oid::crl_reason, false, der::integer(entry.reason, der::Tag::enumerated));
  return der::sequence(
      {der::large_integer(entry.serial), der::x509_time(entry.time), pki::encode_extensions({reason})});
}

}  // namespace

Bytes algorithm_identifier(const crypto::PrivateKey& key) {
  const crypto::Scheme scheme = key.scheme();
  return der::sequence(
      {der::oid(crypto::scheme_oid(scheme)), scheme.key == crypto::KeyType::rsa ? der::null() : Bytes{}});
}

Bytes sign_x509(const Bytes& body, const crypto::PrivateKey& key) {
  return der::sequence({body, algorithm_identifier(key), der::bit_string(key.sign(body))});
}

CertificateSpec root_spec(std::vector<pki::Attribute> subject, Period validity) {
  return {.subject = std::move(subject),
          .validity = validity,
          .key_usage = pki::key_usage::key_cert_sign | pki::key_usage::crl_sign,
          .basic_constraints = pki::BasicConstraints{true, 0}};
}

Party issue(CertificateSpec spec, const Party* issuer) {
  if (!spec.key) spec.key = crypto::PrivateKey::generate();
  if (spec.serial.empty()) spec.serial = random_serial();
  const crypto::PrivateKey& signer = issuer != nullptr ? *issuer->key : *spec.key;
  const Bytes subject = pki::encode_name(spec.subject);
  const Bytes body = der::sequence(
      {der::element(context(0), der::integer(2)), der::large_integer(spec.serial), algorithm_identifier(signer),
       issuer != nullptr ? to_bytes(issuer->certificate->subject.der) : subject,
       der::sequence({der::x509_time(spec.validity.start), der::x509_time(spec.validity.end)}), subject,
       spec.key->public_key_info(), der::element(context(3), pki::encode_extensions(extensions_of(spec, issuer)))});
  return {pki::parse_certificate(Blob(sign_x509(body, signer))), spec.key};
}

pki::CrlPtr issue_crl(const CrlSpec& spec, const Party& issuer) {
  std::vector<Bytes> entries;
  entries.reserve(spec.entries.size());
  for (const CrlSpec::Entry& entry : spec.entries) entries.push_back(encode(entry));
  pki::Extensions extensions{authority_key_id(issuer), extension(oid::crl_number, false, der::integer(spec.number))};
  override_with(extensions, spec.extensions);
  const Bytes body =
      der::sequence({der::integer(1), algorithm_identifier(*issuer.key), to_bytes(issuer.certificate->subject.der),
                     der::x509_time(spec.this_update), spec.next_update ? der::x509_time(*spec.next_update) : Bytes{},
                     entries.empty() ? Bytes{} : der::sequence(entries),
                     der::element(context(0), pki::encode_extensions(extensions))});
  return pki::parse_crl(Blob(sign_x509(body, *issuer.key)));
}

}  // namespace hrss::demo
