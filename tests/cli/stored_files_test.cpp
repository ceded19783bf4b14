// testdata/VERSION holds what `demo` of that release wrote, without its keys, a sample of each form that is new in
// it, and in expected.jsonl their reports. These files never change.
#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

/// A later release may add fields and word its messages anew. All else must be as it was.
void expect_kept(const nlohmann::json& expected, const nlohmann::json& actual) {
  const nlohmann::json values = actual.flatten();
  const nlohmann::json old_values = expected.flatten();
  for (const auto& [place, value] : old_values.items()) {
    if (place.ends_with("/message")) continue;
    EXPECT_EQ(values.value(place, nlohmann::json("absent")), value) << expected.at("file") << place;
  }
}

class StoredFiles : public testing::TestWithParam<std::string> {};

TEST_P(StoredFiles, StillGetTheirReports) {
  const Sandbox box;
  box.must("cp " + shell_word(source_folder() + "/testdata/" + GetParam()) + "/* .");
  const std::string reports(trim(as_text(box.read("expected.jsonl"))));
  EXPECT_GE(split(reports, '\n').size(), 3U);
  for (const std::string_view line : split(reports, '\n')) {
    const auto expected = nlohmann::json::parse(line);
    const test::Run done =
        box.run(join({"hrss-seal", expected.at("command"), expected.at("file"), "--at", expected.at("verified_at"),
                      "--trust root.pem --crl root.crl --seal-list seals.esrl --strict"},
                     " "));
    EXPECT_EQ(done.exit_code, 0) << done.out << done.err;
    expect_kept(expected, nlohmann::json::parse(done.out));
  }
}

INSTANTIATE_TEST_SUITE_P(Releases, StoredFiles, testing::Values("0.1", "0.2", "0.3"));

TEST(StoredTrustStore, StillVouchesForItsDocuments) {
  const Sandbox box;
  box.must("cp " + shell_word(source_folder() + "/testdata/0.3") + "/* . && mkdir -m 700 kept && mv trust.store kept");
  const test::Run done = box.run("hrss-seal verify-sig stamped.ofd --store kept --at 2027-01-01 --strict");
  EXPECT_EQ(done.exit_code, 0) << done.out << done.err;
}

}  // namespace
}  // namespace hrss::test
