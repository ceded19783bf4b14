// Internal.
#pragma once

#include <curl/curl.h>

namespace hrss::net {

/// libcurl's functions. It is loaded on first use, because with the thirty libraries that it needs it would take most
/// of the time of a run that asks nobody.
struct Curl {
  /// Throws CannotRun when it is not installed.
  static const Curl& get();

  decltype(&curl_easy_init) easy_init;
  decltype(&curl_easy_setopt) easy_setopt;
  decltype(&curl_easy_perform) easy_perform;
  decltype(&curl_easy_getinfo) easy_getinfo;
  decltype(&curl_easy_strerror) easy_strerror;
  decltype(&curl_easy_cleanup) easy_cleanup;
  decltype(&curl_slist_append) slist_append;
  decltype(&curl_slist_free_all) slist_free_all;
};

}  // namespace hrss::net
