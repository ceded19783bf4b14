#include "base/error.hpp"
#include "base/input_file.hpp"
#include "batch_arguments.hpp"
#include "messages/running.hpp"
#include "options/document_password.hpp"
#include "options/shared_arguments.hpp"
#include "verify/jobs.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  BatchArguments files;
  std::optional<std::string> original;
  DocumentPassword password;
  VerifyArguments verify;
  Output output;

  std::vector<ArgumentGroup> groups(std::vector<Argument> own) {
    own.push_back(output.report_argument());
    return {{"Options", std::move(own)},
            files.group(),
            verify.evidence_group(),
            verify.online_group(),
            verify.policy_group(VerifyArguments::Job::verify)};
  }
};

ExitCode run(const Arguments& arguments, const std::function<batch::FileJob(verify::Verifier&)>& job) {
  const batch::Inputs inputs = arguments.files.inputs();
  if (const auto& original = arguments.original; original && is_read_once(*original)) {
    if (inputs.is_batch() || (original == standard_stream && arguments.files.readers_of_standard_input() > 0))
      throw CannotRun(code::pipe_read_twice);
  }
  verify::Verifier verifier = load_verifier(arguments.verify, arguments.output.style().format);
  return arguments.files.run(inputs, job(verifier), arguments.output, verifier);
}

}  // namespace

Command verify_seal_command() {
  auto arguments = std::make_shared<Arguments>();
  return {"verify-seal", "Verify seals",
          arguments->groups({{"SEAL", "", &arguments->files.paths, "Seals, or folders of them; - for standard input"}}),
          R"(  hrss-seal verify-seal seal.esl --trust root.pem --crl root.crl --seal-list seals.esrl --format text
  hrss-seal verify-seal *.esl --trust roots/ --chain cas/ --revocation optional --at 2026-06-01T00:00:00Z)",
          [arguments] {
            arguments->files.require_any("verify-seal", "SEAL");
            return run(*arguments, verify::seal_job);
          }};
}

Command verify_sig_command() {
  auto arguments = std::make_shared<Arguments>();
  return {"verify-sig", "Verify signatures, as of the time that they were made",
          arguments->groups({{"FILE", "", &arguments->files.paths,
                              "OFDs, PDFs, detached signatures, or folders of them; - for standard input"},
                             original_argument(arguments->original),
                             arguments->password.argument()}),
          R"(  hrss-seal verify-sig letter.txt.ses --trust root.pem --crl root.crl --seal-list seals.esrl --format text
  hrss-seal verify-sig invoice.ofd --trust roots/ --chain cas/ --revocation optional
  hrss-seal verify-sig archive/ --trust root.pem --crl crls/ --seal-list seals.esrl --expect-signer owner.pem)",
          [arguments] {
            arguments->files.require_any("verify-sig", "FILE");
            return run(*arguments, [&](verify::Verifier& verifier) {
              return verify::signature_job(arguments->original, verifier, arguments->password.spellings());
            });
          }};
}

}  // namespace hrss::cli
