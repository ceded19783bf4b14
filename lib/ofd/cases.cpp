#include "ofd/cases.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"
#include "ofd/checks.hpp"
#include "seal/cases.hpp"
#include "seal/check_data.hpp"
#include "seal/kind.hpp"
#include "seal/verify_plain.hpp"

namespace hrss::ofd {
namespace {

std::set<std::string> signature_files(const Survey& survey) {
  std::set<std::string> files;
  for (const Body& body : survey.structure.bodies) {
    if (body.list) files.insert(body.list->entry);
  }
  for (const FoundSignature& signature : survey.signatures) {
    if (!signature.description) continue;
    files.insert({signature.description->entry, signature.description->signed_value});
    files.insert(signature.description->seals.begin(), signature.description->seals.end());
  }
  return files;
}

seal::Case behind_leading_bytes(seal::Case own_steps, const Package& package) {
  if (!package.leading_bytes()) return own_steps;
  return [own_steps = std::move(own_steps), why = *package.leading_bytes()](const seal::Context& context) {
    seal::Judgement judgement = own_steps(context);
    judgement.result.steps.front().outcome.also(Outcome::indeterminate(why));
    return judgement;
  };
}

class CaseReader {
 public:
  CaseReader(Package& package, const Survey& survey)
      : package_(package), inventory_{survey.parts, signature_files(survey)} {}

  std::vector<seal::Case> read(const FoundSignature& signature) {
    try {
      if (!signature.fault) return read_value(signature);
    } catch (const Malformed& damage) {
      return {stopped(signature, Outcome::failed(damage.message()))};
    }
    return {stopped(signature, *signature.fault)};
  }

 private:
  static seal::Case stopped(const FoundSignature& signature, const Outcome& format) {
    return seal::located(seal::stopped_case(seal::step::of_ofd_signature(), format), signature.location);
  }

  std::vector<seal::Case> read_value(const FoundSignature& signature) {
    Messages deviations;
    const Blob der = seal::embedded_value(signature.value, "SignedValue", deviations);
    const bool is_plain = seal::kind_of(der) == seal::Kind::signed_data;
    if (signature.type.empty() && is_plain) deviations.emplace_back(code::signature_type_absent);
    if (!signature.type.empty() && signature.type != (is_plain ? "Sign" : "Seal") &&
        (is_plain || seal::kind_of(der) == seal::Kind::signature)) {
      throw Malformed(code::signature_type_differs, {{"type", signature.type}});
    }
    const Description& description = *signature.description;
    if (is_plain || signature.type == "Sign") {
      return with_package_steps(signature, nullptr,
                                seal::plain_signature_cases(der, deviations, description.bytes, description.time));
    }

    auto parsed = seal::parse_signature(der);
    append(parsed.deviations, deviations);
    Outcome data_hash = seal::check_data_hash(parsed.value, description.bytes);
    const seal::SealPtr its_seal = parsed.value.to_sign.seal;
    std::vector<seal::Case> cases;
    cases.push_back(seal::signature_case(std::move(parsed), std::move(data_hash)));
    return with_package_steps(signature, its_seal.get(), std::move(cases));
  }

  std::vector<seal::Case> with_package_steps(const FoundSignature& signature, const seal::Seal* seal,
                                             std::vector<seal::Case> cases) {
    const Outcome references = check_references(package_, *signature.description, seal);
    Outcome coverage = check_coverage(package_, inventory_, *signature.description, signature.document);
    const auto& stamps = signature.location.stamps;
    if (std::any_of(stamps.begin(), stamps.end(),
                    [](const StampPosition& stamp) { return !stamp.page || !stamp.box; })) {
      coverage.warn(code::stamp_without_place);
    }
    for (seal::Case& each : cases) {
      each = seal::located(std::move(each), signature.location,
                           {{seal::step::references, references}, {seal::step::coverage, coverage}});
    }
    return cases;
  }

  Package& package_;
  Inventory inventory_;
};

}  // namespace

Survey::Survey(Package& package)
    : structure(read_structure(package)),
      parts(find_parts(package, structure)),
      signatures(find_signatures(package, structure, parts)) {}

std::vector<seal::Case> read_cases(Package& package, const Survey& survey) {
  CaseReader reader(package, survey);
  std::vector<seal::Case> cases;
  for (const FoundSignature& signature : survey.signatures) {
    for (seal::Case& each : reader.read(signature)) cases.push_back(behind_leading_bytes(std::move(each), package));
    if (cases.size() > limits::results_per_file)
      throw Malformed(code::limit_results, {{"limit", limits::results_per_file}});
  }
  return cases;
}

}  // namespace hrss::ofd
