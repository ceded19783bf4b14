#include "hrss-seal/verify.hpp"
#include "support/http_server.hpp"
#include "support/office.hpp"
#include "support/schema.hpp"
#include "trust/crl_succession.hpp"

namespace hrss::test {
namespace {

class TrustStore : public Office {
 protected:
  void add_all() const { must("hrss-seal trust add root.pem root.crl seals.esrl"); }
  [[nodiscard]] test::Run verify(const std::string& more = "") const { return tool("verify-sig a.txt.ses " + more); }
  [[nodiscard]] std::string listed() const { return must("hrss-seal trust list"); }
  [[nodiscard]] static std::string print_of(const Party& party) {
    return trust::fingerprint_of(party.certificate->der);
  }

  [[nodiscard]] Bytes crl_of(Time time, std::vector<demo::CrlSpec::Entry> entries = {}) const {
    return to_bytes(demo::issue_crl({time, lifetime.end, std::move(entries)}, world.root)->der);
  }
  [[nodiscard]] demo::CrlSpec::Entry owner_revoked() const {
    return {to_bytes(world.owner.certificate->serial), before_signing};
  }

  /// The world's own root names an address, which no test may ask.
  void use_root_without_address() {
    demo::CertificateSpec spec = demo::root_spec(world.root.certificate->subject.attributes, lifetime);
    spec.key = world.root.key;
    spec.crl_address = "ldap:///root";
    write("root.pem", demo::issue(spec, nullptr).certificate->der);
  }

  const std::string store = "../data/hrss-seal";
};

TEST_F(TrustStore, AfterOneSetUpNoCommandNeedsAFlag) {
  EXPECT_EQ(verify().exit_code, 3);
  const test::Run added = tool("trust add root.pem root.crl seals.esrl");
  EXPECT_EQ(added.json("/items/0/kind") + added.json("/items/0/fingerprint"), "anchor" + print_of(world.root));
  EXPECT_EQ(schema_errors(added.out + listed()), "");
  EXPECT_EQ(verify().exit_code, 0);
  EXPECT_EQ(tool("verify-seal seal.esl").exit_code, 0);
  EXPECT_EQ(tool("check-cert owner.pem").step("chain"), "passed");
  EXPECT_EQ(tool("stamp a.txt -o new.ses" + as_owner).exit_code, 0);
  EXPECT_THAT(verify("--format html").out, HasSubstr("data/hrss-seal"));
  EXPECT_EQ(tool("trust add root.pem root.pem").json("/items/0/change"), "unchanged");
}

TEST_F(TrustStore, AnAbsentOrEmptyOneChangesNothingAndIsNotMade) {
  const std::string check = "check-cert owner.pem --at 2026-06-01";
  const test::Run without = tool(check);
  EXPECT_EQ(without.step("chain"), "skipped needs-trust");
  EXPECT_EQ(tool("trust list").json("/items"), "[]");
  EXPECT_EQ(tool("trust update").exit_code, 0);
  EXPECT_EQ(tool("trust remove root.pem").error(), "1 store-no-match");
  EXPECT_EQ(tool("trust add root.pem a.txt").error(), "2 store-nothing-usable");
  EXPECT_FALSE(has("../data"));
  must("hrss-seal trust add root.pem; hrss-seal trust remove " + print_of(world.root));
  EXPECT_EQ(tool(check).out, without.out);
}

TEST_F(TrustStore, TrustSetsItAsideAndOtherOptionsAddToIt) {
  must("hrss-seal trust add root.pem --store mine");
  EXPECT_EQ(verify("--store mine --crl root.crl --seal-list seals.esrl").exit_code, 0);
  EXPECT_EQ(run("HRSS_SEAL_STORE=mine hrss-seal trust add root.crl seals.esrl").exit_code, 0);
  EXPECT_EQ(verify("--store mine").exit_code, 0);
  EXPECT_EQ(verify("--store mine --trust root.pem").exit_code, 3);
  write("config", "trust = root.pem\n");
  EXPECT_EQ(verify("--store mine --config config").exit_code, 3);
  hrss_seal::Options options;
  EXPECT_EQ(hrss_seal::Verifier(options).verify_signature_file(path("a.txt.ses")).verdict,
            hrss_seal::Verdict::indeterminate);
  options.store = path("mine");
  EXPECT_EQ(hrss_seal::Verifier(options).verify_signature_file(path("a.txt.ses")).verdict, hrss_seal::Verdict::valid);
}

TEST_F(TrustStore, OnlyTheRootOfABundleIsAnAnchor) {
  const Party ca = world.add_ca(World::ca_spec("CA"), world.root);
  save("ca", ca);
  EXPECT_EQ(tool("trust add ca.pem").json("/items/0/has_path"), "false");
  must("cat root.pem ca.pem owner.pem >all.pem");
  const test::Run added = tool("trust add all.pem");
  EXPECT_EQ(added.json("/items/0/kind") + ' ' + added.json("/items/1/kind") + ' ' + added.json("/items/2/kind"),
            "anchor intermediate intermediate");
  EXPECT_EQ(added.json("/items/1/has_path"), "true");
  const test::Run promoted = tool("trust add all.pem --anchor");
  EXPECT_EQ(promoted.json("/items/1/kind") + ' ' + promoted.json("/items/2/kind"), "anchor intermediate");
  EXPECT_EQ(tool("trust add ca.pem").json("/items/0/kind"), "anchor");
}

TEST_F(TrustStore, ADownloadedAnchorNeedsItsFingerprint) {
  save("other", demo::issue(demo::root_spec(name("NRCAC", "RootCA"), lifetime), nullptr));
  must("cat root.pem other.pem >both.pem");
  HttpServer server;
  for (const std::string file : {"root.pem", "both.pem", "owner.pem"}) server.on('/' + file, {read(file)});
  const std::string pin = " --fingerprint \"$(openssl x509 -in root.pem -noout -fingerprint -sha256 | cut -d= -f2)\"";
  EXPECT_EQ(tool("trust add " + server.url("/root.pem")).error(), "1 anchor-unconfirmed");
  EXPECT_EQ(tool("trust add --anchor " + server.url("/owner.pem")).error(), "1 anchor-unconfirmed");
  EXPECT_EQ(tool("trust add " + server.url("/both.pem") + pin).error(), "1 anchor-unconfirmed");
  EXPECT_EQ(tool("trust add other.pem" + pin).error(), "1 anchor-unconfirmed");
  EXPECT_EQ(tool("trust add owner.pem" + pin).error(), "1 fingerprint-unmatched");
  EXPECT_EQ(tool("trust add root.pem --fingerprint abcd").error(), "2 bad-option-value");
  EXPECT_FALSE(has("../data"));
  EXPECT_EQ(tool("trust add " + server.url("/root.pem") + pin).exit_code, 0);
  EXPECT_EQ(tool("trust add root.pem --fingerprint '" + print_of(world.root).insert(8, " ") + "'").exit_code, 0);
  EXPECT_EQ(tool("trust add other.pem").error(), "0 root-name-borrowed");
}

TEST_F(TrustStore, OneThatOthersCanWriteToOrThatIsDamagedIsRefused) {
  must("umask 0; hrss-seal trust add root.pem seals.esrl root.crl");
  for (const std::string& opened : {store, store + "/trust.store"}) {
    must("chmod g+w " + opened);
    EXPECT_EQ(verify().error(), "2 store-writable-by-others");
    EXPECT_EQ(tool("trust add owner.pem").error(), "2 store-writable-by-others");
    EXPECT_EQ(verify(evidence).exit_code, 0);
    must("chmod g-w " + opened);
  }
  const Bytes whole = read(store + "/trust.store");
  for (const std::size_t place : {std::size_t{0}, std::size_t{150}, whole.size() - 1}) {
    Bytes damaged = whole;
    damaged[place] ^= 1U;
    write(store + "/trust.store", damaged);
    EXPECT_EQ(verify("--revocation optional").error(), "2 store-damaged") << place;
  }
}

TEST_F(TrustStore, ChangesAndVerificationsRunSideBySide) {
  add_all();
  for (int i = 0; i < 8; ++i) write("new" + std::to_string(i), crl_of(issued + std::chrono::hours(i + 1)));
  must("for f in new?; do { hrss-seal trust add $f && hrss-seal verify-sig a.txt.ses || touch failed; } & done; wait");
  EXPECT_FALSE(has("failed"));
  EXPECT_EQ(tool("trust list").json("/items/10/kind"), "seal-list");
}

TEST_F(TrustStore, AnUpdateTakesOnlyNewerAuthenticLists) {
  HttpServer server;
  use_root_without_address();
  demo::CertificateSpec spec = World::ca_spec("CA");
  spec.crl_address = server.url("/crl");
  save("ca", demo::issue(spec, &world.root));
  const Party impostor = demo::issue(demo::root_spec(world.root.certificate->subject.attributes, lifetime), nullptr);
  spec.crl_address = server.url("/stranger");
  save("stranger", demo::issue(spec, &impostor));
  server.on("/list", {read("seals.esrl")});
  must("hrss-seal trust add root.pem ca.pem stranger.pem " + server.url("/list"));
  server.take_log();
  EXPECT_EQ(tool("trust update").error(), "3 fetch-failed");
  EXPECT_EQ(server.take_log(), "/crl /list");
  const auto update_with = [&](const Bytes& crl) {
    server.on("/crl", HttpReply{crl});
    return tool("trust update");
  };
  EXPECT_EQ(update_with(crl_of(issued)).exit_code, 0);
  EXPECT_EQ(verify().exit_code, 0);
  EXPECT_EQ(update_with(crl_of(verified_at, {owner_revoked()})).exit_code, 0);
  const std::string before = listed();
  EXPECT_EQ(update_with(crl_of(after_signing)).error(), "3 answer-unusable");
  write("forged.crl", demo::issue_crl({verified_at + std::chrono::hours(1), lifetime.end}, impostor)->der);
  EXPECT_EQ(update_with(read("forged.crl")).error(), "3 stored-list-forged");
  EXPECT_EQ(update_with(read("root.pem")).error(), "3 answer-unusable");
  EXPECT_EQ(tool("trust add forged.crl").error(), "1 stored-list-forged");
  EXPECT_EQ(listed(), before);
  EXPECT_EQ(verify().exit_code, 1);
  EXPECT_EQ(tool("trust remove " + server.url("/list")).json("/addresses"), "[]");
}

TEST_F(TrustStore, OldCrlsStillCountWhereNewerOnesCannot) {
  demo::CertificateSpec spec = World::owner_spec();
  spec.validity.end = after_signing;
  world.reissue_owner(spec);
  save_world();
  write("old.crl", crl_of(signed_at));
  write("revoking.crl", crl_of(after_signing + std::chrono::hours(1), {owner_revoked()}));
  write("new.crl", crl_of(verified_at));
  must("hrss-seal trust add root.pem seals.esrl old.crl new.crl");
  EXPECT_EQ(verify().exit_code, 0);
  must("hrss-seal trust remove old.crl");
  EXPECT_EQ(verify().exit_code, 3);
  must("hrss-seal trust remove new.crl; hrss-seal trust add old.crl revoking.crl new.crl");
  EXPECT_EQ(verify().exit_code, 1);

  trust::Store kept(path(store));
  const trust::StoreEntry& superseded = *kept.find(trust::fingerprint_of(read("old.crl")));
  EXPECT_TRUE(trust::may_bear_on(superseded, *world.owner.certificate));
  EXPECT_FALSE(trust::may_bear_on(superseded, *world.maker.certificate));
  must("hrss-seal trust remove revoking.crl new.crl");
  EXPECT_EQ(verify().exit_code, 0);
}

}  // namespace
}  // namespace hrss::test
