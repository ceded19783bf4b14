#include "base/in_order.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <latch>
#include <numeric>

namespace hrss {
namespace {

/// Each task runs `work` with its number, and delivers that number.
void run_numbered(std::size_t jobs, int count, std::vector<int>& delivered,
                  const std::function<void(int, const Turn&)>& work) {
  int taken = 0;
  run_in_order(jobs, [&]() -> Task {
    if (taken == count) return nullptr;
    return [&, number = taken++](const Turn& turn) -> Delivery {
      work(number, turn);
      return [&, number] { delivered.push_back(number); };
    };
  });
}

TEST(InOrder, ASlowTaskIsStillDeliveredFirst) {
  std::latch overtaken(10);
  std::vector<int> delivered;
  run_numbered(3, 500, delivered, [&](int number, const Turn&) {
    if (number == 0) overtaken.wait();
    if (number >= 1 && number <= 10) overtaken.count_down();
  });
  std::vector<int> expected(500);
  std::iota(expected.begin(), expected.end(), 0);
  EXPECT_EQ(delivered, expected);
}

TEST(InOrder, ATurnComesAfterAllEarlierDeliveries) {
  std::vector<int> delivered;
  run_numbered(4, 200, delivered, [&](int number, const Turn& turn) {
    turn();
    EXPECT_EQ(static_cast<int>(delivered.size()), number);
  });
  EXPECT_EQ(delivered.size(), 200U);
}

TEST(InOrder, AnExceptionEndsTheRunAtItsPlace) {
  std::vector<int> delivered;
  std::atomic<int> started = 0;
  const auto work = [&](int number, const Turn&) {
    ++started;
    if (number == 3) throw std::range_error("3");
  };
  EXPECT_THROW(run_numbered(4, 100'000, delivered, work), std::range_error);
  EXPECT_EQ(delivered, (std::vector{0, 1, 2}));
  EXPECT_LT(started, 1000);
}

}  // namespace
}  // namespace hrss
