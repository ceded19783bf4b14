#include "support/office.hpp"

namespace hrss::test {
namespace {

class Config : public Office {
 protected:
  Config() {
    must("mkdir 配置; mv root.pem root.crl seals.esrl 配置");
    write("配置/seal.toml",
          "# 信任\ntrust = \"root.pem\"\ncrl = [\"root.crl\"]\nseal-list = seals.esrl\ntrust = ../owner.pem\nstrict = "
          "true\n"
          "cert = ../maker.pem\nkey = ../maker.key\n\n[stamp]\nseal = ../seal.esl\ncert = ../owner.pem\nkey = "
          "../owner.key\n");
  }
};

TEST_F(Config, HoldsTheTrustAndSigningOptionsOfEachCommand) {
  EXPECT_EQ(tool("stamp a.txt -o new.ses --config 配置/seal.toml").error(), "0 ");
  EXPECT_EQ(run("HRSS_SEAL_CONFIG=配置/seal.toml hrss-seal verify-sig new.ses --data a.txt").error(), "0 ");
  EXPECT_EQ(tool("--config 配置/seal.toml revoke-seal --list 配置/seals.esrl").error(), "0 ");
  EXPECT_EQ(tool("dump seal.esl --config=配置/seal.toml").error(), "0 ");
}

TEST_F(Config, TheCommandLineReplacesASetting) {
  EXPECT_EQ(tool("verify-sig a.txt.ses --config 配置/seal.toml --trust maker.pem").step("signer-cert"),
            "indeterminate issuer-missing");
  EXPECT_EQ(tool("stamp a.txt -o new.ses --config 配置/seal.toml --sign-command false").error(), "2 signer-failed");
}

TEST_F(Config, WorksAsNotepadSavesIt) {
  for (const std::string encode : {"iconv -t UTF-16", "iconv -t GBK", "tr -d '\\n'", "sed 's/ = /\u00A0=\u00A0/'",
                                   "sed '1s/^/\\xef\\xbb\\xbf/'"}) {
    must("(echo 'lang = zh'; cat 配置/seal.toml) | sed 's/$/\\r/' | " + encode + " >配置/notepad.ini");
    EXPECT_THAT(tool("verify-sig a.txt.ses --format text --config 配置/notepad.ini").out,
                testing::StartsWith("a.txt.ses: 有效"))
        << encode;
  }
}

TEST_F(Config, IsNeverPickedUpByItselfAndHasNoSilentTypos) {
  must(
      "for name in hrss-seal.toml hrss-seal.ini .hrss-seal config.toml; do echo trust=配置/root.pem >$name; done; echo "
      "trusts=x >typo; echo force=true >forced");
  EXPECT_EQ(tool("verify-sig a.txt.ses").step("signer-cert"), "indeterminate no-anchors");
  EXPECT_EQ(tool("verify-sig a.txt.ses --config typo").error(), "2 config-key-unknown");
  EXPECT_EQ(tool("verify-sig a.txt.ses --config forced").error(), "2 config-key-unknown");
  write("配置/blank", "trust = \"\"\n");
  EXPECT_EQ(tool("verify-sig a.txt.ses --config 配置/blank").error(), "2 file-unreadable");
  EXPECT_EQ(run("HRSS_SEAL_CONFIG=absent hrss-seal verify-sig a.txt.ses").exit_code, 2);
}

}  // namespace
}  // namespace hrss::test
