// Neither the caches nor the threads may show in a report.
#include "batch/archive.hpp"

namespace hrss::test {
namespace {

class MixedArchive : public Archive {
 protected:
  MixedArchive() {
    const std::string revoked_id = owner_code + "002";
    const Party leaver = demo::issue(World::owner_spec(), &world.root);
    world.revoke(leaver, signed_at);
    world.set_seal_list({{revoked_id, signed_at}}, world.maker);
    world.info.owners.push_back({leaver.certificate->der});
    save_world();
    add_at_each_time();
    add_defects();
    const Party owner = std::exchange(world.owner, leaver);
    add_at_each_time();
    world.owner = demo::issue(World::owner_spec(), &world.root);
    add_at_each_time();
    world.owner = owner;
    world.info.id = revoked_id;
    add_at_each_time();
    world.info.id = seal_id;
    world.info.validity.end = signed_at;
    add_at_each_time();
    // A deviation, whose offset differs with what stands before the seal.
    world.info.picture.type = "GIF";
    add_at_each_time();
    world.maker = demo::issue(World::maker_spec(), nullptr);
    add_at_each_time();
  }

  /// Spread over the order, so that like files do not follow one another.
  void add(const std::string& ending, ByteView bytes) {
    ++count;
    write("all/" + std::to_string(count * 7 % 10) + '/' + std::to_string(count) + ending, bytes);
  }

  /// Each signing gives other bytes, so the seal is made once: these files share it.
  void add_at_each_time() {
    world.to_sign.seal = seal();
    const seal::SealPtr& shared = world.to_sign.seal;
    for (const Time time : {before_signing, after_signing}) {
      add(".ofd", demo::stamp_sample(blank_ofd(count), shared, world.owner.identity(), time));
      add(".pdf", demo::stamp_sample_pdf(blank_pdf(count), shared, world.owner.identity(), time));
      world.to_sign.time = time;
      add(".ses", world.signature_der());
    }
    add(".esl", shared->der);
  }

  /// Near copies of what the caches hold.
  void add_defects() {
    const Bytes good = world.signature_der();
    for (std::size_t offset = 40; offset < good.size(); offset += good.size() / 12) {
      Bytes changed = good;
      changed[offset] ^= 1;
      add(".ses", changed);
    }
    Bytes forged = to_bytes(world.to_sign.seal->der);
    forged.back() ^= 1;
    add(".esl", forged);
    add(".ofd",
        demo::stamp_sample(blank_ofd(1), seal::parse_seal(Blob(forged)).value, world.owner.identity(), signed_at));
    add(".ofd", demo::with_entries(sealed_ofd(1), {demo::sample_entries("2").back()}));
    add(".ofd", blank_ofd(1));
    add(".pdf", ByteView(sealed_pdf(1)).first(900));
    add(".ofd", {});
  }

  [[nodiscard]] std::string expect_same(const std::string& command, const std::string& names) const {
    const test::Run singly = run("find all " + names + " | LC_ALL=C sort | xargs -n 1 hrss-seal " + command);
    for (const std::string jobs : {"1", "2", "7"}) {
      const test::Run batch = tool(std::string(command).append(" all --quiet --jobs ").append(jobs));
      EXPECT_EQ(batch.out, singly.out) << jobs;
      EXPECT_EQ(batch.err, "");
      EXPECT_EQ(batch.exit_code, 1);
    }
    return singly.out;
  }

  int count = 0;
  const std::string signed_files = "-type f ! -name '*.esl'";
};

TEST_F(MixedArchive, SignaturesGetTheReportsOfOneRunPerFile) {
  const std::string reports = expect_same("verify-sig" + at_fixed_time, signed_files);
  for (const char* expected : {R"("verdict":"valid")", "certificate-revoked", "seal-revoked", "seal-expired",
                               "bad-signature", "entry-changed", "not-signed", "picture-type-wrong"}) {
    EXPECT_THAT(reports, HasSubstr(expected));
  }
}

TEST_F(MixedArchive, TablesOfMultiplesDoNotShow) {
  const auto reports = [&](const std::string& tables, const std::string& jobs) {
    // Three times over, so that keys also earn a table in the usual way, part of the way through.
    return run("HRSS_SEAL_SM2_TABLES=" + tables + " hrss-seal verify-sig all all all --quiet --jobs " + jobs +
               at_fixed_time)
        .out;
  };
  const std::string without = reports("never", "1");
  EXPECT_GT(std::ranges::count(without, '\n'), 2 * count);
  for (const std::string tables : {"always", ""}) {
    for (const std::string jobs : {"1", "5"}) EXPECT_EQ(reports(tables, jobs), without) << tables << jobs;
  }
}

TEST_F(MixedArchive, SealsGetTheReportsOfOneRunPerFile) {
  EXPECT_THAT(expect_same("verify-seal" + at_fixed_time, "-name '*.esl'"), HasSubstr("bad-signature"));
}

TEST_F(MixedArchive, AStatusCommandIsAskedInTheOrderOfTheFiles) {
  write("ask", "#!/bin/sh\ncat >>questions\n");
  const std::string command = "verify-sig all --quiet --status-command ./ask" + at_fixed_time;
  must("chmod +x ask");
  const test::Run alone = tool(command + "--jobs 1; mv questions in-order");
  const test::Run together = tool(command + "--jobs 5");
  EXPECT_EQ(together.out, alone.out);
  EXPECT_EQ(together.err, "");
  EXPECT_GT(std::stoi(must("cmp questions in-order; wc -l <questions")), 4);
}

TEST_F(MixedArchive, TheLinesOfGnuParallelsWorkersConcatenate) {
  const std::string recipe =
      "find all " + signed_files +
      " | LC_ALL=C sort | HOME=$PWD parallel --will-cite --sshlogin 2/: --joblog jobs.log --resume "
      "--keep-order --pipe -N 10 hrss-seal verify-sig --files-from - --quiet" +
      at_fixed_time + ">>reports.jsonl";
  EXPECT_GT(run(recipe).exit_code, 0);
  const std::string whole = tool("verify-sig all" + at_fixed_time).out;
  EXPECT_EQ(as_text(read("reports.jsonl")), whole);
  // As if it had been stopped after two jobs.
  must("(head -n 1 jobs.log; grep -P '^[12]\\t' jobs.log) >kept; mv kept jobs.log; sed -i '21,$d' reports.jsonl");
  EXPECT_EQ(run(recipe).err, "");
  EXPECT_EQ(as_text(read("reports.jsonl")), whole);
}

}  // namespace
}  // namespace hrss::test
