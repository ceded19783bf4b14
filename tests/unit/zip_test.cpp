#include <gtest/gtest.h>

#include "ofd/package.hpp"
#include "support/ofd_files.hpp"
#include "support/program.hpp"

namespace hrss::test {
namespace {

const Files two_files{{"first", std::string(1000, 'a')}, {"other", "b"}};

std::string code_for(const std::string& zip) {
  return thrown_code([&] { unzip_files(as_bytes(zip)); });
}

std::string zipped(const Files& files) { return std::string(as_text(zip_files(files))); }

void set_number(std::string& zip, std::size_t offset, std::size_t value) {
  for (std::size_t i = 0; i < 4; ++i) zip[offset + i] = static_cast<char>(value >> (8 * i));
}

TEST(Zip, ReadsWhatInfoZipWritesInEachMode) {
  const Sandbox box;
  for (const auto& [name, content] : two_files) box.write(name, content);
  for (const std::string command : {"zip -0 a.zip first other", "zip -fz a.zip first other",
                                    "zip - first other | cat >a.zip", "echo hello | zip -z a.zip first other"}) {
    box.must("rm -f a.zip; " + command);
    EXPECT_EQ(unzip_files(box.read("a.zip")), two_files) << command;
  }
}

TEST(Zip, NoCutIsAccepted) {
  const std::string zip = zipped(two_files);
  for (std::size_t size = 0; size < zip.size(); ++size) EXPECT_EQ(code_for(zip.substr(0, size)), "zip-damaged") << size;
}

TEST(Zip, AHeaderMustAgreeWithTheDirectory) {
  std::string zip = zipped(two_files);
  replace_in(zip, "other", "first");
  EXPECT_EQ(code_for(zip), "zip-ambiguous");
  replace_in(zip, "other", "first");
  EXPECT_EQ(code_for(zip), "entry-repeated");
}

TEST(Zip, AnEntryThatOnlyStreamingReadersSeeIsFound) {
  const auto unlisted_after = [](const std::string& name) {
    std::string zip = zipped(two_files);
    const std::string extra = zipped({{name, "hidden"}});
    const std::string entry = extra.substr(0, extra.find("PK\x01\x02"));
    const std::size_t directory = zip.find("PK\x01\x02");
    zip.insert(directory, entry);
    set_number(zip, zip.size() - 6, directory + entry.size());
    return ofd::Package(FileView(as_bytes(zip))).unlisted();
  };
  EXPECT_EQ(unlisted_after("first"), std::vector<std::string>{"first"});
}

TEST(Zip, ASecondDirectoryBeforeTheEndRecordIsRefused) {
  std::string zip = zipped(two_files);
  const std::size_t directory = zip.find("PK\x01\x02");
  zip.insert(zip.size() - 22, zip.substr(directory, zip.size() - 22 - directory));
  EXPECT_EQ(code_for(zip), "zip-ambiguous");
}

TEST(Zip, AnEntryBehindTheEndOfAnothersDataIsRefused) {
  const Sandbox box;
  box.write("first", two_files.at("first"));
  box.write("inner.zip", zipped(two_files));
  EXPECT_EQ(code_for(box.must("zip -0 - inner.zip | cat")), "none");
  std::string zip = box.must("zip -fz- - first | cat");
  const std::string hidden = zipped({{"first", "forged"}});
  const std::size_t directory = zip.find("PK\x01\x02");
  const std::size_t stored_size = static_cast<unsigned char>(zip[directory + 20]);
  set_number(zip, directory + 20, stored_size + 16 + hidden.size());
  zip.insert(directory, hidden);
  set_number(zip, zip.size() - 6, directory + hidden.size());
  EXPECT_EQ(code_for(zip), "zip-ambiguous");
}

TEST(Zip, AnnouncedSizesAreBoundedAndEnforced) {
  std::string zip = zipped(two_files);
  const std::size_t first_size = zip.find("PK\x01\x02") + 24;
  set_number(zip, first_size, 10);
  EXPECT_EQ(code_for(zip), "entry-size-differs");
  set_number(zip, first_size, 0xf0000000);
  EXPECT_EQ(code_for(zip), "limit-entry-size");
  set_number(zip, zip.rfind("PK\x01\x02") + 24, 0xf0000000);
  EXPECT_EQ(code_for(zip), "limit-expansion");
}

TEST(Zip, AnEncryptedEntryIsUnsupported) {
  const Sandbox box;
  box.must("echo text >a; zip -P x a.zip a");
  EXPECT_EQ(code_for(std::string(as_text(box.read("a.zip")))), "entry-unsupported");
}

}  // namespace
}  // namespace hrss::test
