#include "stamp/time_stamp_client.hpp"

#include <thread>

#include "base/error.hpp"
#include "base/unicode.hpp"
#include "der/armor.hpp"
#include "messages/network.hpp"
#include "messages/running.hpp"
#include "messages/time_stamps.hpp"
#include "trust/load.hpp"

namespace hrss::stamp {
namespace {

net::Credentials read_credentials(const std::string& path) {
  const std::string text = decode_text_file(as_text(trust::load_bytes(path)));
  const std::string line = text.substr(0, text.find_first_of("\r\n"));
  const std::size_t colon = line.find(':');
  if (colon == std::string::npos) throw CannotRun(code::credentials_form, {{"path", path}});
  return {line.substr(0, colon), line.substr(colon + 1)};
}

pki::TimeStampResponse parse_response(const Blob& answer, const Fact& address) {
  try {
    return der::parse(der::in_binary(answer), pki::read_time_stamp_response);
  } catch (const Malformed& damage) {
    throw Undecided(code::answer_unusable, {address}, {damage.message()});
  }
}

}  // namespace

TimeStampClient::TimeStampClient(TimeStampOptions options, std::chrono::seconds time_limit)
    : options_(std::move(options)),
      request_{options_.url, time_limit, limits::answer_bytes, "application/timestamp-query"} {
  if (options_.credentials_file) request_.credentials = read_credentials(*options_.credentials_file);
}

/// RFC 3161 2.2.
pki::TimeStamp TimeStampClient::ask(ByteView signature_value) const {
  const Fact address{"address", options_.url};
  const Bytes nonce = crypto::random_bytes(8);
  net::Request request = request_;
  request.body = pki::encode_time_stamp_request(signature_value, nonce, options_.policy);
  pki::TimeStampResponse response = parse_response(Blob(net::fetch(request)), address);
  if (!response.is_granted()) {
    throw Undecided(code::answer_unusable, {address},
                    {{code::time_stamp_refused, {{"status", response.status}, {"explanation", response.explanation}}}});
  }
  const pki::TimeStamp& token = *response.token;
  const auto refuse = [&](Message why) { throw Refusal(code::answer_unusable, {address}, {std::move(why)}); };
  if (!token.nonce || !pki::same_serial(*token.nonce, nonce)) refuse({code::answer_replayed, {{"time", token.time}}});
  const Bytes imprint = crypto::sm3(signature_value);
  if (crypto::find_digest(token.imprint_algorithm) != crypto::Digest::sm3 || !equal(token.imprint, imprint)) {
    refuse({code::time_stamp_for_other_bytes, {{"expected", to_hex(token.imprint)}, {"actual", to_hex(imprint)}}});
  }
  if (options_.policy && token.policy != *options_.policy)
    refuse({code::time_stamp_other_policy, {{"expected", *options_.policy}, {"actual", token.policy}}});
  return token;
}

pki::TimeStamp TimeStampClient::stamp(ByteView signature_value, Time signed_at) const {
  pki::TimeStamp token = ask(signature_value);
  if (token.time < signed_at && signed_at - token.time <= limits::clock_lead) {
    std::this_thread::sleep_for(signed_at - token.time);
    token = ask(signature_value);
  }
  if (token.time < signed_at)
    throw Refusal(code::clock_ahead, {{"address", options_.url}, {"signed_at", signed_at}, {"gen_time", token.time}});
  return token;
}

}  // namespace hrss::stamp
