// Forms that other vendors write, rebuilt here: each verifies with a warning, and fails under --strict.
#include <gtest/gtest.h>

#include "base/text.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "seal/encode.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

using der::Tag;

class VendorForms : public testing::Test, public World {
 protected:
  Bytes signed_with(std::size_t position, const Bytes& member) {
    return seal::sign_and_assemble(with_member(to_sign_der(), position, member), owner.identity());
  }

  void use_seal_info(const Bytes& body) {
    to_sign.seal = seal::parse_seal(Blob(seal::sign_and_assemble(body, maker.identity()))).value;
  }

  void expect_tolerated(const Bytes& signature, const std::string& codes) {
    context.policy.strict = false;
    EXPECT_EQ(faults(verify(signature)), "");
    EXPECT_EQ(warnings(verify(signature)), codes);
    context.policy.strict = true;
    EXPECT_EQ(faults(verify(signature)), "format failed " + std::string(split(codes, ' ').front()));
  }

  /// GM/T 0031-2014, version 2.
  Bytes old_signature(ByteView time_info) {
    const Bytes from = der::text(Tag::utc_time, "200101000000Z");
    const Bytes property = der::sequence({der::integer(1), der::text(Tag::utf8_string, "章"),
                                          der::sequence({der::octet_string(owner.certificate->der)}), from, from,
                                          der::text(Tag::utc_time, "490101000000Z")});
    info.version = 2;
    const Bytes body = with_member(seal::encode(info), 2, property);
    const Bytes algorithm = der::oid(oid::sm2_with_sm3);
    const Bytes certificate = der::octet_string(maker.certificate->der);
    const Bytes sign_info = der::sequence(
        {certificate, algorithm, der::bit_string(maker.key->sign(der::sequence({body, certificate, algorithm})))});
    const Bytes signed_part =
        der::sequence({der::integer(2), der::sequence({body, sign_info}), der::bit_string(time_info),
                       der::bit_string(crypto::sm3(as_bytes(data))), der::text(Tag::ia5_string, "x"),
                       der::octet_string(owner.certificate->der), algorithm});
    return der::sequence({signed_part, der::bit_string(owner.key->sign(signed_part))});
  }
};

TEST_F(VendorForms, BareSignatureValue) {
  const Bytes body = to_sign_der();
  const Bytes value = owner.key->sign(body);
  Bytes bare;
  for (const int half : {0, 1}) {
    const ByteView number = without_leading_zeros(der::peek(value, {half})->content);
    bare.resize(bare.size() + 32 - number.size());
    append(bare, number);
  }
  expect_tolerated(seal::assemble(body, *owner.certificate, bare), "raw-signature");
}

TEST_F(VendorForms, DataHashTrimmedLikeNamedBits) {
  while (crypto::sm3(as_bytes(data)).back() != 0) data += 'x';
  Bytes content{1};
  append(content, crypto::sm3(as_bytes(data)));
  content.pop_back();
  expect_tolerated(signed_with(3, der::element(Tag::bit_string, content)), "unused-bits final-zero-dropped");
}

TEST_F(VendorForms, BeijingTimeWithoutZone) {
  const Bytes signature = signed_with(2, der::text(Tag::generalized_time, "20260301100000"));
  expect_tolerated(signature, "time-without-zone");
  EXPECT_EQ(verify(signature).signed_at, signed_at);
}

TEST_F(VendorForms, CriticalFalseSpelledOut) {
  info.extensions = {{"2.999.1", false, blob("x")}};
  use_seal_info(seal::encode(info, pki::CriticalFalse::spell_out));
  expect_tolerated(signature_der(), "explicit-default");
}

TEST_F(VendorForms, IndefiniteLengthIsVerifiedAsItStands) {
  Bytes body = hex("3080");
  for (const Bytes& member : members_of(seal::encode(info))) append(body, member);
  append(body, hex("0000"));
  use_seal_info(body);
  expect_tolerated(signature_der(), "indefinite-length");
}

TEST_F(VendorForms, Padding) {
  Bytes signature = signature_der();
  signature.resize(signature.size() + 100);
  expect_tolerated(signature, "trailing-padding");
}

TEST_F(VendorForms, CertListTypeThreeAndNulsInTheName) {
  info.name = std::string("章\0\0", 5);
  const Bytes body = seal::encode(info);
  use_seal_info(with_member(body, 2, with_member(members_of(body)[2], 2, der::integer(3))));
  expect_tolerated(signature_der(), "string-with-nul cert-list-type");
  EXPECT_EQ(verify().seal->name, "章");
}

TEST_F(VendorForms, WrongPictureType) {
  info.picture.type = "bmp";
  expect_tolerated(signature_der(), "picture-type-wrong");
}

TEST_F(VendorForms, CertificateAsBase64) {
  expect_tolerated(with_member(signature_der(), 1, der::octet_string(as_bytes(to_base64(owner.certificate->der)))),
                   "text-for-der");
}

TEST_F(VendorForms, ExtensionValuesThatAreNotDer) {
  demo::CertificateSpec spec = maker_spec();
  spec.extensions = {extension(oid::key_usage, true, hex("030200c0")), {"2.999.2", false, blob("bare text")}};
  reissue_maker(spec);
  expect_tolerated(signature_der(), "key-usage-not-der extension-not-der");
}

TEST_F(VendorForms, KeyIdentifiersInTheOrderThatAnnexAPrints) {
  const Bytes body = to_bytes(maker.certificate->signature.message());
  const Bytes swapped = der::sequence({der::oid(oid::sm2_curve), der::oid(oid::ec_public_key)});
  const Bytes changed = with_member(body, 6, with_member(members_of(body)[6], 0, swapped));
  maker.certificate = pki::parse_certificate(Blob(demo::sign_x509(changed, *root.key)));
  expect_tolerated(signature_der(), "key-oids-swapped");
}

TEST_F(VendorForms, ExtensionsUnderEitherKindOfTagAreNoDeviation) {
  context.policy.strict = true;
  const Bytes list = pki::encode_extensions({{"2.999.1", true, blob("x")}});
  for (const Bytes& content : {list, members_of(list)[0]}) {
    EXPECT_EQ(faults(verify(signed_with(5, der::element(der::context(0), content)))),
              "format indeterminate unknown-critical-extension");
  }
  for (const Bytes& content : {Bytes{}, der::sequence({})}) {
    EXPECT_EQ(faults(verify(signed_with(5, der::element(der::context(0), content)))), "");
  }
}

TEST_F(VendorForms, TheOldLayoutWithEachFormOfTime) {
  for (const std::string& time :
       {std::string(as_text(der::generalized_time(signed_at))), std::string("20260301020000Z"),
        std::string("2026-03-01 10:00:00"), std::string("2026-03-01T10:00:00.5+08:00"),
        std::to_string(signed_at.time_since_epoch().count())}) {
    const Result result = verify(old_signature(as_bytes(time)));
    EXPECT_EQ(faults(result), "") << time;
    EXPECT_EQ(result.signed_at, signed_at) << time;
    EXPECT_EQ(result.profile, "gbt38540");
  }
}

}  // namespace
}  // namespace hrss::test
