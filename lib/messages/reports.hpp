#pragma once

#include "messages/code.hpp"

/// Text reports.
namespace hrss::code {

extern const Code text_signer;
extern const Code text_claimed_signer;
extern const Code text_claimed_time;
extern const Code text_time;
extern const Code text_time_stamp;
extern const Code text_unproven_time_stamp;
extern const Code text_seal;
extern const Code text_maker;
extern const Code text_certificate;
extern const Code text_profile;
extern const Code text_decoded;
extern const Code text_stamp;
extern const Code text_stamps;
extern const Code text_invisible;
extern const Code text_signature_at;
extern const Code text_no_signatures;
extern const Code text_list;
extern const Code text_result_number;
extern const Code text_warning;
extern const Code text_wrote;
extern const Code word_valid;
extern const Code word_invalid;
extern const Code word_indeterminate;
extern const Code word_passed;
extern const Code word_failed;
extern const Code word_skipped;
extern const Code label_title;
extern const Code label_files;
extern const Code label_file;
extern const Code label_verdict;
extern const Code label_step;
extern const Code label_status;
extern const Code label_clause;
extern const Code label_evidence;
extern const Code label_signer;
extern const Code label_signed_at;
extern const Code label_claim;
extern const Code label_time_stamp;
extern const Code label_seal;
extern const Code label_maker;
extern const Code label_certificate;
extern const Code label_issued_by;
extern const Code label_profile;
extern const Code label_verified_at;
extern const Code label_file_sm3;
extern const Code label_output;
extern const Code label_trust;
extern const Code text_claimed_name;
extern const Code text_same_cause;
extern const Code text_would_stamp;

}  // namespace hrss::code
