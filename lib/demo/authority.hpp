#pragma once

#include "crypto/private_key.hpp"
#include "pki/crl.hpp"
#include "pki/identity.hpp"

/// A throw-away certification authority, for `demo` and the tests. It checks nothing that it is asked to issue.
namespace hrss::demo {

struct Party {
  pki::CertificatePtr certificate;
  std::shared_ptr<crypto::PrivateKey> key;

  [[nodiscard]] pki::Identity identity() const { return {certificate, key}; }
};

/// With these defaults it follows HRSS seal A.2.
struct CertificateSpec {
  std::vector<pki::Attribute> subject;
  Period validity;
  /// Random, if empty.
  Bytes serial;
  /// A new SM2 key, if null.
  std::shared_ptr<crypto::PrivateKey> key;
  std::optional<unsigned> key_usage = pki::key_usage::digital_signature | pki::key_usage::non_repudiation;
  std::optional<pki::BasicConstraints> basic_constraints;
  std::string crl_address = "http://crl.example.invalid/root.crl";
  std::string ocsp_address = "http://ocsp.example.invalid/";
  /// Each replaces the one with its OID, if there is one.
  pki::Extensions extensions;
};

/// HRSS seal A.1.
CertificateSpec root_spec(std::vector<pki::Attribute> subject, Period validity);

/// Self-signed when there is no issuer.
Party issue(CertificateSpec spec, const Party* issuer);

struct CrlSpec {
  struct Entry {
    Bytes serial;
    Time time;
    std::uint64_t reason = 1;
  };

  Time this_update;
  std::optional<Time> next_update;
  std::vector<Entry> entries;
  std::uint64_t number = 1;
  pki::Extensions extensions;
};

pki::CrlPtr issue_crl(const CrlSpec& spec, const Party& issuer);

Bytes algorithm_identifier(const crypto::PrivateKey& key);
/// SEQUENCE { body, algorithm, signature }, as certificates and CRLs have it.
Bytes sign_x509(const Bytes& body, const crypto::PrivateKey& key);

}  // namespace hrss::demo
