#pragma once

#include "batch/batch.hpp"
#include "capi/result.hpp"
#include "capi/settings.hpp"
#include "messages/thread_language.hpp"
#include "options/format_argument.hpp"
#include "verify/verifier.hpp"

/// What each function of the C interface goes through.
namespace hrss::capi {

struct Call {
  hrss_seal_result& result;
  Guest guest;
  ThreadLanguage language;
};

hrss_seal_result* run_function(const std::function<ExitCode(Call&)>& job) noexcept;

/// Runs the job in isolation, and turns whatever it throws into the result.
template <class Job>
hrss_seal_result* run(const Job& job) noexcept {
  // A function that only refers to its target is made without allocating, and so cannot throw.
  return run_function(std::cref(job));
}

/// For freeing what holds OpenSSL's objects.
void run_quietly(const std::function<void()>& work) noexcept;

[[noreturn]] void fail_as_null(std::string_view name);

template <class T>
T* non_null(T* pointer, std::string_view name) {
  if (pointer == nullptr) fail_as_null(name);
  return pointer;
}

/// The input that lies in the caller's memory.
batch::Input in_memory(const char* name, const void* data, std::size_t size);

/// --lang and --format.
class Manner {
 public:
  options::FormatArgument format;

  /// Sets the call's language too, so that a fault in the other options is told in it. Returns those.
  Settings read_language(const Settings& settings, std::string_view function, Call& call);
  void apply_to(Call& call) const { call.language.set(language_); }
  [[nodiscard]] Style style() const { return {format.format()}; }

 private:
  Language language_ = Language::english;
};

/// Prints one run's reports into the result.
class Printer {
 public:
  Printer(const Style& style, hrss_seal_result& result) : printer_(style, result), result_(result) {}

  void print(Report report);
  [[nodiscard]] ExitCode finish(const verify::Verifier& verifier) const;

 private:
  ReportPrinter printer_;
  hrss_seal_result& result_;
};

}  // namespace hrss::capi
