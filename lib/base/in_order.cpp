#include "base/in_order.hpp"

#include <sched.h>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace hrss {
namespace {

/// How far the other threads may run ahead of one slow task. It bounds the memory of waiting results.
constexpr std::size_t lead_per_job = 32;

template <class Action>
auto or_thrown_later(const Action& action, const auto& wrap) -> decltype(action()) {
  try {
    return action();
  } catch (...) {
    return wrap([error = std::current_exception()] { std::rethrow_exception(error); });
  }
}

class Run {
 public:
  Run(std::size_t jobs, const std::function<Task()>& next) : lead_(jobs * lead_per_job), next_(next) {}

  void work() {
    std::unique_lock lock(mutex_);
    while (true) {
      changed_.wait(lock, [&] { return is_over_ || (!is_taking_ && waiting_.size() < lead_); });
      const Task task = is_over_ ? Task() : take(lock);
      if (!task) return;
      const std::size_t number = delivered_ + waiting_.size();
      waiting_.emplace_back();
      lock.unlock();
      Delivery delivery = or_thrown_later([&] { return task([&] { wait_for_turn(number); }); }, std::identity());
      lock.lock();
      waiting_[number - delivered_] = std::move(delivery);
      deliver(lock);
    }
  }

  void finish() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  /// Without the lock: `next` may wait for input, and earlier tasks must be delivered meanwhile.
  Task take(std::unique_lock<std::mutex>& lock) {
    is_taking_ = true;
    lock.unlock();
    bool has_failed = false;
    Task task = or_thrown_later(next_, [&](const Delivery& thrower) -> Task {
      has_failed = true;
      return [thrower](const Turn&) { return thrower; };
    });
    lock.lock();
    is_taking_ = false;
    is_over_ = is_over_ || has_failed || !task;
    changed_.notify_all();
    return failure_ ? Task() : task;
  }

  void wait_for_turn(std::size_t number) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return failure_ || delivered_ == number; });
  }

  /// The front stays in place, empty, while it is delivered: that keeps a second thread out.
  void deliver(std::unique_lock<std::mutex>& lock) {
    while (!failure_ && !waiting_.empty() && waiting_.front()) {
      Delivery delivery = std::exchange(waiting_.front(), nullptr);
      lock.unlock();
      std::exception_ptr failure;
      try {
        std::exchange(delivery, nullptr)();
      } catch (...) {
        failure = std::current_exception();
      }
      lock.lock();
      failure_ = failure;
      is_over_ = is_over_ || failure;
      waiting_.pop_front();
      ++delivered_;
      changed_.notify_all();
    }
  }

  const std::size_t lead_;
  const std::function<Task()>& next_;
  std::mutex mutex_;
  std::condition_variable changed_;
  /// One for each task that was taken and not yet delivered; empty while it runs.
  std::deque<Delivery> waiting_;
  std::size_t delivered_ = 0;
  bool is_over_ = false;
  bool is_taking_ = false;
  std::exception_ptr failure_;
};

}  // namespace

void run_in_order(std::size_t jobs, const std::function<Task()>& next) {
  Run run(jobs, next);
  std::vector<std::jthread> others;
  try {
    while (others.size() + 1 < jobs) others.emplace_back([&] { run.work(); });
  } catch (const std::system_error&) {
    // The system allows no more threads, and fewer give the same results.
  }
  run.work();
  others.clear();
  run.finish();
}

std::size_t core_count() {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return static_cast<std::size_t>(CPU_COUNT(&cores));
  return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace hrss
