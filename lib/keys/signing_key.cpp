#include "keys/signing_key.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "base/text.hpp"
#include "keys/outside_signer.hpp"
#include "keys/skf.hpp"
#include "messages/files.hpp"
#include "messages/keys.hpp"
#include "messages/running.hpp"
#include "trust/load.hpp"

namespace hrss::keys {
namespace {

bool is_store_uri(const std::string& text) {
  const std::string_view scheme = std::string_view(text).substr(0, text.find(':'));
  const auto fits = [](char c) { return is_alphanumeric(c) || c == '.' || c == '-' || c == '+'; };
  return scheme.size() > 1 && scheme.size() < text.size() && std::all_of(scheme.begin(), scheme.end(), fits) &&
         !path_exists(text);
}

AskSecret password_source(const KeyOptions& options, const std::string& what) {
  return [&options, what] {
    if (options.password_file) return secret_from_file(*options.password_file);
    return options.password_variable ? secret_from_environment(*options.password_variable) : secret_from_prompt(what);
  };
}

KeyRing open_key(const std::string& key, const KeyOptions& options) {
  if (is_store_uri(key)) {
    if (to_lower(key).find("pin-value=") != std::string::npos) throw CannotRun(code::uri_with_pin);
    return open_store(key, options.providers, password_source(options, key));
  }
  try {
    return open_key_file(trust::load_bytes(key), password_source(options, key));
  } catch (const Malformed& damage) {
    throw CannotRun(code::input_damaged, {{"path", key}}, {damage.message()});
  }
}

KeyRing open_ring(const KeyOptions& options, const pki::Certificates& given) {
  if (options.key) return open_key(*options.key, options);
  if (options.skf_library)
    return open_skf_container(*options.skf_library, options.skf_container, given, password_source(options, "USB key"));
  if (given.empty()) throw CannotRun(code::certificate_needed);
  std::optional<Blob> point;
  if (options.command_takes_digest) point = given.front()->key_bits;
  return {{std::make_shared<OutsideSigner>(
      options.sign_command ? by_program(*options.sign_command) : options.sign_callback, point)}};
}

}  // namespace

std::vector<std::string> KeyOptions::files() const {
  std::vector<std::string> paths;
  for (const auto* path : {&certificate, &key, &sign_command, &skf_library, &password_file}) {
    if (*path) paths.push_back(**path);
  }
  if (key && key->starts_with("file:")) paths.push_back(key->substr(key->find(':') + 1));
  return paths;
}

bool KeyOptions::is_key_file() const { return key && !is_store_uri(*key); }

KeyRing open_keys(const KeyOptions& options) {
  const std::array sources{options.key.has_value(), options.sign_command.has_value(), options.skf_library.has_value(),
                           options.sign_callback != nullptr};
  if (std::count(sources.begin(), sources.end(), true) != 1) throw CannotRun(code::one_key_needed);
  if (options.password_file && options.password_variable)
    throw CannotRun(code::options_exclude, {{"first", "--pass-file"}, {"second", "--pass-env"}});
  Messages ignored;
  const pki::Certificates given =
      options.certificate ? trust::load_end_entities(*options.certificate, ignored) : pki::Certificates{};
  KeyRing ring = open_ring(options, given);
  if (!given.empty()) ring.certificates = given;
  return ring;
}

pki::Identity load_identity(const KeyOptions& options) { return choose_identity(open_keys(options)); }

}  // namespace hrss::keys
