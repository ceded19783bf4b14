#pragma once

#include "pki/certificate.hpp"
#include "pki/content.hpp"

// Internal.
namespace hrss::cms {

/// The digests of one content that several checks want, taken in one pass.
class Hashing {
 public:
  explicit Hashing(pki::Content& content) : content_(content) {}

  void want(const pki::Digesting& digesting);
  /// After the last want(). Passed when the bytes could be had.
  const Outcome& reading();
  /// One that was wanted, once reading() has passed.
  [[nodiscard]] const Bytes& value(const pki::Digesting& digesting) const;
  /// The first bytes, after reading().
  [[nodiscard]] const Bytes& head() const { return found_.value().head; }
  pki::Content& content() { return content_; }

 private:
  pki::Content& content_;
  std::vector<pki::Digesting> wanted_;
  std::optional<pki::Digests> found_;
};

/// A signature by one certificate's key, over bytes that are hashed as they pass.
class Proof {
 public:
  /// `stated` is the digest that the signer names beside the algorithm. Where the two disagree, or one is missing, an
  /// RSA signature says itself which it is under.
  Proof(const pki::SignedBytes& signature, std::optional<crypto::Digest> stated, pki::CertificatePtr signer,
        Hashing& hashing);

  [[nodiscard]] Outcome check() const;
  /// For an SM2 signature that fails: names the usual mistake, if it is one of them. That reads the content again.
  [[nodiscard]] Outcome explained(const Outcome& checked) const;

 private:
  pki::SignedBytes signature_;
  pki::CertificatePtr signer_;
  Hashing& hashing_;
  pki::Digesting digesting_;
};

}  // namespace hrss::cms
