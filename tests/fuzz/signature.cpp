// `verify-seal` and `verify-sig` on seals, detached signatures and plain signatures, and their reports.
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"
#include "schemes/schemes.hpp"
#include "verify/jobs.hpp"

namespace hrss::test::fuzz {
namespace {

Report verify_plain(ByteView input) {
  const auto read = [&] {
    return schemes::read({Blob(to_bytes(input)), std::make_shared<pki::ContentInMemory>(blob(world().data)),
                          seal::Kind::signed_data})
        .cases;
  };
  return {.command = "verify-sig", .results = verifier().judge(seal::cases_or_stop(seal::step::of_signature(), read))};
}

void run(ByteView input) {
  static const MemoryFile original(as_bytes(world().data));
  const MemoryFile file(input);
  render_all(verify::report_on(file.path(), verify::seal_job(verifier())));
  render_all(verify::report_on(file.path(), verify::signature_job(original.path(), verifier())));
  if (seal::kind_of(input) == seal::Kind::signed_data) render_all(verify_plain(input));
}

const Registration registration("signature", {run, signature_seeds});

}  // namespace
}  // namespace hrss::test::fuzz
