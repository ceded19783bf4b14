#include "capi/call.hpp"
#include "options/stamp_arguments.hpp"
#include "stamp/dry_run.hpp"
#include "stamp/one_file.hpp"

using namespace hrss;
using namespace hrss::capi;

struct hrss_seal_stamper {
  hrss_seal_stamper(Manner chosen, verify::VerifyOptions trust, stamp::StampOptions signing, Settings for_each_file)
      : manner(std::move(chosen)),
        verifier(std::move(trust)),
        options(std::move(signing)),
        defaults(std::move(for_each_file)) {}

  const Manner manner;
  verify::Verifier verifier;
  const stamp::StampOptions options;
  const Settings defaults;
  /// One of these two is set.
  std::optional<stamp::Stamper> stamper;
  seal::SealPtr seal_for_dry_run;
};

namespace {

/// `output` is a path, or `-` for `memory`.
Report stamp_input(hrss_seal_stamper& handle, const batch::Input& input, const stamp::StampOptions& options,
                   const std::string& output, Bytes& memory) {
  const bool is_file = output != standard_stream;
  InputFile original = input.open();
  const document::Format& format = stamp::format_for(original, is_file ? output : input.path, options);
  const Destination destination{.path = output,
                                .overwrite = options.force ? Overwrite::allowed : Overwrite::never,
                                .memory = is_file ? nullptr : &memory};
  stamp::check_output(format, input.content ? std::nullopt : std::optional(input.path), destination, options,
                      handle.verifier);
  Report report = stamp::begin_report(original, *handle.stamper, handle.verifier);
  stamp::stamp_as(format, original, destination, options, *handle.stamper, report);
  return report;
}

template <class MakeInput>
hrss_seal_result* stamp_one(std::string_view function, hrss_seal_stamper* handle, const MakeInput& input,
                            const hrss_seal_options* given) {
  return run([&](Call& call) {
    non_null(handle, "stamper")->manner.apply_to(call);
    const Settings settings = overlaid(handle->defaults, settings_only(given, function));
    options::DocumentArguments document;
    fill(document.groups(), settings, function, call.guest);
    stamp::StampOptions options = handle->options;
    document.apply(options);
    const std::string output = document.output_file.value_or(std::string(standard_stream));
    Report report = handle->stamper ? stamp_input(*handle, input(), options, output, call.result.output)
                                    : stamp::dry_run(input(), *handle->seal_for_dry_run, options);
    if (const auto why = stamp::why_not_stamped(report); why && handle->stamper) call.result.fail(*why);
    Printer printer(handle->manner.style(), call.result);
    printer.print(std::move(report));
    return printer.finish(handle->verifier);
  });
}

}  // namespace

hrss_seal_result* hrss_seal_stamper_open(const hrss_seal_options* options, hrss_seal_stamper** stamper) {
  if (stamper != nullptr) *stamper = nullptr;
  const std::string_view function = __func__;
  return run([&](Call& call) {
    non_null(stamper, "stamper");
    Manner manner;
    const Settings settings = manner.read_language(checked(options).settings, function, call);
    options::SigningArguments signing;
    options::VerifyArguments verify;
    options::DocumentArguments document;
    Table table = document.groups();
    table.insert(table.begin(),
                 {{"", {signing.seal_argument(), signing.dry_run_argument(), manner.format.report_argument()}},
                  signing.key_group(),
                  signing.extension_group(),
                  signing.time_stamp_group(),
                  verify.evidence_group(),
                  verify.online_group(),
                  verify.policy_group(options::VerifyArguments::Job::stamp)});
    fill(table, settings, function, call.guest);
    stamp::StampOptions for_signing;
    signing.apply(for_signing);
    for_signing.signer.sign_callback = checked(options).signer;
    auto opened = std::make_unique<hrss_seal_stamper>(
        manner, signing.dry_run ? verify::VerifyOptions{} : verify.options(manner.format.format()), for_signing,
        select(settings, document.groups(), true));
    for (const Message& notice : opened->verifier.notices()) call.result.tell(notice);
    if (signing.dry_run) {
      opened->seal_for_dry_run = trust::load_one_seal(for_signing.seal).value;
    } else {
      opened->stamper.emplace(opened->options, opened->verifier);
    }
    *stamper = opened.release();
    return ExitCode::valid;
  });
}

hrss_seal_result* hrss_seal_stamp_file(hrss_seal_stamper* stamper, const char* path, const hrss_seal_options* options) {
  return stamp_one(
      __func__, stamper, [&] { return batch::Input{non_null(path, "path")}; }, options);
}

hrss_seal_result* hrss_seal_stamp_bytes(hrss_seal_stamper* stamper, const char* name, const void* data, size_t size,
                                        const hrss_seal_options* options) {
  return stamp_one(
      __func__, stamper, [&] { return in_memory(name, data, size); }, options);
}

void hrss_seal_stamper_close(hrss_seal_stamper* stamper) {
  run_quietly([&] { std::default_delete<hrss_seal_stamper>()(stamper); });
}
