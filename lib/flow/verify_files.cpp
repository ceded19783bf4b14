#include "flow/verify_files.hpp"

#include "base/error.hpp"
#include "der/armor.hpp"
#include "flow/container.hpp"
#include "flow/file_kinds.hpp"
#include "flow/original.hpp"
#include "messages/files.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"
#include "messages/pdf.hpp"
#include "messages/running.hpp"
#include "messages/signer.hpp"
#include "ofd/cases.hpp"
#include "pdf/cases.hpp"

namespace hrss::flow {
namespace {

using seal::Kind;

/// One case for each value in the file.
std::vector<Case> read_values(InputFile& file, Kind kind, Steps steps, const std::function<Case(const Blob&)>& read) {
  std::vector<Case> cases;
  const std::vector<Blob> values = der::split_bundle(Blob(file.read_all(limits::object_bytes)));
  if (values.size() > limits::results_per_file)
    throw Malformed(code::limit_results, {{"limit", limits::results_per_file}});
  cases.reserve(values.size());
  for (const Blob& der : values) {
    cases.push_back(cases_or_stop(steps, [&] {
                      require_kind(der, kind);
                      return std::vector{read(der)};
                    }).front());
  }
  return cases;
}

std::optional<std::string> original_beside(const std::string& path, const Folder& folder) {
  if (!has_ending(path, detached_ending)) return std::nullopt;
  std::string original = path.substr(0, path.size() - detached_ending.size());
  if (original == standard_stream) original = "./" + original;
  return folder.has_file(original) ? std::optional(original) : std::nullopt;
}

std::vector<Case> read_detached(InputFile& file, const std::optional<std::string>& original_path, Folder& folder) {
  std::optional<InputFile> original;
  return read_values(file, Kind::signature, seal::step::of_signature(), [&](const Blob& der) -> Case {
    auto signature = seal::parse_signature(der);
    if (original_path && !original) original.emplace(folder.open(*original_path));
    Outcome data_hash =
        original ? check_original(signature.value, *original) : Outcome::indeterminate(code::original_missing);
    return seal::signature_case(std::move(signature), std::move(data_hash));
  });
}

std::vector<Case> read_ofd(InputFile& file) {
  ofd::Package package(file.seekable_descriptor(limits::evidence_bytes));
  const ofd::Survey survey(package);
  if (survey.signatures.empty()) throw Malformed(code::not_signed);
  return ofd::read_cases(package, survey);
}

std::vector<Case> read_pdf(InputFile& file) {
  const pdf::Survey survey(file.seekable_descriptor(limits::evidence_bytes));
  if (survey.signatures().empty()) throw Malformed(code::not_signed, {}, {code::digital_invoices_unsigned});
  return pdf::read_cases(survey);
}

std::vector<Case> read_seals(Unwrapped& content, Folder& /*folder*/) {
  if (content.container() != Container::none) throw Malformed(code::is_a_document);
  return read_values(content.file(), Kind::seal, seal::step::of_seal(), [](const Blob& der) -> Case {
    return
        [parsed = seal::parse_seal(der)](const seal::Context& context) { return seal::verify_seal(parsed, context); };
  });
}

std::vector<Case> read_signatures(Unwrapped& content, Folder& folder, const std::optional<std::string>& original) {
  InputFile& file = content.file();
  if (content.container() != Container::none && original)
    throw CannotRun(code::original_not_used, {{"path", file.path()}});
  if (content.container() == Container::pdf)
    return cases_or_stop(seal::step::of_pdf_signature(), [&] { return read_pdf(file); });
  if (content.container() == Container::ofd)
    return cases_or_stop(seal::step::of_ofd_signature(), [&] { return read_ofd(file); });
  Disk disk;
  return original ? read_detached(file, original, disk)
                  : read_detached(file, original_beside(file.path(), folder), folder);
}

}  // namespace

void require_kind(const Blob& der, Kind wanted) {
  if (der.empty()) throw Malformed(code::file_empty);
  const Kind actual = seal::kind_of(der);
  if (actual == wanted) return;
  if (actual == Kind::seal) throw Malformed(code::is_a_seal);
  if (actual == Kind::signature) throw Malformed(code::is_a_signature);
  const Fact expected{"expected", seal::kind_name(wanted)};
  if (actual != Kind::unknown) throw Malformed(code::is_another_kind, {expected, {"actual", seal::kind_name(actual)}});
  if (!der::has_tag_at(der, {}, der::Tag::sequence)) throw Malformed(code::not_asn1, {expected});
}

FileJob seal_job(Verifier& verifier) {
  const auto takes = [](Unwrapped& content) { return holds(content.file(), {Kind::seal}, limits::object_bytes); };
  return job_of({"verify-seal", seal::step::of_seal(), {".esl"}, takes, read_seals, code::is_a_document}, verifier);
}

FileJob signature_job(const std::optional<std::string>& original, Verifier& verifier) {
  const auto takes = [](Unwrapped& content) {
    return content.container() != Container::none || holds(content.file(), {Kind::signature}, limits::object_bytes);
  };
  const auto read = [original](Unwrapped& content, Folder& folder) {
    return read_signatures(content, folder, original);
  };
  return job_of(
      {"verify-sig", seal::step::of_signature(), {".ofd", ".pdf", detached_ending}, takes, read, code::not_an_ofd},
      verifier);
}

}  // namespace hrss::flow
