#include "batch/archive.hpp"
#include "support/ofd_files.hpp"

namespace hrss::test {
namespace {

class Archives : public Archive {
 protected:
  Archives() {
    write("good.ofd", sealed_ofd(1));
    write("good.pdf", sealed_pdf(1));
    write("changed.ofd", demo::with_entries(read("good.ofd"), {demo::sample_entries("2").back()}));
    must("mkdir in && cp good.ofd in");
  }

  [[nodiscard]] test::Run verify(const std::string& what) const { return tool("verify-sig " + what + at_fixed_time); }
};

TEST_F(Archives, AChangedDocumentInAZipInAFolderIsFound) {
  must("zip -q in/mail.zip changed.ofd good.pdf a.txt a.txt.ses seal.png");
  const test::Run done = verify("in");
  EXPECT_EQ(done.exit_code, 1);
  EXPECT_EQ(each(done, "/file"), "in/good.ofd in/mail.zip!/a.txt.ses in/mail.zip!/changed.ofd in/mail.zip!/good.pdf");
  EXPECT_EQ(each(done, "/verdict"), "valid valid invalid valid");
}

TEST_F(Archives, NamesMayBeGbkAndWhatMacOsAddsIsLeftOut) {
  write("mail.zip", zip::zip_of({{"\xb7\xa2\xc6\xb1\\a.ofd", read("good.ofd")}, {"__MACOSX/._a.ofd", {'x'}}}));
  const test::Run done = verify("mail.zip");
  EXPECT_EQ(done.exit_code, 0);
  EXPECT_EQ(each(done, "/file"), "mail.zip!/发票/a.ofd");
  EXPECT_EQ(each(run("cat mail.zip | hrss-seal verify-sig -" + at_fixed_time), "/verdict"), "valid");
}

TEST_F(Archives, ASenderCannotHideADocumentBehindADot) {
  write("mail.zip", zip::zip_of({{"a.ofd", read("good.ofd")}, {".d/...b.ofd", read("changed.ofd")}}));
  EXPECT_EQ(each(verify("mail.zip"), "/verdict"), "invalid valid");
}

TEST_F(Archives, AFileThatAReaderWouldTakeForAnotherDocumentIsNotValid) {
  write("forged.pdf", blank_pdf(99));
  must(
      "cp forged.pdf x.bin && zip -q0 mail.zip x.bin && cp good.ofd sealed.zip && zip -q0 sealed.zip x.bin && mv "
      "sealed.zip ofd.pdf");
  EXPECT_EQ(verify("ofd.pdf").step("format"), "indeterminate reads-as-another-document");
  must(
      "(printf data:; tr -d , <forged.pdf; printf ';base64,'; base64 good.ofd) >uri.pdf && zip -q mail.zip good.ofd && "
      "mv mail.zip zip.pdf");
  EXPECT_NE(verify("uri.pdf").exit_code, 0);
  EXPECT_THAT(verify("zip.pdf").out, HasSubstr("reads-as-another-document"));
  must("cp good.ofd misnamed.pdf");
  EXPECT_EQ(verify("misnamed.pdf").exit_code, 0);
}

TEST_F(Archives, OnlyADetachedSignatureExcusesTheFileBesideIt) {
  write("in/x.pdf", blank_pdf(1));
  must("cp good.pdf in/x.pdf.p7s");
  EXPECT_EQ(each(verify("in"), "/verdict"), "valid invalid valid");
}

TEST_F(Archives, ManyMembersComeInOrderWithAnyNumberOfJobs) {
  must(
      "mkdir many && for n in $(seq 100 250); do cp good.ofd many/$n.ofd; done; zip -qr in/a.zip many; cp in/a.zip "
      "in/b.zip");
  const test::Run one = verify("in --jobs 1");
  EXPECT_THAT(one.err, HasSubstr("Valid: 303"));
  EXPECT_EQ(verify("in --jobs 3").out, one.out);
}

TEST_F(Archives, NestingIsFollowedUpToALimit) {
  must("zip -q 1.zip changed.ofd && for n in 1 2 3 4; do zip -q $((n + 1)).zip $n.zip; done");
  EXPECT_EQ(verify("4.zip").json("/file"), "4.zip!/3.zip!/2.zip!/1.zip!/changed.ofd");
  const test::Run deep = verify("5.zip");
  EXPECT_EQ(deep.step("format"), "indeterminate archive-not-opened");
  EXPECT_THAT(deep.out, HasSubstr("limit-archive-depth"));
}

TEST_F(Archives, WhatIsNotOpenedIsNeverPassedOver) {
  for (const char* make :
       {"zip -qP secret in/x changed.ofd", R"(printf 'Rar!\032\007\001' >in/x.zip)", "tar cf in/x.zip good.pdf",
        "gzip <changed.ofd >in/x.zip", "zip -q - a.txt | head -c 60 >in/x.zip"}) {
    must(std::string("rm -f in/x.zip && ") + make);
    const test::Run done = verify("in");
    EXPECT_EQ(done.exit_code, 3) << make;
    EXPECT_EQ(done.json("/results/0/steps/0/code", 1), "archive-not-opened") << make;
    EXPECT_THAT(done.out, HasSubstr("Unpack it"));
  }
}

TEST_F(Archives, OneWithNothingToVerifyIsInvalidOnlyIfSomethingWasExpected) {
  must("zip -q in/note.docx a.txt seal.png");
  EXPECT_EQ(verify("in").exit_code, 0);
  EXPECT_THAT(verify("in").err, HasSubstr("Ignored: 1."));
  EXPECT_EQ(verify("in/note.docx").step("format"), "failed not-an-ofd");
  must("mv in/note.docx in/note.ofd");
  EXPECT_EQ(verify("in").exit_code, 1);
  write("in/note.ofd", zip::zip_of({{"Doc_0/Document.xml", {'x'}}, {"Doc_0/Attachs/a.ofd", read("good.ofd")}}));
  EXPECT_EQ(verify("in").exit_code, 1);
}

TEST_F(Archives, OneWithADetachedSignatureIsThatSignaturesOriginal) {
  write("blank.pdf", blank_pdf(1));
  must("zip -q in/records.zip blank.pdf && hrss-seal stamp in/records.zip" + as_owner + evidence);
  EXPECT_EQ(each(tool("verify-sig in" + evidence), "/file"), "in/good.ofd in/records.zip.ses");
}

TEST_F(Archives, ALargeMemberIsNotUnpacked) {
  must("head -c 300M /dev/zero | zip -q1 bomb.zip - && printf '@ -\\n@=a.pdf\\n' | zipnote -w bomb.zip");
  const test::Run done = verify("bomb.zip");
  EXPECT_EQ(done.step("format"), "indeterminate archive-not-opened");
  EXPECT_THAT(done.out, HasSubstr("limit-entry-size"));
}

TEST_F(Archives, TheOtherCommandsDoNotPassOverThemEither) {
  write("blank.pdf", blank_pdf(1));
  must("zip -q in/mail.zip seal.esl owner.pem blank.pdf");
  EXPECT_EQ(each(tool("verify-seal in" + at_fixed_time), "/file"), "in/mail.zip!/seal.esl");
  EXPECT_EQ(each(tool("check-cert in"), "/file"), "in/mail.zip!/owner.pem");
  const test::Run stamped = tool("stamp in --out-dir out" + as_owner + evidence);
  EXPECT_EQ(stamped.exit_code, 3);
  EXPECT_EQ(stamped.json("/results/0/steps/0/code", 1), "archive-not-opened");
}

TEST_F(Archives, AWrappedDocumentGivesTheResultOfTheOneInside) {
  for (const char* wrap :
       {"base64 $f", "base64 -w0 $f | tr +/ -_ | tr -d =", "base64 $f | sed 's/$/\\r/' | iconv -t UTF-16",
        "printf 'data:application/pdf;base64,'; base64 -w0 $f | sed 's/+/%2B/g'",
        R"(printf '"'; base64 -w0 $f | sed 's,/,\\/,g'; echo '"')"}) {
    must(std::string("for f in changed.ofd good.pdf a.txt.ses; do (") + wrap +
         ") >in/$f.txt; done; mv in/a.txt.ses.txt in/a.txt.ses; cp a.txt in");
    EXPECT_EQ(each(verify("in"), "/verdict"), "valid invalid valid valid") << wrap;
    EXPECT_EQ(tool("dump in/good.pdf.txt").exit_code, 0) << wrap;
  }
  must("(base64 good.pdf; echo '</result>') >cut.txt");
  EXPECT_EQ(verify("cut.txt").step("format"), "failed wrapping-damaged");
}

TEST_F(Archives, AWrappedDocumentIsStampedInside) {
  must("base64 good.ofd >letter.txt && hrss-seal stamp letter.txt -o out.ofd" + as_owner + evidence);
  EXPECT_EQ(tool("verify-sig out.ofd" + evidence).step("coverage", 1), "passed");
  EXPECT_EQ(tool("stamp letter.txt" + as_owner + evidence).json("/output"), "letter.txt.ses");
}

TEST_F(Archives, BytesBeforeAnOfdAreNamedAndItsSignaturesStillChecked) {
  for (const char* lead :
       {R"(printf 'HTTP/1.1 200 OK\r\n\r\n')", R"(printf '\357\273\277')", "cat good.pdf", "cat good.ofd"}) {
    must(std::string("for f in good changed; do (") + lead + "; cat $f.ofd) >$f.bin; done");
    const test::Run done = verify("good.bin");
    EXPECT_EQ(done.step("format") + ' ' + done.step("references"), "indeterminate leading-bytes passed") << lead;
    EXPECT_EQ(verify("changed.bin").step("references"), "failed entry-changed") << lead;
    EXPECT_EQ(tool("stamp good.bin -o out.ofd" + as_owner + evidence).error(), "1 leading-bytes") << lead;
  }
  must("(echo '#!/bin/sh'; cat good.ofd) >sfx.zip && zip -qA sfx.zip");
  EXPECT_EQ(verify("sfx.zip").json("/results/0/steps/0/evidence/count"), "10");
}

}  // namespace
}  // namespace hrss::test
