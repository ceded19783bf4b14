#include "messages/asn1.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{50, "Damaged ASN.1",
                      "The bytes cannot be read as their schema. [`dump`](dump.md) shows what precedes the damage."};

HRSS_CODE(
    truncated,
    "{field} at offset {offset} is cut short: it announces {length} bytes and {available} are there. Get the file again.",
    "{field}（偏移 {offset}）不完整：声明有 {length} 字节，实有 {available} 字节。请重新获取文件。");
HRSS_CODE(input_ends, "The input ends at {field}, offset {offset}. Get the file again.",
          "输入在 {field}（偏移 {offset}）处中断。请重新获取文件。");
HRSS_CODE(end_of_contents_missing,
          "{field} at offset {offset} has an indefinite length and never ends. Get the file again.",
          "{field}（偏移 {offset}）采用不定长编码，却没有结束标记。请重新获取文件。");
HRSS_CODE(field_missing, "{field} is missing at offset {offset}.", "偏移 {offset} 处缺少 {field}。");
HRSS_CODE(bad_header, "{field} at offset {offset} does not start with a tag and a length.",
          "{field}（偏移 {offset}）未以标签和长度开头。");
HRSS_CODE(not_a_value, "{field} at offset {offset} does not hold a whole ASN.1 value.",
          "{field}（偏移 {offset}）不含完整的 ASN.1 值。");
HRSS_CODE(unexpected_type, "{field} at offset {offset} is {actual}, where the schema has {expected}.",
          "{field}（偏移 {offset}）是 {actual}，而结构定义要求 {expected}。");
HRSS_CODE(unexpected_value, "{field} at offset {offset} is {actual}, and must be {expected}.",
          "{field}（偏移 {offset}）是 {actual}，必须是 {expected}。");
HRSS_CODE(unexpected_bytes, "{field} has {count} bytes at offset {offset} that the schema has no field for.",
          "{field} 在偏移 {offset} 处有 {count} 字节不属于结构定义中的任何字段。");
HRSS_CODE(bad_value, "{field} at offset {offset} is not a valid {type}.",
          "{field}（偏移 {offset}）不是有效的 {type}。");
HRSS_CODE(integer_too_large, "{field} at offset {offset} is out of range.", "{field}（偏移 {offset}）超出取值范围。");

}  // namespace hrss::code
