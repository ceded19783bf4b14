#include "capi/result.hpp"

#include "messages/library.hpp"

namespace {

hrss_seal_result failed_with(hrss::Code code) {
  hrss_seal_result result;
  result.fail(code);
  return result;
}

hrss_seal_result no_memory = failed_with(hrss::code::out_of_memory);

}  // namespace

void hrss_seal_result::fail(const hrss::Message& message) {
  tell(message);
  error = hrss::code_name(message.code);
}

hrss_seal_result* hrss::capi::out_of_memory() noexcept { return &no_memory; }

const char* hrss_seal_version() { return HRSS_SEAL_VERSION; }

int hrss_seal_result_status(const hrss_seal_result* result) {
  return result != nullptr ? static_cast<int>(result->status) : HRSS_SEAL_COULD_NOT_RUN;
}

const char* hrss_seal_result_report(const hrss_seal_result* result) {
  return result != nullptr ? result->report.c_str() : "";
}

const char* hrss_seal_result_messages(const hrss_seal_result* result) {
  return result != nullptr ? result->messages.c_str() : "";
}

const char* hrss_seal_result_error(const hrss_seal_result* result) {
  return result != nullptr ? result->error.c_str() : "";
}

const unsigned char* hrss_seal_result_output(const hrss_seal_result* result, size_t* size) {
  const bool has_output = result != nullptr && !result->output.empty();
  if (size != nullptr) *size = has_output ? result->output.size() : 0;
  return has_output ? result->output.data() : nullptr;
}

void hrss_seal_result_free(hrss_seal_result* result) {
  if (result != &no_memory) std::default_delete<hrss_seal_result>()(result);
}
