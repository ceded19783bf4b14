#include "pki/check_signed_data.hpp"

#include "der/oids.hpp"
#include "messages/signatures.hpp"
#include "messages/signed_data.hpp"

namespace hrss::pki {
namespace {

using crypto::Digest;

bool is_named(const Certificate& certificate, const SignerInfo& signer) {
  if (signer.issuer)
    return signer.issuer->matches(certificate.issuer) && same_serial(signer.serial_or_key_id, certificate.serial);
  const auto& key_id = certificate.values.subject_key_id;
  return key_id && equal(*key_id, signer.serial_or_key_id);
}

/// Version 1 is defined with SHA-1, which is sound here: it only picks among certificates that have a path. Chinese
/// authorities also put SM3 there.
bool is_hash_of(const CertificateHash& hash, const Certificate& certificate) {
  const auto is = [&](Digest digest) { return equal(hash.value, crypto::hash(digest, certificate.der)); };
  if (hash.algorithm.empty()) return is(Digest::sha1) || is(Digest::sm3);
  const auto digest = crypto::find_digest(hash.algorithm);
  return digest && is(*digest);
}

Outcome check_signing_certificate(const SignerInfo& signer, const Certificate& certificate) {
  for (const CertificateHash& hash : signer.signing_certificates) {
    if (!hash.algorithm.empty() && !crypto::find_digest(hash.algorithm)) return unsupported(hash.algorithm);
    if (!is_hash_of(hash, certificate))
      return Outcome::failed({code::signing_certificate_differs, {{"subject", certificate.subject.text()}}});
  }
  return Outcome::passed();
}

/// Vendors mix the two standards' identifiers for plain data.
bool same_content_type(std::string_view left, std::string_view right) {
  const auto is_data = [](std::string_view type) { return type == oid::cms_data || type == oid::gm_data; };
  return left == right || (is_data(left) && is_data(right));
}

}  // namespace

CertificatePtr find_signer(const SignedData& data, const SignerInfo& signer, const Trust& trust) {
  CertificatePtr named;
  for (const Certificates* pool : {&data.carried.certificates, &trust.intermediates, &trust.anchors}) {
    for (const CertificatePtr& certificate : *pool) {
      if (!is_named(*certificate, signer)) continue;
      if (check_signing_certificate(signer, *certificate).is_passed()) return certificate;
      if (!named) named = certificate;
    }
  }
  return named;
}

Outcome unsupported(const std::string& algorithm) {
  return Outcome::indeterminate({code::algorithm_unsupported, {{"algorithm", oid::describe(algorithm)}}});
}

Outcome compare_digests(Digest digest, ByteView expected, ByteView actual, Code mismatch) {
  if (!equal(actual, expected))
    return Outcome::failed({mismatch, {{"expected", to_hex(expected)}, {"actual", to_hex(actual)}}});
  if (crypto::is_weak(digest))
    return Outcome::indeterminate({code::algorithm_weak, {{"algorithm", crypto::digest_name(digest)}}});
  return Outcome::passed();
}

Outcome check_digest(const std::string& algorithm, ByteView expected, ByteView bytes, Code mismatch) {
  const auto digest = crypto::find_digest(algorithm);
  return digest ? compare_digests(*digest, expected, crypto::hash(*digest, bytes), mismatch) : unsupported(algorithm);
}

std::optional<Digest> digest_of(const SignerInfo& signer) {
  const auto scheme = crypto::find_scheme(signer.digest_algorithm);
  return scheme ? scheme->digest : crypto::find_digest(signer.digest_algorithm);
}

Outcome check_message_digest(const SignerInfo& signer, ByteView actual) {
  if (!signer.message_digest) return Outcome::failed({code::attribute_missing, {{"attribute", "messageDigest"}}});
  const auto digest = digest_of(signer);
  return digest ? compare_digests(*digest, *signer.message_digest, actual, code::message_digest_differs)
                : unsupported(signer.digest_algorithm);
}

Outcome check_content(const SignerInfo& signer, ByteView content) {
  const auto digest = digest_of(signer);
  return check_message_digest(signer, digest ? crypto::hash(*digest, content) : Bytes{});
}

Outcome check_attributes(const SignedData& data, const SignerInfo& signer, const Certificate& certificate) {
  if (signer.content_type && !same_content_type(*signer.content_type, data.content_type)) {
    return Outcome::failed(
        {code::content_type_differs,
         {{"expected", oid::describe(*signer.content_type)}, {"actual", oid::describe(data.content_type)}}});
  }
  return check_signing_certificate(signer, certificate);
}

}  // namespace hrss::pki
