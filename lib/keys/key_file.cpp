#include <openssl/err.h>
#include <openssl/pem.h>
#include <openssl/pkcs12.h>
#include <openssl/provider.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "crypto/private_key.hpp"
#include "der/armor.hpp"
#include "keys/delivered_keys.hpp"
#include "keys/openssl_objects.hpp"
#include "keys/password_cipher.hpp"
#include "keys/wiped.hpp"
#include "messages/keys.hpp"

namespace hrss::keys {
namespace {

using KeyInfo = Handle<PKCS8_PRIV_KEY_INFO, PKCS8_PRIV_KEY_INFO_free>;
using Spellings = std::vector<Secret>;
using AskSpellings = std::function<const Spellings&()>;
/// Null stands for no password.
using Passwords = std::vector<const char*>;

void free_bags(STACK_OF(PKCS12_SAFEBAG) * bags) { sk_PKCS12_SAFEBAG_pop_free(bags, PKCS12_SAFEBAG_free); }
void free_safes(STACK_OF(PKCS7) * safes) { sk_PKCS7_pop_free(safes, PKCS7_free); }

/// Java's PKCS#12 files use RC2.
void enable_vendors_ciphers() {
  static const Handle<OSSL_PROVIDER, OSSL_PROVIDER_unload> legacy(OSSL_PROVIDER_try_load(nullptr, "legacy", 1));
  ERR_clear_error();
}

KeyInfo decrypt_key(const X509_SIG* encrypted, const char* password) {
  const X509_ALGOR* scheme = nullptr;
  const ASN1_OCTET_STRING* data = nullptr;
  X509_SIG_get0(encrypted, &scheme, &data);
  return KeyInfo(
      static_cast<PKCS8_PRIV_KEY_INFO*>(decrypt_item(scheme, data, password, ASN1_ITEM_rptr(PKCS8_PRIV_KEY_INFO))));
}

STACK_OF(PKCS12_SAFEBAG) * bags_in(PKCS7* safe, const char* password) {
  if (!PKCS7_type_is_encrypted(safe)) return PKCS12_unpack_p7data(safe);
  if (safe->d.encrypted == nullptr) return nullptr;
  const PKCS7_ENC_CONTENT& content = *safe->d.encrypted->enc_data;
  return static_cast<STACK_OF(PKCS12_SAFEBAG)*>(
      decrypt_item(content.algorithm, content.enc_data, password, ASN1_ITEM_rptr(PKCS12_SAFEBAGS)));
}

[[noreturn]] void fail_to_decrypt() {
  bool unsupported = false;
  while (const unsigned long error = ERR_get_error()) {
    const int reason = ERR_GET_REASON(error);
    unsupported = unsupported || (ERR_GET_LIB(error) == ERR_LIB_EVP &&
                                  (reason == ERR_R_UNSUPPORTED || reason == EVP_R_UNSUPPORTED_CIPHER ||
                                   reason == EVP_R_UNSUPPORTED_PRF || reason == EVP_R_UNKNOWN_PBE_ALGORITHM));
  }
  throw CannotRun(unsupported ? code::key_cipher_unsupported : code::password_wrong);
}

Passwords passwords_of(const Spellings& spellings) {
  Passwords passwords;
  passwords.reserve(spellings.size());
  for (const Secret& spelling : spellings) passwords.push_back(spelling.c_str());
  return passwords;
}

/// What `decrypt` returns for the first password that works.
template <class Decrypt>
auto decrypted(const Passwords& passwords, const Decrypt& decrypt) {
  for (const char* password : passwords) {
    ERR_clear_error();
    if (auto plain = decrypt(password)) return plain;
  }
  fail_to_decrypt();
}

void add_key(const PKCS8_PRIV_KEY_INFO* info, KeyRing& ring) {
  if (info == nullptr) fail_to_decrypt();
  Bytes der = encoded(info, i2d_PKCS8_PRIV_KEY_INFO);
  auto key = crypto::PrivateKey::from_der(der);
  OPENSSL_cleanse(der.data(), der.size());
  if (key) ring.signers.push_back(std::move(key));
}

/// PKCS12_parse gives only the first key, and a Chinese CA's file has two.
void add_bags(const STACK_OF(PKCS12_SAFEBAG) * bags, const Passwords& passwords, KeyRing& ring) {
  if (bags == nullptr) fail_to_decrypt();
  for (int i = 0; i < sk_PKCS12_SAFEBAG_num(bags); ++i) {
    const PKCS12_SAFEBAG* bag = sk_PKCS12_SAFEBAG_value(bags, i);
    const int kind = PKCS12_SAFEBAG_get_nid(bag);
    if (kind == NID_keyBag) add_key(PKCS12_SAFEBAG_get0_p8inf(bag), ring);
    if (kind == NID_pkcs8ShroudedKeyBag) {
      const auto decrypt = [bag](const char* password) {
        return decrypt_key(PKCS12_SAFEBAG_get0_pkcs8(bag), password);
      };
      add_key(decrypted(passwords, decrypt).get(), ring);
    }
    if (kind == NID_safeContentsBag) add_bags(PKCS12_SAFEBAG_get0_safes(bag), passwords, ring);
    if (const Handle<X509, X509_free> certificate{PKCS12_SAFEBAG_get1_cert(bag)})
      ring.certificates.push_back(certificate_from(certificate.get()));
  }
}

/// Each part is tried with each spelling: an old file's MAC may take another one than its AES does.
KeyRing open_pkcs12(const PKCS12& store, const AskSpellings& ask) {
  enable_vendors_ciphers();
  auto* checked = const_cast<PKCS12*>(&store);
  const bool has_mac = PKCS12_mac_present(&store) == 1;
  const auto opens = [&](const char* password) {
    return has_mac && PKCS12_verify_mac(checked, password, password != nullptr ? -1 : 0) == 1;
  };
  // No password and an empty one derive different keys.
  Passwords passwords{nullptr, ""};
  if (std::none_of(passwords.begin(), passwords.end(), opens)) {
    passwords = passwords_of(ask());
    if (has_mac && std::none_of(passwords.begin(), passwords.end(), opens)) fail_to_decrypt();
  }
  KeyRing ring;
  const Handle<STACK_OF(PKCS7), free_safes> safes(PKCS12_unpack_authsafes(&store));
  for (int i = 0; i < sk_PKCS7_num(safes.get()); ++i) {
    PKCS7* safe = sk_PKCS7_value(safes.get(), i);
    const auto unpack = [safe](const char* password) {
      return Handle<STACK_OF(PKCS12_SAFEBAG), free_bags>(bags_in(safe, password));
    };
    add_bags(decrypted(passwords, unpack).get(), passwords, ring);
  }
  return ring;
}

/// OpenSSL is strict about the lines of a header, and does not know old GmSSL's name for SM4.
std::string as_openssl_reads_it(std::string text) {
  std::ranges::replace(text, '\r', '\n');
  std::string tidy;
  for (const std::string_view raw : split(text, '\n')) {
    std::string line(trim(raw));
    if (line.starts_with("DEK-Info:")) {
      if (const std::size_t at = line.find("SMS4"); at != std::string::npos) line.replace(at, 4, "SM4");
      line += '\n';
    }
    if (!line.empty()) tidy.append(line).append("\n");
  }
  return tidy;
}

/// The form of RFC 1421, which `openssl ec -aes128` writes.
KeyRing open_traditional(const std::string& text, const AskSpellings& ask) {
  enable_vendors_ciphers();
  KeyRing ring;
  for (const Secret& spelling : ask()) {
    ERR_clear_error();
    const Handle<BIO, BIO_free> input(BIO_new_mem_buf(text.data(), static_cast<int>(text.size())));
    while (EVP_PKEY* key = PEM_read_bio_PrivateKey(input.get(), nullptr, nullptr, const_cast<char*>(spelling.c_str())))
      ring.signers.push_back(std::make_shared<crypto::PrivateKey>(key));
  }
  if (ring.signers.empty()) fail_to_decrypt();
  ERR_clear_error();
  return ring;
}

KeyRing open_value(const Blob& der, const AskSpellings& ask) {
  KeyRing ring;
  if (auto key = crypto::PrivateKey::from_der(der)) return {{std::move(key)}};
  if (is_cfca_file(der)) return open_cfca_file(der, ask);
  if (const auto store = decoded<PKCS12, d2i_PKCS12, PKCS12_free>(der)) return open_pkcs12(*store, ask);
  if (const auto encrypted = decoded<X509_SIG, d2i_X509_SIG, X509_SIG_free>(der)) {
    enable_vendors_ciphers();
    const auto decrypt = [&](const char* password) { return decrypt_key(encrypted.get(), password); };
    add_key(decrypted(passwords_of(ask()), decrypt).get(), ring);
  }
  return ring;
}

}  // namespace

KeyRing open_key_file(const Blob& file, const AskSecret& ask) {
  std::optional<Spellings> spellings;
  const AskSpellings ask_once = [&]() -> const Spellings& {
    if (!spellings) spellings.emplace(ask().spellings());
    return *spellings;
  };
  const std::vector<der::Unarmored> values = der::unarmor(file);
  const Wiped<std::string> text{with_plain_spaces(decode_text_file(as_text(file)))};
  if (text.buffer.find("Proc-Type: 4,ENCRYPTED") != std::string::npos)
    return open_traditional(as_openssl_reads_it(text.buffer), ask_once);
  // A file may hold a signing and an encryption key, and the one that is not wanted may have another password.
  KeyRing ring;
  std::optional<Message> failure;
  for (const der::Unarmored& value : values) {
    try {
      const KeyRing found = open_value(value.bytes, ask_once);
      ring.signers.insert(ring.signers.end(), found.signers.begin(), found.signers.end());
      ring.certificates.insert(ring.certificates.end(), found.certificates.begin(), found.certificates.end());
    } catch (const CannotRun& error) {
      if (!failure) failure = error.message();
    }
  }
  if (!ring.signers.empty()) return ring;
  if (failure) throw CannotRun(*failure);
  if (auto key = read_bare_key(text.buffer)) return {{std::move(key)}};
  // A damaged key may have its certificate beside it.
  if (text.buffer.find("PRIVATE KEY-----") != std::string::npos) throw Malformed(code::key_unreadable);
  for (const der::Unarmored& value : values) refuse_lookalike(value.bytes);
  throw Malformed(code::key_unreadable);
}

}  // namespace hrss::keys
