#include "ofd/draft.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "der/oids.hpp"
#include "messages/making.hpp"
#include "messages/stamping.hpp"
#include "ofd/entry_name.hpp"
#include "ofd/pages.hpp"
#include "ofd/xml.hpp"
#include "picture/picture.hpp"

namespace hrss::ofd {
namespace {

constexpr const char* description_name = "Signature.xml";
constexpr const char* seal_name = "Seal.esl";
constexpr const char* value_name = "SignedValue.dat";

/// Signatures and their StampAnnots share one series of IDs. Vendors write `7` or `s007`; we go on in their style.
class Ids {
 public:
  explicit Ids(const Survey& survey) {
    for (const Body& body : survey.structure.bodies) {
      if (!body.list) continue;
      for (const std::string& id : body.list->max_ids) note(id);
      for (const ListedSignature& signature : body.list->signatures) note(signature.id);
    }
    for (const FoundSignature& signature : survey.signatures) {
      if (!signature.description) continue;
      for (const StampAnnot& stamp : signature.description->stamps) note(stamp.id);
    }
  }

  std::string next() {
    ++highest_;
    return last();
  }

  [[nodiscard]] std::string last() const {
    const std::string digits = std::to_string(highest_);
    return lettered_ ? 's' + std::string(3 - std::min<std::size_t>(3, digits.size()), '0') + digits : digits;
  }

 private:
  void note(std::string_view id) {
    // Readers keep IDs in 32 bits. A larger one cannot collide with ours.
    constexpr std::uint64_t largest = 1'000'000'000;
    const bool lettered = id.starts_with('s');
    const auto number = parse_unsigned(id.substr(lettered ? 1 : 0));
    if (!number || *number > largest) return;
    highest_ = std::max(highest_, *number);
    lettered_ = lettered_ || lettered;
  }

  std::uint64_t highest_ = 0;
  bool lettered_ = false;
};

class NameChooser {
 public:
  NameChooser(const Package& package, const Survey& survey) {
    for (const Entry& entry : package.entries()) taken_.insert(folded_name(entry.name));
    for (const std::string& name : survey.parts.absent) taken_.insert(folded_name(name));
    for (const FoundSignature& signature : survey.signatures)
      taken_.insert(folded_name(normal_name(signature.location.entry)));
  }

  /// The first name that no entry has or is below, and that no document or signature asks for.
  std::string take(const std::function<std::string(int)>& name_for) {
    for (int number = 0;; ++number) {
      const std::string folded = folded_name(name_for(number));
      const auto next = taken_.lower_bound(folded);
      if (next != taken_.end() && next->starts_with(folded)) continue;
      taken_.insert(folded);
      return name_for(number);
    }
  }

 private:
  std::set<std::string> taken_;
};

std::string signs_folder(const Body& body) { return folder_of(body.document) + "Signs/"; }

/// The name of each document's list, which it has or is to get.
std::vector<std::string> list_names(const Package& package, const Survey& survey) {
  std::vector<std::string> names;
  NameChooser chooser(package, survey);
  for (const Body& body : survey.structure.bodies) {
    names.push_back(body.list ? body.list->entry : chooser.take([&](int number) {
      return signs_folder(body) + "Signatures" + (number == 0 ? "" : '_' + std::to_string(number)) + ".xml";
    }));
  }
  return names;
}

/// Every document gets its list at once, so that OFD.xml can be protected and no later seal has to change it.
/// GB/T 33190 7.4: Signatures comes last in a DocBody.
Bytes root_naming_lists(Package& package, const Structure& structure, const std::vector<std::string>& lists) {
  const xml::Document root(package, *structure.root, xml::Use::rewrite);
  std::vector<xml::Node> bodies = xml::children(root.root(), "DocBody");
  for (std::size_t i = 0; i < bodies.size(); ++i) {
    if (structure.bodies[i].list) continue;
    for (const xml::Node empty : xml::children(bodies[i], "Signatures")) bodies[i].remove_child(empty);
    xml::append(bodies[i], "Signatures", '/' + lists[i]);
  }
  return root.save();
}

/// GB/T 33190 18.1: one MaxSignId, then the signatures.
Bytes list_with(Package& package, const std::string& list, const ListedSignature& added, const std::string& max_id) {
  const Entry* existing = package.find(list);
  const xml::Document document =
      existing != nullptr ? xml::Document(package, *existing, xml::Use::rewrite) : xml::Document("Signatures");
  xml::Node root = document.root();
  for (const xml::Node outdated : xml::children(root, "MaxSignId")) root.remove_child(outdated);
  root.prepend_move(xml::append(root, "MaxSignId", max_id));
  const xml::Node signature = xml::append(root, "Signature");
  xml::set(signature, "ID", added.id);
  xml::set(signature, "Type", added.type);
  xml::set(signature, "BaseLoc", '/' + added.entry);
  return document.save();
}

void require_unlocked(const Survey& survey, const std::vector<zip::Change>& changes) {
  for (const FoundSignature& signature : survey.signatures) {
    if (!signature.description) continue;
    for (const Reference& reference : signature.description->references) {
      if (std::any_of(changes.begin(), changes.end(),
                      [&](const zip::Change& change) { return change.name == reference.entry; })) {
        throw Refusal(code::document_locked,
                      {{"signature", signature.location.entry}, {"entry", '/' + reference.entry}});
      }
    }
  }
}

bool is_packed(const seal::Picture& picture) {
  const std::string_view type = picture::type_of(picture.data);
  return type == "PNG" || type == "JPG" || type == "GIF";
}

}  // namespace

Draft::Draft(Package& package, const Survey& survey, const Pages& pages, const seal::Seal& seal,
             const document::StampRequest& request, const std::vector<placement::Appearance>& appearances)
    : package_(package), seal_is_packed_(is_packed(seal.info.picture)) {
  const Body& body = survey.structure.bodies.at(request.document - 1);
  folder_ = NameChooser(package, survey).take([&](int number) {
    return signs_folder(body) + "Sign_" + std::to_string(number);
  }) + '/';
  const std::vector<std::string> lists = list_names(package, survey);
  const std::string& list = lists[request.document - 1];
  changes_.push_back({list});
  if (!body.list) {
    changes_.push_back({survey.structure.root->name, root_naming_lists(package, survey.structure, lists)});
    for (std::size_t i = 0; i < lists.size(); ++i) {
      if (lists[i] != list && !survey.structure.bodies[i].list)
        changes_.push_back({lists[i], xml::Document("Signatures").save()});
    }
  }
  require_unlocked(survey, changes_);

  Ids ids(survey);
  const ListedSignature listed{ids.next(), "Seal", folder_ + description_name};
  location = Location{'/' + listed.entry, request.document};
  for (const placement::Appearance& appearance : appearances) {
    stamps_.push_back({ids.next(), pages.id(appearance.page), appearance.box, appearance.clip});
    location->stamps.push_back({appearance.page + 1, appearance.box, appearance.clip});
  }
  changes_.front().bytes = list_with(package, list, listed, ids.last());
  changes_.push_back({folder_ + seal_name, to_bytes(seal.der), std::nullopt, seal_is_packed_});
  choose_references(request.lock ? std::set<std::string>{} : std::set(lists.begin(), lists.end()), seal);
}

void Draft::choose_references(std::set<std::string> left_out, const seal::Seal& seal) {
  const auto add = [&](const std::string& name, const Bytes& digest) {
    if (std::any_of(name.begin(), name.end(), [](unsigned char c) { return c < ' '; }))
      throw Refusal(code::text_with_controls, {{"field", "FileRef"}, {"text", name}});
    references_.push_back({name, std::string(oid::sm3), to_base64(digest)});
  };
  for (const zip::Change& change : changes_) {
    if (left_out.insert(change.name).second)
      add(change.name, equal(change.bytes, seal.der) ? seal.sm3 : crypto::sm3(change.bytes));
  }
  for (const Entry& entry : package_.entries()) {
    if (!left_out.contains(entry.name)) add(entry.name, package_.digest(entry, crypto::Digest::sm3));
  }
}

/// GB/T 33190 18.2, in the schema's order.
Bytes Draft::description(Time time) const {
  const xml::Document document("Signature");
  const xml::Node info = xml::append(document.root(), "SignedInfo");
  xml::set(xml::append(info, "Provider"), "ProviderName", "hrss-seal");
  xml::append(info, "SignatureMethod", std::string(oid::sm2_with_sm3));
  xml::append(info, "SignatureDateTime", format_compact_time(time));
  const xml::Node list = xml::append(info, "References");
  xml::set(list, "CheckMethod", std::string(oid::sm3));
  for (const Reference& reference : references_) {
    const xml::Node node = xml::append(list, "Reference");
    xml::set(node, "FileRef", '/' + reference.entry);
    xml::append(node, "CheckValue", reference.value);
  }
  for (const StampAnnot& stamp : stamps_) {
    const xml::Node node = xml::append(info, "StampAnnot");
    xml::set(node, "ID", stamp.id);
    xml::set(node, "PageRef", stamp.page_id);
    xml::set(node, "Boundary", format_box(*stamp.boundary));
    if (stamp.clip) xml::set(node, "Clip", format_box(*stamp.clip));
  }
  xml::append(xml::append(info, "Seal"), "BaseLoc", '/' + folder_ + seal_name);
  xml::append(document.root(), "SignedValue", '/' + folder_ + value_name);
  return document.save();
}

bool Draft::write(document::Signer& signer, const document::Output& output) {
  const auto time = signer.begin();
  if (!time) return false;
  Bytes text = description(*time);
  auto value = signer.sign({crypto::sm3(text), seal::property_info_of_entry(location->entry)});
  if (!value) return false;
  changes_.push_back({folder_ + description_name, std::move(text)});
  changes_.push_back({folder_ + value_name, std::move(*value), std::nullopt, seal_is_packed_});
  // Below this, deflating saves a few hundred bytes, and costs a twentieth of each later verification.
  constexpr std::size_t worth_deflating = 2 << 10;
  for (zip::Change& change : changes_) change.is_stored = change.is_stored || change.bytes.size() < worth_deflating;
  package_.write(std::move(changes_), output.file, output.name);
  return true;
}

/// Signature.xml has the digest of every entry, so the original and the signing time give the same one again.
std::optional<std::size_t> Draft::find_in(InputFile& stamped) {
  Package package(stamped.view());
  const Survey survey(package);
  const auto is_ours = [&](const FoundSignature& each) {
    return !each.fault && each.location.entry == location->entry;
  };
  if (std::ranges::count_if(survey.signatures, is_ours) != 1) return std::nullopt;
  const auto found = std::ranges::find_if(survey.signatures, is_ours);
  const auto& time = found->description->time;
  if (!time || !equal(found->description->bytes, description(*time))) return std::nullopt;
  return static_cast<std::size_t>(found - survey.signatures.begin());
}

}  // namespace hrss::ofd
