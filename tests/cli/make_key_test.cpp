#include "base/text.hpp"
#include "support/office.hpp"
#include "support/schema.hpp"

namespace hrss::test {
namespace {

class MakeKey : public Office {
 protected:
  MakeKey() { write("pass", "口令 secret\n"); }

  /// The subject as `openssl` reads it from a request whose signature it accepts, or the error.
  [[nodiscard]] std::string subject_from(const std::string& options) const {
    const test::Run done = tool("make-key --request r.csr --force " + options);
    if (done.exit_code != 0) return done.error();
    const test::Run read =
        run("openssl req -in r.csr -noout -verify -subject -nameopt utf8,sep_comma_plus -vfyopt " + id);
    EXPECT_THAT(read.out + read.err, HasSubstr("verify OK"));
    return std::string(trim(read.out.substr(read.out.find("subject=") + 8)));
  }

  /// Makes STEM.key, and has `openssl` issue STEM.pem for its request.
  void enrol(const std::string& stem, const std::string& number, int days, const std::string& options) const {
    must("hrss-seal make-key --request " + stem + ".csr --code 12100000717825712K --org 测试 --cn " + number + options);
    must("openssl x509 -req -in " + stem + ".csr -CA ca.pem -CAkey ca.key -sm3 -extfile leaf.conf -days " +
         std::to_string(days) + " -vfyopt " + id + " -sigopt " + id + " -out " + stem + ".pem");
  }

  const std::string id = "distid:1234567812345678";
  const std::string name = " --code 12100000717825712K --org 测试 --cn 11010100000001 ";
  const std::string subject = "C=CN,O=12100000717825712K测试,CN=11010100000001";
  const std::string make = "make-key -o k.key --request k.csr" + name;
};

TEST_F(MakeKey, TheKeyIsEncryptedAndPrivateAndTheRequestIsItsOwn) {
  const test::Run done = run("umask 0; hrss-seal " + make + "--pass-file pass");
  ASSERT_EQ(done.exit_code, 0) << done.err;
  EXPECT_EQ(schema_errors(done.out), "");
  EXPECT_EQ(done.json("/output"), "k.key");
  EXPECT_EQ(done.json("/notes/1/evidence/path"), "k.csr");
  EXPECT_EQ(must("stat -c %a k.key"), "600\n");
  EXPECT_EQ(must("openssl pkey -in k.key -passin file:pass -pubout"), must("openssl req -in k.csr -noout -pubkey"));
  EXPECT_NE(run("openssl pkey -in k.key -passin pass:other").exit_code, 0);
}

TEST_F(MakeKey, NoKeyIsEverReplaced) {
  const Bytes before = read("owner.key");
  const auto forced = [&](const std::string& options) { return tool("make-key --force" + name + options).error(); };
  EXPECT_EQ(forced("--no-password -o owner.key --request k.csr"), "2 key-exists");
  EXPECT_EQ(forced("--no-password -o k.key --request owner.key"), "2 output-no-request");
  EXPECT_EQ(forced("--no-password -o k.key --request ./k.key"), "2 key-and-request-same");
  EXPECT_EQ(forced("--key owner.key --request owner.key"), "2 output-is-input");
  EXPECT_EQ(forced("--no-password -o k.key --request missing/k.csr"), "2 file-unwritable");
  EXPECT_EQ(read("owner.key"), before);
  EXPECT_FALSE(has("k.key") || has("k.csr"));
}

TEST_F(MakeKey, ARunThatIsCutOffLosesNoKey) {
  // The pipe opens only when the password is read, which is after the outputs were checked.
  const std::string waiting = "hrss-seal " + make + "--pass-file pipe";
  const std::string before = must("mkfifo pipe; ls -A");
  EXPECT_EQ(run(waiting + " & exec 3>pipe; kill -9 $!; wait $!").exit_code, 137);
  EXPECT_EQ(must("ls -A"), before);
  EXPECT_EQ(run("(touch k.csr; cat pass) >pipe & " + waiting).error(), "2 key-without-request");
  EXPECT_EQ(subject_from("--key k.key --pass-file pass" + name), subject);
}

TEST_F(MakeKey, APasswordIsNeededAndIsTypedTwice) {
  write("empty", "\n");
  EXPECT_EQ(tool(make + "--pass-file empty").error(), "2 password-empty");
  EXPECT_EQ(run("PW= hrss-seal " + make + "--pass-env PW").error(), "2 password-empty");
  EXPECT_EQ(run("setsid -w hrss-seal " + make).error(), "2 new-password-needed");
  EXPECT_EQ(tool(make + "--no-password --pass-file pass").error(), "2 options-exclude");
  const auto type = [&](const std::string& second) {
    return run(": >screen; at() { for i in $(seq 200); do grep -q $1 screen && break; sleep 0.1; done; echo $2; }\n"
               "(at New first; at again " +
               second + ") | script -qefc " + shell_word("hrss-seal " + make) + " /dev/null >screen")
        .exit_code;
  };
  EXPECT_EQ(type("other"), 2);
  EXPECT_FALSE(has("k.key") || has("k.csr"));
  EXPECT_EQ(type("first"), 0);
  EXPECT_EQ(run("openssl pkey -in k.key -passin pass:first").exit_code, 0);
}

TEST_F(MakeKey, AWrongNameIsRefusedBeforeAKeyIsMade) {
  const auto with = [&](const std::string& options) { return subject_from("-o k.key --no-password " + options); };
  EXPECT_EQ(with("--code 12100000717825712X --org a --cn 110101"), "1 credit-code-mistyped");
  EXPECT_EQ(with("--code 1.21E+17 --org a --cn 110101"), "1 credit-code-form");
  EXPECT_EQ(with("--code 12100000717825712K --org a --cn 1101011"), "1 subject-breaks-template");
  EXPECT_EQ(with("--code 12100000717825712K --org a --cn 公章"), "1 subject-breaks-template");
  EXPECT_EQ(with("--code 12100000717825712K --org ' ' --cn 110101"), "2 bad-option-value");
  EXPECT_EQ(with("--org a --cn 110101"), "2 option-needs-another");
  EXPECT_EQ(with("--subject CN=a --profile seal"), "1 subject-breaks-template");
  EXPECT_EQ(with("--subject CN=a --org b"), "2 one-subject-needed");
  EXPECT_EQ(with("--subject 'CN=a, b'"), "2 bad-option-value");
  EXPECT_FALSE(has("k.key") || has("r.csr"));
}

TEST_F(MakeKey, NamesAsTheyAreTyped) {
  const auto with = [&](const std::string& options) { return subject_from("--key owner.key " + options); };
  EXPECT_EQ(with("--code '１２１０ 0000 7178 2571 2k' --org '　测试 ' --cn '110101 0000000１'"), subject);
  EXPECT_EQ(with("--code 12100000717825712K --org 12100000717825712K测试 --cn 11010100000001"), subject);
  EXPECT_EQ(with("--profile ORG --cn 丁 --unit 丙 --org 甲（乙） --city 市 --province 省"),
            "C=CN,ST=省,L=市,O=甲（乙）,OU=丙,CN=丁");
  EXPECT_EQ(with("--subject '/C=CN/O=a, b/CN=c'"), "C=CN,O=a, b,CN=c");
  EXPECT_EQ(with("--subject 'cn＝c，O=a\\, b, C=cn'"), "C=CN,O=a, b,CN=c");
  EXPECT_THAT(with("--profile seal-root --code 12100000717825712K --cn Root --ca-number a00101"), HasSubstr("=A00101"));
  EXPECT_EQ(tool("check-cert r.csr").json("/results/0/profile"), "seal-root");
}

TEST_F(MakeKey, ADevicesSignatureIsChecked) {
  write("signer", "#!/bin/sh\nexec openssl dgst -sm3 -sigopt " + id + " -sign owner.key\n");
  must("chmod +x signer");
  EXPECT_EQ(subject_from("--sign-command ./signer --cert owner.pem" + name), subject);
  EXPECT_EQ(subject_from("--sign-command ./signer --cert maker.pem" + name), "1 signer-output-wrong");
}

TEST_F(MakeKey, TheSharedSettingsForTheKeyInUseDoNotApply) {
  write("seal.toml", "key = owner.key\ncert = owner.pem\npass-file = pass\n[make-key]\npass-file = pass\n");
  EXPECT_EQ(subject_from("--config seal.toml -o k.key --no-password" + name), subject);
}

TEST_F(MakeKey, CheckCertChecksWhatARequestHolds) {
  must(
      "mkdir in; openssl req -new -key owner.key -sm3 -utf8 -subj /C=CN/O=12100000717825712Ka/CN=110101 -outform DER "
      "-out in/r.der -sigopt " +
      id);
  const test::Run good = tool("check-cert in");
  EXPECT_EQ(good.exit_code, 0) << good.out;
  EXPECT_EQ(schema_errors(good.out), "");
  for (const char* step : {"subject", "public-key", "signature"}) EXPECT_THAT(good.step(step), HasSubstr("passed"));
  EXPECT_EQ(good.step("validity"), "skipped not-in-request");
  EXPECT_EQ(tool("check-cert in --trust root.pem").step("chain"), "indeterminate request-has-no-path");
  EXPECT_EQ(run("hrss-seal trust add root.pem --store s && hrss-seal check-cert in --store s").exit_code, 0);
  must("LC_ALL=C sed s/110101/110102/ in/r.der >changed.der");
  EXPECT_THAT(tool("check-cert changed.der").step("signature"), HasSubstr("failed"));
  must("hrss-seal make-key --key owner.key --request r.csr --subject C=CN,O=a,CN=b");
  EXPECT_EQ(tool("check-cert r.csr").step("profile"), "indeterminate request-profile-unknown");
  EXPECT_EQ(tool("check-cert r.csr --profile org").exit_code, 0);
  EXPECT_EQ(tool("check-cert r.csr --profile seal").step("subject"), "failed rule-owner-organization");
}

TEST_F(MakeKey, ASealsWholeLifeWithOpensslAsTheCa) {
  write("leaf.conf", "keyUsage=critical,digitalSignature,nonRepudiation\n");
  write("ca.conf", "[ca]\ndefault_ca=own\n[own]\ndatabase=index\ndefault_md=sm3\ndefault_crl_days=30\n");
  must(
      "hrss-seal make-key -o ca.key --request ca.csr --no-password --subject C=CN,CN=CA && touch index && "
      "openssl req -new -x509 -key ca.key -sm3 -subj /C=CN/CN=CA -days 900 -out ca.pem "
      "-addext keyUsage=critical,keyCertSign,cRLSign -sigopt " +
      id);
  enrol("m", "110101", 800, " -o m.key --no-password");
  enrol("first", "11010100000001", 100, " -o o.key --pass-file pass");
  EXPECT_THAT(tool("check-cert first.pem").step("subject"), HasSubstr("passed"));
  must("openssl ca -gencrl -config ca.conf -cert ca.pem -keyfile ca.key -out ca.crl -sigopt " + id);
  const std::string maker = " --cert m.pem --key m.key ";
  const std::string owner = " --key o.key --pass-file pass ";
  const std::string proof = " --trust ca.pem --crl ca.crl --seal-list life.esrl ";
  must("hrss-seal revoke-seal --list life.esrl" + maker);
  must(
      "hrss-seal make-seal --id 12100000717825712K001 --name 测试章 --type contract --picture seal.png --owner "
      "first.pem -o first.esl" +
      maker);
  must("hrss-seal stamp a.txt -o first.ses --seal first.esl --cert first.pem" + owner + proof);
  enrol("second", "11010100000001", 400, owner);
  must("hrss-seal make-seal --renew first.esl --owner second.pem --seal-list life.esrl -o second.esl" + maker);
  must("hrss-seal stamp a.txt -o second.ses --seal second.esl --cert second.pem" + owner + proof);
  must("faketime -f +1d hrss-seal revoke-seal second.esl --list life.esrl --existing" + maker);
  const std::string later = "faketime -f +2d hrss-seal ";
  const test::Run refused = run(later + "stamp a.txt -o third.ses --seal second.esl --cert second.pem" + owner + proof);
  EXPECT_EQ(refused.exit_code, 1);
  EXPECT_THAT(refused.out, HasSubstr("seal-revoked"));
  EXPECT_FALSE(has("third.ses"));
  const test::Run verified = run(later + "verify-sig first.ses --data a.txt" + proof);
  EXPECT_EQ(verified.json("/verdict"), "valid") << verified.out;
}

}  // namespace
}  // namespace hrss::test
