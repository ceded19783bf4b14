#pragma once

#include "messages/code.hpp"

/// Stamping documents.
namespace hrss::code {

extern const Code signing_forbidden;
extern const Code document_locked;
extern const Code pdf_encrypted;
extern const Code pdf_certified;
extern const Code pdf_certified_for_signing;
extern const Code pdf_needs_appearances;
extern const Code picture_not_for_pdf;
extern const Code keyword_not_for_pdf;
extern const Code refused_as_broken;
extern const Code earlier_signature_broken;
extern const Code no_such_document;
extern const Code no_such_page;
extern const Code seal_off_page;
extern const Code seal_without_size;
extern const Code straddle_needs_pages;
extern const Code keyword_not_found;
extern const Code keyword_nearest;
extern const Code keyword_scattered;
extern const Code keyword_nothing_near;
extern const Code pages_without_text;
extern const Code some_pages_without_text;
extern const Code pdf_text_needs_mutool;
extern const Code pdf_text_unread;
extern const Code no_such_occurrence;
extern const Code keyword_repeats;
extern const Code seal_moved_onto_page;
extern const Code seal_on_another;
extern const Code format_without_fields;
extern const Code no_such_field;
extern const Code no_empty_field;
extern const Code field_signed;
extern const Code field_locked;
extern const Code field_read_only;
extern const Code field_in_many_places;
extern const Code field_demands_more;
extern const Code field_locks_document;
extern const Code field_invisible;
extern const Code seal_shrunk_to_field;
extern const Code position_beside_edge_seal;
extern const Code dry_run;

}  // namespace hrss::code
