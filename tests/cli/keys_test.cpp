#include <openssl/evp.h>

#include "base/handle.hpp"
#include "base/text.hpp"
#include "der/writer.hpp"
#include "support/office.hpp"
#include "support/schema.hpp"

namespace hrss::test {
namespace {

class Keys : public Office {
 protected:
  Keys() {
    write("pass", password + "\r\nsecond line\r\n");
    write("wrong", "not it");
    write("pin", "1234\n");
  }

  /// "valid", or the error. The password must show in no output.
  [[nodiscard]] std::string sign_with(const std::string& options, const std::string& before = "") const {
    const test::Run done =
        run("rm -f new.ses; " + before + " hrss-seal stamp a.txt -o new.ses --seal seal.esl" + evidence + options);
    EXPECT_THAT(done.out + done.err, Not(HasSubstr(password)));
    EXPECT_EQ(has("new.ses"), done.exit_code == 0);
    return done.exit_code != 0 ? done.error()
                               : tool("verify-sig new.ses --data a.txt --strict" + evidence).json("/verdict");
  }

  [[nodiscard]] std::string sign_by(const std::string& script, const std::string& options = "") const {
    write("signer", "#!/bin/sh\n" + script + '\n');
    return sign_with("--cert owner.pem --sign-command ./signer " + options, "chmod +x signer;");
  }

  const std::string password = "口令 secret";
  const std::string passout = " -passout pass:" + shell_word(password) + ' ';
  const std::string usb_key = std::string("--skf-library '") + HRSS_SEAL_USB_KEY + "' ";
};

TEST_F(Keys, EachEncryptedFormOpensWithItsPasswordOnly) {
  const std::string pkcs12 = "pkcs12 -export -inkey owner.key -in owner.pem -certfile root.pem";
  for (const std::string& command :
       {std::string("pkcs8 -topk8 -v2 aes-256-cbc -in owner.key"),
        std::string("pkcs8 -topk8 -v2 sm4-cbc -outform DER -in owner.key"), std::string("ec -aes128 -in owner.key"),
        pkcs12, pkcs12 + " -legacy", pkcs12 + " -nomac -certpbe aes-128-cbc"}) {
    must(join({"openssl", command, passout, "-out key"}, " "));
    const std::string key = command.starts_with("pkcs12") ? "--key key" : "--key key --cert owner.pem";
    EXPECT_EQ(sign_with(key + " --pass-file pass"), "valid") << command;
    EXPECT_EQ(sign_with(key + " --pass-file wrong"), "2 password-wrong") << command;
  }
}

TEST_F(Keys, GmsslsFormOfPkcs8) {
  const Bytes plain = to_bytes(der::unarmor(blob(world.owner.key->to_pem())).at(0).bytes);
  const Bytes salt(16, 1);
  const Bytes iv(16, 2);
  Bytes key(16);
  Bytes sealed(plain.size() + 16);
  int size = 0;
  int last = 0;
  const Handle<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free> cipher(EVP_CIPHER_CTX_new());
  ASSERT_EQ(PKCS5_PBKDF2_HMAC(password.c_str(), -1, salt.data(), 16, 1000, EVP_sm3(), 16, key.data()), 1);
  ASSERT_EQ(EVP_EncryptInit(cipher.get(), EVP_sm4_cbc(), key.data(), iv.data()), 1);
  ASSERT_EQ(EVP_EncryptUpdate(cipher.get(), sealed.data(), &size, plain.data(), static_cast<int>(plain.size())), 1);
  ASSERT_EQ(EVP_EncryptFinal(cipher.get(), sealed.data() + size, &last), 1);
  sealed.resize(static_cast<std::size_t>(size) + static_cast<std::size_t>(last));
  const Bytes derivation = der::sequence(
      {der::oid("1.2.840.113549.1.5.12"), der::sequence({der::octet_string(salt), der::integer(1000), der::integer(16),
                                                         der::sequence({der::oid("1.2.156.10197.1.401.2")})})});
  const Bytes scheme = der::sequence(
      {der::oid("1.2.840.113549.1.5.13"),
       der::sequence({derivation, der::sequence({der::oid("1.2.156.10197.1.104.2"), der::octet_string(iv)})})});
  write("key", der::to_pem("ENCRYPTED PRIVATE KEY", der::sequence({scheme, der::octet_string(sealed)})));
  EXPECT_EQ(sign_with("--key key --cert owner.pem --pass-file pass"), "valid");
  EXPECT_EQ(sign_with("--key key --cert owner.pem --pass-file wrong"), "2 password-wrong");
}

TEST_F(Keys, OfAPairTheSigningKeyIsTaken) {
  demo::CertificateSpec spec = World::owner_spec();
  spec.key_usage = pki::key_usage::key_encipherment;
  save("encryption", demo::issue(spec, &world.root));
  std::vector<Bytes> safes;
  for (const std::string stem : {"encryption", "owner"}) {
    must(
        join({"openssl pkcs12 -export -nomac -out one.pfx -in", stem + ".pem", "-inkey", stem + ".key", passout}, " "));
    const Bytes file = read("one.pfx");
    for (const Bytes& safe : members_of(der::peek(file, {1, 1, 0})->content)) safes.push_back(safe);
  }
  write("pair.pfx",
        der::sequence({der::integer(3),
                       der::sequence({der::oid("1.2.840.113549.1.7.1"),
                                      der::element(der::context(0), der::octet_string(der::sequence(safes)))})}));
  EXPECT_EQ(sign_with("--key pair.pfx --pass-file pass"), "valid");
}

TEST_F(Keys, OfTwoKeysInAPemFileTheCertificatesIsTaken) {
  for (const std::string& command : {std::string("pkey"), "pkcs8 -topk8" + passout, "ec -aes128" + passout}) {
    must("for k in maker owner; do openssl " + command + " -in $k.key; done >two.pem");
    // The variable can be read only once.
    EXPECT_EQ(sign_with("--key two.pem --cert owner.pem --pass-env PW", "PW=" + shell_word(password)), "valid")
        << command;
  }
  must("openssl pkcs8 -topk8 -passout pass:other -in maker.key | cat - owner.key >two.pem");
  EXPECT_EQ(sign_with("--key two.pem --cert owner.pem --pass-file pass"), "valid");
}

TEST_F(Keys, ThePasswordComesFromAFileTheEnvironmentOrAPromptWithoutEcho) {
  const std::string key = "--key key.pfx";
  must("openssl pkcs12 -export -inkey owner.key -in owner.pem -out key.pfx" + passout +
       "; iconv -t UTF-16 pass >notepad");
  EXPECT_EQ(sign_with(key + " --pass-file notepad"), "valid");
  EXPECT_EQ(sign_with(key + " --pass-file ansi", "iconv -t GBK pass >ansi;"), "valid");
  EXPECT_EQ(sign_with(key + " --pass-env PW", "PW=" + shell_word(password)), "valid");
  EXPECT_EQ(sign_with(key + " --pass-env " + shell_word(password)), "2 password-variable-unset");
  EXPECT_EQ(sign_with(key, "setsid -w"), "2 password-needed");
  const std::string command = "hrss-seal stamp a.txt -o new.ses --seal seal.esl " + key + evidence;
  must(
      "touch screen; (for i in $(seq 200); do grep -q PIN screen && break; sleep 0.1; done; head -1 pass | tr -d "
      "'\\r') | script -qefc " +
      shell_word(command) + " /dev/null >screen");
  EXPECT_TRUE(has("new.ses"));
  EXPECT_THAT(std::string(as_text(read("screen"))), Not(HasSubstr(password)));
  must("openssl pkcs12 -export -inkey owner.key -in owner.pem -out key.pfx -passout pass:");
  EXPECT_EQ(sign_with(key, "setsid -w"), "valid");
}

TEST_F(Keys, AStoreUriThroughAProvider) {
  must("openssl pkcs8 -topk8 -in owner.key" + passout + "| cat - owner.pem >store.pem");
  const std::string key = "--key file:" + path("store.pem");
  EXPECT_EQ(sign_with(key + " --provider legacy --pass-file pass"), "valid");
  EXPECT_EQ(sign_with(key + " --pass-file wrong"), "2 password-wrong");
  EXPECT_EQ(sign_with(key + " --provider absent"), "2 provider-not-loaded");
  EXPECT_EQ(sign_with("--key 'pkcs11:id=1;pin-value=1'"), "2 uri-with-pin");
  EXPECT_EQ(sign_with("--key unknown:x"), "2 store-without-key");
}

TEST_F(Keys, ASignCommandsOutputIsVerifiedBeforeAnythingIsWritten) {
  const std::string dgst = "openssl dgst -sm3 -sigopt distid:1234567812345678 -sign ";
  const std::string bare =
      " | openssl asn1parse -inform DER | sed -n 's/.*INTEGER *://p' | xargs printf %64s | tr ' ' 0";
  EXPECT_EQ(sign_by(dgst + "owner.key"), "valid");
  EXPECT_EQ(sign_by(dgst + "owner.key" + bare), "valid");
  EXPECT_EQ(sign_by("openssl pkeyutl -sign -inkey owner.key | base64", "--sign-digest"), "valid");
  EXPECT_EQ(sign_by(dgst + "maker.key"), "1 signer-output-wrong");
  EXPECT_EQ(sign_by("echo no"), "1 signer-output-wrong");
  EXPECT_EQ(sign_by("exit 1"), "2 signer-failed");
  EXPECT_EQ(sign_by("true", "--key owner.key"), "2 one-key-needed");
  EXPECT_EQ(sign_with("--key owner.key"), "2 certificate-needed");
}

TEST_F(Keys, AUsbKeyIsListedAndSigns) {
  write("containers", "maker owner empty");
  const test::Run listed = tool("list-keys " + usb_key);
  EXPECT_EQ(listed.json("/container", 1) + ' ' + listed.json("/certificate/serial", 1),
            "DEV/APP/owner " + to_hex(world.owner.certificate->serial));
  EXPECT_EQ(listed.json("/certificate", 2), "absent");
  EXPECT_EQ(schema_errors(listed.out), "");
  EXPECT_EQ(sign_with(usb_key + "--pass-file pin"), "2 skf-container-unclear");
  EXPECT_FALSE(has("tries"));
  EXPECT_EQ(sign_with(usb_key + "--pass-file pin --skf-container owner"), "valid");
  EXPECT_EQ(sign_with(usb_key + "--pass-file pin --cert owner.pem"), "valid");
  EXPECT_EQ(tool("revoke-seal --list seals.esrl --pass-file pin --skf-container APP/maker " + usb_key).exit_code, 0);
  EXPECT_EQ(sign_with("--skf-library ./a.txt"), "2 skf-library-unusable");
}

TEST_F(Keys, APinIsTriedOnce) {
  write("containers", "owner");
  EXPECT_THAT(tool("revoke-seal --list new --pass-file wrong " + usb_key).err, HasSubstr("Tries left: 5"));
  EXPECT_EQ(must("cat tries"), "try\n");
  write("locked", "");
  EXPECT_EQ(sign_with(usb_key + "--pass-file pin"), "2 pin-locked");
}

TEST_F(Keys, AChinesePinIsTriedOnceToo) {
  write("containers", "owner");
  EXPECT_EQ(sign_with(usb_key + "--pass-file ansi", "iconv -t GBK pass >ansi;"), "2 pin-wrong");
  EXPECT_EQ(must("cat tries"), "try\n");
}

TEST_F(Keys, AVendorsLibraryCallsItsOwnOpenssl) {
  must("echo owner >containers; touch own-openssl");
  EXPECT_EQ(sign_with(usb_key + "--pass-file pin"), "valid");
}

TEST_F(Keys, WhatDoesNotOpenOnAUsbKeyBlocksNothingElse) {
  must("echo broken owner >containers; echo broken mute | tee devices >applications");
  EXPECT_EQ(sign_with(usb_key + "--pass-file pin --skf-container broken"), "2 skf-container-unreached");
  EXPECT_FALSE(has("tries"));
  for (const char* choice : {"--skf-container owner", "--cert owner.pem", ""})
    EXPECT_EQ(sign_with(usb_key + "--pass-file pin " + choice), "valid") << choice;
  const test::Run listed = tool("list-keys " + usb_key);
  EXPECT_EQ(listed.json("/container"), "DEV/APP/owner");
  EXPECT_EQ(listed.error(), "2 skf-unreadable");
  for (const char* named : {"DEV/APP/broken", "SKF_ConnectDev", "SKF_EnumApplication", "SKF_OpenApplication",
                            "SKF_EnumContainer", "SKF_OpenContainer"})
    EXPECT_THAT(listed.err, HasSubstr(named));
}

TEST_F(Keys, AnEnumerationErrorIsNotAMissingUsbKey) {
  EXPECT_EQ(tool("list-keys " + usb_key).error(), "2 skf-no-container");
  write("no-driver", "");
  EXPECT_THAT(tool("list-keys " + usb_key).err, HasSubstr("SKF_EnumDev failed with 0x0A000001"));
  EXPECT_EQ(sign_with(usb_key + "--pass-file pin"), "2 skf-failed");
}

TEST_F(Keys, AChinesePasswordOpensEachFormInEitherEncoding) {
  must("printf 口令 >utf8; iconv -t GBK utf8 >gbk");
  const std::string pkcs12 = "pkcs12 -export -inkey owner.key -in owner.pem";
  for (const std::string& command : {std::string("pkcs8 -topk8 -in owner.key"), std::string("ec -aes128 -in owner.key"),
                                     pkcs12, pkcs12 + " -legacy"}) {
    must(join({"for p in utf8 gbk; do openssl", command, "-passout file:$p -out $p.key; done"}, " "));
    for (const char* options : {"gbk.key --pass-file gbk", "gbk.key --pass-file utf8", "gbk.key --pass-env U",
                                "utf8.key --pass-env G", "file:$PWD/gbk.key --pass-file gbk"}) {
      EXPECT_EQ(sign_with(std::string("--provider legacy --cert owner.pem --key ") + options, "U=$(<utf8) G=$(<gbk)"),
                "valid")
          << command << options;
    }
  }
}

TEST_F(Keys, APasswordFileIsTriedAsItIsAndAsGbkThatLooksLikeUtf8) {
  must("printf 'caf\\351' >latin; printf 一 >utf8; iconv -t GBK utf8 >gbk");
  must("for p in latin utf8; do openssl pkcs8 -topk8 -in owner.key -passout file:$p -out $p.key; done");
  EXPECT_EQ(sign_with("--cert owner.pem --key latin.key --pass-file latin"), "valid");
  EXPECT_EQ(sign_with("--cert owner.pem --key utf8.key --pass-file gbk"), "valid");
}

TEST_F(Keys, APkcs12FileOfAnOldOpensslHasACharacterForEachByte) {
  must("head -1 pass | tr -d '\\r' | iconv -f ISO-8859-1 -t UTF-8 >old");
  must("openssl pkcs12 -export -legacy -inkey owner.key -in owner.pem -passout file:old -out old.pfx");
  EXPECT_EQ(sign_with("--key old.pfx --pass-file pass"), "valid");
  EXPECT_EQ(sign_with("--key old.pfx --pass-file wrong"), "2 password-wrong");
}

}  // namespace
}  // namespace hrss::test
