#pragma once

#include <functional>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "base/descriptor.hpp"

namespace hrss::test {

struct HttpRequest {
  /// The request line and the headers.
  std::string head;
  std::string target;
  Bytes body;
};

struct HttpReply {
  enum class Manner { normal, hang, flood };

  Bytes body;
  int status = 200;
  std::string location;
  /// `flood` sends 80 MiB without announcing a length.
  Manner manner = Manner::normal;
  std::string content_encoding;
};

/// Answers one request at a time on a free port of 127.0.0.1, until it is destroyed.
class HttpServer {
 public:
  using Handler = std::function<HttpReply(const HttpRequest&)>;

  HttpServer();
  HttpServer(const HttpServer&) = delete;
  HttpServer& operator=(const HttpServer&) = delete;
  ~HttpServer();

  /// Until a handler is set for it, a target is 404.
  void on(const std::string& target, Handler handler);
  void on(const std::string& target, const HttpReply& reply);

  [[nodiscard]] std::string url(const std::string& target) const;
  /// The targets asked for since the last call, separated by spaces.
  std::string take_log();

 private:
  void serve();
  void answer(Descriptor connection);

  Descriptor listener_;
  int port_ = 0;
  std::mutex mutex_;
  std::vector<std::pair<std::string, Handler>> handlers_;
  std::vector<std::string> log_;
  std::vector<Descriptor> hanging_;
  std::thread thread_;
};

}  // namespace hrss::test
