#pragma once

#include "document/format.hpp"
#include "keys/signing_key.hpp"
#include "seal/scope.hpp"
#include "stamp/time_stamp_client.hpp"
#include "trust/load.hpp"
#include "verify/verifier.hpp"

namespace hrss::stamp {

struct StampOptions {
  std::string seal;
  keys::KeyOptions signer;
  bool force = false;
  /// Sign a document as plain bytes too.
  bool detached = false;
  document::StampRequest request;
  /// Stamp a document even if one of its signatures no longer holds.
  bool allow_broken = false;
  document::Surroundings surroundings;
  pki::Extensions extensions;
  pki::CriticalFalse critical_false = pki::CriticalFalse::omit;
  std::optional<TimeStampOptions> time_stamp;
  /// Files that the caller has read for these options, and that the output must not replace.
  std::vector<std::string> other_inputs;
};

/// HRSS signature 7, GB/T 38540 7.2. The report has the checks before signing, and an output only if they are valid.
/// `path` may be `-`. Without `output`, a detached signature goes to FILE.ses.
Report stamp_file(const std::string& path, const std::optional<std::string>& output, const StampOptions& options,
                  verify::Verifier& verifier);

/// Nothing if the report has an output, or no fault.
std::optional<Message> why_not_stamped(const Report& report);

}  // namespace hrss::stamp
