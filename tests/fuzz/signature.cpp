// `verify-seal` and `verify-sig` on seals, detached signatures and plain signatures, and their reports.
#include "flow/verify_files.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"
#include "seal/verify_plain.hpp"

namespace hrss::test::fuzz {
namespace {

Report verify_plain(ByteView input) {
  const auto read = [&] {
    return seal::plain_signature_cases(Blob(to_bytes(input)), {}, blob(world().data), signed_at);
  };
  return {.command = "verify-sig", .results = verifier().judge(flow::cases_or_stop(seal::step::of_signature(), read))};
}

void run(ByteView input) {
  static const MemoryFile original(as_bytes(world().data));
  const MemoryFile file(input);
  render_all(flow::report_on(file.path(), flow::seal_job(verifier())));
  render_all(flow::report_on(file.path(), flow::signature_job(original.path(), verifier())));
  if (seal::kind_of(input) == seal::Kind::signed_data) render_all(verify_plain(input));
}

const Registration registration("signature", {run, signature_seeds});

}  // namespace
}  // namespace hrss::test::fuzz
