#include <future>

#include "capi/caller.hpp"
#include "support/ofd_files.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

class CVerify : public Caller {
 protected:
  CVerify() {
    Files files = full_document();
    sign_as_vendor(files, world);
    write("a.ofd", zip_files(files));
    files.begin()->second += ' ';
    write("changed.ofd", zip_files(files));
    std::string pdf = signed_pdf(world, pdf_of(two_pages()));
    write("a.pdf", pdf);
    write("changed.pdf", pdf.replace(pdf.find("595"), 3, "295"));
    write("empty.ofd", "");
    must("zip -q both.zip a.ofd changed.pdf a.txt a.txt.ses && base64 a.ofd > a.b64");
  }

  [[nodiscard]] CallerOptions fixed() const { return trusting().text("at", "2026-06-01T00:00:00Z"); }
  [[nodiscard]] test::Run command(const std::string& arguments) const {
    return tool(arguments + evidence + "--quiet --at 2026-06-01T00:00:00Z");
  }

  const std::vector<std::string> names{"a.ofd",     "changed.ofd", "a.pdf", "changed.pdf",
                                       "empty.ofd", "both.zip",    "a.b64"};
};

TEST_F(CVerify, BytesGiveWhatTheCommandPrints) {
  for (const auto& [format, language] : {std::pair{"json", "en"}, {"json", "zh"}, {"text", "zh"}, {"csv", "en"}}) {
    const auto by = verifier(fixed().text("format", format).text("lang", language));
    for (const std::string& name : names) {
      const test::Run expected = command("verify-sig " + name + " --format " + format + " --lang " + language);
      const Answer answer = verify(by, name, read(name));
      EXPECT_EQ(answer.run.out, expected.out) << name;
      EXPECT_EQ(answer.outcome(), std::to_string(expected.exit_code) + ' ') << name;
    }
  }
}

TEST_F(CVerify, SoDoPathsFoldersAndSeals) {
  const auto by = verifier(fixed());
  for (const std::string& name : {path("a.txt.ses"), path("absent.ofd"), path("")}) {
    const Answer answer(hrss_seal_verify_sig_file(by.get(), name.c_str(), nullptr));
    EXPECT_EQ(answer.run.out, command("verify-sig " + name).out);
    EXPECT_EQ(answer.run.exit_code, command("verify-sig " + name).exit_code);
  }
  EXPECT_EQ(Answer(hrss_seal_verify_sig_file(by.get(), path("absent.ofd").c_str(), nullptr)).outcome(),
            "2 file-unreadable");
  must("mkdir nothing");
  EXPECT_EQ(Answer(hrss_seal_verify_sig_file(by.get(), path("nothing").c_str(), nullptr)).outcome(), "2 nothing-found");

  const Bytes seal = read("seal.esl");
  const std::string name = path("seal.esl");
  const test::Run expected = command("verify-seal " + name);
  EXPECT_EQ(expected.exit_code, 0);
  EXPECT_EQ(Answer(hrss_seal_verify_seal_file(by.get(), name.c_str())).run.out, expected.out);
  EXPECT_EQ(Answer(hrss_seal_verify_seal_bytes(by.get(), name.c_str(), seal.data(), seal.size())).run.out,
            expected.out);
}

TEST_F(CVerify, ANameInMemoryLeadsToNoFile) {
  const auto by = verifier(fixed());
  const Bytes signature = read("a.txt.ses");
  EXPECT_EQ(verify(by, path("a.txt.ses"), signature).run.step("data-hash"), "indeterminate original-missing");
  EXPECT_EQ(verify(by, "a.ses", signature, CallerOptions().bytes("data", read("a.txt"))).outcome(), "0 ");
  EXPECT_EQ(verify(by, "a.ses", signature, CallerOptions().text("data", path("a.txt"))).outcome(), "0 ");
  EXPECT_EQ(verify(by, "<data 1>", signature, CallerOptions().bytes("data", {})).outcome(), "1 ");
}

TEST_F(CVerify, TrustIsReadOnceAndTheStoreOnlyWhenNamed) {
  must("hrss-seal trust add root.pem root.crl seals.esrl --store store");
  const auto by = verifier(CallerOptions().text("store", path("store")));
  const auto by_paths = verifier(fixed());
  must("rm root.crl");
  EXPECT_EQ(verify(by, "a", read("a.ofd")).outcome(), "0 ");
  EXPECT_EQ(verify(by_paths, "a", read("a.ofd")).outcome(), "0 ");
  // NOLINTNEXTLINE(concurrency-mt-unsafe): there is no other thread.
  setenv("HRSS_SEAL_STORE", path("store").c_str(), 1);
  EXPECT_EQ(verify(verifier({}), "a", read("a.ofd")).outcome(), "3 ");
  unsetenv("HRSS_SEAL_STORE");  // NOLINT(concurrency-mt-unsafe)
}

TEST_F(CVerify, WrongOptionsAreNamed) {
  verifier(fixed().text("trsut", "root.pem"), "2 option-not-taken");
  verifier(fixed().text("at", "2026-06-01"), "2 option-repeated");
  verifier(fixed().text("revocation", "never"), "2 bad-option-value");
  verifier(fixed().text("strict", "maybe"), "2 bad-option-value");
  verifier(fixed().flag("chain"), "2 option-without-value");
  verifier(fixed().bytes("expect-code", as_bytes("x")), "2 option-not-bytes");
  verifier(fixed().bytes("chain", as_bytes("no certificate")), "2 input-wrong-kind");
  verifier(fixed().text("chain", "-"), "2 no-standard-input");
  verifier(fixed().text("expect-seal-id", seal_id), "2 seal-id-alone");
  verifier(fixed().text(nullptr, "x"), "2 null-argument");
  const auto by = verifier(fixed().text("--require-timestamp", "false").text("lang", "zh"));
  EXPECT_EQ(verify(by, "a", read("a.ofd")).outcome(), "0 ");
  const Answer misplaced = verify(by, "a", read("a.ofd"), CallerOptions().flag("strict"));
  EXPECT_EQ(misplaced.outcome(), "2 option-not-taken");
  EXPECT_THAT(misplaced.run.err, HasSubstr("hrss_seal_verify_sig_bytes 没有选项“strict”"));
  EXPECT_EQ(verify(verifier(fixed().flag("require-timestamp")), "a", read("a.ofd")).outcome(), "1 ");
}

TEST_F(CVerify, NullIsAnErrorAndNoCrash) {
  const auto by = verifier(fixed());
  EXPECT_EQ(Answer(hrss_seal_verifier_open(nullptr, nullptr)).outcome(), "2 null-argument");
  EXPECT_EQ(Answer(hrss_seal_verify_sig_file(nullptr, "a.ofd", nullptr)).outcome(), "2 null-argument");
  EXPECT_EQ(Answer(hrss_seal_verify_sig_file(by.get(), nullptr, nullptr)).outcome(), "2 null-argument");
  EXPECT_EQ(Answer(hrss_seal_verify_seal_bytes(by.get(), nullptr, nullptr, 1)).outcome(), "2 null-argument");
  EXPECT_EQ(Answer(hrss_seal_verify_sig_bytes(by.get(), nullptr, nullptr, 0, nullptr)).outcome(), "1 ");
  EXPECT_EQ(Answer(hrss_seal_stamp_file(nullptr, "a.ofd", nullptr)).outcome(), "2 null-argument");
  EXPECT_EQ(Answer(nullptr).outcome(), "2 ");
}

TEST_F(CVerify, ThreadsShareAVerifierAndKeepTheirLanguages) {
  const std::array by{verifier(fixed()), verifier(fixed().text("lang", "zh"))};
  const auto on_the_clock = verifier(trusting());
  const auto reports = [&](std::size_t which) {
    std::string all;
    for (int round = 0; round < 3; ++round) {
      for (const std::string& name : names) {
        all += verify(by.at(which), name, read(name)).run.out + verify(on_the_clock, name, read(name)).outcome();
      }
    }
    return all;
  };
  std::vector<std::future<std::string>> threads;
  for (std::size_t i = 0; i < 4; ++i) threads.push_back(std::async(std::launch::async, reports, i % 2));
  const std::array expected{reports(0), reports(1)};
  EXPECT_NE(expected[0], expected[1]);
  for (std::size_t i = 0; i < threads.size(); ++i) EXPECT_EQ(threads[i].get(), expected.at(i % 2));
}

}  // namespace
}  // namespace hrss::test
