#include "messages/limits.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{40, "Limits", "A file or an answer is over one of the [limits](limits.md)."};

HRSS_CODE(limit_file_size, "The size is over the limit of {limit} bytes.", "大小超过 {limit} 字节的上限。");
HRSS_CODE(limit_values, "The file holds more values than the limit of {limit}. Split it.",
          "文件所含的值超过 {limit} 个的上限。请拆分文件。");
HRSS_CODE(limit_asn1_depth, "{field} at offset {offset} is nested deeper than the limit of {limit} levels.",
          "{field}（偏移 {offset}）嵌套超过 {limit} 层的上限。");
HRSS_CODE(limit_list_members, "{field} at offset {offset} has more members than the limit of {limit}.",
          "{field}（偏移 {offset}）成员数超过 {limit} 个的上限。");
HRSS_CODE(limit_dumped_fields,
          "The dump stops at {field}, offset {offset}: it has reached the limit of {limit} fields.",
          "输出止于 {field}（偏移 {offset}）：已达到 {limit} 个字段的上限。");
HRSS_CODE(limit_path_length, "No trust anchor was reached within the limit of {limit} certificates.",
          "在 {limit} 张证书的上限内未能到达信任锚。");
HRSS_CODE(limit_path_work,
          "No trust anchor was reached within the limit of {limit} issuers tried. Give fewer certificates of one name.",
          "尝试的颁发者已达 {limit} 个的上限，仍未到达信任锚。请减少同名证书。");
HRSS_CODE(limit_scope_ranges, "The scope has more ranges than the limit of {limit}.",
          "签章范围的区间数超过 {limit} 个的上限。");
HRSS_CODE(limit_scope_overlap, "The scope's ranges cover the same bytes more often than the limit of {limit} times.",
          "签章范围的各区间重复覆盖相同字节，超过 {limit} 次的上限。");
HRSS_CODE(limit_results, "The file has more seals or signatures than the limit of {limit}.",
          "文件中的印章或签章超过 {limit} 个的上限。");
HRSS_CODE(limit_memory, "Reading the file takes more memory than this process may use.",
          "读取此文件所需内存超过了本进程的上限。");
HRSS_CODE(limit_pdf_objects, "The PDF has more objects than the limit of {limit}.",
          "PDF 的对象数超过 {limit} 个的上限。");
HRSS_CODE(limit_pdf_revisions, "The PDF has more revisions than the limit of {limit}.",
          "PDF 的修订版本数超过了上限 {limit}。");
HRSS_CODE(limit_pdf_expansion,
          "The PDF's cross-reference and object streams unpack to more than the limit of {limit} bytes.",
          "PDF 的交叉引用流和对象流解压后超过 {limit} 字节的上限。");
HRSS_CODE(limit_pdf_chain, "Too many of the PDF's streams can be read only by way of another stream.",
          "PDF 中须借助其他流才能读取的流过多。");
HRSS_CODE(limit_pdf_comparison, "Comparing the PDF's revisions takes more steps than the limit of {limit}.",
          "比较 PDF 各修订版所需的步数超过 {limit} 的上限。");
HRSS_CODE(limit_pdf_hashing, "The PDF's signatures would have more than the limit of {limit} bytes hashed again.",
          "PDF 各签章需重复计算杂凑值的数据超过 {limit} 字节的上限。");
HRSS_CODE(limit_damaged_values,
          "With {field} at offset {offset}, more embedded values are damaged than the limit of {limit}.",
          "计入 {field}（偏移 {offset}）后，损坏的内嵌值超过 {limit} 个的上限。");
HRSS_CODE(limit_redirects, "It redirected more often than the limit of {limit} times.",
          "重定向超过 {limit} 次的上限。");
HRSS_CODE(limit_answer_size, "Its answer is too large: the limit is {limit} bytes.", "响应过大：上限为 {limit} 字节。");
HRSS_CODE(limit_entries, "The package has or refers to more entries than the limit of {limit}.",
          "包内含有或引用的条目超过 {limit} 个的上限。");
HRSS_CODE(limit_location, "A path in the package is longer than the limit of {limit} bytes.",
          "包内有路径的长度超过 {limit} 字节的上限。");
HRSS_CODE(limit_page_glyphs, "A page has more characters than the limit of {limit}, and cannot be searched.",
          "某页的字符数超过 {limit} 个的上限，无法搜索。");
HRSS_CODE(limit_expansion, "The package unpacks to more than the limit of {limit} bytes.",
          "包解压后超过 {limit} 字节的上限。");
HRSS_CODE(limit_entry_size, "{entry} is larger than the limit of {limit} bytes.", "{entry} 超过 {limit} 字节的上限。");
HRSS_CODE(limit_signature_bytes, "The document's signatures together are larger than the limit of {limit} bytes.",
          "文档中各签章的总大小超过 {limit} 字节的上限。");
HRSS_CODE(limit_xml_depth, "{entry} is nested deeper than the limit of {limit} levels.",
          "{entry} 的嵌套超过 {limit} 层的上限。");
HRSS_CODE(limit_xml_nodes, "{entry} has more tags and attributes than the limit of {limit}.",
          "{entry} 的标签和属性超过 {limit} 个的上限。");
HRSS_CODE(limit_archive_depth, "Archives lie more than {limit} deep inside one another.",
          "压缩包的嵌套超过 {limit} 层。");
HRSS_CODE(limit_archive_size,
          "The archive unpacks to more than {limit} times its size, or holds too many files for its size.",
          "压缩包解压后超过其大小的 {limit} 倍，或所含文件相对其大小过多。");

}  // namespace hrss::code
