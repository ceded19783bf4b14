#include "pki/time_stamp.hpp"

#include <array>

#include "base/text.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "messages/asn1.hpp"
#include "messages/time_stamps.hpp"

namespace hrss::pki {
namespace {

using der::Reader;
using der::Tag;

void read_tst_info(Reader& fields, TimeStamp& token) {
  const std::int64_t version = fields.integer("version");
  if (version != 1) fields.fail(code::unexpected_value, {{"expected", 1}, {"actual", version}});
  token.policy = fields.oid("policy");
  fields.sequence("messageImprint", [&](Reader& imprint) {
    token.imprint_algorithm = read_algorithm(imprint, "hashAlgorithm").id;
    token.imprint = imprint.octets("hashedMessage");
  });
  token.serial = fields.large_integer("serialNumber");
  token.time = fields.precise_time("genTime");
  if (fields.next_is(Tag::sequence)) fields.any("accuracy");
  fields.flag("ordering");
  if (fields.next_is(Tag::integer)) token.nonce = fields.large_integer("nonce");
  if (fields.next_is(der::context(0))) fields.nested(der::context(0), "tsa", read_general_name);
  if (fields.at_end()) return;
  fields.list(der::context(1), "extensions", [&](Reader& members) {
    token.extensions.push_back(read_extension(members, [](Reader&, Extension&) {}));
  });
}

/// PKIFailureInfo (RFC 3161 2.4.2).
void add_failure_names(ByteView bits, std::vector<std::string>& words) {
  static constexpr auto names = std::to_array<std::pair<std::size_t, const char*>>({{0, "badAlg"},
                                                                                    {2, "badRequest"},
                                                                                    {5, "badDataFormat"},
                                                                                    {14, "timeNotAvailable"},
                                                                                    {15, "unacceptedPolicy"},
                                                                                    {16, "unacceptedExtension"},
                                                                                    {17, "addInfoNotAvailable"},
                                                                                    {25, "systemFailure"}});
  for (const auto& [bit, name] : names) {
    if (bit / 8 < bits.size() && (bits[bit / 8] & 0x80 >> bit % 8) != 0) words.emplace_back(name);
  }
}

void read_status(Reader& fields, TimeStampResponse& response) {
  std::vector<std::string> words;
  response.status = fields.integer("status");
  if (fields.next_is(Tag::sequence)) {
    fields.list(Tag::sequence, "statusString",
                [&](Reader& members) { words.push_back(members.text({}, Tag::utf8_string)); });
  }
  if (!fields.at_end()) add_failure_names(fields.bits("failInfo").bytes, words);
  response.explanation = words.empty() ? "-" : join(words, " ");
}

}  // namespace

TimeStamp read_time_stamp_token(Reader& reader) {
  TimeStamp token;
  token.signed_data = read_signed_data(reader, "TimeStampToken", [&](Reader& content, const SignedData& data) {
    if (data.content_type != oid::tst_info) {
      content.fail(code::unexpected_value, {{"expected", "TSTInfo"}, {"actual", oid::describe(data.content_type)}});
    }
    content.inside(*data.content, [&](Reader& inner) {
      inner.sequence("TSTInfo", [&](Reader& fields) { read_tst_info(fields, token); });
    });
  });
  if (!token.signed_data.content || token.signed_data.signers.size() != 1) reader.fail(code::token_shape);
  token.der = reader.last_bytes();
  return token;
}

TimeStampResponse read_time_stamp_response(Reader& reader) {
  TimeStampResponse response;
  reader.sequence("TimeStampResp", [&](Reader& fields) {
    fields.sequence("status", [&](Reader& inner) { read_status(inner, response); });
    if (!fields.at_end()) response.token = read_time_stamp_token(fields);
  });
  return response;
}

TimeStamp read_time_stamp(Reader& reader) {
  if (!der::has_tag_at(reader.rest(), {0}, Tag::sequence)) return read_time_stamp_token(reader);
  TimeStampResponse response = read_time_stamp_response(reader);
  if (!response.is_granted())
    reader.fail(code::time_stamp_refused, {{"status", response.status}, {"explanation", response.explanation}});
  return std::move(*response.token);
}

Bytes encode_time_stamp_request(ByteView data, ByteView nonce, const std::optional<std::string>& policy) {
  const Bytes imprint =
      der::sequence({der::sequence({der::oid(oid::sm3), der::null()}), der::octet_string(crypto::sm3(data))});
  return der::sequence(
      {der::integer(1), imprint, policy ? der::oid(*policy) : Bytes{}, der::large_integer(nonce), der::boolean(true)});
}

}  // namespace hrss::pki
