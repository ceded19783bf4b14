#include "messages/extracting.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{230, "Extracting", "From [`dump --extract`](dump.md#extracting)."};

HRSS_CODE(field_not_found,
          "The file has no field {field}. `hrss-seal dump` shows the names, and --help the short ones.",
          "文件中没有字段 {field}。`hrss-seal dump` 可显示字段名，--help 可显示简称。");
HRSS_CODE(no_such_signature, "There is no signature {number}: the file has {count}.",
          "第 {number} 个签章不存在：文件中共有 {count} 个。");
HRSS_CODE(
    field_ambiguous,
    "{count} fields match {field}, first {first} and {second}. Give more of the path, or a number as in {field}[1].",
    "有 {count} 个字段匹配 {field}，前两个是 {first} 和 {second}。请给出更完整的路径，或加上序号，如 {field}[1]。");

}  // namespace hrss::code
