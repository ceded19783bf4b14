#include "picture/inscription.hpp"
#include "support/ofd_files.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class SealArtwork : public Office {
 protected:
  [[nodiscard]] test::Run make(const std::string& picture) const {
    return tool("make-seal --force -o seal.esl --name 甲 --type 1 --owner owner.pem --id " + seal_id + as_maker +
                picture);
  }
  [[nodiscard]] test::Run preview(const std::string& more) const {
    return tool("make-seal --force --preview p.png --name 演示中心 " + more);
  }
  void write_picture(const std::string& box) const {
    write("picture.ofd",
          zip_files({{"OFD.xml", ofd_xml("OFD", "<DocBody><DocRoot>Doc_0/Document.xml</DocRoot></DocBody>")},
                     {"Doc_0/Document.xml", ofd_xml("Document", R"(<Pages><Page ID="1" BaseLoc="P.xml"/></Pages>)")},
                     {"Doc_0/P.xml", ofd_xml("Page", "<Area><PhysicalBox>" + box + "</PhysicalBox></Area>")}}));
  }
};

TEST_F(SealArtwork, ANumberAtTheEndOfTheNameGetsItsOwnLine) {
  const auto parts = [](const char* text, std::int64_t type = 1) {
    const picture::Inscription words = picture::inscription_of(text, type);
    return words.holder + '|' + words.purpose + '|' + words.number;
  };
  EXPECT_EQ(parts("演示中心合同专用章（1）"), "演示中心|合同专用章|（1）");
  EXPECT_EQ(parts("演示中心 (12)", 2), "演示中心|财务专用章|(12)");
  EXPECT_EQ(parts("演示中心（二）"), "演示中心||（二）");
  for (const char* whole : {"演示公司（北京）", "演示（1）中心", "（1）", "演示（）"})
    EXPECT_EQ(parts(whole), std::string(whole) + "||");
}

TEST_F(SealArtwork, TheCodeIsDrawnOnlyWhenAskedFor) {
  const auto drawn = [&](const std::string& more) {
    EXPECT_EQ(preview("--type 1 " + more).exit_code, 0) << more;
    return read("p.png");
  };
  const Bytes plain = drawn("");
  EXPECT_EQ(drawn("--id " + seal_id), plain);
  const Bytes with_id = drawn("--draw-code id --id " + seal_id);
  EXPECT_NE(with_id, plain);
  EXPECT_EQ(drawn("--draw-code " + seal_id), with_id);
  EXPECT_EQ(preview("--type 1 --draw-code id").error(), "2 bad-option-value");
  EXPECT_EQ(preview("--type invoice --draw-code 123").error(), "1 drawn-code-needs-round-seal");
  EXPECT_EQ(make("--picture seal.png --draw-code 123").error(), "2 option-needs-another");
}

TEST_F(SealArtwork, AVectorPictureStampsAnOfdButNoPdf) {
  write_picture("0 0 30 20");
  const test::Run made = make("--picture picture.ofd");
  ASSERT_EQ(made.exit_code, 0) << made.err;
  EXPECT_THAT(made.out, HasSubstr("picture-not-registered-form"));
  const Blob der(read("seal.esl"));
  const seal::Picture shown = seal::parse_seal(der).value->info.picture;
  EXPECT_EQ(shown.type + std::to_string(shown.width_mm) + 'x' + std::to_string(shown.height_mm), "ofd30x20");
  must("hrss-seal demo demo && hrss-seal stamp demo/letter.ofd -o s.ofd" + as_owner + evidence);
  EXPECT_EQ(tool("verify-sig s.ofd" + evidence).exit_code, 0);
  EXPECT_EQ(tool("stamp demo/letter.pdf -o s.pdf" + as_owner + evidence).error(), "1 picture-not-for-pdf");
}

TEST_F(SealArtwork, ADocumentOrADamagedOfdIsNoPicture) {
  write("two.ofd", zip_files(full_document()));
  EXPECT_EQ(make("--picture two.ofd --size 40").error(), "1 picture-is-a-document");
  write_picture("0 0 210 297");
  EXPECT_EQ(make("--picture picture.ofd").error(), "1 picture-is-a-document");
  EXPECT_EQ(make("--picture picture.ofd --size 21").exit_code, 0);
  must("head -c 200 picture.ofd >cut.ofd");
  EXPECT_EQ(make("--picture cut.ofd").error(), "1 picture-damaged");
}

}  // namespace
}  // namespace hrss::test
