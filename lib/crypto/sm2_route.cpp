#include "crypto/sm2_route.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <ctime>

#include "crypto/digest.hpp"
#include "crypto/recurring_keys.hpp"
#include "der/writer.hpp"

namespace hrss::crypto {
namespace {

std::atomic<TableUse> table_use = TableUse::when_it_pays;
std::atomic<bool> openssl_is_as_fast = false;

/// Of this thread alone, so that a busy machine does not sway the choice.
std::chrono::nanoseconds processor_time() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

/// On a signature of our own making, which is refused only at the last step. One from a file may be refused at once.
std::chrono::nanoseconds least_time_of(const DigestCheck& check) {
  constexpr int trials = 3;
  const Bytes digest = sm3(as_bytes("digest"));
  const Bytes signature =
      der::sequence({der::large_integer(sm3(as_bytes("r"))), der::large_integer(sm3(as_bytes("s")))});
  auto least = std::chrono::nanoseconds::max();
  for (int trial = 0; trial < trials; ++trial) {
    const auto start = processor_time();
    check(digest, signature);
    least = std::min(least, processor_time() - start);
  }
  return least;
}

/// OpenSSL has assembly for this curve on some processors, from 3.2 on, so its version does not tell. A table that
/// saves less than a third would seldom pay for itself.
bool is_worth_keeping(const Sm2Table& table, const DigestCheck& by_openssl) {
  const auto by_table = [&](ByteView digest, ByteView signature) { return table.verifies(digest, signature); };
  return 3 * least_time_of(by_table) <= 2 * least_time_of(by_openssl);
}

/// The tables are never destroyed: another thread may be verifying while the process ends.
std::shared_ptr<const Sm2Table> table_for(ByteView point, const DigestCheck& by_openssl) {
  if (table_use == TableUse::always) {
    static RecurringKeys& all = *new RecurringKeys(1);
    return all.use(point);
  }
  if (table_use == TableUse::never || openssl_is_as_fast) return nullptr;
  static RecurringKeys& recurring = *new RecurringKeys;
  static std::atomic<bool> is_measured = false;
  auto table = recurring.use(point);
  if (table && !is_measured.exchange(true)) openssl_is_as_fast = !is_worth_keeping(*table, by_openssl);
  return table;
}

}  // namespace

void set_table_use(TableUse use) { table_use = use; }

bool verifies_sm2(ByteView point, ByteView digest, ByteView signature, const DigestCheck& by_openssl) {
  const auto table = table_for(point, by_openssl);
  return table ? table->verifies(digest, signature) : by_openssl(digest, signature);
}

}  // namespace hrss::crypto
