#include <atomic>
#include <future>

#include "capi/caller.hpp"
#include "demo/sample_pdf.hpp"
#include "support/ofd_files.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

class CSign : public Caller {
 protected:
  [[nodiscard]] CallerOptions seal_order() const {
    return CallerOptions()
        .text("id", owner_code + "002")
        .text("name", "合同专用章")
        .text("type", "contract")
        .bytes("picture", read("seal.png"))
        .bytes("owner", read("owner.pem"))
        .bytes("cert", read("maker.pem"));
  }

  const Bytes ofd = zip_files(full_document());
  const Bytes pdf = to_bytes(as_bytes(pdf_of(two_pages())));
};

TEST_F(CSign, StampsInMemoryAndWritesNothing) {
  const auto by = stamper(with_key().text("page", "1").text("position", "10,20"));
  const std::string before = must("ls -A");
  const std::array stamped{stamp(by, "a.ofd", ofd), stamp(by, "a.pdf", pdf, CallerOptions().text("page", "2"))};
  EXPECT_EQ(must("ls -A"), before);
  for (std::size_t i = 0; i < stamped.size(); ++i) {
    EXPECT_EQ(stamped.at(i).outcome(), "0 ") << stamped.at(i).run.err;
    EXPECT_EQ(stamped.at(i).run.json("/output"), "-");
    write("stamped", stamped.at(i).output);
    const test::Run checked = tool("verify-sig stamped" + evidence);
    EXPECT_EQ(checked.exit_code, 0);
    EXPECT_EQ(checked.json("/results/0/stamps/0/page"), std::to_string(i + 1));
  }
}

TEST_F(CSign, FindsAKeywordInAPdfInMemoryAsInAFile) {
  write("a.pdf", demo::sample_pdf("12"));
  const test::Run by_command = tool("stamp a.pdf -o b.pdf --keyword agency" + as_owner + evidence);
  const Answer in_memory =
      stamp(stamper(with_key()), "a.pdf", read("a.pdf"), CallerOptions().text("keyword", "agency"));
  ASSERT_EQ(in_memory.outcome(), "0 ") << in_memory.run.err;
  EXPECT_EQ(in_memory.run.json("/results/0/stamps/0"), by_command.json("/results/0/stamps/0"));
}

TEST_F(CSign, StampsFilesAndReplacesNoneUnasked) {
  const auto by = stamper(with_key());
  const auto stamp_to = [&](const std::string& output, CallerOptions options = {}) {
    return Answer(hrss_seal_stamp_file(by.get(), path("a.txt").c_str(), options.text("output", path(output)).get()));
  };
  EXPECT_EQ(stamp_to("a.txt.ses").outcome(), "2 output-exists");
  EXPECT_EQ(stamp_to("a.txt", CallerOptions().flag("force")).outcome(), "2 output-is-input");
  const Answer written = stamp_to("b.ses");
  EXPECT_EQ(written.outcome(), "0 ");
  EXPECT_TRUE(written.output.empty());
  EXPECT_EQ(tool("verify-sig b.ses --data a.txt" + evidence).exit_code, 0);
}

TEST_F(CSign, ARefusalGivesNoOutput) {
  const Answer untrusted = stamp(stamper(CallerOptions()
                                             .text("seal", path("seal.esl"))
                                             .text("cert", path("owner.pem"))
                                             .text("key", path("owner.key"))),
                                 "a.ofd", ofd);
  EXPECT_EQ(untrusted.outcome(), "3 not-stamped");
  EXPECT_EQ(untrusted.run.json("/verdict"), "indeterminate");
  const Answer unplaced = stamp(stamper(with_key()), "a.ofd", ofd, CallerOptions().text("keyword", "没有"));
  EXPECT_EQ(unplaced.outcome(), "1 keyword-not-found");
  const Answer damaged = stamp(stamper(with_key()), "a.pdf", as_bytes("no document"));
  EXPECT_EQ(damaged.run.exit_code, 1);
  EXPECT_TRUE(untrusted.output.empty() && unplaced.output.empty() && damaged.output.empty());
  stamper(trusting(), "2 option-without-value");
  stamper(with_key().text("at", "2026-06-01"), "2 option-not-taken");
}

TEST_F(CSign, ADryRunNeedsNoKey) {
  const Answer placed = stamp(stamper(CallerOptions().bytes("seal", read("seal.esl")).flag("dry-run")), "a.ofd", ofd);
  EXPECT_EQ(placed.outcome(), "0 ");
  EXPECT_EQ(placed.run.json("/results/0/stamps/0/page"), "2");
  EXPECT_TRUE(placed.output.empty());
}

TEST_F(CSign, APasswordComesFromMemoryAndIsNeverAskedFor) {
  must("openssl pkcs8 -topk8 -in owner.key -passout pass:secret -out locked.key");
  const auto locked = [&] { return owning().bytes("key", read("locked.key")); };
  stamper(locked(), "2 password-needed");
  stamper(locked().bytes("pass-file", as_bytes("wrong")), "2 password-wrong");
  EXPECT_EQ(stamp(stamper(locked().bytes("pass-file", as_bytes("secret"))), "a.ofd", ofd).outcome(), "0 ");
}

TEST_F(CSign, ACallbackSignsAndIsChecked) {
  std::function<Bytes(ByteView)> sign = [&](ByteView data) { return world.owner.key->sign(data); };
  const auto by = stamper(owning().signer(sign));
  EXPECT_EQ(verify(verifier(trusting()), "a", stamp(by, "a.pdf", pdf).output).outcome(), "0 ");
  sign = [&](ByteView data) { return world.maker.key->sign(data); };
  EXPECT_EQ(stamp(by, "a.ofd", ofd).outcome(), "1 signer-output-wrong");
  sign = [](ByteView) { return Bytes(); };
  EXPECT_EQ(stamp(by, "a.ofd", ofd).outcome(), "2 callback-failed");
  sign = [](ByteView) -> Bytes { throw std::logic_error("the caller's own"); };
  EXPECT_EQ(stamp(by, "a.ofd", ofd).outcome(), "2 internal-error");

  sign = [&](ByteView digest) {
    write("digest", digest);
    return to_bytes(as_bytes(must("openssl pkeyutl -sign -inkey owner.key -in digest")));
  };
  EXPECT_EQ(stamp(stamper(owning().signer(sign).flag("sign-digest")), "a.ofd", ofd).outcome(), "0 ");
  EXPECT_EQ(read("digest").size(), 32U);
  stamper(with_key().signer(sign), "2 one-key-needed");
  EXPECT_EQ(stamp(by, "a.ofd", ofd, CallerOptions().signer(sign)).outcome(), "2 callback-not-taken");
}

TEST_F(CSign, ThreadsShareAStamperWhoseCallbackRunsAlone) {
  std::atomic<int> inside = 0;
  std::function<Bytes(ByteView)> sign = [&](ByteView data) {
    EXPECT_EQ(++inside, 1);
    Bytes signature = world.owner.key->sign(data);
    --inside;
    return signature;
  };
  const std::array by{stamper(owning().signer(sign)), stamper(with_key())};
  const auto checker = verifier(trusting());
  const auto work = [&](std::size_t which) {
    for (const Bytes* document : {&ofd, &pdf, &ofd, &pdf})
      EXPECT_EQ(verify(checker, "a", stamp(by.at(which), "a", *document).output).outcome(), "0 ");
  };
  std::vector<std::future<void>> threads;
  for (std::size_t i = 0; i < 4; ++i) threads.push_back(std::async(std::launch::async, work, i % 2));
  for (auto& thread : threads) thread.get();
}

TEST_F(CSign, MakesSealsInMemoryOrInFiles) {
  std::function<Bytes(ByteView)> sign = [&](ByteView data) { return world.maker.key->sign(data); };
  const Answer made(hrss_seal_make_seal(seal_order().signer(sign).get()));
  EXPECT_EQ(made.outcome(), "0 ") << made.run.err;
  EXPECT_EQ(made.run.json("/seal/name"), "合同专用章");
  write("made.esl", made.output);
  EXPECT_EQ(tool("verify-seal made.esl" + evidence).exit_code, 0);

  const auto to_file =
      seal_order().bytes("key", read("maker.key")).text("created-at", "2026-01-01").text("output", path("file.esl"));
  const Answer written(hrss_seal_make_seal(to_file.get()));
  EXPECT_EQ(written.run.out,
            tool("make-seal --force --name 合同专用章 --type contract --picture seal.png --owner owner.pem --id " +
                 owner_code + "002" + as_maker + "--created-at 2026-01-01 -o " + path("file.esl"))
                .out);
  EXPECT_EQ(Answer(hrss_seal_make_seal(to_file.get())).outcome(), "2 output-exists");

  const Answer preview(
      hrss_seal_make_seal(CallerOptions().text("name", "某单位").text("type", "official").text("preview", "-").get()));
  EXPECT_THAT(std::string(as_text(preview.output)), testing::StartsWith("\x89PNG"));
  EXPECT_EQ(Answer(hrss_seal_make_seal(nullptr)).outcome(), "2 usage");
}

}  // namespace
}  // namespace hrss::test
