#include "crypto/recurring_keys.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <thread>

#include "crypto/private_key.hpp"
#include "crypto/sm2_digest.hpp"

namespace hrss::test {
namespace {

using crypto::RecurringKeys;

Bytes point_of(const crypto::PrivateKey& key) { return to_bytes(ByteView(key.public_key_info()).last(65)); }

std::vector<Bytes> points(std::size_t count) {
  std::vector<Bytes> all(count);
  for (Bytes& point : all) point = point_of(*crypto::PrivateKey::generate());
  return all;
}

TEST(RecurringKeys, AKeyGetsOneTableOnceItHasRecurred) {
  RecurringKeys keys;
  const std::vector<Bytes> two = points(2);
  for (std::size_t use = 1; use < RecurringKeys::usual_uses; ++use) ASSERT_EQ(keys.use(two[0]), nullptr);
  const auto table = keys.use(two[0]);
  EXPECT_NE(table, nullptr);
  EXPECT_EQ(keys.use(two[1]), nullptr);
  EXPECT_EQ(keys.use(two[0]), table);
}

TEST(RecurringKeys, SoManyAreCountedAndNoMore) {
  RecurringKeys keys(2);
  const Bytes point = points(1).front();
  keys.use(point);
  for (std::size_t other = 0; other < RecurringKeys::most_counted; ++other) keys.use(as_bytes(std::to_string(other)));
  EXPECT_EQ(keys.use(point), nullptr);
  EXPECT_NE(keys.use(point), nullptr);
}

TEST(RecurringKeys, OnlyAnIdleTableGivesWay) {
  RecurringKeys keys(2);
  const std::vector<Bytes> all = points(RecurringKeys::most_tables + 1);
  std::vector<std::weak_ptr<const crypto::Sm2Table>> tables;
  const auto alive = [&] { return std::ranges::count_if(tables, [](const auto& each) { return !each.expired(); }); };
  for (const Bytes& point : all) keys.use(point);
  for (const Bytes& point : all) tables.emplace_back(keys.use(point));
  for (int round = 0; round < 5; ++round) {
    for (const Bytes& point : all) ASSERT_EQ(keys.use(point) == nullptr, point == all.back());
  }
  EXPECT_EQ(alive(), RecurringKeys::most_tables);
  for (int use = 0; use < 3; ++use) keys.use(all.back());
  EXPECT_NE(keys.use(all.back()), nullptr);
  EXPECT_TRUE(tables.front().expired());
  EXPECT_EQ(alive(), RecurringKeys::most_tables - 1);
}

TEST(RecurringKeys, ThreadsShareATable) {
  RecurringKeys keys(3);
  const auto key = crypto::PrivateKey::generate();
  const Bytes point = point_of(*key);
  const Bytes signature = key->sign(as_bytes("signed"));
  std::atomic<int> right = 0;
  const auto work = [&] {
    while (!keys.use(point)) std::this_thread::yield();
    for (int i = 0; i < 50; ++i) {
      const auto table = keys.use(point);
      if (table->verifies(crypto::sm2_digest(point, as_bytes("signed")), signature) &&
          !table->verifies(crypto::sm2_digest(point, as_bytes("forged")), signature))
        ++right;
    }
  };
  std::vector<std::jthread> threads(4);
  for (std::jthread& thread : threads) thread = std::jthread(work);
  threads.clear();
  EXPECT_EQ(right, 200);
}

}  // namespace
}  // namespace hrss::test
