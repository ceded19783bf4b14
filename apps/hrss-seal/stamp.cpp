#include "stamp/stamp.hpp"

#include "base/error.hpp"
#include "batch_arguments.hpp"
#include "document_password.hpp"
#include "messages/batches.hpp"
#include "messages/making.hpp"
#include "messages/running.hpp"
#include "placement_arguments.hpp"
#include "report/reason.hpp"
#include "shared_arguments.hpp"
#include "stamp/batch_stamper.hpp"
#include "stamp/dry_run.hpp"
#include "values.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  stamp::StampOptions options;
  BatchArguments files;
  std::optional<std::string> output_file, output_folder;
  std::vector<std::string> ranges;
  std::vector<std::string> properties;
  std::optional<std::string> authority, authority_policy, authority_credentials;
  ExtensionArguments extensions;
  PlacementArguments placement;
  std::optional<std::string> document;
  DocumentPassword password;
  bool dry_run = false;
  VerifyArguments verify;
  Output output;
};

seal::Ranges range_values(const std::vector<std::string>& texts) {
  seal::Ranges all;
  for (const std::string& text : texts) {
    const auto ranges = seal::parse_ranges(typed::compact(text));
    if (!ranges) reject_value("--range", text, code::expected_range);
    for (const seal::Range& range : *ranges) {
      // In ascending order, so that the original can be verified from a pipe.
      const bool follows =
          all.empty() || (range.offset >= all.back().offset && range.offset - all.back().offset >= all.back().length);
      if (range.length == 0 || !follows) reject_value("--range", text, code::expected_range);
      all.push_back(range);
    }
  }
  return all;
}

std::optional<stamp::TimeStampOptions> time_stamp_options(const Arguments& arguments) {
  const auto& policy = arguments.authority_policy;
  if (!arguments.authority) {
    if (!policy && !arguments.authority_credentials) return std::nullopt;
    throw CannotRun(code::option_needs_another,
                    {{"option", policy ? "--tsa-policy" : "--tsa-credentials"}, {"needed", "--tsa"}});
  }
  require_url("--tsa", *arguments.authority);
  const auto oid = policy ? std::optional(oid_value("--tsa-policy", *policy)) : std::nullopt;
  return stamp::TimeStampOptions{*arguments.authority, oid, arguments.authority_credentials};
}

ExitCode stamp_one(const Arguments& arguments, const batch::Inputs& inputs, verify::Verifier& verifier) {
  Report report = stamp::stamp_file(arguments.files.paths.front(), arguments.output_file, arguments.options, verifier);
  const ExitCode code = arguments.files.run(
      inputs, [&](const batch::Input&, const Turn&, const batch::ReportSink& sink) { sink(report); }, arguments.output,
      verifier);
  if (const Step* step = reason_of(report); step != nullptr && !report.output) {
    tell({code::not_stamped, {{"step", step->id}}, {*step->outcome.message()}});
  }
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
  if (arguments.output_file && arguments.output_folder)
    throw CannotRun(code::options_exclude, {{"first", "--output"}, {"second", "--out-dir"}});
  // With --force, an output could replace an original that is only named later.
  batch::Inputs inputs = arguments.files.inputs(arguments.output_folder,
                                                arguments.options.force ? batch::Reading::whole : batch::Reading::live);
  if (inputs.is_batch() && !arguments.output_folder && !arguments.dry_run) throw CannotRun(code::batch_needs_folder);
  return inputs;
}

ExitCode run(Arguments& arguments) {
  const batch::Inputs inputs = inputs_of(arguments);
  stamp::StampOptions& options = arguments.options;
  options.request.ranges = range_values(arguments.ranges);
  options.request.placement = arguments.placement.request();
  options.request.document = ordinal_value("--document", arguments.document).value_or(1);
  for (const std::string& text : arguments.properties) {
    const auto [key, value] = pair_value("--property", text, code::expected_property);
    if (key == "scope") reject_value("--property", text, code::expected_property);
    options.request.properties.push_back({key, value});
  }
  options.extensions = arguments.extensions.extensions();
  options.critical_false = arguments.extensions.critical_false();
  options.other_inputs = arguments.extensions.files();
  if (arguments.password.file) options.other_inputs.push_back(*arguments.password.file);
  options.surroundings.passwords = arguments.password.spellings();
  options.time_stamp = time_stamp_options(arguments);
  if (arguments.dry_run) {
    const verify::Verifier without_trust({});
    return arguments.files.run(inputs, stamp::dry_run_job(options), arguments.output, without_trust);
  }
  verify::Verifier verifier = arguments.verify.load(arguments.output.style().format);
  return arguments.output_folder ? stamp_many(arguments, inputs, verifier) : stamp_one(arguments, inputs, verifier);
}

}  // namespace

Command stamp_command() {
  auto arguments = std::make_shared<Arguments>();
  stamp::StampOptions& options = arguments->options;
  return {
      "stamp",
      "Sign a file with a seal, once the seal and the signer have been verified",
      {{"What to sign",
        {{"FILE", "", &arguments->files.paths, "The original, - for standard input; with --out-dir many, or folders"},
         {"--seal", "SEAL", &options.seal, "The seal", required},
         {"--detached", "", &options.detached, "Sign an OFD or PDF as plain bytes"},
         {"--range", "OFFSET+LENGTH", &arguments->ranges, "Protect only these bytes; may be repeated"},
         {"--property", "KEY=VALUE", &arguments->properties, "Add to propertyInfo; may be repeated"}}},
       arguments->files.group(),
       arguments->placement.group(),
       {"Inside an OFD or PDF",
        {{"--document", "N", &arguments->document, "Which document of the package, from 1 (default)"},
         arguments->password.argument(),
         {"--lock", "", &options.request.lock, "Forbid later seals"},
         {"--allow-broken", "", &options.allow_broken, "Stamp even if an earlier signature no longer holds"}}},
       key_group(options.signer, "owner's"),
       arguments->extensions.group(),
       {"Time stamp",
        {{"--tsa", "URL", &arguments->authority, "Ask this RFC 3161 authority; it needs a path to an anchor too"},
         {"--tsa-policy", "OID", &arguments->authority_policy, "The policy to ask for"},
         {"--tsa-credentials", "FILE", &arguments->authority_credentials, "A file whose first line is USER:PASSWORD"}}},
       arguments->verify.evidence_group(),
       arguments->verify.online_group(),
       arguments->verify.policy_group(VerifyArguments::Job::stamp),
       {"Output",
        {{"-o,--output", "OUT", &arguments->output_file, "Where to write (default for a detached signature: FILE.ses)"},
         {"--out-dir", "DIR", &arguments->output_folder,
          "Write into this folder, and skip what is stamped there already"},
         {"--dry-run", "", &arguments->dry_run,
          "Tell where the seal would go. It needs no key or trust, and writes nothing"},
         force_argument(options.force),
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
