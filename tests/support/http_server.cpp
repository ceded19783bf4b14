#include "support/http_server.hpp"

#include <netinet/in.h>
#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "base/text.hpp"

namespace hrss::test {
namespace {

bool send_all(const Descriptor& connection, ByteView bytes) {
  return send(connection.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL) == static_cast<ssize_t>(bytes.size());
}

std::optional<HttpRequest> receive(const Descriptor& connection) {
  std::string text;
  std::array<char, 4096> piece{};
  while (true) {
    const ssize_t count = recv(connection.get(), piece.data(), piece.size(), 0);
    if (count <= 0) return std::nullopt;
    text.append(piece.data(), static_cast<std::size_t>(count));
    const std::size_t blank_line = text.find("\r\n\r\n");
    if (blank_line == std::string::npos) continue;
    const std::string head = text.substr(0, blank_line);
    const std::size_t length_at = head.find("Content-Length: ");
    const std::size_t length = length_at == std::string::npos ? 0 : std::stoul(head.substr(length_at + 16));
    if (text.size() >= blank_line + 4 + length) {
      return HttpRequest{head, std::string(split(head, ' ').at(1)), to_bytes(as_bytes(text).subspan(blank_line + 4))};
    }
  }
}

}  // namespace

HttpServer::HttpServer() : listener_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  auto* generic = reinterpret_cast<sockaddr*>(&address);
  socklen_t size = sizeof address;
  if (bind(listener_.get(), generic, size) != 0 || listen(listener_.get(), 16) != 0 ||
      getsockname(listener_.get(), generic, &size) != 0) {
    throw std::runtime_error("cannot listen on loopback");
  }
  port_ = ntohs(address.sin_port);
  thread_ = std::thread([this] { serve(); });
}

HttpServer::~HttpServer() {
  shutdown(listener_.get(), SHUT_RDWR);
  thread_.join();
}

void HttpServer::on(const std::string& target, Handler handler) {
  const std::lock_guard lock(mutex_);
  handlers_.emplace(handlers_.begin(), target, std::move(handler));
}

void HttpServer::on(const std::string& target, const HttpReply& reply) {
  on(target, [reply](const HttpRequest&) { return reply; });
}

std::string HttpServer::url(const std::string& target) const {
  return "http://127.0.0.1:" + std::to_string(port_) + target;
}

std::string HttpServer::take_log() {
  const std::lock_guard lock(mutex_);
  return join(std::exchange(log_, {}), " ");
}

void HttpServer::serve() {
  while (true) {
    Descriptor connection(accept4(listener_.get(), nullptr, nullptr, SOCK_CLOEXEC));
    if (!connection.is_open()) return;
    answer(std::move(connection));
  }
}

void HttpServer::answer(Descriptor connection) {
  const auto request = receive(connection);
  if (!request) return;
  const std::lock_guard lock(mutex_);
  log_.push_back(request->target);
  const auto handler =
      std::find_if(handlers_.begin(), handlers_.end(), [&](const auto& each) { return each.first == request->target; });
  const HttpReply reply = handler != handlers_.end() ? handler->second(*request) : HttpReply{.status = 404};
  if (reply.manner == HttpReply::Manner::hang) return hanging_.push_back(std::move(connection));
  std::string head = "HTTP/1.1 " + std::to_string(reply.status) + " Status\r\nConnection: close\r\n";
  if (!reply.content_encoding.empty()) head += "Content-Encoding: " + reply.content_encoding + "\r\n";
  if (!reply.location.empty()) head += "Location: " + reply.location + "\r\n";
  if (reply.manner == HttpReply::Manner::normal)
    head += "Content-Length: " + std::to_string(reply.body.size()) + "\r\n";
  send_all(connection, as_bytes(head + "\r\n"));
  send_all(connection, reply.body);
  if (reply.manner != HttpReply::Manner::flood) return;
  const Bytes mebibyte(std::size_t{1} << 20);
  for (int sent = 0; sent < 80 && send_all(connection, mebibyte);) ++sent;
}

}  // namespace hrss::test
