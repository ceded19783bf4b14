#include <gtest/gtest.h>

#include "base/folder_walk.hpp"
#include "base/input_file.hpp"
#include "base/limits.hpp"
#include "fuzz/harness/target.hpp"
#include "support/program.hpp"

namespace hrss::test::fuzz {
namespace {

TEST(Fuzz, EachTargetTakesItsSeeds) {
  ASSERT_FALSE(targets().empty());
  for (const auto& [name, target] : targets()) {
    const std::vector<Bytes> seeds = target.seeds();
    EXPECT_FALSE(seeds.empty()) << name;
    for (std::size_t i = 0; i < seeds.size(); ++i) EXPECT_NO_THROW(target.run(seeds[i])) << name << " seed " << i + 1;
    EXPECT_NO_THROW(target.run({})) << name;
  }
}

TEST(Fuzz, WhatWasFoundStaysFixed) {
  const std::string folder = source_folder() + "/testdata/fuzz/";
  for (const std::string& path : files_in(folder)) {
    const std::string name = path.substr(folder.size(), path.rfind('/') - folder.size());
    ASSERT_TRUE(targets().contains(name)) << path;
    EXPECT_NO_THROW(targets().at(name).run(read_file(path, limits::object_bytes))) << path;
  }
}

}  // namespace
}  // namespace hrss::test::fuzz
