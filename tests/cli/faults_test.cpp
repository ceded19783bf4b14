#include <csignal>

#include "demo/sample_ofd.hpp"
#include "demo/sample_pdf.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class Faults : public Office {
 protected:
  Faults() {
    const Bytes document = zip::zip_of(demo::sample_entries("12"));
    write("plain.ofd", document);
    const seal::SealPtr seal = seal::parse_seal(Blob(world.seal_der())).value;
    write("stamped.ofd", demo::stamp_sample(document, seal, world.owner.identity(), signed_at));
    Bytes pdf = demo::sample_pdf("12");
    for (int i = 0; i < 2; ++i) pdf = demo::stamp_sample_pdf(pdf, seal, world.owner.identity(), signed_at);
    write("stamped.pdf", pdf);
  }

  /// Every file, hidden ones too, with its checksum. Only the empty lock file may outlive a killed run.
  [[nodiscard]] std::string files() const {
    return must("find . -type f ! -name .hrss-seal.lock -exec cksum {} + | sort");
  }

  /// The settings are those of tests/faulty_disk. `exit` keeps bash alive to tell a signal as 128 + N.
  [[nodiscard]] test::Run on_faulty_disk(const std::string& settings, const std::string& arguments) const {
    return run(settings + " LD_PRELOAD='" HRSS_SEAL_FAULTY_DISK "' hrss-seal " + arguments + "; exit $?");
  }

  /// The pipe's only reader is gone before the program starts.
  [[nodiscard]] test::Run into_closed_pipe(const std::string& arguments) const {
    return run("mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; rm pipe; hrss-seal " + arguments + " >&4");
  }

  /// Lets ever more calls succeed, until the command does. `check` gets each run before that one.
  void fail_ever_later(const std::string& settings, const std::string& arguments, int growth,
                       const std::function<void(const test::Run&)>& check) const {
    const std::string before = files();
    for (int calls = 0; !HasFailure(); calls = calls * growth + 1) {
      const std::string all_settings = settings + " FAULT_AFTER=" + std::to_string(calls);
      SCOPED_TRACE(testing::Message() << all_settings << ' ' << arguments);
      const test::Run done = on_faulty_disk(all_settings, arguments);
      if (done.exit_code == 0) {
        EXPECT_GT(calls, 0) << "the fault was never met";
        return;
      }
      check(done);
      EXPECT_EQ(files(), before);
    }
  }

  const std::string make_seal =
      "make-seal --id " + seal_id + " --name 测试章 --type 1 --picture seal.png --owner owner.pem" + as_maker;
  /// Each way to write a file: a new one, and in place of an earlier output or of the input.
  const std::vector<std::string> writers{"stamp a.txt -o new.ses" + as_owner + evidence,
                                         "stamp a.txt --force" + as_owner + evidence,
                                         "stamp plain.ofd -o new.ofd" + as_owner + evidence,
                                         "stamp stamped.ofd -o stamped.ofd --force" + as_owner + evidence,
                                         "stamp stamped.pdf -o new.pdf" + as_owner + evidence,
                                         "stamp stamped.pdf -o stamped.pdf --force" + as_owner + evidence,
                                         "dump seal.esl --extract picture -o new.png",
                                         make_seal + "-o new.esl",
                                         make_seal + "-o seal.esl --force",
                                         "revoke-seal OTHER --list seals.esrl" + as_maker,
                                         "demo samples"};
};

TEST_F(Faults, AFullDiskChangesNothing) {
  for (const std::string& writer : writers) {
    fail_ever_later("FAULT_CALL=write", writer, 2, [](const test::Run& done) {
      EXPECT_EQ(done.error(), "2 file-unwritable");
      EXPECT_THAT(done.err, HasSubstr("No space left"));
    });
  }
}

TEST_F(Faults, ADiskThatIsFoundFullOnlyAtTheEndChangesNothing) {
  const std::string before = files();
  for (const std::string& writer : writers) {
    EXPECT_EQ(on_faulty_disk("FAULT_CALL=fsync", writer).error(), "2 file-unwritable") << writer;
    EXPECT_EQ(on_faulty_disk("FAULT_CALL=linkat", writer).error(), "2 file-unwritable") << writer;
    EXPECT_EQ(files(), before) << writer;
  }
}

TEST_F(Faults, AKillInMidWriteChangesNothingAndHoldsUpNoLaterRun) {
  constexpr int killed = 128 + SIGKILL;
  for (const std::string& writer : writers) {
    const std::string before = files();
    EXPECT_EQ(on_faulty_disk("FAULT_KILLS=1 FAULT_CALL=fsync", writer).exit_code, killed) << writer;
    EXPECT_EQ(files(), before) << writer;
    fail_ever_later("FAULT_KILLS=1 FAULT_CALL=write", writer, 2,
                    [&](const test::Run& done) { EXPECT_EQ(done.exit_code, killed); });
  }
}

TEST_F(Faults, ADiskWithoutHardLinksOrAnExclusiveRenameTakesNewFilesAndLosesNone) {
  for (const std::string disk : {"FAULT_LACKS='links tmpfile'", "FAULT_LACKS=links"}) {
    must("rm -rf new.* rival samples");
    EXPECT_EQ(on_faulty_disk(disk + " FAULT_RIVAL=1", "dump seal.esl --extract picture -o rival").error(),
              "2 output-exists");
    EXPECT_TRUE(read("rival").empty());
    for (const std::string& writer : writers) {
      if (writer.find("-o seal.esl") == std::string::npos) {
        EXPECT_EQ(on_faulty_disk(disk, writer).exit_code, 0) << writer;
      }
    }
    EXPECT_EQ(read("new.png"), read("seal.png"));
    EXPECT_EQ(tool("verify-sig new.ofd new.pdf a.txt.ses" + evidence).exit_code, 0);
    EXPECT_EQ(must("find . -name '.hrss-seal-*'"), "");
  }
}

TEST_F(Faults, AReadErrorAnywhereIsNeverTakenForDamage) {
  const std::string stamp = "stamp --force -o new" + as_owner + evidence;
  // Small documents are read at once, and large ones in parts.
  const Bytes noise = crypto::random_bytes(300 << 10);
  write("large.ofd", demo::with_entries(read("stamped.ofd"), {{"noise", noise}}));
  write("noise", noise);
  write("plain.pdf", demo::sample_pdf("12"));
  must("qpdf plain.pdf --add-attachment noise -- attached.pdf; hrss-seal stamp attached.pdf -o large.pdf" + as_owner +
       evidence);
  const std::vector<std::pair<std::string, std::string>> readers{
      {"large.ofd", "verify-sig large.ofd" + evidence},
      {"large.pdf", "verify-sig large.pdf" + evidence},
      {"a.txt.ses", "verify-sig a.txt.ses" + evidence},
      {"a.txt", "verify-sig a.txt.ses" + evidence},
      {"root.crl", "verify-sig a.txt.ses" + evidence},
      {"stamped.ofd", "verify-sig stamped.ofd" + evidence},
      {"stamped.ofd", "dump stamped.ofd"},
      {"stamped.pdf", "verify-sig stamped.pdf" + evidence},
      {"stamped.pdf", stamp + "stamped.pdf"},
      {"root.pem", "verify-seal seal.esl" + evidence},
      {"a.txt", stamp + "a.txt"},
      {"owner.key", stamp + "a.txt"},
      {"plain.ofd", stamp + "plain.ofd"},
      {"seals.esrl", "revoke-seal --list seals.esrl" + as_maker}};
  for (const auto& reader : readers) {
    fail_ever_later("FAULT_CALL=pread FAULT_FILE=" + reader.first, reader.second, 1, [&](const test::Run& done) {
      EXPECT_EQ(done.error(), "2 file-unreadable");
      EXPECT_THAT(done.err, HasSubstr(reader.first));
    });
  }
}

TEST_F(Faults, NoFileStandsInForAClosedStandardInput) {
  EXPECT_EQ(tool("verify-sig a.txt.ses --data - <&-" + evidence).error(), "2 file-unreadable");
}

TEST_F(Faults, AnUnreadableFileDoesNotStopTheOthers) {
  must("ln -s loop loop");
  const test::Run done = on_faulty_disk("FAULT_CALL=pread FAULT_FILE=stamped.ofd",
                                        "verify-sig stamped.ofd loop absent a.txt.ses" + evidence);
  EXPECT_EQ(done.exit_code, 2);
  for (const std::size_t line : {0U, 1U, 2U}) EXPECT_EQ(done.json("/error/code", line), "file-unreadable") << line;
  EXPECT_EQ(done.json("/verdict", 3), "valid");
}

TEST_F(Faults, AReportThatCannotBeWrittenIsExitTwo) {
  const std::string before = files();
  const std::string verify = "verify-sig a.txt.ses" + evidence;
  for (const std::string& command :
       {verify, verify + "--format text", verify + "--format html", verify + "--format junit",
        verify + "--data root.pem", "verify-seal seal.esl" + evidence, std::string("check-cert root.pem"),
        std::string("dump stamped.ofd"), std::string("--help"), std::string("--version")}) {
    EXPECT_EQ(into_closed_pipe(command).error(), "2 stdout-unwritable") << command;
    EXPECT_EQ(tool(command + " >/dev/full").error(), "2 stdout-unwritable") << command;
    EXPECT_EQ(tool(command + " >&-").error(), "2 stdout-unwritable") << command;
    EXPECT_EQ(tool(command + " >/dev/full 2>/dev/full").exit_code, 2) << command;
  }
  EXPECT_EQ(files(), before);
}

TEST_F(Faults, AnOutputWhoseReportIsLostIsWhole) {
  for (const std::string& writer : writers) {
    if (writer.starts_with("dump")) continue;
    EXPECT_EQ(into_closed_pipe(writer).error(), "2 stdout-unwritable") << writer;
  }
  EXPECT_EQ(tool("verify-sig new.ofd stamped.ofd new.pdf stamped.pdf a.txt.ses" + evidence).exit_code, 0);
  EXPECT_EQ(tool("verify-seal new.esl seal.esl" + evidence).exit_code, 0);
}

}  // namespace
}  // namespace hrss::test
