// qpdf follows these chains by recursion.
#include "cli/limits_fixture.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

std::string reference(int number) { return std::to_string(number) + " 0 R "; }

/// With a cross-reference stream. Each of `members` is alone in the object stream with the number before its own.
std::string with_object_streams(const PdfObjects& objects, const std::set<int>& members) {
  std::string file = "%PDF-1.7\n";
  std::string rows;
  const auto add_row = [&](char type, std::size_t place) {
    rows += {type, static_cast<char>(place >> 16), static_cast<char>(place >> 8), static_cast<char>(place)};
  };
  const int table = std::max(objects.rbegin()->first, *members.rbegin()) + 1;
  for (int number = 0; number < table; ++number) {
    if (objects.contains(number)) {
      add_row(1, file.size());
      file += std::to_string(number) + " 0 obj\n" + objects.at(number) + "\nendobj\n";
    } else {
      members.contains(number) ? add_row(2, static_cast<std::size_t>(number - 1)) : add_row(0, 0);
    }
  }
  return file + std::to_string(table) + " 0 obj\n" +
         pdf_stream(rows, " /Type /XRef /W [1 3 0] /Root 1 0 R /Size " + std::to_string(table)) +
         "\nendobj\nstartxref\n" + std::to_string(file.size()) + "\n%%EOF\n";
}

class PdfChains : public Limits {
 protected:
  static constexpr int first = 10;
  static constexpr int long_chain = 20'000;

  /// With as little stack as the manual asks of a thread that calls the library.
  [[nodiscard]] test::Run in_small_stack(const std::string& arguments) const {
    return run("ulimit -s 512; hrss-seal " + arguments);
  }

  [[nodiscard]] test::Run stamped(const std::string& file) const {
    write("in.pdf", file);
    return in_small_stack("stamp in.pdf --force -o out.pdf" + as_owner + evidence);
  }

  void expect_refused(const std::string& file, const std::string& what) const {
    const test::Run done = stamped(file);
    EXPECT_EQ(done.exit_code, 1) << what;
    EXPECT_THAT(done.err, HasSubstr("limit-pdf-chain")) << what;
    EXPECT_EQ(in_small_stack("verify-sig in.pdf").step("format"), "failed limit-pdf-chain") << what;
  }

  /// Object streams, each of which has the value of `key` in the object that `holder` picks by its number. The form
  /// names all the streams before any member, so that they have been read when the chain is followed.
  static std::string described_elsewhere(const std::string& key, int count, const std::function<int(int)>& holder) {
    const std::map<std::string, std::string> plain{
        {"/Type", "/ObjStm"}, {"/N", "1"}, {"/First", "10"}, {"/Length", "20"}};
    PdfObjects objects = two_pages();
    objects[9] = plain.at(key);
    std::set<int> members;
    std::string streams;
    std::string fields;
    for (int number = first; number < first + 2 * count; number += 2) {
      std::string data = std::to_string(number + 1) + " 0";
      data.resize(10, ' ');
      (data += plain.at(key)).resize(20, ' ');
      std::string& text = objects[number] = "<<";
      for (const auto& [name, value] : plain)
        text.append(name).append(" ") += name == key ? reference(holder(number)) : value;
      text.append(">>\nstream\n").append(data) += "\nendstream";
      members.insert(number + 1);
      streams += reference(number);
      fields += reference(number + 1);
    }
    objects[1] = "<</Type /Catalog /Pages 2 0 R /AcroForm <</Fields [" + streams + fields + streams + "]>>>>";
    return with_object_streams(objects, members);
  }
};

TEST_F(PdfChains, OfLengths) {
  PdfObjects objects = two_pages();
  objects[1] = "<</Type /Catalog /Pages 2 0 R /AcroForm " + reference(first) + ">>";
  for (int number = first; number < long_chain; ++number)
    objects[number] = "<</Length " + reference(number + 1) + ">>\nstream\nx\nendstream";
  expect_refused(pdf_of(objects), "Length");
}

TEST_F(PdfChains, OfObjectStreams) {
  for (const char* key : {"/Type", "/N", "/First", "/Length"})
    expect_refused(described_elsewhere(key, long_chain, [](int number) { return number + 3; }), key);
}

TEST_F(PdfChains, AnyNumberOfObjectStreamsMayReferToPlainObjects) {
  for (const char* key : {"/Type", "/N", "/First", "/Length"}) {
    const test::Run done = stamped(described_elsewhere(key, 3 * limits::pdf_stream_links, [](int) { return 9; }));
    EXPECT_EQ(done.exit_code, 0) << key << done.err;
    EXPECT_EQ(tool("verify-sig --strict out.pdf" + evidence).exit_code, 0) << key;
  }
}

TEST_F(PdfChains, BelowAnExtensionAreKeptByARepair) {
  PdfObjects objects = two_pages();
  objects[1] = "<</Type /Catalog /Pages 2 0 R /Extensions <</ADBE " + reference(first) + ">>>>";
  objects[5] = "<</Length 9>>\nstream\nq Q\nendstream";
  for (int number = first; number < long_chain; ++number)
    objects[number] = "<</A " + reference(number + 1) + "/B " + reference(number + 1) + ">>";
  objects[first].insert(2, "/BaseVersion /1.7 /ExtensionLevel 3");
  objects[long_chain] = "(the end)";
  const test::Run done = stamped(pdf_of(objects));
  ASSERT_EQ(done.exit_code, 0) << done.err;
  EXPECT_THAT(done.out, HasSubstr("pdf-repaired"));
  EXPECT_THAT(std::string(as_text(read("out.pdf"))), HasSubstr("(the end)"));
}

}  // namespace
}  // namespace hrss::test
