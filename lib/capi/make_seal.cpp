#include "capi/call.hpp"
#include "options/make_seal_arguments.hpp"

using namespace hrss;
using namespace hrss::capi;

hrss_seal_result* hrss_seal_make_seal(const hrss_seal_options* options) {
  const std::string_view function = __func__;
  return run([&](Call& call) {
    Manner manner;
    const Settings settings = manner.read_language(checked(options).settings, function, call);
    options::MakeSealArguments seal;
    fill(seal.groups(manner.format), settings, function, call.guest);
    seal.key().sign_callback = checked(options).signer;
    seal.keep_output_in(call.result.output);
    seal.run(manner.style(), call.result);
    return ExitCode::valid;
  });
}
