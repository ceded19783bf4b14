#include "fuzz/harness/parties.hpp"

#include "keys/delivered_keys.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test::fuzz {
namespace {

demo::CertificateSpec with_key_from_name(demo::CertificateSpec spec) {
  const Bytes number = crypto::sm3(pki::encode_name(spec.subject));
  spec.key = std::dynamic_pointer_cast<crypto::PrivateKey>(
      std::const_pointer_cast<crypto::Signer>(keys::read_bare_key(to_hex(number))));
  spec.serial = {0x10, number.front()};
  return spec;
}

Party issue_with(crypto::KeyType type, demo::CertificateSpec spec) {
  spec.key = crypto::PrivateKey::generate(type);
  return demo::issue(spec, &world().root);
}

}  // namespace

const World& world() {
  static const World shared = [] {
    World made;
    made.root = demo::issue(with_key_from_name(World::ca_spec("测试根")), nullptr);
    made.context.trust.anchors = {made.root.certificate};
    made.set_root_crl(World::crl_spec());
    made.reissue_maker(with_key_from_name(World::maker_spec()));
    made.reissue_owner(with_key_from_name(World::owner_spec()));
    return made;
  }();
  return shared;
}

const seal::SealPtr& owners_seal() {
  static const seal::SealPtr seal = seal::parse_seal(Blob(world().seal_der())).value;
  return seal;
}

const Party& ecdsa_signer() {
  static const Party party = issue_with(crypto::KeyType::ecdsa, {name("Example", "ECDSA"), lifetime});
  return party;
}

const Party& rsa_signer() {
  static const Party party = issue_with(crypto::KeyType::rsa, {name("Example", "RSA"), lifetime});
  return party;
}

const Party& ecdsa_authority() {
  static const Party party = issue_with(crypto::KeyType::ecdsa, spec_with_purpose("TSA", oid::purpose_time_stamping));
  return party;
}

const Party& sm2_authority() {
  static const Party party = issue_with(crypto::KeyType::sm2, spec_with_purpose("TSA", oid::purpose_time_stamping));
  return party;
}

}  // namespace hrss::test::fuzz
