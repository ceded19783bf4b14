#include "ofd/protections.hpp"

#include <algorithm>

#include "messages/ofd.hpp"
#include "ofd/checks.hpp"
#include "ofd/package_signature.hpp"
#include "seal/cases.hpp"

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

document::Signature read_value(const FoundSignature& found) {
  document::Signature signature{.location = found.location, .fault = found.fault};
  if (found.fault) return signature;
  document::Envelope& envelope = signature.envelope;
  envelope.value = seal::embedded_value(found.value, "SignedValue", envelope.deviations);
  envelope.content = std::make_shared<pki::ContentInMemory>(found.description->bytes);
  envelope.stated_time = found.description->time;
  envelope.is_national = true;
  envelope.may_attach_digest = true;
  if (found.type == "Sign") envelope.declared = found.is_bare() ? seal::Kind::bare_signature : seal::Kind::signed_data;
  const seal::Kind kind = seal::kind_of(envelope.value);
  const bool is_plain = kind == seal::Kind::signed_data;
  if (found.type.empty() && is_plain) envelope.deviations.emplace_back(code::signature_type_absent);
  if (!found.type.empty() && found.type != (is_plain ? "Sign" : "Seal") && (is_plain || kind == seal::Kind::signature))
    signature.fault = Outcome::failed({code::signature_type_differs, {{"type", found.type}}});
  return signature;
}

document::ContainerSteps check(Package& package, const Inventory& inventory, const FoundSignature& found,
                               const seal::Seal* seal) {
  Outcome references = check_references(package, *found.description, seal);
  Outcome coverage = check_coverage(package, inventory, *found.description, found.document);
  if (std::ranges::any_of(found.location.stamps, [](const StampPosition& stamp) { return !stamp.page || !stamp.box; }))
    coverage.warn(code::stamp_without_place);
  return {{seal::step::references, std::move(references)}, {seal::step::coverage, std::move(coverage)}};
}

}  // namespace

std::vector<document::Signature> protections_of(Package& package, const Survey& survey) {
  const auto inventory = std::make_shared<const Inventory>(Inventory{survey.parts, signature_files(survey)});
  std::vector<document::Signature> signatures;
  signatures.reserve(survey.signatures.size());
  for (const FoundSignature& found : survey.signatures) {
    document::Signature& signature = signatures.emplace_back(read_value(found));
    signature.doubt = package.leading_bytes();
    signature.check = [&package, inventory, &found](const seal::Seal* seal) {
      return check(package, *inventory, found, seal);
    };
  }
  if (const Entry* list = find_package_signature(package)) signatures.push_back(unchecked_package_signature(*list));
  return signatures;
}

}  // namespace hrss::ofd
