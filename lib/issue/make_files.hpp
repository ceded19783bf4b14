#pragma once

#include "base/output_file.hpp"
#include "issue/make_seal.hpp"
#include "keys/signing_key.hpp"
#include "trust/load.hpp"

/// Making a seal from files.
namespace hrss::issue {

struct MakeSealOptions {
  /// Its owners and picture are read from the paths below, and its ID is taken as typed.
  SealRequest request;
  std::vector<std::string> owners;
  /// Without one, the picture is drawn from the name and the type.
  std::optional<std::string> picture;
  /// Turn the picture into the registered form of HRSS seal 6.2.4.
  bool normalize = false;
  std::optional<std::string> font;
  keys::KeyOptions maker;
  Destination output;
  /// Files that the caller has read for the request, and that the output must not replace.
  std::vector<std::string> other_inputs;
};

Receipt make_seal_file(MakeSealOptions options);

}  // namespace hrss::issue
