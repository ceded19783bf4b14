#include "keys/secret.hpp"

#include <fcntl.h>
#include <openssl/crypto.h>
#include <openssl/evp.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/unicode.hpp"
#include "messages/files.hpp"
#include "messages/keys.hpp"

namespace hrss::keys {
namespace {

template <class Buffer>
struct Wiped {
  Buffer buffer{};
  ~Wiped() { OPENSSL_cleanse(buffer.data(), buffer.size()); }
};

}  // namespace

Secret::Secret(std::string_view text) : bytes_(text.size() + 1) { text.copy(bytes_.data(), text.size()); }

Secret::~Secret() { OPENSSL_cleanse(bytes_.data(), bytes_.size()); }

Secret secret_from_file(const std::string& path) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  Wiped<std::array<char, 4 * Secret::longest>> raw;
  std::size_t size = 0;
  for (ssize_t count = 1; count != 0 && size < raw.buffer.size(); size += static_cast<std::size_t>(count)) {
    count = file.is_open() ? read(file.get(), &raw.buffer.at(size), raw.buffer.size() - size) : -1;
    if (count < 0) throw CannotRun(code::file_unreadable, {{"path", path}, {"reason", system_reason()}});
  }
  const Wiped<std::string> decoded{decode_text_file({raw.buffer.data(), size})};
  const Wiped<std::string> text{to_utf8_leniently(decoded.buffer)};
  return Secret(std::string_view(text.buffer).substr(0, text.buffer.find_first_of("\r\n")));
}

Secret secret_from_environment(const std::string& variable) {
  const char* value = secure_getenv(variable.c_str());
  // Its name is not repeated: a user may have put the password itself there.
  if (value == nullptr) throw CannotRun(code::password_variable_unset);
  Secret secret(value);
  unsetenv(variable.c_str());  // NOLINT(concurrency-mt-unsafe): keys are opened before any thread starts.
  return secret;
}

Secret secret_from_prompt(const std::string& what) {
  // Without a terminal OpenSSL would read standard input, which may be the file to sign.
  const bool has_terminal = Descriptor(open("/dev/tty", O_RDWR | O_CLOEXEC)).is_open();
  const std::string prompt = printable(Message(code::password_prompt, {{"what", what}}).text());
  Wiped<std::array<char, Secret::longest + 1>> typed;
  if (!has_terminal || EVP_read_pw_string(typed.buffer.data(), Secret::longest, prompt.c_str(), 0) != 0) {
    throw CannotRun(code::password_needed, {{"what", what}});
  }
  return Secret(typed.buffer.data());
}

}  // namespace hrss::keys
