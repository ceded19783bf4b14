#include "net/curl.hpp"

#include "base/error.hpp"
#include "base/shared_library.hpp"
#include "messages/network.hpp"

namespace hrss::net {

const Curl& Curl::get() {
  static const Curl loaded = [] {
    const SharedLibrary library("libcurl.so.4");
    const Curl curl{HRSS_FUNCTION_OF(library, curl_easy_init),     HRSS_FUNCTION_OF(library, curl_easy_setopt),
                    HRSS_FUNCTION_OF(library, curl_easy_perform),  HRSS_FUNCTION_OF(library, curl_easy_getinfo),
                    HRSS_FUNCTION_OF(library, curl_easy_strerror), HRSS_FUNCTION_OF(library, curl_easy_cleanup),
                    HRSS_FUNCTION_OF(library, curl_slist_append),  HRSS_FUNCTION_OF(library, curl_slist_free_all)};
    const CURLcode result = HRSS_FUNCTION_OF(library, curl_global_init)(CURL_GLOBAL_DEFAULT);
    if (result != CURLE_OK) throw CannotRun(code::http_failed, {{"reason", curl.easy_strerror(result)}});
    return curl;
  }();
  return loaded;
}

}  // namespace hrss::net
