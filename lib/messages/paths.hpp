#pragma once

#include "messages/code.hpp"

/// Certificates and paths.
namespace hrss::code {

extern const Code no_anchors;
extern const Code issuer_missing;
extern const Code issuer_address;
extern const Code root_not_trusted;
extern const Code issuer_unverified;
extern const Code no_path;
extern const Code issuer_not_ca;
extern const Code issuer_key_usage;
extern const Code path_too_long;
extern const Code policy_not_met;
extern const Code policies_unreadable;
extern const Code name_not_permitted;
extern const Code certificate_unknown_critical;
extern const Code issuer_not_valid;
extern const Code certificate_expired;
extern const Code certificate_not_yet_valid;
extern const Code key_usage_wrong;
extern const Code key_usage_absent;
extern const Code certificate_v1;
extern const Code maker_dates_excused;
extern const Code issuer_began_later;

}  // namespace hrss::code
