#include "ofd/signatures.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "crypto/ec_signature.hpp"
#include "der/armor.hpp"
#include "messages/limits.hpp"

namespace hrss::ofd {
namespace {

void read_signature(Package& package, const Parts& parts, const std::string& entry, FoundSignature& signature) {
  signature.description = read_description(package, entry);
  const auto pages = parts.page_numbers.find(signature.document);
  for (const StampAnnot& stamp : signature.description->stamps) {
    const bool is_known = pages != parts.page_numbers.end() && pages->second.contains(stamp.page_id);
    signature.location.stamps.push_back(
        {is_known ? std::optional(pages->second.at(stamp.page_id)) : std::nullopt, stamp.boundary, stamp.clip});
  }
  signature.value = read_signed_value(package, *signature.description);
}

/// An empty element of a dozen bytes takes many times that once it is read.
std::size_t size_in_memory(const Description& description) {
  std::size_t size = description.stamps.size() * (sizeof(StampAnnot) + sizeof(StampPosition));
  for (const Reference& reference : description.references)
    size += sizeof reference + reference.entry.size() + reference.method.size();
  for (const std::string& seal : description.seals) size += sizeof(std::string) + seal.size();
  return size;
}

/// The text counts even where it was refused: reading it was the work.
std::size_t cost_of(const Package& package, const std::string& entry, const FoundSignature& signature) {
  const Entry* text = package.find(entry);
  return (text != nullptr && text->size <= limits::xml_bytes ? text->size : 0) + signature.value.size() +
         (signature.description ? size_in_memory(*signature.description) : 0);
}

}  // namespace

bool FoundSignature::is_bare() const {
  return type == "Sign" && crypto::normalize_ec_signature(der::in_binary(value)).has_value();
}

std::vector<FoundSignature> find_signatures(Package& package, const Structure& structure, const Parts& parts) {
  std::vector<FoundSignature> signatures;
  std::size_t held_bytes = 0;
  for (std::size_t number = 1; number <= structure.bodies.size(); ++number) {
    const Body& body = structure.bodies[number - 1];
    if (!body.list) continue;
    for (const ListedSignature& listed : body.list->signatures) {
      FoundSignature& signature =
          signatures.emplace_back(FoundSignature{{'/' + listed.entry, number}, body.document, listed.type});
      try {
        read_signature(package, parts, listed.entry, signature);
      } catch (const Undecided& unsupported) {
        signature.fault = Outcome::indeterminate(unsupported.message());
      } catch (const Malformed& damage) {
        signature.fault = Outcome::failed(damage.message());
      }
      held_bytes += cost_of(package, listed.entry, signature);
      if (held_bytes > limits::evidence_bytes)
        throw Malformed(code::limit_signature_bytes, {{"limit", limits::evidence_bytes}});
    }
  }
  return signatures;
}

}  // namespace hrss::ofd
