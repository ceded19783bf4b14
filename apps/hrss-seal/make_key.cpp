#include "issue/make_key.hpp"

#include "base/error.hpp"
#include "messages/keys.hpp"
#include "messages/templates.hpp"
#include "options/shared_arguments.hpp"
#include "options/values.hpp"
#include "output.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  issue::KeyOrder order;
  std::optional<std::string> profile;
  Output output;
};

void check_key_options(const issue::KeyOrder& order) {
  const keys::KeyOptions& key = order.key;
  const bool names_key = key.key || key.sign_command || key.skf_library;
  if (order.new_key.has_value() == names_key) throw CannotRun(code::new_or_existing_key);
  exclude(order.new_key && key.certificate, "-o", "--cert");
  exclude(order.new_key && (!key.providers.empty() || key.skf_container || key.command_takes_digest), "-o",
          "--provider, --skf-container, --sign-digest");
  exclude(key.password_file && key.password_variable, "--pass-file", "--pass-env");
  exclude(order.no_password && (key.password_file || key.password_variable), "--no-password",
          key.password_file ? "--pass-file" : "--pass-env");
  need(order.no_password && !order.new_key, "--no-password", "-o");
}

ExitCode run(Arguments& arguments) {
  check_key_options(arguments.order);
  if (arguments.profile) {
    const lint::Profile* profile = lint::find_profile(typed::word(*arguments.profile));
    if (profile == nullptr || profile->bit == lint::crl)
      reject_value("--profile", *arguments.profile, code::expected_request_profile);
    arguments.order.subject.profile = profile;
  }
  arguments.output.print(issue::make_key_and_request(arguments.order));
  return ExitCode::valid;
}

}  // namespace

Command make_key_command() {
  auto arguments = std::make_shared<Arguments>();
  issue::KeyOrder& order = arguments->order;
  issue::SubjectOrder& subject = order.subject;
  ArgumentGroup existing = key_group(order.key, "owner's");
  existing.title = "The password, or an existing key in place of -o";
  return {
      "make-key",
      "Make an SM2 key and the request for its certificate",
      {{"Options",
        {{"-o,--output", "KEY", &order.new_key, "The new key; an existing file is never replaced"},
         {"--request", "FILE", &order.request, "The certificate request to write, for the CA", required},
         {"--no-password", "", &order.no_password, "Do not encrypt the new key"},
         {"--force", "", &order.replaces_request, "Replace an earlier request"},
         arguments->output.argument()}},
       {"The name in the certificate",
        {{"--profile", "PROFILE", &arguments->profile,
          "seal (the default), seal-root, ca, org, person, device or cardholder"},
         {"--code", "CODE", &subject.credit_code, "The organisation's unified social credit code"},
         {"--org", "NAME", &subject.organization, "The organisation's name"},
         {"--cn", "NAME", &subject.common_name, "The common name; for a seal, the region's 6 digits and the seal's 8"},
         {"--province", "NAME", &subject.province, "The province"},
         {"--city", "NAME", &subject.city, "The city"},
         {"--unit", "NAME", &subject.units, "The department; may be repeated"},
         {"--ca-number", "ID", &subject.ca_number, "For seal-root, the CA's number, such as A00101"},
         {"--subject", "NAME", &subject.whole, "Any other name, whole: C=CN,O=...,CN=..."}}},
       existing},
      R"(  hrss-seal make-key -o new.key --request new.csr --code 12990000MBDEM00030 --org 演示单位 --cn 11010100000001
  hrss-seal make-key --key owner.key --request again.csr --subject 'C=CN,O=演示单位,CN=演示')",
      [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
