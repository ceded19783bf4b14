#pragma once

#include "base/message.hpp"

namespace hrss {

enum class ExitCode { valid = 0, invalid = 1, could_not_run = 2, indeterminate = 3 };

/// Over many files 2 outranks 1, and 1 outranks 3.
ExitCode worse(ExitCode left, ExitCode right);

struct Failure {
  Message message;
  ExitCode code;
};

/// What the exception that is being handled comes to.
Failure current_failure();

}  // namespace hrss
