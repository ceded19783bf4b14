#include <algorithm>

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "flow/verify_files.hpp"
#include "output.hpp"
#include "shared_arguments.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  std::vector<std::string> files;
  std::optional<std::string> original;
  VerifyArguments verify;
  Output output;

  std::vector<ArgumentGroup> groups(std::vector<Argument> own) {
    own.push_back(output.report_argument());
    return {{"Options", std::move(own)},
            verify.evidence_group(),
            verify.online_group(),
            verify.policy_group(VerifyArguments::Job::verify)};
  }
};

ExitCode run(const Arguments& arguments,
             const std::function<Report(const std::string&, flow::Verifier&)>& verify_file) {
  const auto& files = arguments.files;
  const bool original_is_piped = arguments.original && is_read_once(*arguments.original);
  const auto readers_of_stdin =
      std::count(files.begin(), files.end(), standard_stream) + (arguments.original == standard_stream ? 1 : 0);
  if (readers_of_stdin > 1 || (original_is_piped && files.size() > 1)) throw CannotRun(Code::pipe_read_twice);
  flow::Verifier verifier = arguments.verify.load(arguments.output.style().format);
  return arguments.output.print(
      files, [&](const std::string& path) { return verify_file(path, verifier); }, verifier);
}

}  // namespace

Command verify_seal_command() {
  auto arguments = std::make_shared<Arguments>();
  return {"verify-seal", "Verify seals",
          arguments->groups({{"SEAL", "", &arguments->files, "The seals; - for standard input", required}}),
          R"(  hrss-seal verify-seal seal.esl --trust root.pem --crl root.crl --seal-list seals.esrl --format text
  hrss-seal verify-seal *.esl --trust roots/ --chain cas/ --revocation optional --at 2026-06-01T00:00:00Z)",
          [arguments] { return run(*arguments, flow::verify_seal_file); }};
}

Command verify_sig_command() {
  auto arguments = std::make_shared<Arguments>();
  return {
      "verify-sig", "Verify signatures, as of the time that they were made",
      arguments->groups({{"FILE", "", &arguments->files,
                          "OFD and PDF documents and detached signatures; - for standard input", required},
                         {"--data", "ORIGINAL", &arguments->original, "The signed file (default: FILE for FILE.ses)"}}),
      R"(  hrss-seal verify-sig letter.txt.ses --trust root.pem --crl root.crl --seal-list seals.esrl --format text
  hrss-seal verify-sig invoice.ofd --trust roots/ --chain cas/ --revocation optional
  hrss-seal verify-sig *.ses --trust root.pem --crl crls/ --seal-list seals.esrl --expect-signer owner.pem)",
      [arguments] {
        return run(*arguments, [&](const std::string& path, flow::Verifier& verifier) {
          return flow::verify_signature_file(path, arguments->original, verifier);
        });
      }};
}

}  // namespace hrss::cli
