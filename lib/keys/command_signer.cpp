#include "keys/command_signer.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/process.hpp"
#include "crypto/sm2_digest.hpp"
#include "der/armor.hpp"
#include "messages/making.hpp"

namespace hrss::keys {

Bytes CommandSigner::sign(ByteView message) const {
  try {
    const Bytes input = digest_for_ ? crypto::sm2_digest(*digest_for_, message) : to_bytes(message);
    const Blob output(run_program(program_, input, limits::signing_time, limits::answer_bytes));
    return to_bytes(der::in_binary(output));
  } catch (const Undecided& failure) {
    throw CannotRun(code::signer_failed, {}, {failure.message()});
  }
}

}  // namespace hrss::keys
