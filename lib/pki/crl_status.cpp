#include "pki/crl_status.hpp"

#include <algorithm>

#include "der/oids.hpp"
#include "messages/revocation.hpp"
#include "pki/crl_scope.hpp"

namespace hrss::pki {
namespace {

/// The CRLs that bear on one certificate at one time.
class CrlScale {
 public:
  CrlScale(const Certificate& certificate, const Certificate& issuer, Time time, EvidenceSigners& signers)
      : certificate_(certificate), issuer_(issuer), time_(time), signers_(signers) {
    const auto take = [&](const std::vector<CrlPtr>& crls) {
      for (const CrlPtr& crl : crls) {
        if (speaks_for_issuer(*crl, certificate)) crls_.push_back(crl.get());
      }
    };
    take(signers.trust().crls);
    if (signers.trust().stored_crls) take(signers.trust().stored_crls(certificate));
  }

  void weigh_all(StatusFindings& findings) {
    // Another key takes a path and a status of its own, so its CRLs wait, and are skipped if they would add nothing.
    std::vector<const Crl*> of_other_keys;
    for (const Crl* crl : crls_) {
      if (check_own_key(*crl).is_passed()) {
        weigh(*crl, {Outcome::passed()}, findings);
      } else {
        of_other_keys.push_back(crl);
      }
    }
    for (const Crl* crl : of_other_keys) {
      if (!findings.has_proof() || has_news(*crl, findings)) weigh(*crl, authenticity(*crl), findings);
    }
  }

  bool is_lifted(const Revocation& hold, Time stated_at) {
    if (hold.reason != crl_reason::hold) return false;
    return std::any_of(crls_.begin(), crls_.end(), [&](const Crl* crl) {
      if (!crl->is_delta() || crl->unknown_critical || crl->this_update <= stated_at) return false;
      const std::vector<Revocation> entries = crl->find(certificate_);
      if (entries.size() != 1 || entries[0].reason != crl_reason::remove_from_crl || entries[0].time < hold.time)
        return false;
      // Where the entry repeats the date of the hold, only the CRL's own date bounds the release.
      const Time lifted_at = entries[0].time > hold.time ? entries[0].time : crl->this_update;
      return lifted_at <= time_ && (reasons_covered(*crl, certificate_) & 1U << crl_reason::hold) != 0 &&
             is_believed(*crl);
    });
  }

 private:
  static Revoked as_revoked(const Revocation& entry) {
    return {entry.time, reason_name(entry.reason), entry.invalid_from};
  }

  [[nodiscard]] Outcome check_own_key(const Crl& crl) const {
    if (!crl.issuer.matches(certificate_.issuer))
      return Outcome::indeterminate({code::crl_signer_missing, {{"issuer", crl.issuer.text()}}});
    return signers_.trust().admit(check_issued_by(crl, issuer_));
  }

  const Authenticity& authenticity(const Crl& crl) {
    if (const auto known = judged_.find(&crl); known != judged_.end()) return known->second;
    Authenticity found{check_own_key(crl)};
    if (!found.outcome.is_passed()) {
      const auto is_signer = [&](const Certificate& signer) {
        return signers_.trust().admit(check_issued_by(crl, signer)).is_passed();
      };
      found = signers_.judge({crl.issuer, crl.this_update, time_, is_signer}).value_or(found);
    }
    return judged_.emplace(&crl, std::move(found)).first->second;
  }

  bool is_believed(const Crl& crl) { return authenticity(crl).outcome.is_passed(); }

  [[nodiscard]] bool has_news(const Crl& crl, const StatusFindings& findings) const {
    const std::vector<Revocation> entries = crl.find(certificate_);
    return std::any_of(entries.begin(), entries.end(), [&](const Revocation& entry) {
      return entry.reason != crl_reason::remove_from_crl && findings.is_news(as_revoked(entry));
    });
  }

  bool has_base(const Crl& delta) {
    return std::any_of(crls_.begin(), crls_.end(),
                       [&](const Crl* base) { return is_base_of(*base, delta) && is_believed(*base); });
  }

  /// Why an authentic CRL that does not name the certificate still proves nothing.
  std::optional<Message> gap_in(const Crl& crl, unsigned reasons) {
    const Fact issued{"this_update", crl.this_update};
    if (crl.is_delta() && !has_base(crl)) return Message(code::crl_is_delta, {issued});
    if (crl.unknown_critical) {
      return Message(code::evidence_unknown_critical, {issued, {"extension", oid::describe(*crl.unknown_critical)}});
    }
    if (reasons == 0) return Message(code::crl_other_partition, {issued});
    if (!crl.next_update) return Message(code::crl_without_next_update, {issued});
    return gap_in_time({crl.this_update, *crl.next_update}, certificate_, time_);
  }

  void weigh_entries(const Crl& crl, const Authenticity& authentic, StatusFindings& findings) {
    for (const Revocation& entry : crl.find(certificate_)) {
      if (entry.reason == crl_reason::remove_from_crl) continue;
      if (authentic.is_undecided && entry.time <= time_) findings.add_doubt(*authentic.outcome.message());
      if (authentic.can_revoke() && !is_lifted(entry, crl.this_update)) findings.add_revocation(as_revoked(entry));
    }
  }

  void weigh(const Crl& crl, const Authenticity& authentic, StatusFindings& findings) {
    weigh_entries(crl, authentic, findings);
    if (!authentic.outcome.is_passed()) {
      return findings.add_gap(
          {code::crl_not_authentic, {{"this_update", crl.this_update}}, {*authentic.outcome.message()}});
    }
    if (findings.has_proof()) return;
    const unsigned reasons = reasons_covered(crl, certificate_);
    if (auto gap = gap_in(crl, reasons)) return findings.add_gap(std::move(*gap));
    covered_ |= reasons;
    if (covered_ != all_reasons)
      return findings.add_gap({code::crl_other_partition, {{"this_update", crl.this_update}}});
    findings.add_proof("CRL " + format_time(crl.this_update));
  }

  const Certificate& certificate_;
  const Certificate& issuer_;
  Time time_;
  EvidenceSigners& signers_;
  std::vector<const Crl*> crls_;
  std::map<const Crl*, Authenticity> judged_;
  /// The reasons that fresh CRLs have covered so far.
  unsigned covered_ = 0;
};

}  // namespace

void weigh_crls(const Certificate& certificate, const Certificate& issuer, EvidenceSigners& signers,
                StatusFindings& findings) {
  CrlScale(certificate, issuer, findings.time(), signers).weigh_all(findings);
}

bool is_lifted_hold(const Revocation& revocation, Time stated_at, const Certificate& certificate,
                    const Certificate& issuer, Time time, EvidenceSigners& signers) {
  return CrlScale(certificate, issuer, time, signers).is_lifted(revocation, stated_at);
}

std::optional<Message> gap_in_time(Period evidence, const Certificate& certificate, Time time) {
  const Fact issued{"this_update", evidence.start};
  if (evidence.end < time) return Message(code::evidence_stale, {issued, {"next_update", evidence.end}});
  if (evidence.start > certificate.validity.end)
    return Message(code::evidence_after_expiry, {issued, {"valid_to", certificate.validity.end}});
  return std::nullopt;
}

}  // namespace hrss::pki
