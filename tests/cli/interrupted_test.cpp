// A kill or a full disk at each step of the commands that write what cannot be made again, or several files.
#include <csignal>

#include "support/office.hpp"

namespace hrss::test {
namespace {

class Interrupted : public Office {
 protected:
  /// Cuts the command off at each call that changes the disk in turn. `prepare` starts the folder `out` anew, and
  /// `check` looks at what is left there and finishes the job. No hidden file may remain after that.
  void at_each_step(const std::string& prepare, const std::string& arguments,
                    const std::function<void(const test::Run&)>& check) const {
    for (int step = 0; !HasFailure(); ++step) {
      for (const bool kills : {true, false}) {
        const std::string settings = (kills ? "FAULT_KILLS=1 FAULT_AFTER=" : "FAULT_AFTER=") + std::to_string(step);
        SCOPED_TRACE(settings);
        must("rm -rf out && " + prepare);
        const test::Run cut = on_faulty_disk(settings, arguments);
        if (kills && cut.exit_code == 0) {
          EXPECT_GT(step, 3) << "the faults were never met";
          return;
        }
        // A full disk goes unnoticed only in the last step, when all is in place and the folder is flushed.
        EXPECT_TRUE(kills ? cut.exit_code == killed : cut.exit_code == 2 || cut.exit_code == 0) << cut.err;
        if (cut.exit_code == 2) {
          EXPECT_THAT(cut.err, HasSubstr("No space left"));
        }
        check(cut);
        EXPECT_EQ(must("find out -name '.*'"), "");
      }
    }
  }

  /// `exit` keeps bash alive to tell a signal as 128 + N.
  [[nodiscard]] test::Run on_faulty_disk(const std::string& settings, const std::string& arguments) const {
    return run(settings + " FAULT_CALL=change LD_PRELOAD='" HRSS_SEAL_FAULTY_DISK "' hrss-seal " + arguments +
               "; exit $?");
  }

  /// The files that `out` shows all pass as seals.
  [[nodiscard]] int whole_seals() const {
    const int count = std::stoi(run("ls out | wc -l").out);
    if (count > 0) {
      EXPECT_EQ(tool("verify-seal out/*" + evidence).exit_code, 0);
    }
    return count;
  }

  [[nodiscard]] std::string make_two_seals() const {
    write("seals.csv", "id,name\n" + seal_id + ",甲\n" + owner_code + "002,乙\n");
    return "make-seal --from seals.csv --out-dir out --picture seal.png --type 1 --owner owner.pem" + as_maker;
  }

  static constexpr int killed = 128 + SIGKILL;
};

TEST_F(Interrupted, TrustAddChangesAllOrNothing) {
  const std::string add = "trust add --store out root.pem root.crl seals.esrl";
  const auto stored = [&] { return run("cksum <out/trust.store").out; };
  for (const std::string prepare : {":", "cp -a earlier out"}) {
    must("hrss-seal trust add --store earlier maker.pem && rm -rf out && " + prepare);
    const std::string before = stored();
    must("hrss-seal " + add);
    const std::string after = must("hrss-seal trust list --store out");
    at_each_step(prepare, add, [&](const test::Run& cut) {
      if (cut.exit_code == 2) {
        EXPECT_EQ(stored(), before);
      } else if (cut.exit_code == 0 || stored() != before) {
        EXPECT_EQ(must("hrss-seal trust list --store out"), after);
      }
      EXPECT_EQ(must("hrss-seal " + add + " >/dev/null && hrss-seal trust list --store out"), after);
    });
  }
}

TEST_F(Interrupted, MakeKeyLeavesNoRequestWithoutItsKeyAndNeverReplacesThatKey) {
  const std::string request = "make-key --request out/k.csr --subject CN=a ";
  const std::string make = request + "-o out/k.key --no-password";
  at_each_step("mkdir out", make, [&](const test::Run& cut) {
    const bool has_request = has("out/k.csr");
    EXPECT_TRUE(has_request || cut.exit_code != 0);
    if (has("out/k.key")) {
      const Bytes key = read("out/k.key");
      EXPECT_THAT(tool(make).err, HasSubstr("give it with --key"));
      if (!has_request) must("hrss-seal " + request + "--key out/k.key");
      EXPECT_EQ(read("out/k.key"), key);
    } else {
      EXPECT_FALSE(has_request);
      must("hrss-seal " + make);
    }
    EXPECT_EQ(must("openssl pkey -in out/k.key -pubout"), must("openssl req -in out/k.csr -noout -pubkey"));
  });
}

TEST_F(Interrupted, MakeSealFromATableLeavesOnlyWholeSeals) {
  const std::string make = make_two_seals();
  at_each_step(":", make, [&](const test::Run& cut) {
    const int left = whole_seals();
    if (cut.exit_code != killed) {
      EXPECT_EQ(left, cut.exit_code == 0 ? 2 : 0);
    }
    if (left > 0) {
      EXPECT_THAT(tool(make).err, HasSubstr("replace it with --force"));
    }
    must("hrss-seal " + make + (left > 0 ? "--force" : ""));
    EXPECT_EQ(whole_seals(), 2);
  });
}

TEST_F(Interrupted, MakeSealFromATableLosesNoSealThatItWasToReplace) {
  const std::string make = make_two_seals() + "--force";
  must("hrss-seal " + make + " && mv out earlier");
  at_each_step("cp -a earlier out", make, [&](const test::Run&) {
    EXPECT_EQ(whole_seals(), 2);
    must("hrss-seal " + make);
  });
}

}  // namespace
}  // namespace hrss::test
