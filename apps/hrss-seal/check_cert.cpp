#include "base/error.hpp"
#include "base/output_file.hpp"
#include "batch_arguments.hpp"
#include "lint/rule_list.hpp"
#include "messages/running.hpp"
#include "options/shared_arguments.hpp"
#include "options/values.hpp"
#include "verify/certificate_job.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  BatchArguments files;
  std::optional<std::string> profile;
  std::optional<std::string> number_file;
  bool show_numbers = false;
  bool list_rules = false;
  VerifyArguments verify;
  Output output;
};

ExitCode run(const Arguments& arguments) {
  lint::Options options{.privacy = arguments.show_numbers ? lint::Privacy::show : lint::Privacy::mask};
  if (arguments.profile) options.profile = lint::find_profile(typed::word(*arguments.profile));
  if (arguments.profile && options.profile == nullptr)
    reject_value("--profile", *arguments.profile, code::expected_profile);
  if (arguments.list_rules == !arguments.files.is_empty()) throw CannotRun(code::files_or_rules);
  if (arguments.list_rules) {
    if (arguments.output.style().format > Format::text)
      throw CannotRun(code::options_exclude, {{"first", "--list-rules"}, {"second", "--format html|junit|csv"}});
    write_standard_output(lint::list_rules(options.profile, arguments.output.style()));
    return ExitCode::valid;
  }
  if (arguments.number_file)
    options.social_security_number = verify::load_social_security_number(*arguments.number_file);
  verify::Verifier verifier = load_verifier(arguments.verify, arguments.output.style().format);
  for (const std::string& path : arguments.files.paths) verify::require_certificates_in(path);
  return arguments.files.run(arguments.files.inputs(), verify::certificate_job(options, verifier), arguments.output,
                             verifier);
}

}  // namespace

Command check_cert_command() {
  auto arguments = std::make_shared<Arguments>();
  return {"check-cert",
          "Check certificates and CRLs against the templates of HRSS seal Annex A and LD/T 02.3",
          {{"Options",
            {{"FILE", "", &arguments->files.paths, "Certificates, requests, CRLs, bundles, .p7b chains or folders"},
             {"--profile", "PROFILE", &arguments->profile,
              "seal-root, seal, ca, org, person, device, cardholder or crl (default: recognised)"},
             {"--match-ssn-file", "FILE", &arguments->number_file,
              "Tell whether a cardholder's social security number is the one in FILE"},
             {"--show-identity-numbers", "", &arguments->show_numbers, "Do not mask identity and card numbers"},
             {"--list-rules", "", &arguments->list_rules, "Print the rules, with their clauses and profiles"},
             arguments->output.report_argument()}},
           arguments->files.group(),
           arguments->verify.evidence_group(),
           arguments->verify.online_group(),
           arguments->verify.policy_group(VerifyArguments::Job::check_certificates)},
          R"(  hrss-seal check-cert owner.pem --format text
  hrss-seal check-cert issued/ --profile org --trust root.pem --chain ca.pem --crl crls/
  hrss-seal check-cert --list-rules --profile cardholder --format text)",
          [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
