#include "base/text.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class RevokeSeal : public Office {
 protected:
  [[nodiscard]] test::Run revoke(const std::string& arguments) const {
    return tool("revoke-seal --list seals.esrl" + as_maker + arguments);
  }
  [[nodiscard]] seal::ListContent list() const { return seal::parse_seal_list(Blob(read("seals.esrl")))->content; }
  [[nodiscard]] std::string status(const std::string& seal = "seal.esl") const {
    return tool("verify-seal " + seal + evidence).step("seal-status");
  }
  void make_gbt_seal(const std::string& id) const {
    must(
        "hrss-seal make-seal --profile gbt38540 --name 章 --type 1 --picture seal.png --size 42 --owner owner.pem "
        "--force -o gbt.esl --id " +
        id + as_maker);
  }
};

TEST_F(RevokeSeal, CreatesExtendsAndRefreshes) {
  must("rm seals.esrl");
  EXPECT_EQ(revoke("").json("/list/number"), "1");
  EXPECT_EQ(tool("verify-seal seal.esl" + evidence).exit_code, 0);
  EXPECT_EQ(revoke(seal_id + " --reason 遗失").json("/list/entries"), "1");
  EXPECT_EQ(list().entries.at(0).revoked_at, list().this_update);
  EXPECT_EQ(tool("verify-seal seal.esl" + evidence).step("seal-status"), "failed seal-revoked");
  EXPECT_EQ(revoke("--next-update 2098-01-01T00:00:00Z").json("/list/number"), "3");
  EXPECT_EQ(list().entries.at(0).reason, "遗失");
  EXPECT_EQ(list().next_update, at("2098-01-01T00:00:00Z"));
}

TEST_F(RevokeSeal, ARevocationCanMoveEarlierButNeverLater) {
  ASSERT_EQ(revoke(seal_id + " --revoked-at 2026-04-01T00:00:00Z").exit_code, 0);
  EXPECT_EQ(revoke(seal_id + " --revoked-at 2026-05-01").json("/warnings/0/code"), "already-revoked");
  EXPECT_EQ(tool("verify-sig a.txt.ses" + evidence).step("seal-status"), "passed");
  ASSERT_EQ(revoke(seal_id + " --revoked-at 2026-02-01").exit_code, 0);
  EXPECT_EQ(tool("verify-sig a.txt.ses" + evidence).step("seal-status"), "failed seal-revoked");
}

TEST_F(RevokeSeal, ARenewedMakerGoesOnWithTheList) {
  save("maker", demo::issue(World::maker_spec(), &world.root));
  EXPECT_EQ(revoke("typo").json("/warnings/0/code"), "revoked-id-unusual");
  EXPECT_EQ(list().number, 2U);
}

TEST_F(RevokeSeal, ANamesakeUnderAnotherCaKeyMustSaySo) {
  const Party rekeyed = demo::issue(World::ca_spec("测试根"), nullptr);
  save("maker", demo::issue(World::maker_spec(), &rekeyed));
  EXPECT_EQ(revoke("").error(), "1 list-by-namesake");
  EXPECT_EQ(revoke(seal_id + " --ca-rekeyed --revoked-at 2098-01-01").json("/warnings/0/code"), "revoked-in-future");
}

TEST_F(RevokeSeal, LeavesOthersListsAndOtherFilesAlone) {
  const Bytes before = read("seals.esrl");
  EXPECT_EQ(tool("revoke-seal X --list seals.esrl --cert owner.pem --key owner.key").error(), "1 list-by-other-maker");
  EXPECT_EQ(revoke("--next-update 2020-01-01").error(), "1 next-update-past");
  EXPECT_EQ(read("seals.esrl"), before);
  EXPECT_EQ(tool("revoke-seal X --list seal.esl" + as_maker).error(), "1 list-not-extended");
  write("seals.esrl", patched(before, as_bytes("20260525"), as_bytes("20260526")));
  EXPECT_EQ(revoke("X").error(), "1 seal-list-not-authentic");
}

TEST_F(RevokeSeal, RunsAtOnceLoseNoEntry) {
  must("rm seals.esrl; for i in $(seq 16); do hrss-seal revoke-seal ID$i --list seals.esrl" + as_maker +
       "& done; wait");
  EXPECT_EQ(list().entries.size(), 16U);
  EXPECT_EQ(list().number, 16U);
}

TEST_F(RevokeSeal, TakesAnIdAsTyped) {
  for (const std::string& id : {to_lower(seal_id), seal_id + ' ', "\u3000１２" + seal_id.substr(2) + '\r'}) {
    save_world();
    EXPECT_EQ(revoke(shell_word(id)).json("/list/entries"), "1");
    EXPECT_EQ(list().entries.at(0).id, seal_id);
    EXPECT_EQ(status(), "failed seal-revoked") << id;
  }
}

TEST_F(RevokeSeal, TakesSealFilesInAnyEncoding) {
  must("base64 seal.esl >印章; od -An -v -tx1 seal.esl >seal.hex");
  write("seal.pem", der::to_pem("SEAL", world.seal_der()));
  for (const std::string file : {"seal.esl", "印章", "seal.hex", "seal.pem", "'seal.esl '", "- <seal.esl"}) {
    save_world();
    EXPECT_EQ(revoke(file).error(), "0 ") << file;
    EXPECT_EQ(status(), "failed seal-revoked") << file;
  }
}

TEST_F(RevokeSeal, RefusesASealThatThisMakerDidNotMake) {
  EXPECT_EQ(tool("revoke-seal seal.esl --list new --cert owner.pem --key owner.key").error(),
            "1 revoked-seal-of-other-maker");
  write("changed.esl", patched(read("seal.esl"), as_bytes(seal_id), as_bytes(seal_id.substr(0, 18) + "999")));
  EXPECT_EQ(revoke("changed.esl").error(), "1 revoked-seal-changed");
  const Party rekeyed = demo::issue(World::ca_spec("测试根"), nullptr);
  save("maker", demo::issue(World::maker_spec(), &rekeyed));
  EXPECT_EQ(tool("revoke-seal seal.esl --list new" + as_maker).error(), "1 revoked-seal-of-namesake");
  EXPECT_FALSE(has("new"));
}

TEST_F(RevokeSeal, NoFileNameBecomesAnId) {
  for (const std::string name : {"seal.els", "./seal", "gone/seal.esl", "'seal*'", "印章.esl"})
    EXPECT_EQ(revoke(name).error(), "2 revoked-file-missing") << name;
  must("touch empty");
  for (const std::string name : {"a.txt", "a.txt.ses", "maker.pem", "empty"})
    EXPECT_EQ(revoke(name).error(), "1 revoked-file-no-seal") << name;
  EXPECT_TRUE(list().entries.empty());
}

TEST_F(RevokeSeal, RefusesWhatCannotBeAnId) {
  EXPECT_EQ(revoke(seal_id + " ' '").error(), "1 text-empty");
  EXPECT_EQ(revoke("测试章").error(), "1 text-not-ascii");
  EXPECT_EQ(revoke(seal_id + ',' + seal_id).error(), "1 revoked-id-mistyped");
  EXPECT_TRUE(list().entries.empty());
}

TEST_F(RevokeSeal, RefusesAWrongCheckCharacter) {
  const test::Run refused = revoke("12990000MB0000001K001");
  EXPECT_EQ(refused.error(), "1 revoked-id-mistyped");
  EXPECT_THAT(refused.err, HasSubstr("check character is J"));
}

TEST_F(RevokeSeal, EveryGbtSealStaysRevocable) {
  for (const std::string& id : std::vector<std::string>{"inv-7", "2026/07", "1.2.156", to_lower(seal_id)}) {
    save_world();
    make_gbt_seal(id);
    EXPECT_EQ(revoke(id).exit_code, 0) << id;
    EXPECT_EQ(status("gbt.esl"), "failed seal-revoked") << id;
  }
  for (const std::string id : {"12990000MB0000001K001", "seal.esl"}) {
    make_gbt_seal(id);
    EXPECT_EQ(revoke("--exact-id " + id).exit_code, 0) << id;
    EXPECT_EQ(status("gbt.esl"), "failed seal-revoked") << id;
  }
}

TEST_F(RevokeSeal, AReasonOrTimeNeedsASeal) {
  EXPECT_EQ(revoke("--reason " + seal_id).error(), "2 nothing-to-revoke");
  EXPECT_EQ(revoke("--revoked-at 2026-05-01").error(), "2 nothing-to-revoke");
  write("config", "reason = 遗失\n");
  EXPECT_EQ(revoke("--config config").error(), "0 ");
  EXPECT_EQ(revoke("--config config seal.esl").error(), "0 ");
  EXPECT_EQ(list().entries.at(0).reason, "遗失");
}

TEST_F(RevokeSeal, SaysThatItCreatedAList) {
  must("rm seals.esrl");
  const test::Run first = revoke("");
  EXPECT_EQ(first.json("/list/created"), "true");
  EXPECT_EQ(first.error(), "0 list-created");
  const test::Run second = revoke("");
  EXPECT_EQ(second.json("/list/created"), "false");
  EXPECT_EQ(second.err, "");
  must("rm seals.esrl");
  EXPECT_THAT(revoke("--format text").out, HasSubstr("Created a new list, seals.esrl"));
}

TEST_F(RevokeSeal, ANewListWarnsOfTheSameMakersListsBesideIt) {
  must(
      "mkdir lists; base64 seals.esrl >lists/old; cp seals.esrl a.txt lists; mkfifo lists/pipe; "
      "hrss-seal revoke-seal --list lists/others --cert owner.pem --key owner.key");
  const test::Run done = tool("revoke-seal --list lists/seal.esrl" + as_maker);
  EXPECT_THAT(done.json("/warnings/0/message"), HasSubstr("lists/old"));
  EXPECT_EQ(done.json("/warnings/1/code"), "list-beside-another");
  EXPECT_EQ(done.json("/warnings/2"), "absent");
  EXPECT_THAT(done.err, HasSubstr("lists/seals.esrl"));
}

TEST_F(RevokeSeal, ExistingRefusesToStartAList) {
  EXPECT_EQ(tool("revoke-seal seal.esl --existing --list seal.esrl" + as_maker).error(), "1 list-missing");
  EXPECT_FALSE(has("seal.esrl"));
  EXPECT_EQ(revoke("seal.esl --existing").json("/list/entries"), "1");
}

}  // namespace
}  // namespace hrss::test
