#pragma once

#include "messages/code.hpp"

/// Asking servers and programs.
namespace hrss::code {

extern const Code fetch_failed;
extern const Code answer_unusable;
extern const Code not_http;
extern const Code http_status;
extern const Code http_timed_out;
extern const Code http_failed;
extern const Code answer_replayed;
extern const Code crl_other_issuer;
extern const Code ocsp_other_certificate;
extern const Code program_not_started;
extern const Code program_timed_out;
extern const Code program_too_wordy;
extern const Code program_failed;
extern const Code status_answer_unclear;

}  // namespace hrss::code
