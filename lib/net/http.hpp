#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "base/bytes.hpp"

namespace hrss::net {

struct Credentials {
  std::string user;
  std::string password;
};

struct Request {
  std::string url;
  std::chrono::seconds time_limit;
  /// Holds for the bytes as sent and as decoded.
  std::size_t size_limit = 0;
  /// With a body the request is a POST, else a GET.
  std::string content_type;
  Bytes body;
  /// HTTP Basic, sent to the first host only.
  std::optional<Credentials> credentials;
};

/// It starts with http:// or https://.
bool is_http_url(std::string_view text);
/// It has `user:password@`, which messages would repeat.
bool has_credentials(const std::string& url);

/// The body of a 200 answer. Anything else throws Undecided, naming the address and the cause. Proxies come from the
/// environment. This is the only function that opens a socket.
Bytes fetch(const Request& request);

}  // namespace hrss::net
