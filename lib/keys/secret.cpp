#include "keys/secret.hpp"

#include <fcntl.h>
#include <iconv.h>
#include <openssl/crypto.h>
#include <openssl/evp.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>

#include "base/descriptor.hpp"
#include "base/error.hpp"
#include "base/guest.hpp"
#include "base/handle.hpp"
#include "base/unicode.hpp"
#include "keys/wiped.hpp"
#include "messages/files.hpp"
#include "messages/keys.hpp"

namespace hrss::keys {
namespace {

std::string_view text_of(const Secret& secret) { return {secret.c_str(), static_cast<std::size_t>(secret.size())}; }

/// Empty when the bytes are not text in the one encoding, or the other cannot write them.
Secret recoded(const Secret& secret, const char* from_encoding, const char* to_encoding) {
  iconv_t opened = iconv_open(to_encoding, from_encoding);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return Secret();
  const Handle<void, iconv_close> converter(opened);
  std::size_t input_left = text_of(secret).size();
  Wiped<std::vector<char>> output{std::vector<char>(4 * input_left + 1)};
  std::size_t output_left = output.buffer.size() - 1;
  char* from = const_cast<char*>(secret.c_str());
  char* to = output.buffer.data();
  return iconv(converter.get(), &from, &input_left, &to, &output_left) == 0 ? Secret(output.buffer.data()) : Secret();
}

Secret ask_on_terminal(const Message& question, const Message& without_terminal) {
  // Without a terminal OpenSSL would read standard input, which may be the file to sign.
  const bool has_terminal = !Guest::is_present() && Descriptor(open("/dev/tty", O_RDWR | O_CLOEXEC)).is_open();
  const std::string prompt = printable(question.text());
  Wiped<std::array<char, Secret::longest + 1>> typed;
  if (!has_terminal || EVP_read_pw_string(typed.buffer.data(), Secret::longest, prompt.c_str(), 0) != 0)
    throw CannotRun(without_terminal);
  return Secret(typed.buffer.data());
}

/// Straight into the buffer, so that no other copy needs wiping. Returns how many bytes there are.
std::size_t read_start(const std::string& path, std::span<char> buffer) {
  if (const auto bytes = Guest::lent(path)) return as_text(*bytes).copy(buffer.data(), buffer.size());
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::size_t size = 0;
  for (ssize_t count = 1; count != 0 && size < buffer.size(); size += static_cast<std::size_t>(count)) {
    count = file.is_open() ? read(file.get(), &buffer[size], buffer.size() - size) : -1;
    if (count < 0) throw CannotRun(code::file_unreadable, {{"path", path}, {"reason", system_reason()}});
  }
  return size;
}

}  // namespace

Secret::Secret(std::string_view text, std::string_view stored)
    : bytes_(text.size() + 1), stored_(stored.begin(), stored.end()) {
  text.copy(bytes_.data(), text.size());
}

Secret::~Secret() {
  OPENSSL_cleanse(bytes_.data(), bytes_.size());
  OPENSSL_cleanse(stored_.data(), stored_.size());
}

std::vector<Secret> Secret::spellings() const {
  std::vector<Secret> all;
  all.emplace_back(text_of(*this));
  const auto add = [&all](Secret next) {
    const auto is_same = [&next](const Secret& known) { return text_of(known) == text_of(next); };
    if (next.size() > 0 && std::none_of(all.begin(), all.end(), is_same)) all.push_back(std::move(next));
  };
  add(Secret({stored_.data(), stored_.size()}));
  // Both ways, since some GBK is well-formed UTF-8 too. The two encodings differ in the euro sign.
  for (const char* chinese : {"GBK", "GB18030"}) {
    add(recoded(*this, "UTF-8", chinese));
    add(recoded(*this, chinese, "UTF-8"));
  }
  // PKCS#12 takes UTF-16, and OpenSSL before 1.1.0 made a character of each byte.
  const std::size_t count = all.size();
  for (std::size_t i = 0; i < count; ++i) add(recoded(all[i], "ISO-8859-1", "UTF-8"));
  return all;
}

Secret secret_from_file(const std::string& path) {
  Wiped<std::array<char, 4 * Secret::longest>> raw;
  const std::size_t size = read_start(path, raw.buffer);
  const Wiped<std::string> decoded{decode_text_file({raw.buffer.data(), size})};
  const std::string_view line = std::string_view(decoded.buffer).substr(0, decoded.buffer.find_first_of("\r\n"));
  const Wiped<std::string> text{to_utf8_leniently(line)};
  return Secret(text.buffer, line);
}

Secret secret_from_environment(const std::string& variable) {
  const char* value = secure_getenv(variable.c_str());
  // Its name is not repeated: a user may have put the password itself there.
  if (value == nullptr) throw CannotRun(code::password_variable_unset);
  Secret secret(value);
  // NOLINTNEXTLINE(concurrency-mt-unsafe): our own program opens keys before any thread starts.
  if (!Guest::is_present()) unsetenv(variable.c_str());
  return secret;
}

Secret secret_from_prompt(const std::string& what) {
  return ask_on_terminal({code::password_prompt, {{"what", what}}}, {code::password_needed, {{"what", what}}});
}

Secret new_secret_from_prompt(const std::string& what) {
  Secret first = ask_on_terminal({code::new_password_prompt, {{"what", what}}}, code::new_password_needed);
  if (first.size() == 0) return first;
  const Secret second = ask_on_terminal(code::new_password_again, code::new_password_needed);
  if (text_of(first) != text_of(second)) throw CannotRun(code::passwords_differ);
  return first;
}

}  // namespace hrss::keys
