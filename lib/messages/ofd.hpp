#pragma once

#include "messages/code.hpp"

/// OFD packages.
namespace hrss::code {

extern const Code not_signed;
extern const Code not_an_ofd;
extern const Code zip_damaged;
extern const Code zip_ambiguous;
extern const Code entry_repeated;
extern const Code entry_damaged;
extern const Code entry_size_differs;
extern const Code entry_unsupported;
extern const Code xml_damaged;
extern const Code xml_with_dtd;
extern const Code xml_encoding;
extern const Code xml_other_root;
extern const Code xml_element_missing;
extern const Code xml_ambiguous;
extern const Code signature_part_missing;
extern const Code signature_type_differs;
extern const Code signature_type_absent;
extern const Code entry_changed;
extern const Code entry_missing;
extern const Code no_references;
extern const Code seal_file_differs;
extern const Code seal_on_plain_signature;
extern const Code entry_unprotected;
extern const Code other_entries_unprotected;
extern const Code part_absent;
extern const Code part_unreadable;
extern const Code document_missing;
extern const Code document_not_bound;
extern const Code stamp_without_place;
extern const Code leading_bytes;
extern const Code xml_not_understood;
extern const Code package_signature_unchecked;
extern const Code package_signature_would_break;

}  // namespace hrss::code
