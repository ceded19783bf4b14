#include "ofd/checks.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "der/armor.hpp"
#include "messages/ofd.hpp"
#include "messages/signatures.hpp"
#include "ofd/entry_name.hpp"

namespace hrss::ofd {
namespace {

std::string absolute(const std::string& entry) { return '/' + entry; }

Facts entry_facts(const std::vector<std::string>& entries) {
  std::vector<std::string> named;
  for (const std::string& entry : entries) {
    named.push_back(named.size() < limits::named_entries ? absolute(entry) : "…");
    if (named.size() > limits::named_entries) break;
  }
  return {{"entries", join(named, ", ")}, {"count", entries.size()}};
}

bool states(const Reference& reference, ByteView digest) {
  const auto stated = from_base64(reference.value);
  return (stated && equal(*stated, digest)) || to_lower(trim(reference.value)) == to_hex(digest);
}

Outcome check_reference(Package& package, const Reference& reference) {
  const Entry* entry = package.find(reference.entry);
  if (entry == nullptr || !entry->is_named(reference.entry))
    return Outcome::failed({code::entry_missing, {{"entry", absolute(reference.entry)}}});
  const auto method = crypto::find_digest(reference.method);
  if (!method) return Outcome::indeterminate({code::algorithm_unsupported, {{"algorithm", reference.method}}});
  const Bytes& actual = package.digest(*entry, *method);
  if (!states(reference, actual)) {
    return Outcome::failed(
        {code::entry_changed,
         {{"entry", absolute(entry->name)}, {"expected", trim(reference.value)}, {"actual", to_base64(actual)}}});
  }
  if (crypto::is_weak(*method))
    return Outcome::indeterminate({code::algorithm_weak, {{"algorithm", reference.method}}});
  return Outcome::passed();
}

/// Readers draw the picture from this file, not from the seal that was verified.
Outcome check_seal_file(Package& package, const std::string& name, const seal::Seal* seal) {
  if (seal == nullptr) return Outcome::failed(code::seal_on_plain_signature);
  for (const Entry* entry : package.lookalikes(name)) {
    if (package.holds(*entry, seal->der, seal->sm3)) continue;
    const Blob bytes(package.read(*entry, limits::object_bytes));
    const Blob der = der::in_binary(bytes);
    if (!as_text(der).starts_with(as_text(seal->der)) || !der::is_padding(der.view().subspan(seal->der.size()))) {
      return Outcome::failed({code::seal_file_differs, {{"entry", absolute(entry->name)}}});
    }
  }
  return Outcome::passed();
}

Outcome outcome_of(const std::function<Outcome()>& test) {
  try {
    return test();
  } catch (const Undecided& unsupported) {
    return Outcome::indeterminate(unsupported.message());
  } catch (const Malformed& damage) {
    return Outcome::failed(damage.message());
  }
}

/// Collects one fault for each entry, so that the report names them all.
class Faults {
 public:
  void add(const Outcome& outcome) {
    Messages& messages = outcome.status() == Status::failed ? failed_ : undecided_;
    if (!outcome.is_fault() || messages.size() == limits::named_entries) return;
    if (messages.empty() || messages.back().text() != outcome.message()->text()) messages.push_back(*outcome.message());
  }

  [[nodiscard]] Outcome outcome(Facts evidence) const {
    const Messages& worst = failed_.empty() ? undecided_ : failed_;
    if (worst.empty()) return Outcome::passed(std::move(evidence));
    Message first = worst.front();
    first.causes.assign(worst.begin() + 1, worst.end());
    return failed_.empty() ? Outcome::indeterminate(first) : Outcome::failed(first);
  }

 private:
  Messages failed_;
  Messages undecided_;
};

/// Only OFD.xml says which document a list belongs to. Where it is unprotected and the signature covers another
/// document too, the two may have been swapped, unless the signed files lie in this document's folder.
bool may_be_another_documents(const std::set<std::string_view>& covered, const Description& description,
                              const std::string& document) {
  const std::string folder = folder_of(document);
  const std::string ending = '/' + document.substr(folder.size());
  if (covered.contains(root_name) || description.signed_value.starts_with(folder)) return false;
  return std::any_of(covered.begin(), covered.end(),
                     [&](std::string_view name) { return name != document && name.ends_with(ending); });
}

}  // namespace

Outcome check_references(Package& package, const Description& description, const seal::Seal* seal) {
  // First, because a file that is the seal need not be hashed again.
  std::vector<Outcome> seal_files;
  seal_files.reserve(description.seals.size());
  for (const std::string& name : description.seals)
    seal_files.push_back(outcome_of([&] { return check_seal_file(package, name, seal); }));
  Faults faults;
  for (const Reference& reference : description.references)
    faults.add(outcome_of([&] { return check_reference(package, reference); }));
  for (const Outcome& outcome : seal_files) faults.add(outcome);
  if (description.references.empty()) faults.add(Outcome::indeterminate(code::no_references));
  return faults.outcome({{"entries", description.references.size()}});
}

Outcome check_coverage(const Package& package, const Inventory& inventory, const Description& description,
                       const std::string& document) {
  std::set<std::string_view> covered;
  for (const Reference& reference : description.references) covered.insert(reference.entry);
  std::vector<std::string> shown = package.unlisted();
  std::vector<std::string> others;
  for (const Entry& entry : package.entries()) {
    if (covered.contains(entry.name) || (!entry.other_name.empty() && covered.contains(entry.other_name))) continue;
    // Being loaded comes first: anyone can add a signature that calls a page its seal.
    if (inventory.parts.present.contains(entry.name)) {
      shown.push_back(entry.name);
    } else if (!inventory.signature_files.contains(entry.name)) {
      others.push_back(entry.name);
    }
  }
  std::vector<std::string> absent(inventory.parts.absent.begin(), inventory.parts.absent.end());
  for (const std::string& seal : description.seals) {
    if (!seal.empty() && package.lookalikes(seal).empty()) absent.push_back(seal);
  }
  std::erase_if(absent, [&](const std::string& name) { return covered.contains(name); });

  Outcome outcome = Outcome::passed({{"entries", inventory.parts.present.size()}});
  if (!shown.empty()) outcome = Outcome::indeterminate({code::entry_unprotected, entry_facts(shown)});
  if (!inventory.parts.unreadable.empty())
    outcome.also(Outcome::indeterminate({code::part_unreadable, {}, {inventory.parts.unreadable.front()}}));
  if (!inventory.parts.page_numbers.contains(document))
    outcome.also(Outcome::indeterminate({code::document_missing, {{"entry", absolute(document)}}}));
  if (may_be_another_documents(covered, description, document))
    outcome.also(Outcome::indeterminate({code::document_not_bound, {{"entry", absolute(document)}}}));
  if (!others.empty()) outcome.warn({code::other_entries_unprotected, entry_facts(others)});
  if (!absent.empty()) outcome.warn({code::part_absent, entry_facts(absent)});
  return outcome;
}

}  // namespace hrss::ofd
