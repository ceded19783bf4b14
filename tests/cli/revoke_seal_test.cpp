#include "support/office.hpp"

namespace hrss::test {
namespace {

class RevokeSeal : public Office {
 protected:
  [[nodiscard]] test::Run revoke(const std::string& arguments) const {
    return tool("revoke-seal --list seals.esrl" + as_maker + arguments);
  }
  [[nodiscard]] seal::ListContent list() const { return seal::parse_seal_list(Blob(read("seals.esrl")))->content; }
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

}  // namespace
}  // namespace hrss::test
