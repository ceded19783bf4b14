#pragma once

#include "messages/code.hpp"

/// Checking against the templates.
namespace hrss::code {

extern const Code profile_given;
extern const Code profile_unknown;
extern const Code profile_for_other_kind;
extern const Code recognised_seal_root;
extern const Code recognised_ca;
extern const Code recognised_seal;
extern const Code recognised_cardholder;
extern const Code recognised_by_unique_id;
extern const Code recognised_crl;
extern const Code found_and_expected;
extern const Code not_in_request;
extern const Code request_has_no_path;
extern const Code request_version;
extern const Code request_profile_unknown;
extern const Code subject_breaks_template;
extern const Code one_subject_needed;
extern const Code credit_code_form;
extern const Code credit_code_mistyped;
extern const Code credit_code_not_in_request;
extern const Code expected_request_profile;
extern const Code expected_name_text;
extern const Code expected_name_alone;
extern const Code expected_subject;
extern const Code not_in_template;
extern const Code needs_trust;
extern const Code crl_issuer_missing;
extern const Code ssn_differs;
extern const Code ssn_not_comparable;
extern const Code owner_breaks_template;

}  // namespace hrss::code
