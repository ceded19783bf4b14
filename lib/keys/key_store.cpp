#include <openssl/provider.h>
#include <openssl/store.h>
#include <openssl/ui.h>

#include <cstring>
#include <exception>
#include <map>
#include <mutex>
#include <utility>

#include "base/error.hpp"
#include "crypto/openssl.hpp"
#include "crypto/private_key.hpp"
#include "keys/key_ring.hpp"
#include "keys/openssl_objects.hpp"
#include "messages/keys.hpp"

namespace hrss::keys {
namespace {

/// A store that asks again has found the PIN wrong, and a second try could lock the device.
struct OneAnswer {
  const AskSecret& ask;
  bool was_asked = false;
  std::exception_ptr failure;

  static int give(char* buffer, int room, int /*writing*/, void* answer) noexcept {
    auto& self = *static_cast<OneAnswer*>(answer);
    if (std::exchange(self.was_asked, true)) return -1;
    try {
      const Secret secret = self.ask();
      if (secret.size() > room) return -1;
      std::memcpy(buffer, secret.c_str(), static_cast<std::size_t>(secret.size()));
      return secret.size();
    } catch (...) {
      self.failure = std::current_exception();
      return -1;
    }
  }
};

/// A key may be used until the program ends, so its provider stays until then.
void load_provider(const std::string& name) {
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  static std::map<std::string, Handle<OSSL_PROVIDER, OSSL_PROVIDER_unload>> loaded = [] {
    // Registers OpenSSL's own clean-up first, so that it runs after ours.
    OPENSSL_init_crypto(OPENSSL_INIT_LOAD_CONFIG, nullptr);
    return decltype(loaded){};
  }();
  auto& provider = loaded[name];
  if (!provider) provider.reset(OSSL_PROVIDER_try_load(nullptr, name.c_str(), 1));
  if (!provider) {
    throw CannotRun(code::provider_not_loaded,
                    {{"provider", name}, {"reason", crypto::take_error_reason().value_or("-")}});
  }
}

/// With another provider even a file may stand for a key in a device, as those of TPMs and PKCS#11 tokens do.
bool is_plain_file(const std::string& uri) {
  const auto is_software = [](OSSL_PROVIDER* provider, void* /*unused*/) {
    const std::string_view name = OSSL_PROVIDER_get0_name(provider);
    return name == "default" || name == "legacy" || name == "base" || name == "fips" ? 1 : 0;
  };
  return uri.starts_with("file:") && OSSL_PROVIDER_do_all(nullptr, is_software, nullptr) == 1;
}

KeyRing read_store(const std::string& uri, const AskSecret& ask) {
  OneAnswer answer{ask};
  const Handle<UI_METHOD, UI_destroy_method> dialogue(UI_UTIL_wrap_read_pem_callback(OneAnswer::give, 0));
  const Handle<OSSL_STORE_CTX, OSSL_STORE_close> store(
      OSSL_STORE_open(uri.c_str(), dialogue.get(), &answer, nullptr, nullptr));
  KeyRing ring;
  for (std::size_t count = 0; store && OSSL_STORE_eof(store.get()) == 0 && count < limits::list_members; ++count) {
    const Handle<OSSL_STORE_INFO, OSSL_STORE_INFO_free> item(OSSL_STORE_load(store.get()));
    if (!item && OSSL_STORE_error(store.get()) != 0) break;
    const int kind = item ? OSSL_STORE_INFO_get_type(item.get()) : 0;
    if (kind == OSSL_STORE_INFO_PKEY)
      ring.signers.push_back(std::make_shared<crypto::PrivateKey>(OSSL_STORE_INFO_get1_PKEY(item.get())));
    if (kind == OSSL_STORE_INFO_CERT)
      ring.certificates.push_back(certificate_from(OSSL_STORE_INFO_get0_CERT(item.get())));
  }
  if (answer.failure) std::rethrow_exception(answer.failure);
  if (!ring.signers.empty()) return ring;
  // Only the scheme is repeated: the rest of a URI may hold a PIN.
  const Message no_key(code::store_without_key, {{"scheme", uri.substr(0, uri.find(':'))},
                                                 {"reason", crypto::take_error_reason().value_or("-")}});
  throw answer.was_asked ? CannotRun(code::password_wrong, {}, {no_key}) : CannotRun(no_key);
}

}  // namespace

KeyRing open_store(const std::string& uri, const std::vector<std::string>& providers, const AskSecret& ask) {
  for (const std::string& provider : providers) load_provider(provider);
  if (!is_plain_file(uri)) return read_store(uri, ask);
  std::vector<Secret> spellings;
  for (std::size_t tried = 0;; ++tried) {
    try {
      return read_store(uri, [&] {
        if (spellings.empty()) spellings = ask().spellings();
        return Secret(spellings[tried].c_str());
      });
    } catch (const CannotRun&) {
      if (tried + 1 >= spellings.size()) throw;
      ERR_clear_error();
    }
  }
}

}  // namespace hrss::keys
