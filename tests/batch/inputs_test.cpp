#include "batch/archive.hpp"

namespace hrss::test {
namespace {

class Batch : public Archive {
 protected:
  [[nodiscard]] test::Run verify(const std::string& what) const { return tool("verify-sig " + what + at_fixed_time); }
};

TEST_F(Batch, AFolderIsWalkedInSortedOrderAndOtherKindsAreCounted) {
  write("d/b/2.pdf", sealed_pdf(1));
  write("d/b.OFD", sealed_ofd(2));
  write("d/b0", sealed_ofd(3));
  write("d/a.ofd", blank_ofd(4));
  write("d/c.b64", to_base64(world.signature_der()));
  write("d/sheet.xlsx", zip::zip_of({{"sheet.xml", {1}}}));
  must("cp a.txt a.txt.ses seal.esl seal.png d; touch d/._a.ofd; mkfifo d/pipe.ofd; ln -s . d/loop");
  const test::Run done = verify("d");
  EXPECT_EQ(each(done, "/file"), "d/a.ofd d/a.txt.ses d/b.OFD d/b/2.pdf d/b0 d/c.b64");
  EXPECT_EQ(each(done, "/verdict"), "invalid valid valid valid valid indeterminate");
  EXPECT_EQ(done.exit_code, 1);
  EXPECT_EQ(
      done.err,
      "hrss-seal: Files: 6. Valid: 4, invalid: 1, indeterminate: 1, not checked: 0. Ignored: 7. [batch-verified]\n"
      "        1  data-hash: original-missing\n"
      "        1  format: not-signed\n");
  EXPECT_EQ(each(tool("verify-seal d/" + at_fixed_time), "/file"), "d/seal.esl");
}

TEST_F(Batch, FindingNothingIsNotSuccess) {
  write("d/notes.txt", "text");
  EXPECT_EQ(verify("d").error(), "2 nothing-found");
  EXPECT_EQ(verify("--files-from - --format junit").error(), "2 nothing-found");
  EXPECT_EQ(tool("verify-seal d").error(), "2 nothing-found");
  EXPECT_EQ(tool("check-cert d").error(), "2 input-wrong-kind");
  EXPECT_EQ(tool("check-cert --files-from -").error(), "2 nothing-found");
  EXPECT_EQ(verify("").error(), "2 usage");
}

TEST_F(Batch, OneBadFileDoesNotStopTheRun) {
  write("d/1.ofd", "PK\x03\x04");
  write("d/3.ofd", sealed_ofd(1));
  must("ln -s nowhere d/2.ofd");
  const test::Run done = verify("gone.ofd d");
  EXPECT_EQ(each(done, "/verdict"), "indeterminate invalid indeterminate valid");
  EXPECT_EQ(done.exit_code, 2);
  EXPECT_THAT(done.err, HasSubstr("2  file-unreadable"));
}

TEST_F(Batch, AnUnsignedDocumentIsJudgedByTheDetachedSignatureBesideIt) {
  write("d/a.pdf", blank_pdf(1));
  must("hrss-seal stamp d/a.pdf --detached" + as_owner + evidence);
  EXPECT_EQ(tool("verify-sig d" + evidence).exit_code, 0);
  write("d/a.pdf", blank_pdf(2));
  EXPECT_EQ(tool("verify-sig d" + evidence).step("data-hash"), "failed data-changed");
}

TEST_F(Batch, AListIsReadAsPeopleSaveIt) {
  write("通知 1.ofd", sealed_ofd(1));
  write("b", sealed_ofd(2));
  for (const std::string list :
       {R"(printf 'b\n通知 1.ofd')", R"(printf 'b\0通知 1.ofd\0')",
        R"(printf '\xef\xbb\xbfb\r\n\r\n通知 1.ofd \r\n \r\n')", R"(printf '"b"\r"通知 1.ofd"\r')",
        R"(printf 'b\r\n通知 1.ofd\r\n' | iconv -f UTF-8 -t UTF-16)",
        R"(printf 'b\n通知 1.ofd\n' | iconv -f UTF-8 -t GBK)"}) {
    const test::Run done = run(list + " | hrss-seal verify-sig a.txt.ses --files-from -" + at_fixed_time);
    EXPECT_EQ(each(done, "/file"), "a.txt.ses b 通知 1.ofd") << list;
    EXPECT_EQ(done.exit_code, 0) << list;
  }
  must(R"(cp b $'two\nlines'; printf 'b\0b\0two\nlines\0' >list)");
  EXPECT_EQ(each(verify("--files-from list"), "/verdict"), "valid valid valid");
}

TEST_F(Batch, StandardInputHasOneReader) {
  EXPECT_EQ(verify("- --files-from -").error(), "2 pipe-read-twice");
  EXPECT_EQ(verify("--data - --files-from -").error(), "2 pipe-read-twice");
  EXPECT_EQ(verify("a.txt.ses --jobs 0").exit_code, 2);
}

TEST_F(Batch, CertificatesAreCheckedInOrder) {
  must("mkdir d; cp root.pem owner.pem maker.pem root.crl a.txt d");
  const std::string command = "check-cert d --at 2026-06-01T00:00:00Z --jobs ";
  const test::Run done = tool(command + "3");
  EXPECT_EQ(each(done, "/file"), "d/maker.pem d/owner.pem d/root.crl d/root.pem");
  EXPECT_EQ(done.out, tool(command + "1").out);
  EXPECT_THAT(done.err, HasSubstr("Ignored: 1."));
}

TEST_F(Batch, OnlyATerminalGetsTheProgressBar) {
  const std::string command = "hrss-seal verify-sig a.txt.ses a.txt.ses" + at_fixed_time;
  const auto on_terminal = [&](const std::string& more) {
    return must("TERM=xterm script -qec '" + command + more + " >reports' /dev/null");
  };
  EXPECT_THAT(on_terminal(""), HasSubstr("[############------------] 1/2"));
  EXPECT_EQ(must("wc -l <reports"), "2\n");
  EXPECT_EQ(on_terminal("--quiet"), "");
  EXPECT_THAT(run(command).err, Not(HasSubstr("\r")));
  EXPECT_EQ(verify("a.txt.ses").err, "");
}

TEST_F(Batch, AReportThatCannotBeWrittenEndsAllThreads) {
  must("yes a.txt.ses | head -n 500 >list || true");
  EXPECT_EQ(verify("--files-from list --jobs 4 >/dev/full").error(), "2 stdout-unwritable");
}

}  // namespace
}  // namespace hrss::test
