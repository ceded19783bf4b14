#include "base/output_file.hpp"

#include <gtest/gtest.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <thread>

#include "support/program.hpp"

namespace hrss::test {
namespace {

class Replacing : public testing::Test, public Sandbox {
 protected:
  Replacing() { write("list", ""); }
};

TEST_F(Replacing, KeepsTheOwnerAndGroup) {
  // Without root, only another group of one's own can be tried.
  must(geteuid() == 0 ? "chown 12:34 list" : "chgrp $(id -G | awk '{print $NF}') list");
  const std::string before = must("chmod 640 list; stat -c '%u %g %a' list");
  write("list", "new");
  EXPECT_EQ(must("stat -c '%u %g %a' list"), before);
}

TEST_F(Replacing, KeepsTheAccessControlList) {
  // Linux's form: a version, then a tag, rights and ID each for the owner, user 12, the group, the mask and others.
  const Bytes list{2, 0, 0,   0,   1,   0,   6,    0, 255, 255, 255, 255, 2,   0,   4,    0, 12, 0, 0,   0,   4,   0,
                   0, 0, 255, 255, 255, 255, 0x10, 0, 4,   0,   255, 255, 255, 255, 0x20, 0, 0,  0, 255, 255, 255, 255};
  const char* name = "system.posix_acl_access";
  if (setxattr(path("list").c_str(), name, list.data(), list.size(), 0) != 0) GTEST_SKIP() << "no ACLs here";
  write("list", "new");
  Bytes kept(list.size());
  getxattr(path("list").c_str(), name, kept.data(), kept.size());
  EXPECT_EQ(kept, list);
}

TEST_F(Replacing, TheLockIsAFileThatAnyUserCanOpenAndThatGoesAway) {
  {
    const auto lock = lock_for_update(path("list"));
    EXPECT_EQ(must("stat -c %a .hrss-seal.lock"), "666\n");
    EXPECT_EQ(run("flock -n .hrss-seal.lock true").exit_code, 1);
  }
  EXPECT_EQ(must("ls -A"), "list\n");
}

TEST_F(Replacing, NoUpdateIsLostThoughAKilledRunLeftItsLockFile) {
  write(".hrss-seal.lock", "");
  std::vector<std::thread> writers(4);
  for (std::thread& writer : writers) {
    writer = std::thread([this] {
      for (int i = 0; i < 10; ++i) {
        const auto lock = lock_for_update(path("list"));
        write("list", Bytes(read("list").size() + 1));
      }
    });
  }
  for (std::thread& writer : writers) writer.join();
  EXPECT_EQ(read("list").size(), 40U);
  EXPECT_EQ(must("ls -A"), "list\n");
}

}  // namespace
}  // namespace hrss::test
