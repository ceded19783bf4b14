#include "support/office.hpp"
#include "support/schema.hpp"

namespace hrss::test {
namespace {

using std::chrono::days;

class ListSeals : public Office {
 protected:
  ListSeals() { must("mkdir seals && cp seal.esl a.txt a.txt.ses root.pem seals.esrl seals"); }

  [[nodiscard]] test::Run list(const std::string& more = "") const {
    return tool("list-seals seals --at 2026-06-01T00:00:00Z " + more);
  }
  void put(const std::string& file, Period validity) {
    world.info.validity = validity;
    write("seals/" + file, world.seal_der());
  }

  const Time soon = verified_at + days(10);
};

TEST_F(ListSeals, ValidOnlyWhenEverythingWasChecked) {
  const test::Run done = list(evidence);
  EXPECT_EQ(done.json("/status") + done.json("/id"), "valid" + seal_id);
  EXPECT_EQ(std::ranges::count(done.out, '\n'), 1);
  for (const char* less : {"", "--trust root.pem --crl root.crl", "--seal-list seals.esrl",
                           "--trust root.pem --seal-list seals.esrl --revocation optional"}) {
    EXPECT_EQ(list(less).json("/status"), "unchecked") << less;
    EXPECT_EQ(list(less).exit_code, 0);
  }
  world.info.version = seal::gbt_version;
  put("seal.esl", lifetime);
  EXPECT_EQ(list("--trust root.pem --crl root.crl").json("/status"), "unchecked");
  put("seal.esl", {soon, lifetime.end});
  EXPECT_EQ(list(evidence).json("/status"), "not-yet-valid");
  put("seal.esl", {lifetime.start, signed_at});
  EXPECT_EQ(list(evidence).json("/status") + list().json("/first_to_end"), "expiredseal");
}

TEST_F(ListSeals, NamesTheCertificateThatEndsFirst) {
  auto owner = World::owner_spec();
  owner.validity.end = soon;
  world.reissue_owner(owner);
  world.info.owners = {{Blob(crypto::sm3(world.owner.certificate->der)), "SM3", nullptr}};
  save_world();
  put("seal.esl", lifetime);
  EXPECT_EQ(list().json("/warnings/0/code"), "register-owners-undated");
  EXPECT_THAT(list("--expiring 30").err, HasSubstr("--owner"));
  const test::Run known = list("--expiring 30 --owner owner.pem");
  EXPECT_EQ(known.json("/first_to_end") + known.json("/ends_at"), "owner" + format_time(soon));
  EXPECT_EQ(schema_errors(known.out + list().out), "");
  auto maker = World::maker_spec();
  maker.validity.end = soon - days(1);
  world.reissue_maker(maker);
  put("seal.esl", lifetime);
  EXPECT_EQ(list("--owner owner.pem").json("/first_to_end"), "maker");
}

TEST_F(ListSeals, ExpiringLeavesOutWhatIsRenewedOrRevoked) {
  put("seal.esl", {lifetime.start, soon});
  EXPECT_EQ(list("--expiring 10").exit_code, 1);
  EXPECT_EQ(list("--expiring 9").exit_code, 0);
  EXPECT_EQ(list("--expiring 9").out, "");
  EXPECT_EQ(list("--expiring soon").error(), "2 bad-option-value");
  put("then.esl", {soon + days(5), lifetime.end});
  EXPECT_EQ(list("--expiring 10").exit_code, 1) << "a gap";
  put("then.esl", {soon, lifetime.end});
  EXPECT_EQ(list("--expiring 10").exit_code, 0);
  EXPECT_EQ(list().json("/renewed_by"), "seals/then.esl");
  world.set_seal_list({{seal_id, after_signing}}, world.maker);
  save_world();
  world.reissue_maker(World::maker_spec());
  put("then.esl", lifetime);
  EXPECT_EQ(list("--expiring 10").exit_code, 1) << "the maker's name under another key, which nothing vouches for";
  EXPECT_EQ(list("--expiring 10 --trust root.pem --crl root.crl").exit_code, 0);
  must("rm seals/then.esl");
  EXPECT_EQ(list(evidence).json("/status"), "revoked");
  EXPECT_EQ(list("--expiring 10" + evidence).exit_code, 0);
}

TEST_F(ListSeals, DamageIsNeverSilent) {
  write("seals/changed.esl", patched(world.seal_der(), as_bytes(seal_id), as_bytes(owner_code + "009")));
  must("head -c 200 seal.esl >seals/cut.bin; : >seals/empty.esl; mkdir none");
  const test::Run all = list(evidence);
  EXPECT_EQ(all.json("/status") + all.json("/status", 1) + all.json("/status", 2) + all.json("/status", 3),
            "damageddamageddamagedvalid");
  EXPECT_EQ(schema_errors(all.out), "");
  const test::Run nightly = list("--expiring 30");
  EXPECT_EQ(nightly.error(), "2 input-damaged");
  EXPECT_THAT(nightly.err, testing::ContainsRegex("changed.esl.*cut.bin.*empty.esl"));
  EXPECT_EQ(tool("list-seals none --expiring 30").error(), "2 register-no-seals");
  EXPECT_EQ(tool("list-seals absent").exit_code, 2);
}

TEST_F(ListSeals, TextAndCsvHaveLocalTimesAndKeepNamesAsText) {
  world.info.name = "=1+1\x1b[2J";
  put("seal.esl", {lifetime.start, soon});
  for (const std::string format : {"csv", "text"}) {
    const std::string out = must("TZ=CST-8 hrss-seal list-seals seals --format " + format);
    EXPECT_THAT(out, HasSubstr("2026-06-11 08:00:00 UTC+08:00"));
    EXPECT_THAT(out, HasSubstr(format == "csv" ? ",'=1+1" : "Name: =1+1"));
    EXPECT_THAT(out, Not(HasSubstr("\x1b")));
  }
}

class Reminders : public Office {
 protected:
  [[nodiscard]] std::string before_signing_at(Time now) {
    world.context.now = now;
    const auto parsed = seal::parse_seal(Blob(world.seal_der()));
    return warnings(seal::verify_before_signing(parsed, world.owner.certificate, world.context).result);
  }
};

TEST_F(Reminders, ComeInTheLastDaysOnly) {
  EXPECT_EQ(before_signing_at(lifetime.end - days(31)), "");
  EXPECT_EQ(before_signing_at(lifetime.end - days(30)), "certificate-ends-soon seal-ends-soon certificate-ends-soon");
  const seal::SealListPtr lasting = world.context.seal_lists.front();
  world.set_seal_list({}, world.maker, verified_at + days(1));
  EXPECT_EQ(before_signing_at(verified_at), "");
  EXPECT_EQ(before_signing_at(verified_at + std::chrono::seconds(1)), "seal-list-ends-soon");
  EXPECT_EQ(warnings(world.verify()), "");
  world.context.seal_lists.push_back(lasting);
  EXPECT_EQ(before_signing_at(verified_at + std::chrono::seconds(1)), "");
}

TEST_F(Reminders, SayHowToCreateAListOnlyWhereThereIsNone) {
  const std::string trust = " --trust root.pem --crl root.crl --format text";
  const std::string create = "revoke-seal --list seals.esrl --cert";
  EXPECT_THAT(tool("stamp a.txt -o new.ses" + as_owner + trust).out, HasSubstr(create));
  EXPECT_THAT(tool("verify-seal seal.esl" + trust).out, HasSubstr(create));
  EXPECT_THAT(tool("verify-sig a.txt.ses" + trust).out, Not(HasSubstr("revoke-seal")));
  world.set_seal_list({}, world.maker, verified_at);
  save_world();
  const std::string stale = tool("verify-seal seal.esl --at 2026-07-01" + evidence).out;
  EXPECT_THAT(stale, HasSubstr("--existing"));
  EXPECT_THAT(stale, Not(HasSubstr(create)));
}

}  // namespace
}  // namespace hrss::test
