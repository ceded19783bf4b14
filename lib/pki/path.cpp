#include "pki/path.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "der/oids.hpp"
#include "messages/limits.hpp"
#include "messages/paths.hpp"
#include "pki/name_constraints.hpp"
#include "pki/policies.hpp"

namespace hrss::pki {
namespace {

class PathFinder {
 public:
  PathFinder(const Trust& trust, const Certificates& carried) : trust_(trust), carried_(carried) {}

  PathSearch search(const CertificatePtr& certificate) {
    path_ = {certificate};
    extend();
    std::stable_sort(found_.paths.begin(), found_.paths.end(),
                     [](const Path& a, const Path& b) { return a.size() < b.size(); });
    if (attempts_ >= limits::path_attempts)
      found_.dead_end = Message(code::limit_path_work, {{"limit", limits::path_attempts}});
    if (!found_.paths.empty()) found_.dead_end.reset();
    found_.attempts = attempts_;
    return found_;
  }

 private:
  [[nodiscard]] Certificates named_issuers(const Certificate& certificate) const {
    Certificates issuers;
    for (const Certificates* pool : {&trust_.anchors, &trust_.intermediates, &carried_}) {
      for (const CertificatePtr& each : *pool) {
        if (issuers.size() > limits::path_attempts) break;
        if (each->subject.matches(certificate.issuer) && !contains(path_, *each) && !contains(issuers, *each)) {
          issuers.push_back(each);
        }
      }
    }
    return issuers;
  }

  void extend() {
    const CertificatePtr top = path_.back();
    if (contains(trust_.anchors, *top)) {
      found_.paths.push_back(path_);
      return;
    }
    if (path_.size() == limits::path_length) return stop({code::limit_path_length, {{"limit", limits::path_length}}});
    const Certificates issuers = named_issuers(*top);
    if (issuers.empty()) return stop(missing_issuer(*top));
    for (const CertificatePtr& issuer : issuers) {
      if (attempts_ >= limits::path_attempts) return;
      ++attempts_;
      const Outcome issued = trust_.admit(check_issued_by(*top, *issuer));
      if (!issued.is_passed()) {
        stop({code::issuer_unverified,
              {{"subject", top->subject.text()}, {"issuer", top->issuer.text()}},
              {*issued.message()}});
        continue;
      }
      path_.push_back(issuer);
      extend();
      path_.pop_back();
    }
  }

  [[nodiscard]] Message missing_issuer(const Certificate& certificate) const {
    const Facts names{{"subject", certificate.subject.text()}, {"issuer", certificate.issuer.text()}};
    if (certificate.is_self_issued()) return {code::root_not_trusted, names};
    Message message(trust_.anchors.empty() ? code::no_anchors : code::issuer_missing, names);
    if (!certificate.values.issuer_addresses.empty()) {
      message.causes.push_back({code::issuer_address, {{"address", join(certificate.values.issuer_addresses, " ")}}});
    }
    return message;
  }

  void stop(Message why) {
    if (path_.size() <= deepest_) return;
    deepest_ = path_.size();
    found_.dead_end = std::move(why);
  }

  const Trust& trust_;
  const Certificates& carried_;
  Path path_;
  PathSearch found_;
  std::size_t deepest_ = 0;
  int attempts_ = 0;
};

bool is_ca(const Certificate& certificate, bool is_anchor) {
  // A version 1 root has no way to say so. It counts only as the anchor that the user chose.
  if (certificate.version == 1) return is_anchor && certificate.is_self_issued();
  const Extension* extension = find_extension(certificate.extensions, oid::basic_constraints);
  return extension != nullptr && extension->readable && certificate.is_ca();
}

/// RFC 5280 6.1.4 k) to n), for the issuer at `position`.
Outcome check_issuer(const Path& path, std::size_t position) {
  const Certificate& issuer = *path[position];
  const auto subject = [&] { return Fact{"subject", issuer.subject.text()}; };
  if (!is_ca(issuer, position + 1 == path.size())) return Outcome::failed({code::issuer_not_ca, {subject()}});
  if (!issuer.allows_any(key_usage::key_cert_sign)) return Outcome::failed({code::issuer_key_usage, {subject()}});
  const auto cas_below = std::count_if(path.begin() + 1, path.begin() + static_cast<std::ptrdiff_t>(position),
                                       [](const CertificatePtr& each) { return !each->is_self_issued(); });
  const auto limit = issuer.values.basic_constraints.value_or(BasicConstraints{}).path_length;
  if (limit && cas_below > *limit) return Outcome::failed({code::path_too_long, {subject(), {"limit", *limit}}});
  for (std::size_t below = 0; below < position; ++below) {
    if (below > 0 && path[below]->is_self_issued()) continue;
    if (!meets_name_constraints(*path[below], issuer)) {
      return Outcome::failed(
          {code::name_not_permitted, {{"subject", path[below]->subject.text()}, {"issuer", issuer.subject.text()}}});
    }
  }
  return Outcome::passed();
}

}  // namespace

PathSearch find_paths(const CertificatePtr& certificate, const Trust& trust, const Certificates& carried) {
  return PathFinder(trust, carried).search(certificate);
}

Outcome check_constraints(const Path& path) {
  Outcome outcome = Outcome::passed();
  for (std::size_t position = 0; position < path.size(); ++position) {
    if (const Extension* unknown = find_unknown_critical(*path[position])) {
      outcome.also(
          Outcome::failed({code::certificate_unknown_critical,
                           {{"subject", path[position]->subject.text()}, {"extension", oid::describe(unknown->id)}}}));
    }
    if (position > 0) outcome.also(check_issuer(path, position));
  }
  return outcome.also(check_policies(path));
}

Outcome check_issuers_valid_at(const Path& path, Time time) {
  Outcome outcome = Outcome::passed();
  for (std::size_t position = 1; position < path.size(); ++position)
    outcome.also(check_valid_at(*path[position], time));
  return outcome.explained_by(code::issuer_not_valid);
}

}  // namespace hrss::pki
