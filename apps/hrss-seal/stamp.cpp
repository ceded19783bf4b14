#include "stamp/stamp.hpp"

#include "base/error.hpp"
#include "batch_arguments.hpp"
#include "messages/batches.hpp"
#include "messages/running.hpp"
#include "options/shared_arguments.hpp"
#include "options/stamp_arguments.hpp"
#include "stamp/batch_stamper.hpp"
#include "stamp/dry_run.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  stamp::StampOptions options;
  BatchArguments files;
  std::optional<std::string> output_folder;
  SigningArguments signing;
  DocumentArguments document;
  VerifyArguments verify;
  Output output;
};

ExitCode stamp_one(const Arguments& arguments, const batch::Inputs& inputs, verify::Verifier& verifier) {
  Report report =
      stamp::stamp_file(arguments.files.paths.front(), arguments.document.output_file, arguments.options, verifier);
  const ExitCode code = arguments.files.run(
      inputs, [&](const batch::Input&, const Turn&, const batch::ReportSink& sink) { sink(report); }, arguments.output,
      verifier);
  if (const auto why = stamp::why_not_stamped(report)) tell(*why);
  return code;
}

ExitCode stamp_many(Arguments& arguments, const batch::Inputs& inputs, verify::Verifier& verifier) {
  stamp::BatchStamper stamper(inputs, *arguments.output_folder, arguments.options, verifier);
  if (!arguments.options.signer.is_key_file()) arguments.files.use_one_job();
  return arguments.files.run(
      inputs,
      [&](const batch::Input& input, const Turn& turn, const batch::ReportSink& sink) {
        sink(stamper.stamp(input, turn));
      },
      arguments.output, verifier);
}

batch::Inputs inputs_of(const Arguments& arguments) {
  arguments.files.require_any("stamp", "FILE");
  if (arguments.document.output_file && arguments.output_folder)
    throw CannotRun(code::options_exclude, {{"first", "--output"}, {"second", "--out-dir"}});
  // With --force, an output could replace an original that is only named later.
  batch::Inputs inputs = arguments.files.inputs(
      arguments.output_folder, arguments.document.force ? batch::Reading::whole : batch::Reading::live);
  if (inputs.is_batch() && !arguments.output_folder && !arguments.signing.dry_run)
    throw CannotRun(code::batch_needs_folder);
  return inputs;
}

ExitCode run(Arguments& arguments) {
  const batch::Inputs inputs = inputs_of(arguments);
  stamp::StampOptions& options = arguments.options;
  arguments.document.apply(options);
  arguments.signing.apply(options);
  if (arguments.signing.dry_run) {
    const verify::Verifier without_trust({});
    return arguments.files.run(inputs, stamp::dry_run_job(options), arguments.output, without_trust);
  }
  verify::Verifier verifier = load_verifier(arguments.verify, arguments.output.style().format);
  return arguments.output_folder ? stamp_many(arguments, inputs, verifier) : stamp_one(arguments, inputs, verifier);
}

}  // namespace

Command stamp_command() {
  auto arguments = std::make_shared<Arguments>();
  SigningArguments& signing = arguments->signing;
  DocumentArguments& document = arguments->document;
  return {
      "stamp",
      "Sign a file with a seal, once the seal and the signer have been verified",
      {{"What to sign",
        {{"FILE", "", &arguments->files.paths, "The original, - for standard input; with --out-dir many, or folders"},
         signing.seal_argument(),
         document.detached_argument(),
         document.range_argument(),
         document.property_argument()}},
       arguments->files.group(),
       document.placement_group(),
       document.inside_group(),
       signing.key_group(),
       signing.extension_group(),
       signing.time_stamp_group(),
       arguments->verify.evidence_group(),
       arguments->verify.online_group(),
       arguments->verify.policy_group(VerifyArguments::Job::stamp),
       {"Output",
        {document.output_argument(),
         {"--out-dir", "DIR", &arguments->output_folder,
          "Write into this folder, and skip what is stamped there already"},
         signing.dry_run_argument(),
         document.replace_argument(),
         arguments->output.report_argument()}}},
      R"(  hrss-seal stamp letter.ofd -o stamped.ofd --keyword 盖章 --seal seal.esl --cert owner.pem --key owner.key \
      --trust root.pem --crl root.crl --seal-list seals.esrl
  hrss-seal stamp drafts/ --out-dir stamped --seal seal.esl --cert owner.pem --key owner.key \
      --trust root.pem --crl root.crl --seal-list seals.esrl
  hrss-seal stamp letter.txt --seal seal.esl --cert owner.pem --key owner.key --trust roots/ \
      --online --seal-list seals.esrl --tsa https://tsa.example.com/
  tar c records | hrss-seal stamp - -o records.ses --property batch=7 --seal seal.esl \
      --cert owner.pem --key owner.key --trust root.pem --revocation optional --seal-status optional)",
      [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
