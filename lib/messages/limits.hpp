#pragma once

#include "messages/code.hpp"

/// Limits.
namespace hrss::code {

extern const Code limit_file_size;
extern const Code limit_values;
extern const Code limit_asn1_depth;
extern const Code limit_list_members;
extern const Code limit_dumped_fields;
extern const Code limit_path_length;
extern const Code limit_path_work;
extern const Code limit_scope_ranges;
extern const Code limit_scope_overlap;
extern const Code limit_results;
extern const Code limit_memory;
extern const Code limit_pdf_objects;
extern const Code limit_pdf_revisions;
extern const Code limit_pdf_expansion;
extern const Code limit_pdf_chain;
extern const Code limit_pdf_comparison;
extern const Code limit_pdf_hashing;
extern const Code limit_damaged_values;
extern const Code limit_redirects;
extern const Code limit_answer_size;
extern const Code limit_entries;
extern const Code limit_location;
extern const Code limit_page_glyphs;
extern const Code limit_expansion;
extern const Code limit_entry_size;
extern const Code limit_signature_bytes;
extern const Code limit_xml_depth;
extern const Code limit_xml_nodes;
extern const Code limit_archive_depth;
extern const Code limit_archive_size;

}  // namespace hrss::code
