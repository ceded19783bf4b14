#include "pdf/decryption.hpp"

#include <algorithm>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFCryptoProvider.hh>

#include "crypto/openssl.hpp"

namespace hrss::pdf {
namespace {

constexpr std::size_t block = 16;

Decryption by_rc4(ByteView key) {
  const auto cipher = QPDFCryptoProvider::getImpl();
  cipher->RC4_init(key.data(), static_cast<int>(key.size()));
  return [cipher](Bytes piece) {
    if (!piece.empty()) cipher->RC4_process(piece.data(), piece.size(), piece.data());
    return piece;
  };
}

/// In CBC each block depends only on the one before, so the vector can be deciphered like the others and dropped.
Decryption by_aes(ByteView key) {
  const std::shared_ptr<EVP_CIPHER_CTX> context(EVP_CIPHER_CTX_new(), EVP_CIPHER_CTX_free);
  const EVP_CIPHER* cipher =
      key.size() == 2 * block ? EVP_aes_256_cbc() : (key.size() == 24 ? EVP_aes_192_cbc() : EVP_aes_128_cbc());
  // qpdf reads a whole key from a shorter one, too.
  Bytes whole_key = to_bytes(key);
  whole_key.resize(2 * block);
  const Bytes any_vector(block);
  crypto::require(context &&
                      EVP_DecryptInit_ex(context.get(), cipher, nullptr, whole_key.data(), any_vector.data()) == 1 &&
                      EVP_CIPHER_CTX_set_padding(context.get(), 0) == 1,
                  "AES");
  return [context, to_drop = static_cast<int>(block)](const Bytes& piece) mutable {
    Bytes plain(piece.size() + block);
    int size = 0;
    crypto::require(
        EVP_DecryptUpdate(context.get(), plain.data(), &size, piece.data(), static_cast<int>(piece.size())) == 1,
        "AES");
    const int dropped = std::min(size, to_drop);
    to_drop -= dropped;
    return Bytes(plain.begin() + dropped, plain.begin() + size);
  };
}

}  // namespace

std::vector<Decryption> possible_decryptions(QPDF& document, const std::vector<QPDFObjGen>& ids) {
  std::vector<Decryption> all{[](Bytes piece) { return piece; }};
  if (!document.isEncrypted()) return all;
  const std::string file_key = document.getEncryptionKey();
  // From version 5 on the key has 256 bits, and is the same for each object.
  const int version = file_key.size() > block ? 5 : 4;
  for (const QPDFObjGen& stream : ids) {
    for (const bool is_aes : {false, true}) {
      const std::string key =
          QPDF::compute_data_key(file_key, stream.getObj(), stream.getGen(), is_aes, version, version);
      all.push_back((is_aes ? by_aes : by_rc4)(as_bytes(key)));
    }
  }
  return all;
}

}  // namespace hrss::pdf
