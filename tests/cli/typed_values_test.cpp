#include "base/text.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class TypedValues : public Office {
 protected:
  [[nodiscard]] test::Run make(const std::string& arguments) const {
    return tool("make-seal --picture seal.png --owner owner.pem --force -o new.esl" + as_maker + arguments);
  }
  [[nodiscard]] seal::SealInfo made() const { return seal::parse_seal(Blob(read("new.esl"))).value->info; }
  [[nodiscard]] std::string expecting(const std::string& id) const {
    return tool("verify-seal new.esl --expect-maker maker.pem --expect-seal-id " + id + evidence).step("expectations");
  }

  const std::string usual = " --name 章 --type 1 --size 42 ";
};

TEST_F(TypedValues, InFlags) {
  ASSERT_EQ(
      make("--name 章 --type ' ２' --profile HRSS --size 40×30mm --valid-to 2028年1月1日 --extension ２.999＝a --id " +
           seal_id)
          .error(),
      "0 ");
  EXPECT_EQ(made().type, 2);
  EXPECT_EQ(made().picture.height_mm, 30);
  EXPECT_EQ(made().validity.end, at("2028-01-01T15:59:59Z"));
  EXPECT_EQ(made().extensions.at(0).id, "2.999");
  EXPECT_EQ(tool("stamp a.txt -o new.ses --range '０＋２， 3+1' --jobs ２ --timeout 5秒" + as_owner + evidence).error(),
            "0 ");
  EXPECT_THAT(
      tool("verify-seal seal.esl --at 2026/6/1 --revocation Optional --format ＴＥＸＴ --lang ZH" + evidence).out,
      testing::StartsWith("seal.esl: 有效"));
  EXPECT_EQ(tool("check-cert --list-rules --profile ' Seal'").exit_code, 0);
}

TEST_F(TypedValues, InTheConfigurationFile) {
  write(
      "config",
      "id = " + to_lower(seal_id) +
          "\nname = 3#仓库,\u3000A 章 # note\ntype ＝ Finance\nsize = 40 × 30 mm#note\n"
          "valid-to = 2028/1/1 8:00\nmake-seal.english-name = \"No. #3, \\\"A\\\"\" # note\nowner-digests = ｔｒｕｅ\n"
          "[make-seal] # note\nextension = [ # note\n  '2.999=a#], b', # note\n  2.998=c,\n]\n");
  ASSERT_EQ(make("--config config").error(), "0 ");
  const seal::SealInfo info = made();
  EXPECT_EQ(info.id, seal_id);
  EXPECT_EQ(info.name, "3#仓库,\u3000A 章");
  EXPECT_EQ(info.picture.height_mm, 30);
  EXPECT_EQ(info.validity.end, at("2028-01-01T00:00:00Z"));
  ASSERT_EQ(info.extensions.size(), 3U);
  EXPECT_EQ(as_text(info.extensions[0].value), "No. #3, \"A\"");
  EXPECT_EQ(as_text(info.extensions[1].value), "a#], b");
}

TEST_F(TypedValues, APositionIsTheSameHoweverItIsWritten) {
  must("hrss-seal demo d");
  const std::string stamp =
      "hrss-seal stamp d/letter.ofd -o out.ofd --force --seal d/seal.esl --cert d/owner.pem "
      "--key d/owner.key --trust d/root.pem --crl d/root.crl --seal-list d/seals.esrl ";
  const auto placed = [&](const std::string& arguments) {
    return must(stamp + arguments +
                " >/dev/null && hrss-seal dump out.ofd --extract signature-xml --force -o xml && cat xml");
  };
  EXPECT_THAT(placed("--position 135，90 --page LAST"), HasSubstr("Boundary=\"135 90 "));
  for (const std::string value : {"135,90", "135， 90", "[135, 90]", "\"13.5cm, 9cm\""}) {
    write("config", "page = １\nposition = " + value);
    EXPECT_THAT(placed("--config config"), HasSubstr("Boundary=\"135 90 ")) << value;
  }
}

TEST_F(TypedValues, AConfiguredListMayGoWithoutBracketsButNotUnclosed) {
  for (const std::string value : {"owner.pem root.pem", "owner.pem, 'root.pem'"}) {
    write("config", "crl = root.crl\nseal-list = seals.esrl\ntrust = " + value);
    EXPECT_EQ(tool("verify-seal seal.esl --config config").error(), "0 ") << value;
  }
  for (const std::string value : {"[root.pem\nstrict = true", "\"root.pem"}) {
    write("config", "trust = " + value);
    EXPECT_EQ(tool("verify-seal seal.esl --config config").error(), "2 config-value-unclosed") << value;
  }
}

TEST_F(TypedValues, AnAmbiguousDateIsRefusedWithTheCause) {
  write("config", "valid-to = 28/1/1");
  const std::string arguments = usual + "--id " + seal_id;
  for (const std::string date : {" --valid-to 1/2/2028", " --config config"}) {
    const test::Run refused = make(arguments + date);
    EXPECT_EQ(refused.error(), "2 bad-option-value");
    EXPECT_THAT(refused.err, HasSubstr("more than one day"));
  }
}

TEST_F(TypedValues, AnHrssIdIsNormalised) {
  const std::string typed = "' １２" + to_lower(seal_id).substr(2) + " '";
  ASSERT_EQ(make(usual + "--id " + typed).error(), "0 ");
  EXPECT_EQ(made().id, seal_id);
  EXPECT_EQ(expecting(typed), "passed");
}

TEST_F(TypedValues, OtherIdsAreOnlyTrimmed) {
  for (const std::string& id : {to_lower(seal_id), std::string("inv-7")}) {
    ASSERT_EQ(make(usual + "--profile gbt38540 --id " + shell_word(id + ' ')).exit_code, 0);
    EXPECT_EQ(made().id, id);
    EXPECT_EQ(expecting(shell_word(' ' + id)), "passed");
  }
  EXPECT_EQ(expecting("INV-7"), "failed unexpected-party");
}

}  // namespace
}  // namespace hrss::test
