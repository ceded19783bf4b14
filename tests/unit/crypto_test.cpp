#include <gtest/gtest.h>

#include "crypto/ec_signature.hpp"
#include "crypto/private_key.hpp"
#include "messages/deviations.hpp"
#include "pki/credit_code.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

using crypto::PublicKey;

// GB/T 32918.5, Annex A.
const std::string example_point =
    "04 09F9DF311E5421A150DD7D161E4BC5C672179FAD1833FC076BB08FF356F35020"
    "CCEA490CE26775A52DC6EA718CC1AA600AED05FBF35E084A6632F6072DA9AD13";
const std::string example_r = "F5A03B0648D2C4630EEAC513E1BB81A15944DA3827D5B74143AC7EACEEE720B3";
const std::string example_s = "B1B6AA29DF212FD8763182BC0D421CA1BB9038FD1F7F42D4840B69C485BBC1AA";
const Bytes example_signature = hex("3046 022100" + example_r + "022100" + example_s);

TEST(Sm3, GivesTheValuesOfGbt32905) {
  EXPECT_EQ(to_hex(crypto::sm3(as_bytes("abc"))), "66c7f0f462eeedd9d1f2d46bdc10e4e24167c4875cf2f7a2297da02b8f4ba8e0");
  crypto::Hasher hasher(crypto::Digest::sm3);
  for (int i = 0; i < 16; ++i) hasher.update(as_bytes("abcd"));
  EXPECT_EQ(to_hex(hasher.finish()), "debe9ff92275b8a138604889c18e5a4d6fdb70e5387e5765293dcba39c0c5732");
}

TEST(Sm2, VerifiesTheExampleOfGbt32918) {
  const PublicKey key = PublicKey::sm2(Blob(hex(example_point)));
  EXPECT_TRUE(key.verifies(crypto::sm2_with_sm3, as_bytes("message digest"), example_signature));
  EXPECT_FALSE(key.verifies(crypto::sm2_with_sm3, as_bytes("message digesT"), example_signature));
  EXPECT_FALSE(
      key.verifies(crypto::sm2_with_sm3, as_bytes("message digest"), example_signature, crypto::Sm2UserId::empty));
  EXPECT_FALSE(key.verifies(crypto::sm2_with_sm3, as_bytes("message digest"), hex("00")));
}

TEST(Sm2, RefusesPointsThatAreNoKeys) {
  Bytes off_curve = hex(example_point);
  off_curve.back() ^= 1;
  EXPECT_FALSE(PublicKey::sm2(Blob(off_curve)).is_usable());
  EXPECT_FALSE(PublicKey::sm2(Blob(hex("00"))).is_usable());
}

TEST(EcSignature, FindsTheSameNumbersInEachVendorsForm) {
  const std::vector<std::pair<std::string, std::vector<Code>>> forms{
      {to_hex(example_signature), {}},
      {example_r + example_s, {code::raw_signature}},
      {"3044 0220" + example_r + "0220" + example_s, {code::negative_integer}},
      {"3047 02220000" + example_r + "022100" + example_s, {code::padded_integer}},
      {to_hex(example_signature) + "0000", {code::signature_not_der}}};
  for (const auto& [form, deviations] : forms) {
    const auto signature = crypto::normalize_ec_signature(hex(form));
    ASSERT_TRUE(signature) << form;
    EXPECT_EQ(signature->der, example_signature) << form;
    EXPECT_EQ(signature->deviations, deviations) << form;
  }
  EXPECT_FALSE(crypto::normalize_ec_signature(hex("3003 020101")));
}

TEST(EcSignature, PutsADroppedZeroByteBack) {
  const auto signature = crypto::normalize_ec_signature(hex("3007 020101 020201"));
  EXPECT_EQ(signature.value().der, hex("3007 020101 02020100"));
  EXPECT_EQ(signature.value().deviations, std::vector{code::final_zero_dropped});
}

/// A device that tells no public key.
class Device : public crypto::Signer {
 public:
  explicit Device(std::shared_ptr<crypto::PrivateKey> key) : key_(std::move(key)) {}
  [[nodiscard]] Bytes sign(ByteView message) const override { return key_->sign(message); }
  [[nodiscard]] std::optional<PublicKey> public_key() const override { return std::nullopt; }

 private:
  std::shared_ptr<crypto::PrivateKey> key_;
};

TEST(Identity, ChecksWhatAnySignerReturns) {
  const World world;
  const auto sign_with = [&](const Party& party) {
    return thrown_code([&] {
      EXPECT_FALSE(pki::Identity(world.owner.certificate, std::make_shared<Device>(party.key)).sign({}).empty());
    });
  };
  EXPECT_EQ(sign_with(world.owner), "none");
  EXPECT_EQ(sign_with(world.maker), "signer-output-wrong");
}

TEST(CreditCode, FollowsGb32100) {
  EXPECT_EQ(pki::credit_check_character("12100000717825712K"), 'K');
  EXPECT_EQ(pki::leading_credit_code("12100000717825712K某单位"), "12100000717825712K");
  EXPECT_FALSE(pki::leading_credit_code("12100000717825712I"));
  EXPECT_FALSE(pki::leading_credit_code("12100000717825712"));
}

TEST(BegunDigests, NoOtherKeyOrByteIsTakenForOneThatWasSeen) {
  const World world;
  const crypto::PublicKey& key = world.owner.certificate->key;
  const Bytes message(5000, 7);
  const Bytes signature = world.owner.key->sign(message);
  for (std::size_t offset = 0; offset < message.size(); offset += offset < 4740 || offset > 4750 ? 83 : 1) {
    Bytes changed = message;
    changed[offset] = 8;
    EXPECT_TRUE(key.verifies(crypto::sm2_with_sm3, message, signature));
    EXPECT_FALSE(key.verifies(crypto::sm2_with_sm3, changed, signature)) << offset;
    EXPECT_TRUE(key.verifies(crypto::sm2_with_sm3, changed, world.owner.key->sign(changed))) << offset;
  }
  EXPECT_FALSE(world.maker.certificate->key.verifies(crypto::sm2_with_sm3, message, signature));
  EXPECT_FALSE(key.verifies(crypto::sm2_with_sm3, message, signature, crypto::Sm2UserId::empty));
}

}  // namespace
}  // namespace hrss::test
