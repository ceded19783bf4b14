#include "capi/call.hpp"

#include "base/error.hpp"
#include "capi/isolation.hpp"
#include "messages/library.hpp"
#include "options/values.hpp"

namespace hrss::capi {

hrss_seal_result* run_function(const std::function<ExitCode(Call&)>& job) noexcept {
  try {
    auto result = std::make_unique<hrss_seal_result>();
    Call call{*result};
    try {
      const Isolation isolation;
      result->status = job(call);
    } catch (const std::bad_alloc&) {
      throw;
    } catch (...) {
      const Failure failure = current_failure();
      result->status = failure.code;
      result->fail(failure.message);
      result->output.clear();
    }
    return result.release();
  } catch (...) {
    return out_of_memory();
  }
}

void run_quietly(const std::function<void()>& work) noexcept {
  hrss_seal_result_free(run([&](Call&) {
    work();
    return ExitCode::valid;
  }));
}

void fail_as_null(std::string_view name) { throw CannotRun(code::null_argument, {{"name", name}}); }

batch::Input in_memory(const char* name, const void* data, std::size_t size) {
  if (size > 0) non_null(data, "data");
  return {.path = name != nullptr ? name : std::string(standard_stream),
          .content = ByteView(static_cast<const std::uint8_t*>(data), size)};
}

Settings Manner::read_language(const Settings& settings, std::string_view function, Call& call) {
  std::optional<std::string> name;
  const Table table{{"", {{"--lang", "LANG", &name}}}};
  fill(table, select(settings, table, true), function, call.guest);
  if (name) language_ = options::language_value(*name);
  apply_to(call);
  return select(settings, table, false);
}

void Printer::print(Report report) {
  if (report.error) result_.error = code_name(report.error->code);
  const std::string text = printer_.render_ahead(report);
  printer_.print(std::move(report), text);
}

ExitCode Printer::finish(const verify::Verifier& verifier) const {
  return printer_.finish([&] { return verifier.trust_inputs(); });
}

}  // namespace hrss::capi
