#pragma once

#include "der/armor.hpp"
#include "support/http_server.hpp"
#include "support/program.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {

/// `openssl ts -reply`. It cannot sign with SM2, but stamps an SM3 imprint with another key.
class OpensslAuthority {
 public:
  OpensslAuthority(const Party& issuer, crypto::KeyType type) {
    demo::CertificateSpec spec = spec_with_purpose("OpenSSL TSA", oid::purpose_time_stamping);
    spec.key = crypto::PrivateKey::generate(type);
    box_.write("tsa.pem", der::to_pem("CERTIFICATE", demo::issue(spec, &issuer).certificate->der));
    box_.write("tsa.key", spec.key->to_pem());
    box_.write(
        "tsa.conf",
        "[tsa]\ndefault_tsa=own\n[own]\nserial=serial\nsigner_cert=tsa.pem\nsigner_key=tsa.key\nsigner_digest=sha256\n"
        "default_policy=2.999.1\nother_policies=2.999.2\ndigests=sm3\nclock_precision_digits=3\ntsa_name=yes\naccuracy="
        "secs:1\n");
  }

  /// `clock` is a libfaketime offset such as `-2s`.
  [[nodiscard]] HttpReply reply(ByteView query, const std::string& clock = "") const {
    box_.write("query", query);
    box_.must((clock.empty() ? "" : "faketime -f " + clock + ' ') +
              "openssl ts -reply -config tsa.conf -queryfile query -out reply");
    return {box_.read("reply")};
  }

 private:
  Sandbox box_;
};

}  // namespace hrss::test
