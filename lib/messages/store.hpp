#pragma once

#include "messages/code.hpp"

/// The trust store.
namespace hrss::code {

extern const Code store_unnamed;
extern const Code store_unreadable;
extern const Code store_writable_by_others;
extern const Code store_of_other_user;
extern const Code store_damaged;
extern const Code store_needs_input;
extern const Code store_stray_argument;
extern const Code store_nothing_usable;
extern const Code store_no_match;
extern const Code expected_fingerprint;
extern const Code anchor_unconfirmed;
extern const Code fingerprint_unmatched;
extern const Code root_name_borrowed;
extern const Code stored_without_path;
extern const Code stored_end_entity;
extern const Code stored_list_unchecked;
extern const Code stored_list_forged;
extern const Code fetched_list_older;
extern const Code fetched_list_stale;
extern const Code fetched_no_list;
extern const Code store_no_http_address;
extern const Code store_no_addresses;
extern const Code store_address_forgotten;
extern const Code store_heading;
extern const Code store_empty;
extern const Code store_anchor;
extern const Code store_intermediate;
extern const Code store_crl;
extern const Code store_seal_list;
extern const Code store_item_listed;
extern const Code store_item_added;
extern const Code store_item_unchanged;
extern const Code store_item_removed;
extern const Code store_item_from;
extern const Code store_item_period;
extern const Code store_item_ended;
extern const Code store_item_known;
extern const Code store_item_address;
extern const Code store_warning;

}  // namespace hrss::code
