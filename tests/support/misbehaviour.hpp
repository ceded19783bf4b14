#pragma once

#include <string>
#include <vector>

#include "support/http_server.hpp"

namespace hrss::test {

struct Misbehaviour {
  HttpReply reply;
  /// What the message must say about it.
  std::string cause;
};

/// The ways in which any server at `target` can fail.
inline std::vector<Misbehaviour> misbehaviours(const std::string& target) {
  return {{{.manner = HttpReply::Manner::hang}, "timed out"},
          {{.status = 500}, "HTTP status 500"},
          {{.status = 302, .location = target}, "redirected more often"},
          {{.status = 302, .location = "file:///dev/null"}, "The transfer failed"},
          {{.manner = HttpReply::Manner::flood}, "too large"},
          {{.body = {'<', 'p', '>'}}, "is of no use"}};
}

}  // namespace hrss::test
