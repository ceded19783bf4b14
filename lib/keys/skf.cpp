#include "keys/skf.hpp"

#include <array>

#include "base/error.hpp"
#include "base/shared_library.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "crypto/sm2_digest.hpp"
#include "messages/keys.hpp"
#include "messages/limits.hpp"

namespace hrss::keys {
namespace {

/// ULONG and BOOL have 32 bits.
using Word = std::uint32_t;
using Object = std::shared_ptr<void>;

constexpr Word wrong_pin = 0x0A000024;
constexpr Word locked_pin = 0x0A000025;
constexpr Word user_pin = 1;
constexpr Word yes = 1;

void require(Word result, const char* function) {
  if (result == 0) return;
  const Bytes code{static_cast<std::uint8_t>(result >> 24), static_cast<std::uint8_t>(result >> 16),
                   static_cast<std::uint8_t>(result >> 8), static_cast<std::uint8_t>(result)};
  throw CannotRun(code::skf_failed, {{"function", function}, {"result", "0x" + to_upper(to_hex(code))}});
}

class Library {
 public:
  /// Vendors build in their own OpenSSL or GmSSL, whose functions have the names of ours and other structures.
  explicit Library(const std::string& path)
      : library_(path, code::skf_library_unusable, SharedLibrary::Binding::own_first) {}

  template <class... Arguments>
  Word call(const char* function, Arguments... arguments) const {
    return library_.function<Word(Arguments...)>(function)(arguments...);
  }

  /// First asks for the size, then for the bytes.
  template <class... Arguments>
  Bytes fetch(const char* function, Arguments... arguments) const {
    Word size = 0;
    require(call(function, arguments..., static_cast<std::uint8_t*>(nullptr), &size), function);
    if (size == 0) return {};
    if (size > limits::answer_bytes) throw CannotRun(code::limit_answer_size, {{"limit", limits::answer_bytes}});
    Bytes bytes(size + 1);
    require(call(function, arguments..., bytes.data(), &size), function);
    bytes.resize(std::min<std::size_t>(size, bytes.size()));
    return bytes;
  }

  template <class Parent>
  std::vector<std::string> names(const char* function, Parent parent) const {
    const Bytes list = fetch(function, parent);
    std::vector<std::string> found;
    for (const std::string_view name : split(as_text(list), '\0')) {
      if (name.empty()) break;
      found.emplace_back(name);
    }
    return found;
  }

  [[nodiscard]] Object connect(const std::string& device) const {
    return open("SKF_ConnectDev", "SKF_DisConnectDev", nullptr, device.c_str());
  }
  [[nodiscard]] Object open_application(const Object& device, const std::string& name) const {
    return open("SKF_OpenApplication", "SKF_CloseApplication", device, device.get(), name.c_str());
  }
  [[nodiscard]] Object open_container(const Object& application, const std::string& name) const {
    return open("SKF_OpenContainer", "SKF_CloseContainer", application, application.get(), name.c_str());
  }

 private:
  /// An object keeps its parent open until it is closed itself.
  template <class... Arguments>
  Object open(const char* function, const char* closing_function, const Object& parent, Arguments... arguments) const {
    void* object = nullptr;
    require(call(function, arguments..., &object), function);
    return {object, [close = reinterpret_cast<Word (*)(void*)>(library_.find(closing_function)), parent](void* opened) {
              if (close != nullptr) close(opened);
            }};
  }

  SharedLibrary library_;
};

class SkfSigner final : public crypto::Signer {
 public:
  SkfSigner(Library library, Object container, Blob point)
      : library_(std::move(library)), container_(std::move(container)), point_(std::move(point)) {}

  [[nodiscard]] Bytes sign(ByteView message) const override {
    // r, then s, each in the last 32 of 64 bytes.
    std::array<std::uint8_t, 128> pair{};
    Bytes digest = crypto::sm2_digest(point_, message);
    require(library_.call("SKF_ECCSignData", container_.get(), digest.data(), static_cast<Word>(digest.size()),
                          pair.data()),
            "SKF_ECCSignData");
    Bytes signature = to_bytes(ByteView(pair).subspan(32, 32));
    append(signature, ByteView(pair).last(32));
    return signature;
  }

  [[nodiscard]] std::optional<crypto::PublicKey> public_key() const override { return crypto::PublicKey::sm2(point_); }

 private:
  Library library_;
  Object container_;
  Blob point_;
};

pki::CertificatePtr signing_certificate(const Library& library, const Object& container) {
  constexpr const char* function = "SKF_ExportCertificate";
  // Vendors do not agree on the code for a container without one.
  Word size = 0;
  if (library.call(function, container.get(), yes, static_cast<std::uint8_t*>(nullptr), &size) != 0) return nullptr;
  try {
    return pki::parse_certificate(Blob(library.fetch(function, container.get(), yes)));
  } catch (const Malformed&) {
    return nullptr;
  }
}

/// Reads all that can be read, and notes the rest.
class Survey {
 public:
  explicit Survey(const Library& library) : library_(library) {
    for (const std::string& device : library_.names("SKF_EnumDev", yes)) attempt(device, [&] { add_device(device); });
    if (listing.containers.empty() && listing.failures.empty()) throw CannotRun(code::skf_no_container);
  }

  SkfListing listing;
  std::vector<SkfContainer> unread_containers;

 private:
  bool attempt(const std::string& path, const std::function<void()>& read) {
    try {
      read();
      return true;
    } catch (const CannotRun& error) {
      if (error.message().code == code::skf_library_unusable) throw;
      listing.failures.push_back({code::skf_unreadable, {{"path", to_utf8_leniently(path)}}, {error.message()}});
      return false;
    }
  }

  void add_device(const std::string& name) {
    const Object device = library_.connect(name);
    for (const std::string& application : library_.names("SKF_EnumApplication", device.get()))
      attempt(join({name, application}, "/"), [&] { add_application(device, name, application); });
  }

  void add_application(const Object& device, const std::string& device_name, const std::string& name) {
    const Object application = library_.open_application(device, name);
    for (const std::string& container_name : library_.names("SKF_EnumContainer", application.get())) {
      SkfContainer container{device_name, name, container_name, nullptr};
      const bool was_read = attempt(container.path(), [&] {
        container.certificate = signing_certificate(library_, library_.open_container(application, container_name));
      });
      (was_read ? listing.containers : unread_containers).push_back(std::move(container));
    }
  }

  const Library& library_;
};

SkfContainer choose_container(Survey survey, const std::optional<std::string>& wanted,
                              const pki::Certificates& certificates) {
  const auto is_other = [&](const SkfContainer& each) {
    if (wanted) return !to_utf8_leniently('/' + each.path()).ends_with('/' + *wanted);
    return !each.certificate || (!certificates.empty() && !pki::contains(certificates, *each.certificate));
  };
  std::vector<SkfContainer>& containers = survey.listing.containers;
  const Messages& failures = survey.listing.failures;
  std::erase_if(containers, is_other);
  if (containers.empty() && !failures.empty()) throw CannotRun(code::skf_container_unreached, {}, failures);
  // A name that also fits an unread container must not send that one's PIN to another device.
  std::erase_if(survey.unread_containers, is_other);
  const std::size_t count = containers.size() + survey.unread_containers.size();
  if (count != 1) throw CannotRun(code::skf_container_unclear, {{"count", count}});
  return containers.front();
}

void log_in(const Library& library, const Object& application, const Secret& pin) {
  if (pin.size() == 0) throw CannotRun(code::pin_empty);
  Word tries_left = 0;
  const Word result = library.call("SKF_VerifyPIN", application.get(), user_pin, pin.c_str(), &tries_left);
  if (result == locked_pin) throw CannotRun(code::pin_locked);
  if (result == wrong_pin) throw CannotRun(code::pin_wrong, {{"tries_left", tries_left}});
  require(result, "SKF_VerifyPIN");
}

}  // namespace

SkfListing list_skf_containers(const std::string& library) { return Survey(Library(library)).listing; }

KeyRing open_skf_container(const std::string& library, const std::optional<std::string>& wanted,
                           const pki::Certificates& certificates, const AskSecret& ask) {
  Library opened(library);
  const SkfContainer chosen = choose_container(Survey(opened), wanted, certificates);
  if (!chosen.certificate && certificates.empty()) throw CannotRun(code::certificate_needed);
  const pki::CertificatePtr certificate = chosen.certificate ? chosen.certificate : certificates.front();

  const Object application = opened.open_application(opened.connect(chosen.device), chosen.application);
  log_in(opened, application, ask());
  Object container = opened.open_container(application, chosen.name);
  return {{std::make_shared<SkfSigner>(std::move(opened), std::move(container), certificate->key_bits)}, {certificate}};
}

}  // namespace hrss::keys
