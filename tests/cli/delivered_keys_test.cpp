#include "base/text.hpp"
#include "der/element.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class DeliveredKeys : public Office {
 protected:
  DeliveredKeys() {
    write("pass", "secret");
    write("wrong", "other");
    must("openssl ec -in owner.key -outform DER -out sec1");
    const Bytes sec1 = read("sec1");
    number = to_hex(der::peek(sec1, {1}).value().content);
  }

  /// "signed", or the error with its causes. A key that is not the certificate's cannot sign.
  [[nodiscard]] std::string sign_with(ByteView key, const std::string& options = "--cert owner.pem") const {
    write("key", key);
    const test::Run done = tool("make-key --request r.csr --force --subject CN=a --key key " + options);
    return done.exit_code == 0 ? "signed" : done.error() + ' ' + done.err;
  }

  /// Encrypted by `openssl enc`.
  [[nodiscard]] Bytes cfca_file(const std::string& plain,
                                std::optional<std::size_t> damaged_byte = std::nullopt) const {
    write("plain", from_hex(plain).value());
    must(R"(h=$(printf 'secret\0\0\0\1' | openssl dgst -sm3 -r)
            openssl enc -sm4-cbc -in plain -out sealed -iv $(echo $h | cut -c1-32) -K $(echo $h | cut -c33-64))");
    Bytes sealed = read("sealed");
    if (damaged_byte) sealed.at(*damaged_byte) ^= 1U;
    return der::sequence(
        {der::integer(1),
         der::sequence({der::oid(oid::gm_data), der::oid("1.2.156.10197.1.104"), der::octet_string(sealed)}),
         der::sequence({der::oid(oid::gm_data), der::octet_string(world.owner.certificate->der)})});
  }

  std::string number;
  const std::string point = to_hex(world.owner.certificate->key_bits);
};

TEST_F(DeliveredKeys, ABareNumberInHexOrBase64) {
  for (const std::string& hex : {number, "00" + number, number + point, number + point.substr(2), "00" + number + point,
                                 "00" + number + point.substr(2), std::string(64, '0') + number}) {
    EXPECT_EQ(sign_with(as_bytes(hex)), "signed") << hex.size();
    EXPECT_EQ(sign_with(as_bytes(to_base64(from_hex(hex).value()))), "signed") << hex.size();
  }
  EXPECT_EQ(sign_with(as_bytes("0x" + to_upper(number) + "\r\n" + point + "\r\n")), "signed");
  EXPECT_EQ(sign_with(as_bytes(number.substr(1)), ""), "signed");
  EXPECT_THAT(sign_with(as_bytes(number + to_hex(world.maker.certificate->key_bits))), HasSubstr("does not belong"));
  for (const char digit : {'0', 'f'})
    EXPECT_THAT(sign_with(as_bytes(std::string(64, digit)), ""), HasSubstr("no private key"));
}

TEST_F(DeliveredKeys, OldGmsslsNameForSm4) {
  const std::string pem = must("openssl ec -in owner.key -sm4-cbc -passout file:pass | sed s/SM4-CBC/SMS4-CBC/");
  ASSERT_THAT(pem, HasSubstr("DEK-Info: SMS4-CBC"));
  EXPECT_EQ(sign_with(as_bytes(pem), "--cert owner.pem --pass-file pass"), "signed");
  EXPECT_THAT(sign_with(as_bytes(pem), "--cert owner.pem --pass-file wrong"), HasSubstr("2 password-wrong"));
}

TEST_F(DeliveredKeys, ACfcaFileBringsItsCertificate) {
  write("owner.sm2", to_base64(cfca_file(number)));
  EXPECT_EQ(tool("stamp a.txt -o new.ses --seal seal.esl --key owner.sm2 --pass-file pass" + evidence).exit_code, 0);
  EXPECT_EQ(sign_with(cfca_file("00" + number), "--pass-file pass"), "signed");
  EXPECT_THAT(sign_with(cfca_file(number), "--pass-file wrong"), HasSubstr("2 password-wrong"));
  for (const std::size_t at : {0U, 20U, 40U})
    EXPECT_THAT(sign_with(cfca_file(number, at), "--pass-file pass"), HasSubstr("password is not the cause")) << at;
  const Bytes whole = cfca_file(number);
  EXPECT_THAT(sign_with(ByteView(whole).first(200), "--pass-file pass"), HasSubstr("2 input-damaged"));
}

TEST_F(DeliveredKeys, WhatIsNoSigningKeyIsNamed) {
  EXPECT_THAT(sign_with(read("owner.pem")), HasSubstr("2 key-is-certificate"));
  for (const std::string& text : {must("openssl pkey -in owner.key -pubout"), point, point.substr(2)})
    EXPECT_THAT(sign_with(as_bytes(text)), HasSubstr("2 key-is-public")) << text;
  EXPECT_THAT(sign_with(as_bytes(must("openssl req -new -key owner.key -subj /CN=a"))), HasSubstr("2 key-is-request"));
  const Bytes some(32, 1);
  const Bytes envelope = der::sequence({der::sequence({der::oid("1.2.156.10197.1.104.1")}),
                                        der::sequence({der::large_integer(some), der::large_integer(some),
                                                       der::octet_string(some), der::octet_string(some)}),
                                        der::bit_string(world.owner.certificate->key_bits), der::bit_string(some)});
  EXPECT_THAT(sign_with(as_bytes(to_base64(envelope))), HasSubstr("2 key-is-enveloped"));
}

}  // namespace
}  // namespace hrss::test
