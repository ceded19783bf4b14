#include "verify/jobs.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "der/armor.hpp"
#include "formats/values.hpp"
#include "messages/files.hpp"
#include "messages/ofd.hpp"
#include "messages/running.hpp"
#include "schemes/schemes.hpp"

namespace hrss::verify {
namespace {

using formats::Unwrapped;

std::vector<Case> read_seals(Unwrapped& content, batch::Folder& /*folder*/) {
  if (content.kind().is_container()) throw Malformed(code::is_a_document);
  std::vector<Case> cases;
  for (const Blob& der : der::split_results(Blob(content.file().read_all(limits::object_bytes)))) {
    const auto read = [&]() -> std::vector<Case> {
      seal::require_kind(der, seal::Kind::seal);
      return {[parsed = seal::parse_seal(der)](const seal::Context& context) {
        return seal::verify_seal(parsed, context);
      }};
    };
    cases.push_back(seal::cases_or_stop(seal::step::of_seal(), read).front());
  }
  return cases;
}

std::function<InputFile()> original_beside(const std::string& path, batch::Folder& folder) {
  if (std::ranges::none_of(formats::signature_endings(),
                           [&](std::string_view ending) { return has_ending(path, ending); }))
    return nullptr;
  std::string original = path.substr(0, path.rfind('.'));
  if (original == standard_stream) original = "./" + original;
  if (!folder.has_file(original)) return nullptr;
  return [&folder, original] { return folder.open(original); };
}

/// A chain of certificates is signed data too, with no signer.
bool holds_signers(InputFile& file) {
  if (!formats::holds(file, {seal::Kind::signed_data}, limits::object_bytes)) return false;
  try {
    return !pki::parse_signed_data(der::in_binary(Blob(file.read_all(limits::object_bytes)))).signers.empty();
  } catch (const Malformed&) {
    return true;
  }
}

std::vector<Case> read_signatures(Unwrapped& content, batch::Folder& folder, const std::optional<std::string>& original,
                                  const pki::Certificates& given, const std::vector<std::string>& passwords) {
  InputFile& file = content.file();
  const document::Format& format = *content.kind().format;
  if (format.is_document && original) throw CannotRun(code::original_not_used, {{"path", file.path()}});
  document::Surroundings around{original_beside(file.path(), folder), passwords};
  if (original) around.original = [&] { return InputFile(*original); };
  return seal::cases_or_stop(format.steps(), [&] {
    const auto opened = format.open(file, around);
    const std::vector<document::Signature> signatures = opened->signatures();
    if (signatures.empty()) throw Malformed(opened->why_unsigned());
    return schemes::read_cases(signatures, format.steps(), given);
  });
}

}  // namespace

batch::FileJob seal_job(Verifier& verifier) {
  const auto takes = [](Unwrapped& content) {
    return formats::holds(content.file(), {seal::Kind::seal}, limits::object_bytes);
  };
  return job_of({"verify-seal", seal::step::of_seal(), {".esl"}, takes, read_seals, code::is_a_document}, verifier);
}

batch::FileJob signature_job(const std::optional<std::string>& original, Verifier& verifier,
                             const std::vector<std::string>& passwords) {
  const auto takes = [](Unwrapped& content) {
    return content.kind().is_container() ||
           formats::holds(content.file(), {seal::Kind::signature}, limits::object_bytes) ||
           holds_signers(content.file());
  };
  const auto read = [original, passwords, given = verifier.given_certificates()](Unwrapped& content,
                                                                                 batch::Folder& folder) {
    return read_signatures(content, folder, original, given, passwords);
  };
  return job_of({"verify-sig", seal::step::of_signature(), formats::endings(), takes, read, code::not_an_ofd},
                verifier);
}

}  // namespace hrss::verify
