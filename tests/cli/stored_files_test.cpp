// testdata/VERSION holds what `demo` of that release wrote, without its keys. These files never change.
#include "support/office.hpp"

namespace hrss::test {
namespace {

TEST(StoredFiles, ThoseOfRelease01StillVerify) {
  const Sandbox box;
  box.must("cp '" + source_folder() + "'/testdata/0.1/* .");
  const std::string evidence =
      " --trust root.pem --crl root.crl --seal-list seals.esrl --strict --at 2027-01-01T00:00:00Z";
  for (const std::string command : {"verify-seal seal.esl", "verify-sig letter.txt.ses", "verify-sig stamped.ofd"}) {
    const test::Run done = box.run(std::string("hrss-seal ").append(command).append(evidence));
    EXPECT_EQ(done.json("/verdict") + done.json("/results/0/warnings"), "valid[]") << command;
    EXPECT_EQ(done.json("/results/0/seal/id"), "12990000MBDEM00030001") << command;
  }
}

}  // namespace
}  // namespace hrss::test
