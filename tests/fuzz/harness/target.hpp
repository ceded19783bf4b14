#pragma once

#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "messages/running.hpp"

/// A target is a file tests/fuzz/NAME.cpp that holds a Registration. libFuzzer and the replay test both find it by
/// that.
namespace hrss::test::fuzz {

struct Target {
  /// A finding is a crash, or any exception that leaves it.
  void (*run)(ByteView input);
  std::vector<Bytes> (*seeds)();
};

inline std::map<std::string, Target>& targets() {
  static std::map<std::string, Target> all;
  return all;
}

struct Registration {
  Registration(const char* name, const Target& target) { targets().emplace(name, target); }
};

inline void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(std::string("broken promise: ") + promise);
}

/// Our own errors are the right answer to bad input, unless they blame the program.
template <class Action>
void may_refuse(const Action& action) {
  try {
    action();
  } catch (const Error& error) {
    if (error.message().code == code::internal_error) throw;
  }
}

}  // namespace hrss::test::fuzz
