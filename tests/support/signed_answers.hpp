#pragma once

#include "der/oids.hpp"
#include "support/world.hpp"

/// Signed data, time stamps and OCSP responses with any field set, which real servers would refuse to write.
namespace hrss::test {

Bytes attribute(std::string_view type, const Bytes& value);

struct SignedDataSpec {
  std::string_view outer_type = oid::cms_signed_data;
  std::string_view content_type = oid::cms_data;
  Bytes content;
  bool attached = true;
  /// Without them the content itself is signed.
  bool with_attributes = true;
  /// Besides contentType and messageDigest.
  std::vector<Bytes> attributes;
  bool carries_certificate = true;
  /// That of the key, if empty.
  std::string_view signature_algorithm;
};

Bytes signed_data(const SignedDataSpec& spec, const Party& signer);

demo::CertificateSpec spec_with_purpose(const std::string& common_name, std::string_view purpose);

/// With a signing-certificate attribute of version 2 that names `named`.
SignedDataSpec token_spec(ByteView stamped, Time time, const Party& named,
                          crypto::Digest imprint = crypto::Digest::sm3);

struct OcspSpec {
  Time this_update = issued;
  std::optional<Time> next_update = lifetime.end;
  std::optional<Time> revoked_at;
  bool unknown = false;
  crypto::Digest digest = crypto::Digest::sm3;
  pki::Extensions extensions;
  pki::Extensions answer_extensions;
};

pki::OcspResponsePtr ocsp_response(const OcspSpec& spec, const Party& subject, const Party& issuer,
                                   const Party& signer);

}  // namespace hrss::test
