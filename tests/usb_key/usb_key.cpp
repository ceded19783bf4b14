// A USB key for the tests (GM/T 0016). Its containers are the pairs NAME.pem and NAME.key of the current folder that
// the file `containers` lists. The PIN is 1234, and each try adds a line to the file `tries`.
// The files `devices` and `applications` list further ones. What is named `broken` does not open, what is named `mute`
// cannot list its content, and with a file `no-driver` the devices cannot be listed.
#include <openssl/ec.h>
#include <openssl/pem.h>

#include <array>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <memory>
#include <string>

namespace {

using Word = std::uint32_t;
template <class T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

constexpr Word failure = 0x0A000001;
bool logged_in = false;

Word give(const std::string& bytes, std::uint8_t* buffer, Word* size) {
  if (buffer != nullptr) bytes.copy(reinterpret_cast<char*>(buffer), *size);
  *size = static_cast<Word>(bytes.size());
  return 0;
}

Word give_names(const std::string& last, const char* more, std::uint8_t* names, Word* size) {
  std::ifstream file(more);
  std::string list;
  for (std::string name; file >> name;) list += name + '\0';
  return give(list + last + '\0', names, size);
}

bool is_mute(void* handle) { return *static_cast<std::string*>(handle) == "mute"; }

Word open(const char* name, void** handle) {
  if (std::strcmp(name, "broken") == 0) return failure;
  *handle = new std::string(name);
  return 0;
}

Word close(void* handle) {
  delete static_cast<std::string*>(handle);
  return 0;
}

Owned<BIO> file_of(void* container, const char* suffix) {
  return {BIO_new_file((*static_cast<std::string*>(container) + suffix).c_str(), "r"), BIO_free_all};
}

}  // namespace

extern "C" {

/// Stands for a vendor's own copy of OpenSSL. With a file `own-openssl`, the key works only if it gets this one.
[[gnu::visibility("default")]] unsigned long OpenSSL_version_num() { return 1; }

Word SKF_EnumDev(Word /*present*/, std::uint8_t* names, Word* size) {
  // Through a pointer, so that the loader and not the compiler picks the function.
  unsigned long (*volatile version)() = OpenSSL_version_num;
  if (std::ifstream("no-driver") || (std::ifstream("own-openssl") && version() != 1)) return failure;
  return give_names({"DEV\0", 4}, "devices", names, size);
}
Word SKF_EnumApplication(void* device, std::uint8_t* names, Word* size) {
  return is_mute(device) ? failure : give_names({"APP\0", 4}, "applications", names, size);
}
Word SKF_ConnectDev(const char* name, void** device) { return open(name, device); }
Word SKF_OpenApplication(void* /*device*/, const char* name, void** application) { return open(name, application); }
Word SKF_OpenContainer(void* /*application*/, const char* name, void** container) { return open(name, container); }
Word SKF_DisConnectDev(void* device) { return close(device); }
Word SKF_CloseApplication(void* application) { return close(application); }
Word SKF_CloseContainer(void* container) { return close(container); }

Word SKF_EnumContainer(void* application, std::uint8_t* names, Word* size) {
  return is_mute(application) ? failure : give_names("", "containers", names, size);
}

Word SKF_VerifyPIN(void* /*application*/, Word kind, const char* pin, Word* tries_left) {
  std::ofstream("tries", std::ios::app) << "try\n";
  *tries_left = 5;
  if (std::ifstream("locked")) return 0x0A000025;
  logged_in = kind == 1 && std::strcmp(pin, "1234") == 0;
  return logged_in ? 0 : 0x0A000024;
}

Word SKF_ExportCertificate(void* container, Word for_signing, std::uint8_t* buffer, Word* size) {
  const Owned<BIO> file = file_of(container, ".pem");
  if (!file || for_signing != 1) return failure;
  const Owned<X509> certificate(PEM_read_bio_X509(file.get(), nullptr, nullptr, nullptr), X509_free);
  *size = static_cast<Word>(i2d_X509(certificate.get(), buffer != nullptr ? &buffer : nullptr));
  return 0;
}

Word SKF_ECCSignData(void* container, std::uint8_t* digest, Word size, std::uint8_t* pair) {
  const Owned<EVP_PKEY> key(PEM_read_bio_PrivateKey(file_of(container, ".key").get(), nullptr, nullptr, nullptr),
                            EVP_PKEY_free);
  const Owned<EVP_PKEY_CTX> context(EVP_PKEY_CTX_new(key.get(), nullptr), EVP_PKEY_CTX_free);
  std::array<std::uint8_t, 80> der{};
  std::size_t der_size = der.size();
  if (!logged_in || EVP_PKEY_sign_init(context.get()) != 1 ||
      EVP_PKEY_sign(context.get(), der.data(), &der_size, digest, size) != 1)
    return failure;
  const std::uint8_t* cursor = der.data();
  const Owned<ECDSA_SIG> signature(d2i_ECDSA_SIG(nullptr, &cursor, static_cast<long>(der_size)), ECDSA_SIG_free);
  BN_bn2binpad(ECDSA_SIG_get0_r(signature.get()), pair, 64);
  BN_bn2binpad(ECDSA_SIG_get0_s(signature.get()), pair + 64, 64);
  return 0;
}
}
