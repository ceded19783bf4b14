#include "report/exit_code.hpp"

#include <array>

#include "base/error.hpp"
#include "messages/running.hpp"

namespace hrss {

ExitCode worse(ExitCode left, ExitCode right) {
  const auto rank = [](ExitCode code) { return std::array{0, 2, 3, 1}.at(static_cast<std::size_t>(code)); };
  return rank(left) >= rank(right) ? left : right;
}

Failure current_failure() {
  try {
    throw;
  } catch (const CannotRun& error) {
    return {error.message(), ExitCode::could_not_run};
  } catch (const Undecided& error) {
    return {error.message(), ExitCode::indeterminate};
  } catch (const Error& refusal) {
    return {refusal.message(), ExitCode::invalid};
  } catch (const std::exception& error) {
    return {{code::internal_error, {{"reason", error.what()}}}, ExitCode::could_not_run};
  } catch (...) {
    return {{code::internal_error, {{"reason", "?"}}}, ExitCode::could_not_run};
  }
}

}  // namespace hrss
