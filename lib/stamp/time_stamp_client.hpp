#pragma once

#include "net/http.hpp"
#include "pki/time_stamp.hpp"

namespace hrss::stamp {

struct TimeStampOptions {
  std::string url;
  std::optional<std::string> policy;
  /// Its first line is USER:PASSWORD.
  std::optional<std::string> credentials_file;
};

/// Asks an RFC 3161 authority. Whether to trust the token is the verifier's to say.
class TimeStampClient {
 public:
  TimeStampClient(TimeStampOptions options, std::chrono::seconds time_limit);

  /// A token that answers our request and is not from before `signed_at`. Throws Undecided when the authority gives
  /// none, and Refusal when what it gives is wrong.
  [[nodiscard]] pki::TimeStamp stamp(ByteView signature_value, Time signed_at) const;

 private:
  [[nodiscard]] pki::TimeStamp ask(ByteView signature_value) const;

  TimeStampOptions options_;
  net::Request request_;
};

}  // namespace hrss::stamp
