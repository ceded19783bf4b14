#include "messages/tables.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{212, "Tables of seals", "Faults in the table that [`make-seal --from`](many-seals.md) reads."};

HRSS_CODE(table_not_text, "It is not CSV text in UTF-8, UTF-16 or GBK. In Excel or WPS, save the sheet as CSV.",
          "这不是 UTF-8、UTF-16 或 GBK 编码的 CSV 文本。请在 Excel 或 WPS 中将工作表另存为 CSV。");
HRSS_CODE(table_quote_unclosed, "A quote in line {line} is never closed.", "第 {line} 行的引号没有闭合。");
HRSS_CODE(
    table_without_header,
    "No line names the columns. Put a header such as id,name,type,owner or 印章编码,印章名称,印章类型,所有者 above the rows.",
    "找不到表头。请在数据上方加一行表头，如 印章编码,印章名称,印章类型,所有者 或 id,name,type,owner。");
HRSS_CODE(table_without_rows, "It has a header and no rows.", "表中只有表头，没有数据行。");
HRSS_CODE(table_column_ignored, "The column \"{heading}\" is no option of make-seal, and was left out.",
          "“{heading}”列不对应 make-seal 的任何选项，已忽略。");
HRSS_CODE(table_column_repeated,
          "In line {line}, the column \"{heading}\" means the same as an earlier one. Remove or rename one of them.",
          "第 {line} 行的“{heading}”列与前面的某列含义相同。请删除或改名其中一列。");
HRSS_CODE(
    table_row_too_long,
    "It has more cells than the header, the last being \"{cell}\". Put quotes around a value that holds the separator.",
    "此行的单元格比表头多，最后一个是“{cell}”。含有分隔符的值请用引号括起。");
HRSS_CODE(
    table_id_was_number,
    "The spreadsheet took the ID for a number and turned it into {id}, which has lost digits. Format the column as text, and type the ID again.",
    "电子表格把印章编码当作数字，变成了 {id}，部分数位已丢失。请把该列设为文本格式，再重新输入。");
HRSS_CODE(table_id_repeated, "The ID {id} is in line {first} too.", "印章编码 {id} 与第 {first} 行重复。");
HRSS_CODE(table_id_no_file_name, "The ID {id} cannot be the name of a file. Make this seal on its own, with -o.",
          "印章编码 {id} 不能用作文件名。请用 -o 单独制作这枚印章。");
HRSS_CODE(table_fault, "Line {line}:", "第 {line} 行：");
HRSS_CODE(table_refused, "No seal was made. Faults in {path}: {count}.",
          "未制作任何印章。{path} 中有 {count} 处错误。");
HRSS_CODE(expected_yes_or_no, "Give yes or no.", "请填“是”或“否”。");

}  // namespace hrss::code
