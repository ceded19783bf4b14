#pragma once

#include "base/output_file.hpp"
#include "issue/renew.hpp"
#include "issue/seal_order.hpp"
#include "keys/signing_key.hpp"

/// Making a seal from files.
namespace hrss::issue {

struct MakeSealOptions {
  SealOrder order;
  Renewal renewal;
  keys::KeyOptions maker;
  Overwrite overwrite = Overwrite::never;
  /// Takes the seal or the preview in place of a file.
  Bytes* memory = nullptr;
  /// Files that the caller has read for the order, and that no output may replace.
  std::vector<std::string> other_inputs;

  /// Those, and all others that the options name.
  [[nodiscard]] std::vector<std::string> inputs() const;
};

Receipt make_seal_file(const MakeSealOptions& options, const std::string& output);

/// Writes the picture alone, as a PNG. It needs no key.
Receipt write_preview(const MakeSealOptions& options, const std::string& output);

/// Of a seal that was made from that request. `warnings` come first among its own.
Receipt receipt_for(const MadeSeal& made, const SealRequest& request, const std::string& output, Messages warnings);

}  // namespace hrss::issue
