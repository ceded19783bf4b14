#pragma once

#include "issue/request_subject.hpp"
#include "keys/signing_key.hpp"

namespace hrss::issue {

struct KeyOrder {
  /// Where the new key goes. Without it, `key` names one that exists.
  std::optional<std::string> new_key;
  /// For a new key, only where its password comes from.
  keys::KeyOptions key;
  bool no_password = false;
  std::string request;
  /// An earlier request, and no other kind of file.
  bool replaces_request = false;
  SubjectOrder subject;
};

/// The job of `make-key`. The key gets its name before the request does, so no request is ever without its key.
Receipt make_key_and_request(const KeyOrder& order);

}  // namespace hrss::issue
