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
    if (!hash.algorithm.empty() && !crypto::find_digest(hash.algorithm)) {
      return Outcome::indeterminate({code::algorithm_unsupported, {{"algorithm", oid::describe(hash.algorithm)}}});
    }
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

Outcome check_digest(const std::string& algorithm, ByteView expected, ByteView bytes, Code mismatch) {
  const auto digest = crypto::find_digest(algorithm);
  if (!digest) return Outcome::indeterminate({code::algorithm_unsupported, {{"algorithm", oid::describe(algorithm)}}});
  const Bytes actual = crypto::hash(*digest, bytes);
  if (!equal(actual, expected))
    return Outcome::failed({mismatch, {{"expected", to_hex(expected)}, {"actual", to_hex(actual)}}});
  if (crypto::is_weak(*digest))
    return Outcome::indeterminate({code::algorithm_weak, {{"algorithm", crypto::digest_name(*digest)}}});
  return Outcome::passed();
}

Outcome check_message_digest(const SignerInfo& signer, ByteView content) {
  if (!signer.message_digest) return Outcome::failed({code::attribute_missing, {{"attribute", "messageDigest"}}});
  return check_digest(signer.digest_algorithm, *signer.message_digest, content, code::message_digest_differs);
}

Outcome check_signer_signature(const SignedData& data, const SignerInfo& signer, const Certificate& certificate,
                               const Blob& content) {
  if (!signer.has_attributes) return signer.signature.over(content).verify(certificate.key);
  Outcome outcome = signer.signature.verify(certificate.key);
  if (signer.content_type && !same_content_type(*signer.content_type, data.content_type)) {
    outcome.also(Outcome::failed(
        {code::content_type_differs,
         {{"expected", oid::describe(*signer.content_type)}, {"actual", oid::describe(data.content_type)}}}));
  }
  return outcome.also(check_signing_certificate(signer, certificate));
}

Outcome check_signer_info(const SignedData& data, const SignerInfo& signer, const Certificate& certificate,
                          const Blob& content) {
  Outcome outcome = check_signer_signature(data, signer, certificate, content);
  return signer.has_attributes ? outcome.also(check_message_digest(signer, content)) : outcome;
}

}  // namespace hrss::pki
