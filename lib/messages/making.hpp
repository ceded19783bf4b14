#pragma once

#include "messages/code.hpp"

/// Making seals, signatures and lists.
namespace hrss::code {

extern const Code signer_failed;
extern const Code text_empty;
extern const Code text_not_ascii;
extern const Code text_not_utf8;
extern const Code text_with_controls;
extern const Code extension_given_twice;
extern const Code dates_inverted;
extern const Code owners_share_no_period;
extern const Code validity_beyond_owners;
extern const Code owner_cannot_sign;
extern const Code not_stamped;
extern const Code list_by_other_maker;
extern const Code list_by_namesake;
extern const Code revoked_in_future;
extern const Code list_not_extended;
extern const Code next_update_past;
extern const Code already_revoked;
extern const Code revoked_id_unusual;
extern const Code revoked_id_mistyped;
extern const Code revoked_file_missing;
extern const Code revoked_file_no_seal;
extern const Code revoked_seal_of_other_maker;
extern const Code revoked_seal_of_namesake;
extern const Code revoked_seal_changed;
extern const Code nothing_to_revoke;
extern const Code list_missing;
extern const Code list_created;
extern const Code list_beside_another;
extern const Code value_required;
extern const Code expected_seal_profile;
extern const Code renewed_seal_of_other_maker;
extern const Code renewed_seal_changed;
extern const Code renewed_seal_revoked;
extern const Code renewed_under_other_key;
extern const Code renewal_no_longer;
extern const Code preview_without_pixels;
extern const Code ofdrw_needs_critical_false;
extern const Code ofdrw_needs_version_4;

}  // namespace hrss::code
