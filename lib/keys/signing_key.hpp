#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "pki/identity.hpp"

namespace hrss::keys {

/// One of `key`, `sign_command`, `sign_callback` and `skf_library` says where the key is.
struct KeyOptions {
  /// Not needed where the key comes with its certificate.
  std::optional<std::string> certificate;
  /// A file, or the URI of an OpenSSL store.
  std::optional<std::string> key;
  std::vector<std::string> providers;
  std::optional<std::string> sign_command;
  /// Gets what the command would read, and returns what it would print.
  std::function<Bytes(ByteView)> sign_callback;
  bool command_takes_digest = false;
  std::optional<std::string> skf_library;
  std::optional<std::string> skf_container;
  /// With neither, a password is asked for on the terminal.
  std::optional<std::string> password_file;
  std::optional<std::string> password_variable;

  /// The files among these, which no output may replace.
  [[nodiscard]] std::vector<std::string> files() const;
  /// The key is read into this process, and so can sign on several threads.
  [[nodiscard]] bool is_key_file() const;
};

pki::Identity load_identity(const KeyOptions& options);

}  // namespace hrss::keys
