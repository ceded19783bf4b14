#include "keys/outside_signer.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/process.hpp"
#include "crypto/sm2_digest.hpp"
#include "der/armor.hpp"
#include "messages/making.hpp"

namespace hrss::keys {

SignFunction by_program(const std::string& program) {
  return [program](ByteView input) {
    try {
      return run_program(program, input, limits::signing_time, limits::answer_bytes);
    } catch (const Undecided& failure) {
      throw CannotRun(code::signer_failed, {}, {failure.message()});
    }
  };
}

Bytes OutsideSigner::sign(ByteView message) const {
  const Blob output(function_(digest_for_ ? crypto::sm2_digest(*digest_for_, message) : to_bytes(message)));
  return to_bytes(der::in_binary(output));
}

}  // namespace hrss::keys
