#pragma once

#include "messages/code.hpp"

/// Answers and advice.
namespace hrss::code {

extern const Code question_intact;
extern const Code question_trusted;
extern const Code question_in_force;
extern const Code answer_yes;
extern const Code answer_waived;
extern const Code answer_unknown;
extern const Code answer_no;
extern const Code intact_yes;
extern const Code intact_but_untrusted;
extern const Code intact_waived;
extern const Code intact_unknown;
extern const Code intact_no;
extern const Code trusted_yes;
extern const Code trusted_unknown;
extern const Code trusted_no;
extern const Code trusted_certificate_only;
extern const Code trusted_nobody;
extern const Code in_force_yes;
extern const Code in_force_waived;
extern const Code in_force_unknown;
extern const Code in_force_no;
extern const Code label_next;
extern const Code next_nothing;
extern const Code next_changed;
extern const Code missing_issuer;
extern const Code missing_root;
extern const Code missing_crl;
extern const Code missing_seal_list;
extern const Code missing_address;
extern const Code missing_command;
extern const Code missing_option;
extern const Code missing_issuer_option;
extern const Code files_waiting;
extern const Code label_missing;
extern const Code label_steps;
extern const Code label_credit_code;
extern const Code label_reason;
extern const Code text_credit_code;
extern const Code text_undated;
extern const Code label_document_time_stamp;
extern const Code expected_credit_code;

}  // namespace hrss::code
