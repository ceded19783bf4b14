#include "base/output_file.hpp"
#include "base/text.hpp"
#include "issue/register_output.hpp"
#include "messages/register.hpp"
#include "options/shared_arguments.hpp"
#include "options/values.hpp"
#include "output.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  std::vector<std::string> paths, owners;
  std::optional<std::string> expiring;
  VerifyArguments verify;
  Output output;
};

std::optional<std::chrono::days> days_value(const std::optional<std::string>& text) {
  constexpr std::uint64_t century = 36'500;
  if (!text) return std::nullopt;
  const auto days = parse_unsigned(typed::narrowed(*text));
  if (!days || *days > century) reject_value("--expiring", *text, code::expected_days);
  return std::chrono::days(static_cast<int>(*days));
}

pki::Certificates load_owners(const std::vector<std::string>& paths) {
  pki::Certificates owners;
  Messages notices;
  for (const std::string& path : paths) {
    const pki::Certificates more = trust::load_party(path, notices);
    owners.insert(owners.end(), more.begin(), more.end());
  }
  for (const Message& notice : notices) tell(notice);
  return owners;
}

ExitCode run(const Arguments& arguments) {
  const auto days = days_value(arguments.expiring);
  const Style style = arguments.output.style();
  verify::Verifier verifier = load_verifier(arguments.verify, style.format);
  const issue::Register found = issue::read_register(arguments.paths, load_owners(arguments.owners), verifier);
  write_standard_output(issue::register_header(style));
  bool any_printed = false;
  for (const issue::RegisteredSeal& entry : found.seals) {
    if (!days || (entry.is_in_use() && entry.ending.time <= verifier.now() + *days)) {
      write_standard_output(issue::render_entry(entry, verifier.now(), style));
      any_printed = true;
    } else if (entry.is_in_use()) {
      for (const Message& warning : entry.warnings) tell(warning);
    }
  }
  for (const Message& fault : found.faults) complain(fault, ExitCode::could_not_run);
  if (!found.faults.empty()) return ExitCode::could_not_run;
  return days && any_printed ? ExitCode::invalid : ExitCode::valid;
}

}  // namespace

Command list_seals_command() {
  auto arguments = std::make_shared<Arguments>();
  Argument format = arguments->output.argument();
  format.value_name += "|csv";
  return {"list-seals",
          "List seals with their owners, their status and when they end",
          {{"Options",
            {{"PATH", "", &arguments->paths, "Seals, or folders of them; - for standard input", required},
             {"--expiring", "DAYS", &arguments->expiring,
              "Only those to renew within so many days; exit code 1 if there are any"},
             {"--owner", "CERT", &arguments->owners, "Certificates, or folders of them, for owners listed by digest"},
             format}},
           arguments->verify.evidence_group(),
           arguments->verify.online_group(),
           arguments->verify.policy_group(VerifyArguments::Job::check_certificates)},
          R"(  hrss-seal list-seals seals/ --seal-list seals.esrl --format csv > register.csv
  hrss-seal list-seals seals/ --seal-list seals.esrl --expiring 30 --format text)",
          [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
