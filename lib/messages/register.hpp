#pragma once

#include "messages/code.hpp"

/// Seals over their life.
namespace hrss::code {

extern const Code seal_ends_soon;
extern const Code certificate_ends_soon;
extern const Code seal_list_ends_soon;
extern const Code seal_list_how_to_refresh;
extern const Code seal_list_how_to_create;
extern const Code expected_days;
extern const Code register_no_seals;
extern const Code register_folder_unreadable;
extern const Code register_owners_undated;
extern const Code register_has_ended;
extern const Code register_valid;
extern const Code register_unchecked;
extern const Code register_not_yet_valid;
extern const Code register_expired;
extern const Code register_revoked;
extern const Code register_invalid;
extern const Code register_damaged;
extern const Code register_id;
extern const Code register_name;
extern const Code register_owners;
extern const Code register_ends;
extern const Code register_ends_with;
extern const Code register_status;
extern const Code register_renewed_by;
extern const Code register_note;
extern const Code register_the_seal;
extern const Code register_the_maker;
extern const Code register_an_owner;

}  // namespace hrss::code
