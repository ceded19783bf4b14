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
HRSS_CODE(signature_not_chosen, "The file has {count} signatures. Choose one with --signature, from 1.",
          "文件中有 {count} 个签章。请用 --signature 选择一个（从 1 起）。");
HRSS_CODE(
    original_not_attached,
    "This signature is detached: what it covers is a separate file, and is not inside it. Ask the sender for that file.",
    "此签名与原文分离：它所保护的是另一个文件，并不在签名之内。请向发送方索取该文件。");
HRSS_CODE(
    original_of_other_kind,
    "Only a signed PDF or signed data holds an original, and this file's kind is {kind}. `hrss-seal dump` shows what it holds.",
    "只有已签名的 PDF 或签名数据才含有原文，而此文件的类型为 {kind}。`hrss-seal dump` 可显示其内容。");
HRSS_CODE(
    original_not_in_ofd,
    "An OFD keeps no earlier state of itself: a signature covers the files that its description lists. `--extract signature-xml` writes that list, and `hrss-seal verify-sig` tells whether the files are unchanged.",
    "OFD 不保留自身的早先状态：签章保护的是其描述文件所列的各个文件。`--extract signature-xml` 可导出该清单，`hrss-seal verify-sig` 可验证这些文件是否未经改动。");

}  // namespace hrss::code
