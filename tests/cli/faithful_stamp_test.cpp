#include "base/unicode.hpp"
#include "support/ofd_files.hpp"
#include "support/office.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

/// What `stamp` calls done is done, and it changes nothing else.
class FaithfulStamp : public Office {
 protected:
  FaithfulStamp() { replace_in(files["OFD.xml"], "<ofd:Signatures>Doc_0/Signs/Signatures.xml</ofd:Signatures>", ""); }

  test::Run stamp(const std::string& from, const std::string& to, const std::string& more = "") const {
    return tool("stamp " + from + " --force -o " + to + as_owner + evidence + more);
  }

  /// The title after stamping, or the refusal.
  std::string stamped_title(const std::string& encoding, const std::string& title) const {
    Files changed = files;
    replace_in(changed["OFD.xml"], "UTF-8", encoding);
    replace_in(changed["OFD.xml"], "<ofd:Cover>", "<ofd:Title>" + title + "</ofd:Title><ofd:Cover>");
    write("in.ofd", zip_files(changed));
    const test::Run done = stamp("in.ofd", "out.ofd");
    if (done.exit_code != 0) return done.error();
    const std::string root = unzip_files(read("out.ofd")).at("OFD.xml");
    const std::size_t start = root.find("<ofd:Title>") + 11;
    return root.substr(start, root.find("</ofd:Title>") - start);
  }

  Files files = full_document();
};

TEST_F(FaithfulStamp, KeepsTheTextOfTheEncodingThatIsDeclared) {
  EXPECT_EQ(stamped_title("GBK",
                          "\xb7\xa2\xc6\xb1 \x80"
                          "5"),
            "发票 €5");
  EXPECT_EQ(stamped_title("ISO-8859-1", "M\xfcller"), "Müller");
  EXPECT_EQ(stamped_title("UTF-8", " <!--note--> &amp;&#x53d1;"), " <!--note--> &amp;发");
}

TEST_F(FaithfulStamp, NeverRewritesWhatIsOnlyGuessed) {
  EXPECT_EQ(stamped_title("GBK", "\xb7\xa2\xff"), "1 xml-not-understood");
  EXPECT_EQ(stamped_title("UTF-8", "M\xfcller"), "1 xml-not-understood");
  EXPECT_EQ(stamped_title("ISO-8859-1", "发票"), "1 xml-not-understood");
  EXPECT_EQ(stamped_title("UTF-8", "a&nbsp;b"), "1 xml-not-understood");
  EXPECT_EQ(stamped_title("UTF-8", "a&#0;b"), "1 xml-not-understood");
}

TEST_F(FaithfulStamp, OneOddByteOnAPageHidesNoKeyword) {
  for (const char* odd : {"\x80", "\xff"}) {
    files["Doc_0/Pages/B.xml"] = ofd_xml("Page", text_object("50 60 20 5", odd + std::string("\xb8\xc7\xd5\xc2")));
    replace_in(files["Doc_0/Pages/B.xml"], "UTF-8", "GBK");
    write("in.ofd", zip_files(files));
    EXPECT_EQ(stamp("in.ofd", "out.ofd", "--keyword 盖章").json("/results/0/stamps/0/page"), "2");
  }
}

TEST_F(FaithfulStamp, TellsAPdfAsVerifyingDoes) {
  for (const char* lead : {"  ", "junk", "\xef\xbb\xbf\t"}) {
    write("in.pdf", lead + pdf_of(two_pages()));
    ASSERT_EQ(stamp("in.pdf", "out.pdf").exit_code, 0) << lead;
    EXPECT_EQ(tool("verify-sig out.pdf" + evidence).json("/verdict"), "valid") << lead;
  }
  write("in.pdf", "%ABC" + pdf_of(two_pages()).substr(4));
  EXPECT_EQ(stamp("in.pdf", "headless.pdf").error(), "1 pdf-damaged");
  EXPECT_EQ(stamp("a.txt", "a.pdf").json("/results/0/warnings/0/code"), "detached-called-document");
}

TEST_F(FaithfulStamp, RefusesADynamicForm) {
  PdfObjects objects = two_pages();
  objects[1] = "<</Type /Catalog /Pages 2 0 R /NeedsRendering true /AcroForm <</Fields [] /XFA 5 0 R>>>>";
  write("in.pdf", pdf_of(objects));
  EXPECT_EQ(stamp("in.pdf", "out.pdf").error(), "1 pdf-dynamic-form");
  EXPECT_FALSE(has("out.pdf"));
}

}  // namespace
}  // namespace hrss::test
