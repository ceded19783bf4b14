// A long Contents is decoded without qpdf, and must come out as qpdf would have it.
#include "pdf/survey.hpp"
#include "support/signed_pdfs.hpp"

namespace hrss::test {
namespace {

std::string with_each_replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

/// The two spellings are one name and as long, but only the first is looked for.
const std::string plain_key = "/Contents   ";
const std::string escaped_key = "/C#6fntents ";

/// What is found of a signature with this dictionary, in which KEY is the key and LONG a thousand digits.
std::string reading(const std::string& dictionary, const std::string& key) {
  PdfObjects objects = two_pages();
  objects[1] = pdf_catalog(10);
  objects[10] = "<</FT /Sig /T (a) /V 11 0 R>>";
  objects[11] = with_each_replaced(with_each_replaced(dictionary, "KEY", key), "LONG", std::string(1'000, 'A'));
  objects[12] = "<</ByteRange [0 1 2 3] " + key + '<' + std::string(1'000, 'b') + ">>>";
  const Descriptor file = memory_file(as_bytes(pdf_of(objects)));
  std::string found;
  const std::string error = thrown_code([&] {
    const pdf::Survey survey(file.view());
    for (const pdf::FoundSignature& each : survey.signatures()) {
      found += to_hex(each.contents) + " at " + std::to_string(each.contents_offset.value_or(0)) + ' ' +
               each.sub_filter + ' ' + std::to_string(each.byte_range.size());
    }
  });
  return found + ' ' + error;
}

TEST(LongContents, IsDecodedWholeAcrossPiecesOfTheFile) {
  for (const std::size_t size : {8'191U, 8'192U, 8'193U, 20'000U}) {
    Bytes value(size);
    for (std::size_t i = 0; i < size; ++i) value[i] = static_cast<std::uint8_t>(1 + i % 255);
    const std::string dictionary = "<</ByteRange [0 1 2 3] KEY<" + to_hex(value) + "> /SubFilter /x>>";
    EXPECT_TRUE(reading(dictionary, plain_key).starts_with(to_hex(value) + " at "));
    EXPECT_EQ(reading(dictionary, plain_key), reading(dictionary, escaped_key));
  }
}

TEST(LongContents, NoDecoyOrOddFormIsReadOtherwiseThanByQpdf) {
  for (const char* dictionary : {"<<KEY<LONG>>>",
                                 "<</Reason (KEY<LONG>) KEY<01>>>",
                                 "<<%KEY<LONG>\nKEY<01>>>",
                                 "<</Inner <<KEY<LONG>>> KEY<01>>>",
                                 "<</List [KEY<LONG>] KEY<>>>",
                                 "<<KEY<LONG> KEY<01>>>",
                                 "<</Cont#65nts <01> KEY<LONG>>>",
                                 "<</Key KEY<LONG> /Value>>",
                                 "<<KEY<LONG> /V <</ByteRange [0 1] KEY<01>>>>>",
                                 "<<KEY<LONG> /V 12 0 R>>",
                                 "<<KEY<LONG1>>>",
                                 "<<KEY<LONG 01>>>",
                                 "<<KEY<LONGxy>>>",
                                 "<<KEY<LONG",
                                 "<<KEY<LONG>",
                                 "<<KEY<<LONG>>>",
                                 "<<KEY<LONG> /Reason (>> endobj x) /SubFilter /x>>",
                                 "<<KEY<LONG> %>> endobj x\n/SubFilter /x>>",
                                 "<<KEY<LONG> /SubFilter /x ] >>",
                                 "<<KEY<LONG>>> endobjx",
                                 "<<KEY<LONG> /Length 1>>\nstream\nx\nendstream",
                                 "[<<KEY<LONG>>>]",
                                 "<</SubFilter /x>>\nendobj\n13 0 obj <<KEY<LONG>>>"}) {
    EXPECT_EQ(reading(dictionary, plain_key), reading(dictionary, escaped_key)) << dictionary;
  }
}

class RepeatedContents : public SignedPdfs {};

TEST_F(RepeatedContents, AnUpdateThatChangesOneDigitOfAnEarlierOneIsNoticed) {
  const std::string once = signed_pdf(world, blank);
  const std::size_t start = once.rfind("11 0 obj") + 9;
  std::string dictionary = once.substr(start, once.find("endobj", start) - start);
  EXPECT_EQ(verdicts(with_revision(once, {{11, dictionary}})), "ok");
  dictionary[dictionary.find('>', dictionary.find("/Contents")) - 1] = '1';
  EXPECT_NE(verdicts(with_revision(once, {{11, dictionary}})), "ok");
}

}  // namespace
}  // namespace hrss::test
