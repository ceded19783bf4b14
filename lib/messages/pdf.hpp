#pragma once

#include "messages/code.hpp"

/// PDF documents.
namespace hrss::code {

extern const Code pdf_damaged;
extern const Code pdf_needs_password;
extern const Code pdf_wrong_password;
extern const Code pdf_encryption_unsupported;
extern const Code pdf_signing_forbidden;
extern const Code pdf_new_field_forbidden;
extern const Code pdf_repaired;
extern const Code pdf_flaw_kept;
extern const Code pdf_signed_not_repaired;
extern const Code pdf_repair_would_lose;
extern const Code pdf_repair_ambiguous;
extern const Code sub_filter_unsupported;
extern const Code byte_range_malformed;
extern const Code byte_range_start;
extern const Code byte_range_end;
extern const Code byte_range_gap;
extern const Code page_changed;
extern const Code object_changed;
extern const Code object_unlisted;
extern const Code revision_unreadable;
extern const Code bytes_after_revision;
extern const Code metadata_changed;
extern const Code signed_after_lock;
extern const Code changed_after_lock;
extern const Code shown_after_certifying;
extern const Code seal_shows_after_certifying;
extern const Code certification_not_first;
extern const Code pdf_cert_unreadable;
extern const Code security_store_unread;
extern const Code stamp_larger_than_seal;
extern const Code digital_invoices_unsigned;
extern const Code pdf_dynamic_form;
extern const Code pdf_portfolio;

}  // namespace hrss::code
