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
extern const Code not_in_template;
extern const Code needs_trust;
extern const Code crl_issuer_missing;
extern const Code ssn_differs;
extern const Code ssn_not_comparable;
extern const Code owner_breaks_template;

}  // namespace hrss::code
