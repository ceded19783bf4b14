#pragma once

#include <string_view>

#include "base/bytes.hpp"

namespace hrss::seal {

enum class Kind {
  unknown,
  seal,
  signature,
  seal_list,
  certificate,
  crl,
  ocsp_response,
  time_stamp_token,
  time_stamp_response,
  signed_data,
  /// A signature value and nothing else. Only a container can say so.
  bare_signature,
  /// PKCS#10.
  certificate_request
};

/// By the first few tags, so that a value which is cut short or damaged further on is still recognised.
Kind kind_of(ByteView der);

std::string_view kind_name(Kind kind);
/// Throws Malformed, naming the right command, when the value is something else that we know.
void require_kind(const Blob& der, Kind wanted);

}  // namespace hrss::seal
