#include "net/http.hpp"

#include <array>
#include <memory>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "messages/limits.hpp"
#include "messages/network.hpp"
#include "net/curl.hpp"

namespace hrss::net {
namespace {

class Transfer {
 public:
  explicit Transfer(const Request& request) : request_(request) {
    if (!curl_) throw std::bad_alloc();
    set(CURLOPT_URL, request.url.c_str());
    set(CURLOPT_PROTOCOLS_STR, "http,https");
    set(CURLOPT_REDIR_PROTOCOLS_STR, to_lower(request.url).starts_with("https:") ? "https" : "http,https");
    set(CURLOPT_FOLLOWLOCATION, 1L);
    set(CURLOPT_MAXREDIRS, limits::redirects);
    set(CURLOPT_TIMEOUT, static_cast<long>(request.time_limit.count()));
    set(CURLOPT_MAXFILESIZE_LARGE, static_cast<curl_off_t>(request.size_limit));
    set(CURLOPT_FAILONERROR, 1L);
    set(CURLOPT_NOSIGNAL, 1L);
#if CURL_AT_LEAST_VERSION(7, 87, 0)
    // Else libcurl waits past the time limit for a name look-up that hangs.
    library_.easy_setopt(curl_.get(), CURLOPT_QUICK_EXIT, 1L);
#endif
    set(CURLOPT_ACCEPT_ENCODING, "gzip, deflate");
    set(CURLOPT_USERAGENT, "hrss-seal");
    set(CURLOPT_ERRORBUFFER, error_.data());
    set(CURLOPT_WRITEFUNCTION, &Transfer::receive);
    set(CURLOPT_WRITEDATA, this);
    if (!request.body.empty()) set_body();
    if (request.credentials) {
      set(CURLOPT_USERNAME, request.credentials->user.c_str());
      set(CURLOPT_PASSWORD, request.credentials->password.c_str());
    }
  }

  Bytes run() {
    CURLcode result = library_.easy_perform(curl_.get());
    if (result == CURLE_BAD_CONTENT_ENCODING) {
      // Some servers label plain bytes with a Content-Encoding such as `binary` or `UTF-8`.
      answer_.clear();
      set(CURLOPT_ACCEPT_ENCODING, static_cast<const char*>(nullptr));
      result = library_.easy_perform(curl_.get());
    }
    if (is_out_of_memory_) throw std::bad_alloc();
    long status = 0;
    library_.easy_getinfo(curl_.get(), CURLINFO_RESPONSE_CODE, &status);
    if (result == CURLE_OK && status == 200) return std::move(answer_);
    throw Undecided(code::fetch_failed, {{"address", request_.url}}, {cause(result, status)});
  }

 private:
  template <class Value>
  void set(CURLoption option, Value value) {
    const CURLcode result = library_.easy_setopt(curl_.get(), option, value);
    if (result != CURLE_OK) throw Undecided(code::fetch_failed, {{"address", request_.url}}, {cause(result, 0)});
  }

  void set_body() {
    headers_.reset(library_.slist_append(nullptr, ("Content-Type: " + request_.content_type).c_str()));
    if (!headers_) throw std::bad_alloc();
    set(CURLOPT_HTTPHEADER, headers_.get());
    set(CURLOPT_POSTFIELDSIZE, static_cast<long>(request_.body.size()));
    set(CURLOPT_POSTFIELDS, request_.body.data());
    // Without this, libcurl turns a redirected POST into a GET that has no question in it.
    set(CURLOPT_POSTREDIR, static_cast<long>(CURL_REDIR_POST_301 | CURL_REDIR_POST_302));
  }

  /// CURLOPT_MAXFILESIZE acts only on an announced length, so the bytes are counted here too, once decoded.
  static std::size_t receive(char* data, std::size_t /*one*/, std::size_t size, void* transfer) noexcept {
    auto& self = *static_cast<Transfer*>(transfer);
    if (size > self.request_.size_limit - self.answer_.size()) return 0;
    try {
      append(self.answer_, as_bytes({data, size}));
      return size;
    } catch (const std::bad_alloc&) {
      self.is_out_of_memory_ = true;
      return 0;
    }
  }

  [[nodiscard]] Message cause(CURLcode result, long status) const {
    switch (result) {
      case CURLE_OK:
      case CURLE_HTTP_RETURNED_ERROR:
        return {code::http_status, {{"status", status}}};
      case CURLE_OPERATION_TIMEDOUT:
        return {code::http_timed_out, {{"seconds", request_.time_limit.count()}}};
      case CURLE_TOO_MANY_REDIRECTS:
        return {code::limit_redirects, {{"limit", limits::redirects}}};
      case CURLE_FILESIZE_EXCEEDED:
      case CURLE_WRITE_ERROR:
        return {code::limit_answer_size, {{"limit", request_.size_limit}}};
      default:
        return {code::http_failed, {{"reason", error_[0] != '\0' ? error_.data() : library_.easy_strerror(result)}}};
    }
  }

  const Request& request_;
  std::array<char, CURL_ERROR_SIZE> error_{};
  Bytes answer_;
  bool is_out_of_memory_ = false;
  const Curl& library_ = Curl::get();
  std::unique_ptr<curl_slist, void (*)(curl_slist*)> headers_{nullptr, library_.slist_free_all};
  std::unique_ptr<CURL, void (*)(CURL*)> curl_{library_.easy_init(), library_.easy_cleanup};
};

}  // namespace

bool is_http_url(std::string_view text) {
  const std::string start = to_lower(text.substr(0, 8));
  return start.starts_with("http://") || start == "https://";
}

bool has_credentials(const std::string& url) {
  const std::size_t slashes = url.find("//");
  const std::string_view after_scheme = std::string_view(url).substr(slashes == std::string::npos ? 0 : slashes + 2);
  return after_scheme.substr(0, after_scheme.find_first_of("/?#")).find('@') != std::string_view::npos;
}

Bytes fetch(const Request& request) {
  if (!is_http_url(request.url) || request.url.find('\0') != std::string::npos) {
    throw Undecided(code::fetch_failed, {{"address", request.url}}, {code::not_http});
  }
  return Transfer(request).run();
}

}  // namespace hrss::net
