#pragma once

#include "messages/code.hpp"

/// Tables of seals.
namespace hrss::code {

extern const Code table_not_text;
extern const Code table_quote_unclosed;
extern const Code table_without_header;
extern const Code table_without_rows;
extern const Code table_column_ignored;
extern const Code table_column_repeated;
extern const Code table_row_too_long;
extern const Code table_id_was_number;
extern const Code table_id_repeated;
extern const Code table_id_no_file_name;
extern const Code table_fault;
extern const Code table_refused;
extern const Code expected_yes_or_no;

}  // namespace hrss::code
