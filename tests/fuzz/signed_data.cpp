// Signed data (CMS and GB/T 35275) in a file of its own, through `verify-sig`.
#include "der/armor.hpp"
#include "der/writer.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/parties.hpp"
#include "fuzz/harness/target.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test::fuzz {
namespace {

void require_genuine(const Result& result) {
  const auto is_signer = [&](const Party& party) {
    return party.certificate->subject.text() == result.signer->subject;
  };
  require(result.signer && (is_signer(world().owner) || is_signer(ecdsa_signer()) || is_signer(rsa_signer())),
          "only those who signed are named");
  require(result.is_undated || result.signed_at == signed_at, "only the time that was signed is stated");
}

void run(ByteView input) {
  static const MemoryFile original(as_bytes(world().data));
  static const MemoryFile forged(as_bytes(world().data + '.'));
  // A quarter of the inputs must bring their own content.
  const Report report = verified(input, input.size() % 4 == 0 ? std::nullopt : std::optional(original.path()));
  faults_in(report);
  render_one(report, input.size() / 4);
  if (report.verdict() != Verdict::valid) return;
  for (const Result& result : report.results) require_genuine(result);
  require(verified(input, forged.path()).verdict() != Verdict::valid, "it is valid for no other original");
}

/// With the members of its SignedData changed.
Bytes rebuilt(const Bytes& whole, const std::function<void(std::vector<Bytes>&)>& change) {
  std::vector<Bytes> members = members_of(der::peek(whole, {1, 0})->whole);
  change(members);
  return with_member(whole, 1, der::element(der::context(0), der::sequence(members)));
}

Bytes with_time_stamp(const Bytes& whole, const Party& authority) {
  return rebuilt(whole, [&](std::vector<Bytes>& members) {
    const Bytes signer = members_of(members.back()).front();
    const Bytes token = signed_data(token_spec(der::peek(signer, {5})->content, signed_at, authority), authority);
    members.back() = der::set_of(
        {with_member(signer, 6, der::element(der::context(1), attribute(oid::signature_time_stamp, token)))});
  });
}

Bytes with_evidence(const Bytes& whole) {
  return rebuilt(whole, [](std::vector<Bytes>& members) {
    const Bytes answer = to_bytes(ocsp_response({}, ecdsa_signer(), world().root, world().root)->der);
    const Bytes other = der::constructed(der::context(1), {der::oid("1.3.6.1.5.5.7.16.2"), answer});
    members.insert(members.end() - 1,
                   der::constructed(der::context(1), {to_bytes(world().context.trust.crls.front()->der), other}));
  });
}

Bytes signed_by_both(const Bytes& first, const Bytes& second) {
  return rebuilt(first, [&](std::vector<Bytes>& members) {
    const auto of_both = [&](int position) {
      return std::vector{to_bytes(der::peek(first, {1, 0, position, 0})->whole),
                         to_bytes(der::peek(second, {1, 0, position, 0})->whole)};
    };
    members[3] = der::constructed(der::context(0), of_both(3));
    members[4] = der::set_of(of_both(4));
  });
}

Bytes in_ber(const Bytes& whole) {
  Bytes ber = hex("3080");
  append(ber, der::first_element(whole)->content);
  append(ber, hex("0000"));
  return ber;
}

std::vector<Bytes> seeds() {
  const SignedDataSpec attached{.content = to_bytes(as_bytes(world().data)),
                                .attributes = {attribute(oid::signing_time, der::x509_time(signed_at))}};
  SignedDataSpec detached = attached;
  detached.attached = false;
  SignedDataSpec bare = attached;
  bare.with_attributes = false;
  SignedDataSpec national = attached;
  national.outer_type = oid::gm_signed_data;
  national.content_type = oid::gm_data;
  const Bytes plain = signed_data(detached, ecdsa_signer());
  std::vector<Bytes> all{signed_data(national, world().owner),
                         with_time_stamp(plain, ecdsa_authority()),
                         with_time_stamp(plain, sm2_authority()),
                         with_evidence(plain),
                         signed_by_both(plain, signed_data(detached, rsa_signer())),
                         in_ber(plain),
                         to_bytes(as_bytes(der::to_pem("PKCS7", plain)))};
  for (const Party* party : {&world().owner, &rsa_signer(), &ecdsa_signer()}) {
    for (const SignedDataSpec& spec : {attached, detached, bare}) all.push_back(signed_data(spec, *party));
  }
  const MemoryFile original(as_bytes(world().data));
  for (const Bytes& seed : all)
    require(verified(seed, original.path()).verdict() == Verdict::valid, "a genuine file is valid");
  return all;
}

const Registration registration("signed_data", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
