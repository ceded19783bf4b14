// `check-cert`, and certificates, CRLs, OCSP answers, time stamps and seal lists in their roles.
#include "der/writer.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"
#include "pki/revocation.hpp"
#include "seal/encode.hpp"
#include "seal/kind.hpp"
#include "verify/certificate_job.hpp"

namespace hrss::test::fuzz {
namespace {

using seal::Kind;

/// A mutation breaks the signature, and evidence without one is not looked at: so it is signed again.
Bytes body_of(ByteView input) {
  const auto body = der::peek(input, {0});
  return body ? to_bytes(body->whole) : Bytes();
}

Blob signed_by_root(ByteView input) { return Blob(demo::sign_x509(body_of(input), *world().root.key)); }

void judge_owner(const pki::Trust& trust) {
  const pki::Certificate& owner = *world().owner.certificate;
  const auto findings = pki::find_status(owner, *world().root.certificate, signed_at, trust);
  require(!findings.is_good() || !findings.is_revoked(), "a status is not both good and revoked");
  faults({.steps = {{"status", "", pki::judge_status(owner, findings, pki::Requirement::required)}}});
}

void use_as_certificate(ByteView input) {
  const pki::CertificatePtr certificate = pki::parse_certificate(signed_by_root(input));
  pki::Trust trust = world().context.trust;
  faults({.steps = {{"path", "", pki::Standing(certificate, signed_at, trust).path_outcome()}}});
  trust.anchors = {certificate};
  faults({.steps = {{"path", "", pki::Standing(world().owner.certificate, signed_at, trust).path_outcome()}}});
}

void use_as_seal_list(ByteView input) {
  World changed = world();
  changed.context.seal_lists = {
      seal::parse_seal_list(Blob(seal::sign_and_assemble(body_of(input), changed.maker.identity())))};
  faults(changed.verify_seal());
}

void use_as_time_stamp(ByteView input) {
  static const Bytes body = world().to_sign_der();
  faults(world().verify(seal::assemble(body, *world().owner.certificate, as_bytes(world().data), input)));
}

void use(Kind kind, const Blob& input) {
  if (kind == Kind::certificate) use_as_certificate(input);
  if (kind == Kind::crl) judge_owner({.crls = {pki::parse_crl(signed_by_root(input))}});
  if (kind == Kind::ocsp_response) judge_owner({.ocsp_responses = {pki::parse_ocsp_response(input)}});
  if (kind == Kind::seal_list) use_as_seal_list(input);
  if (kind == Kind::time_stamp_token || kind == Kind::time_stamp_response) use_as_time_stamp(input);
}

void run(ByteView input) {
  const MemoryFile file(input);
  const auto profiles = lint::all_profiles();
  const lint::Profile& any_profile = profiles[input.empty() ? 0 : input.back() % profiles.size()];
  render_all(verify::report_on(file.path(), verify::certificate_job({}, verifier())));
  render_all(verify::report_on(
      file.path(), verify::certificate_job({&any_profile, lint::Privacy::show, "990000198001010010"}, verifier())));
  may_refuse([&] { use(seal::kind_of(input), Blob(to_bytes(input))); });
}

const Registration registration("evidence", {run, evidence_seeds});

}  // namespace
}  // namespace hrss::test::fuzz
