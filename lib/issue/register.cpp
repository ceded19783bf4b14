#include "issue/register.hpp"

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "base/folder_walk.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "der/armor.hpp"
#include "formats/values.hpp"
#include "messages/files.hpp"
#include "messages/register.hpp"
#include "messages/seal.hpp"
#include "seal/typed_id.hpp"

namespace hrss::issue {
namespace {

Ending first_ending(const RegisteredSeal& entry) {
  Ending first{entry.seal->info.validity.end};
  const auto consider = [&](const CertificateSummary& certificate, Ending::Part part) {
    // On a tie the certificate is named, because it has to be renewed before the seal can be.
    if (certificate.validity.end <= first.time) first = {certificate.validity.end, part, certificate.name};
  };
  consider(pki::summarize(*entry.seal->maker), Ending::Part::maker);
  for (const ListedOwner& owner : entry.owners) {
    if (owner.certificate) consider(*owner.certificate, Ending::Part::owner);
  }
  return first;
}

/// One owner whose certificate still runs is enough to stamp with it.
bool has_ended(const RegisteredSeal& entry, Time now) {
  const auto is_over = [&](const ListedOwner& owner) {
    return owner.certificate && owner.certificate->validity.end < now;
  };
  return entry.seal->info.validity.end < now || entry.seal->maker->validity.end < now ||
         (!entry.owners.empty() && std::ranges::all_of(entry.owners, is_over));
}

void set_status(RegisteredSeal& entry, const Result& result, Time now) {
  const auto first_with = [&](Status status, std::string_view id = {}) -> std::optional<Message> {
    for (const Step& step : result.steps) {
      if (step.outcome.status() == status && (id.empty() || step.id == id)) return step.outcome.message();
    }
    return std::nullopt;
  };
  const auto take = [&](SealStatus status, std::optional<Message> reason) {
    entry.status = status;
    entry.reason = std::move(reason);
    return entry.reason.has_value();
  };
  if (take(SealStatus::damaged, first_with(Status::failed, seal::step::seal_signature.id))) return;
  if (take(SealStatus::revoked, first_with(Status::failed, seal::step::seal_status.id))) return;
  if (has_ended(entry, now)) {
    take(SealStatus::expired, Message(code::register_has_ended));
  } else if (take(SealStatus::invalid, first_with(Status::failed))) {
    if (entry.reason->code == code::seal_not_yet_valid) entry.status = SealStatus::not_yet_valid;
  } else if (!take(SealStatus::unchecked, first_with(Status::indeterminate)) &&
             !take(SealStatus::unchecked, first_with(Status::skipped))) {
    entry.status = SealStatus::valid;
  }
}

/// It silences the reminder of `old`, so the maker's name alone is not enough, and it may leave no gap.
bool takes_over(const RegisteredSeal& next, const RegisteredSeal& old, Time now) {
  const pki::Certificate& maker = *next.seal->maker;
  return next.status <= SealStatus::expired && next.ending.time > old.ending.time &&
         next.seal->info.validity.start <= std::max(old.ending.time + std::chrono::seconds(1), now) &&
         seal::is_same_maker(maker, *old.seal->maker) &&
         (next.maker_is_trusted || equal(maker.key_bits, old.seal->maker->key_bits)) &&
         next.seal->signature.verify(maker.key).is_passed();
}

void link_renewals(std::vector<RegisteredSeal>& seals, Time now) {
  std::map<std::string, std::vector<RegisteredSeal*>> by_id;
  for (RegisteredSeal& each : seals) {
    if (each.status != SealStatus::damaged) by_id[seal::normalized_id(each.seal->info.id)].push_back(&each);
  }
  for (const auto& group : by_id) {
    for (RegisteredSeal* old : group.second) {
      for (const RegisteredSeal* next : group.second) {
        if (takes_over(*next, *old, now)) old->renewed_by = next->file;
      }
    }
  }
}

/// A file that cannot be opened might be one.
bool may_be_seal(const std::string& path) {
  if (has_ending(path, ".esl")) return true;
  try {
    InputFile file(path);
    return formats::holds(file, {seal::Kind::seal}, limits::object_bytes);
  } catch (const CannotRun&) {
    return true;
  }
}

class Registrar {
 public:
  Registrar(const pki::Certificates& owners, verify::Verifier& verifier) : verifier_(verifier) {
    for (const pki::CertificatePtr& owner : owners) by_digest_.emplace(to_hex(owner->sm3), owner);
  }

  void add_folder(const std::string& folder) {
    const std::size_t before = register_.seals.size();
    FolderWalk walk(folder);
    while (const auto found = walk.next()) {
      if (found->kind == FolderWalk::Kind::unreadable)
        register_.faults.push_back(
            {code::register_folder_unreadable, {{"path", found->path}, {"reason", found->reason}}});
      if (found->kind == FolderWalk::Kind::file && may_be_seal(found->path)) add_file(found->path);
    }
    if (register_.seals.size() == before) register_.faults.push_back({code::register_no_seals, {{"path", folder}}});
  }

  void add_file(const std::string& path) {
    try {
      const std::vector<Blob> values = der::split_bundle(Blob(read_file(path, limits::object_bytes)));
      if (values.empty()) throw Malformed(code::file_empty);
      for (const Blob& der : values) {
        seal::require_kind(der, seal::Kind::seal);
        add(entry_for(path, seal::parse_seal(der)));
      }
    } catch (const Error& fault) {
      add({.file = path, .reason = fault.message()});
    }
  }

  Register finish() {
    link_renewals(register_.seals, verifier_.now());
    return std::move(register_);
  }

 private:
  void add(RegisteredSeal entry) {
    if (entry.status == SealStatus::damaged)
      register_.faults.push_back({code::input_damaged, {{"path", entry.file}}, {*entry.reason}});
    register_.seals.push_back(std::move(entry));
  }

  [[nodiscard]] ListedOwner listed(const seal::Owner& owner) const {
    ListedOwner result;
    pki::CertificatePtr certificate = owner.certificate;
    if (owner.digest_type) {
      result.digest = to_hex(owner.bytes);
      if (const auto found = by_digest_.find(*result.digest); found != by_digest_.end()) certificate = found->second;
    }
    if (certificate) result.certificate = pki::summarize(*certificate);
    return result;
  }

  RegisteredSeal entry_for(const std::string& path, const seal::Parsed<seal::SealPtr>& parsed) {
    RegisteredSeal entry{.file = path, .seal = parsed.value};
    entry.owners.reserve(entry.seal->info.owners.size());
    for (const seal::Owner& owner : entry.seal->info.owners) entry.owners.push_back(listed(owner));
    entry.ending = first_ending(entry);
    const auto undated = std::ranges::count_if(entry.owners, [](const ListedOwner& each) { return !each.certificate; });
    if (undated > 0) entry.warnings.push_back({code::register_owners_undated, {{"path", path}, {"count", undated}}});
    const std::vector<Result> results =
        verifier_.judge({[&](const seal::Context& context) { return seal::verify_seal(parsed, context); }});
    entry.maker_is_trusted = results.front().find(seal::step::maker_cert.id)->outcome.is_passed();
    set_status(entry, results.front(), verifier_.now());
    return entry;
  }

  verify::Verifier& verifier_;
  std::map<std::string, pki::CertificatePtr> by_digest_;
  Register register_;
};

}  // namespace

Register read_register(const std::vector<std::string>& paths, const pki::Certificates& owners,
                       verify::Verifier& verifier) {
  Registrar registrar(owners, verifier);
  for (const std::string& path : paths) {
    if (is_folder(path)) {
      registrar.add_folder(path);
    } else {
      registrar.add_file(path);
    }
  }
  return registrar.finish();
}

}  // namespace hrss::issue
