#include "base/error.hpp"
#include "capi/call.hpp"
#include "messages/batches.hpp"
#include "options/document_password.hpp"
#include "options/shared_arguments.hpp"
#include "verify/jobs.hpp"

using namespace hrss;
using namespace hrss::capi;

namespace {

/// The options that can differ from one file to the next.
struct FileArguments {
  std::optional<std::string> original;
  options::DocumentPassword password;

  Table table() { return {{"", {options::original_argument(original), password.argument()}}}; }
};

}  // namespace

struct hrss_seal_verifier {
  hrss_seal_verifier(Manner chosen, verify::VerifyOptions options, Settings for_each_file)
      : manner(std::move(chosen)), verifier(std::move(options)), defaults(std::move(for_each_file)) {}

  const Manner manner;
  verify::Verifier verifier;
  const Settings defaults;
  const batch::FileJob seal_job = verify::seal_job(verifier);
  const batch::FileJob plain_signature_job = verify::signature_job(std::nullopt, verifier);
};

namespace {

ExitCode verify_input(Call& call, hrss_seal_verifier& handle, const batch::Input& given, const batch::FileJob& job) {
  handle.verifier.follow_clock();
  Printer printer(handle.manner.style(), call.result);
  std::size_t files = 0;
  std::size_t ignored = 0;
  const batch::ReportSink sink = [&](std::optional<Report> report) {
    ++(report ? files : ignored);
    if (report) printer.print(std::move(*report));
  };
  if (given.content) {
    job(given, {}, sink);
  } else {
    for (batch::Inputs inputs({given.path}, std::nullopt); const auto input = inputs.next();)
      input->is_other ? sink(std::nullopt) : job(*input, {}, sink);
  }
  if (files == 0) throw CannotRun(code::nothing_found, {{"ignored", ignored}});
  return printer.finish(handle.verifier);
}

template <class MakeInput>
hrss_seal_result* verify_signatures(std::string_view function, hrss_seal_verifier* handle, const MakeInput& input,
                                    const hrss_seal_options* options) {
  return run([&](Call& call) {
    non_null(handle, "verifier")->manner.apply_to(call);
    const Settings settings = overlaid(handle->defaults, settings_only(options, function));
    if (settings.empty()) return verify_input(call, *handle, input(), handle->plain_signature_job);
    FileArguments file;
    fill(file.table(), settings, function, call.guest);
    return verify_input(call, *handle, input(),
                        verify::signature_job(file.original, handle->verifier, file.password.spellings()));
  });
}

template <class MakeInput>
hrss_seal_result* verify_seals(hrss_seal_verifier* handle, const MakeInput& input) {
  return run([&](Call& call) {
    non_null(handle, "verifier")->manner.apply_to(call);
    return verify_input(call, *handle, input(), handle->seal_job);
  });
}

}  // namespace

hrss_seal_result* hrss_seal_verifier_open(const hrss_seal_options* options, hrss_seal_verifier** verifier) {
  if (verifier != nullptr) *verifier = nullptr;
  const std::string_view function = __func__;
  return run([&](Call& call) {
    non_null(verifier, "verifier");
    Manner manner;
    const Settings settings = manner.read_language(settings_only(options, function), function, call);
    options::VerifyArguments verify;
    FileArguments file;
    fill({verify.evidence_group(),
          verify.online_group(),
          verify.policy_group(options::VerifyArguments::Job::verify),
          {"", {manner.format.report_argument()}},
          file.table().front()},
         settings, function, call.guest);
    auto opened = std::make_unique<hrss_seal_verifier>(manner, verify.options(manner.format.format()),
                                                       select(settings, file.table(), true));
    for (const Message& notice : opened->verifier.notices()) call.result.tell(notice);
    *verifier = opened.release();
    return ExitCode::valid;
  });
}

hrss_seal_result* hrss_seal_verify_sig_file(hrss_seal_verifier* verifier, const char* path,
                                            const hrss_seal_options* options) {
  return verify_signatures(
      __func__, verifier, [&] { return batch::Input{non_null(path, "path")}; }, options);
}

hrss_seal_result* hrss_seal_verify_sig_bytes(hrss_seal_verifier* verifier, const char* name, const void* data,
                                             size_t size, const hrss_seal_options* options) {
  return verify_signatures(
      __func__, verifier, [&] { return in_memory(name, data, size); }, options);
}

hrss_seal_result* hrss_seal_verify_seal_file(hrss_seal_verifier* verifier, const char* path) {
  return verify_seals(verifier, [&] { return batch::Input{non_null(path, "path")}; });
}

hrss_seal_result* hrss_seal_verify_seal_bytes(hrss_seal_verifier* verifier, const char* name, const void* data,
                                              size_t size) {
  return verify_seals(verifier, [&] { return in_memory(name, data, size); });
}

void hrss_seal_verifier_close(hrss_seal_verifier* verifier) {
  run_quietly([&] { std::default_delete<hrss_seal_verifier>()(verifier); });
}
