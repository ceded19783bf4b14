#pragma once

#include <cstddef>
#include <functional>

/// Work on several threads whose results come out as if there were one.
namespace hrss {

/// Returns once every earlier task has been delivered.
using Turn = std::function<void()>;
/// The part of a task that runs alone, in the tasks' order.
using Delivery = std::function<void()>;
using Task = std::function<Delivery(const Turn&)>;

/// Takes tasks from `next`, one caller at a time, until it gives an empty one. The calling thread is one of the
/// `jobs`. An exception from any part ends the run at that task's place in the order, and is thrown again here.
void run_in_order(std::size_t jobs, const std::function<Task()>& next);

/// Those that this process may use.
std::size_t core_count();

}  // namespace hrss
