#include "options/shared_arguments.hpp"

#include "messages/running.hpp"
#include "net/http.hpp"
#include "options/values.hpp"

namespace hrss::options {
namespace {

pki::Requirement requirement_value(const std::string& text) {
  return text == "optional" ? pki::Requirement::optional : pki::Requirement::required;
}

}  // namespace

ArgumentGroup VerifyArguments::evidence_group() {
  return {
      "Trust and evidence (a PATH is a file, a bundle or a folder; each may be repeated)",
      {{"--trust", "PATH", &options_.anchors, "Trust anchors (default: those of the trust store, which starts empty)"},
       store_argument(options_.store),
       {"--chain", "PATH", &options_.intermediates, "Intermediate certificates; they confer no trust"},
       {"--crl", "PATH", &options_.crls, "Certificate revocation lists"},
       {"--ocsp", "PATH", &options_.ocsp_responses, "OCSP responses"},
       {"--seal-list", "PATH", &options_.seal_lists, "Seal revocation lists; also takes a URL"}}};
}

ArgumentGroup VerifyArguments::online_group() {
  return {
      "Asking for evidence",
      {{"--online", "", &options_.online, "Fetch CRLs and OCSP answers for certificates that have a path"},
       {"--save-evidence", "DIR", &options_.fetch.evidence_folder, "Keep what was fetched, to verify offline later"},
       {"--status-command", "PROGRAM", &options_.status_command, "Ask your own seal system for each seal's status"},
       {"--timeout", "SECONDS", &timeout_, "For each request and each run of PROGRAM (default: 15)"}}};
}

ArgumentGroup VerifyArguments::policy_group(Job job) {
  std::vector<Argument> arguments{
      {"--revocation", "required|optional", &revocation_, "Evidence for certificates (default: required)"},
      {"--strict", "", &options_.policy.strict, "Fail on each deviation from DER or the schema"}};
  if (job != Job::stamp) arguments.push_back({"--at", "TIME", &at_, "The time of verification (default: now)"});
  if (job == Job::check_certificates) return {"What must hold", arguments};
  arguments.insert(
      arguments.end(),
      {{"--seal-status", "required|optional", &seal_status_, "Evidence for the seal (default: required under hrss)"},
       {"--require-timestamp", "", &options_.policy.require_time_stamp, "Fail a signature that has no time stamp"},
       {"--allow-weak", "", &options_.policy.allow_weak,
        "Accept SHA-1, MD5 and short RSA keys in a signature without a seal"},
       {"--expect-seal-id", "ID", &options_.expected_seal_ids, "The seal's esID; needs one of the next three"},
       {"--expect-code", "CODE", &options_.expected_codes, "The credit code of the organisation that must have signed"},
       {"--expect-signer", "CERT", &options_.expected_signers, "Who must have signed"},
       {"--expect-maker", "CERT", &options_.expected_makers, "Who must have made the seal"}});
  return {"What must hold", arguments};
}

verify::VerifyOptions VerifyArguments::options(Format format) const {
  verify::VerifyOptions options = options_;
  options.hash_files = format == Format::html;
  options.policy.revocation = requirement_value(revocation_);
  if (seal_status_) options.policy.seal_status = requirement_value(*seal_status_);
  options.at = time_value("--at", at_);
  if (timeout_) options.fetch.time_limit = seconds_value("--timeout", *timeout_);
  for (const std::string& list : options.seal_lists) {
    if (net::is_http_url(list)) require_url("--seal-list", list);
  }
  return options;
}

ArgumentGroup key_group(keys::KeyOptions& options, const std::string& whose) {
  return {
      "Signing key (one of --key, --sign-command and --skf-library)",
      {{"--cert", "CERT", &options.certificate, "The " + whose + " certificate"},
       {"--key", "KEY", &options.key, "Its SM2 key: PKCS#8, SEC1, PKCS#12, or an OpenSSL store's URI"},
       {"--pass-file", "FILE", &options.password_file, "The password or PIN is this file's first line (default: ask)"},
       {"--pass-env", "VARIABLE", &options.password_variable, "The password or PIN is in this environment variable"},
       {"--provider", "PROVIDER", &options.providers, "An OpenSSL provider to load for the store"},
       {"--sign-command", "PROGRAM", &options.sign_command,
        "A program that reads the bytes and prints their SM2 signature"},
       {"--sign-digest", "", &options.command_takes_digest, "Give that program SM3(Z || bytes) in their place"},
       {"--skf-library", "LIBRARY", &options.skf_library, "The SKF library of the USB key's vendor"},
       {"--skf-container", "NAME", &options.skf_container, "Which container on it, as list-keys shows"}}};
}

ArgumentGroup ExtensionArguments::group() {
  return {
      "Extensions (VALUE is text, hex:DIGITS or file:PATH)",
      {{"--extension", "OID=VALUE", &plain_, "Add an extension"},
       {"--critical-extension", "OID=VALUE", &critical_, "Add a critical one"},
       {"--explicit-critical-false", "", &spell_out_, "Spell out `critical FALSE`, which DER omits and ofdrw needs"}}};
}

pki::Extensions ExtensionArguments::extensions() const {
  pki::Extensions extensions;
  for (const std::string& text : plain_) extensions.push_back(extension_value("--extension", text, false));
  for (const std::string& text : critical_) extensions.push_back(extension_value("--critical-extension", text, true));
  return extensions;
}

std::vector<std::string> ExtensionArguments::files() const {
  constexpr std::string_view marker = "file:";
  std::vector<std::string> paths;
  for (const auto* texts : {&plain_, &critical_}) {
    for (const std::string& text : *texts) {
      const std::string value = pair_value("--extension", text, code::expected_extension).second;
      if (value.starts_with(marker)) paths.push_back(value.substr(marker.size()));
    }
  }
  return paths;
}

pki::CriticalFalse ExtensionArguments::critical_false() const {
  return spell_out_ ? pki::CriticalFalse::spell_out : pki::CriticalFalse::omit;
}

Argument store_argument(std::optional<std::string>& folder) {
  return {"--store", "DIR", &folder, "The trust store (default: $HRSS_SEAL_STORE, else ~/.local/share/hrss-seal)"};
}

Argument original_argument(std::optional<std::string>& path) {
  return {"--data", "ORIGINAL", &path, "The signed file (default: FILE for FILE.ses or FILE.p7s)"};
}

Argument force_argument(bool& force) { return {"--force", "", &force, "Replace an existing output"}; }

}  // namespace hrss::options
