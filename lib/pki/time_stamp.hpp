#pragma once

#include "pki/signed_data.hpp"

/// RFC 3161, which GB/T 20520 follows.
namespace hrss::pki {

/// A token and its TSTInfo.
struct TimeStamp {
  Blob der;
  SignedData signed_data;
  std::string policy;
  std::string imprint_algorithm;
  Blob imprint;
  Blob serial;
  Time time;
  std::optional<Blob> nonce;
  Extensions extensions;
};

struct TimeStampResponse {
  /// PKIStatus: 0 and 1 grant a token.
  std::int64_t status = 0;
  /// statusString and failInfo.
  std::string explanation;
  std::optional<TimeStamp> token;

  [[nodiscard]] bool is_granted() const { return (status == 0 || status == 1) && token; }
};

TimeStamp read_time_stamp_token(der::Reader& reader);
TimeStampResponse read_time_stamp_response(der::Reader& reader);
/// A token, or a whole response that grants one, as some vendors store it.
TimeStamp read_time_stamp(der::Reader& reader);

/// Over the SM3 of `data`, asking for the authority's certificate.
Bytes encode_time_stamp_request(ByteView data, ByteView nonce, const std::optional<std::string>& policy);

}  // namespace hrss::pki
