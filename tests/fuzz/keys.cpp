// Key files in every form of man/keys.md, with their password.
#include <openssl/encoder.h>
#include <openssl/pkcs12.h>

#include <algorithm>

#include "der/armor.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "fuzz/harness/parties.hpp"
#include "fuzz/harness/target.hpp"
#include "keys/key_ring.hpp"
#include "keys/openssl_objects.hpp"

namespace hrss::test::fuzz {
namespace {

constexpr const char* password = "secret";

/// A salt and then a count above 127. Deriving the key is OpenSSL's work, and takes as long as the file says.
bool asks_for_many_rounds(ByteView der) {
  constexpr std::size_t longest_count = 8;
  for (std::size_t at = 0; at + 1 < der.size(); ++at) {
    const std::size_t count = at + 2 + der[at + 1];
    if ((der[at] & 0x1fU) == 4 && count + 1 < der.size() && der[count] == 2 && der[count + 1] > 1 &&
        der[count + 1] <= longest_count)
      return true;
  }
  return false;
}

void run(ByteView input) {
  may_refuse([&] {
    const Blob file(to_bytes(input));
    if (std::ranges::any_of(der::unarmor(file), asks_for_many_rounds, &der::Unarmored::bytes)) return;
    int questions = 0;
    keys::KeyRing ring = keys::open_key_file(file, [&] {
      require(++questions == 1, "a password is asked for once");
      return keys::Secret(password);
    });
    require(!ring.signers.empty(), "a file that opens has a key");
    if (ring.certificates.empty()) ring.certificates = {world().owner.certificate};
    const pki::Identity identity = keys::choose_identity(ring);
    require(identity.certificate()->key.verifies(crypto::sm2_with_sm3, input, identity.sign(input)),
            "a damaged key signs nothing");
  });
}

/// CFCA's `.sm2`.
Bytes cfca_file(ByteView number) {
  const Bytes iv_and_key = crypto::sm3(as_bytes(password + std::string("\0\0\0\1", 4)));
  const Handle<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free> cipher(EVP_CIPHER_CTX_new());
  Bytes sealed(48);
  int size = 0;
  EVP_EncryptInit(cipher.get(), EVP_sm4_cbc(), &iv_and_key.at(16), iv_and_key.data());
  EVP_EncryptUpdate(cipher.get(), sealed.data(), &size, number.data(), static_cast<int>(number.size()));
  EVP_EncryptFinal(cipher.get(), &sealed.at(32), &size);
  return der::sequence(
      {der::integer(1),
       der::sequence({der::oid(oid::gm_data), der::oid("1.2.156.10197.1.104"), der::octet_string(sealed)}),
       der::sequence({der::oid(oid::gm_data), der::octet_string(world().owner.certificate->der)})});
}

Bytes traditional_pem(EVP_PKEY* key) {
  const Handle<BIO, BIO_free> memory(BIO_new(BIO_s_mem()));
  const Handle<OSSL_ENCODER_CTX, OSSL_ENCODER_CTX_free> encoder(
      OSSL_ENCODER_CTX_new_for_pkey(key, EVP_PKEY_KEYPAIR, "PEM", "type-specific", nullptr));
  OSSL_ENCODER_CTX_set_cipher(encoder.get(), "SM4-CBC", nullptr);
  OSSL_ENCODER_CTX_set_passphrase(encoder.get(), as_bytes(password).data(), as_bytes(password).size());
  OSSL_ENCODER_to_bio(encoder.get(), memory.get());
  Bytes pem(BIO_ctrl_pending(memory.get()));
  BIO_read(memory.get(), pem.data(), static_cast<int>(pem.size()));
  return pem;
}

/// Each key is derived in one round. Without a MAC, a mutation reaches what lies inside.
std::vector<Bytes> encrypted_by_openssl(ByteView pkcs8) {
  const auto info = keys::decoded<PKCS8_PRIV_KEY_INFO, d2i_PKCS8_PRIV_KEY_INFO, PKCS8_PRIV_KEY_INFO_free>(pkcs8);
  const auto certificate = keys::decoded<X509, d2i_X509, X509_free>(world().owner.certificate->der);
  const crypto::KeyHandle key(EVP_PKCS82PKEY(info.get()));
  const Handle<X509_SIG, X509_SIG_free> shrouded(
      PKCS8_encrypt(-1, EVP_sm4_cbc(), password, -1, nullptr, 0, 1, info.get()));
  std::vector<Bytes> all{crypto::encoded(shrouded.get(), i2d_X509_SIG), traditional_pem(key.get())};
  constexpr int none = -1;
  for (const auto& [cipher, mac_rounds] :
       {std::pair{NID_aes_128_cbc, 1}, {NID_pbe_WithSHA1And3_Key_TripleDES_CBC, none}, {none, none}}) {
    const Handle<PKCS12, PKCS12_free> store(
        PKCS12_create(password, "a", key.get(), certificate.get(), nullptr, cipher, cipher, 1, mac_rounds, 0));
    all.push_back(crypto::encoded(store.get(), i2d_PKCS12));
  }
  return all;
}

std::vector<Bytes> seeds() {
  const std::string pem = world().owner.key->to_pem();
  const Bytes pkcs8 = to_bytes(der::in_binary(blob(pem)));
  const Bytes sec1 = to_bytes(der::peek(pkcs8, {2})->content);
  const ByteView number = der::peek(sec1, {1})->content;
  const std::string point = to_hex(world().owner.certificate->key_bits);
  const std::string certificate = der::to_pem("CERTIFICATE", world().owner.certificate->der);
  std::vector<Bytes> all = encrypted_by_openssl(pkcs8);
  all.insert(all.end(),
             {pkcs8, cfca_file(number),
              der::sequence({der::integer(1), der::octet_string(number),
                             der::element(der::context(0), der::oid(oid::sm2_curve)),
                             der::element(der::context(1), der::bit_string(world().owner.certificate->key_bits))})});
  for (const std::string& text :
       {pem + certificate, der::to_pem("ENCRYPTED PRIVATE KEY", all.front()), to_base64(cfca_file(number)),
        to_base64(number), "00" + to_hex(number) + point, "0x" + to_hex(number) + "\r\n" + point})
    all.push_back(to_bytes(as_bytes(text)));
  for (const Bytes& seed : all) keys::open_key_file(Blob(seed), [] { return keys::Secret(password); });
  all.insert(all.end(),
             {to_bytes(as_bytes(certificate)), to_bytes(as_bytes(point)), world().owner.key->public_key_info()});
  return all;
}

const Registration registration("keys", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
