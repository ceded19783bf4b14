#include "messages/reports.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{240, "Text reports", "The lines and labels of text and HTML output. They are not errors."};

HRSS_CODE(text_signer, "Signed by   {name}", "签章者      {name}");
HRSS_CODE(text_claimed_signer, "Signer      {name} (as the file says)", "签章者      {name}（据文件所称）");
HRSS_CODE(text_claimed_time, "Signed at   {time} (the signer's claim)", "签章时间    {time}（签章者自行声明）");
HRSS_CODE(text_time, "Signed at   {time}", "签章时间    {time}");
HRSS_CODE(text_time_stamp, "Time stamp  {time}, by {name}", "时间戳      {time}，由 {name} 签发");
HRSS_CODE(text_unproven_time_stamp, "Time stamp  {time}, by {name} (not proven)",
          "时间戳      {time}，由 {name} 签发（未证实）");
HRSS_CODE(text_seal, "Seal        {name} ({id}), {start} to {end}", "印章        {name}（{id}），{start} 至 {end}");
HRSS_CODE(text_maker, "Maker       {name}", "制章者      {name}");
HRSS_CODE(text_certificate, "Subject     {subject} (serial {serial})", "主体        {subject}（序列号 {serial}）");
HRSS_CODE(text_profile, "Profile     {profile}.", "模板        {profile}。");
HRSS_CODE(text_decoded, "            {name}: {value}", "            {name}：{value}");
HRSS_CODE(text_stamp, "Shown       on page {page}, at {x},{y} mm", "显示位置    第 {page} 页，{x},{y} 毫米处");
HRSS_CODE(text_stamps, "Shown       in {count} places, first on page {page}, at {x},{y} mm",
          "显示位置    共 {count} 处，首处在第 {page} 页，{x},{y} 毫米处");
HRSS_CODE(text_invisible, "Shown       nowhere", "显示位置    不显示");
HRSS_CODE(text_signature_at, "Signature {number} of {count}, in document {document}: {entry}",
          "第 {number} 个签章（共 {count} 个），位于文档 {document}：{entry}");
HRSS_CODE(text_no_signatures, "{path} has no signatures.", "{path} 中没有签章。");
HRSS_CODE(text_list, "List number {number}, entries: {entries}, next update {time}",
          "列表编号 {number}，条目数：{entries}，下次更新 {time}");
HRSS_CODE(text_result_number, "{number} of {count}", "第 {number} 个，共 {count} 个");
HRSS_CODE(text_warning, "warning:", "警告：");
HRSS_CODE(text_wrote, "Wrote {path}", "已写入 {path}");
HRSS_CODE(word_valid, "valid", "有效");
HRSS_CODE(word_invalid, "invalid", "无效");
HRSS_CODE(word_indeterminate, "indeterminate", "无法判定");
HRSS_CODE(word_passed, "passed", "通过");
HRSS_CODE(word_failed, "failed", "未通过");
HRSS_CODE(word_skipped, "skipped", "跳过");
HRSS_CODE(label_title, "Electronic seal verification report", "电子印章验证报告");
HRSS_CODE(label_files, "{count} files", "共 {count} 个文件");
HRSS_CODE(label_file, "File", "文件");
HRSS_CODE(label_verdict, "Verdict", "结论");
HRSS_CODE(label_step, "Step", "步骤");
HRSS_CODE(label_status, "Status", "结果");
HRSS_CODE(label_clause, "Clause", "条款");
HRSS_CODE(label_evidence, "Evidence", "依据");
HRSS_CODE(label_signer, "Signer", "签章者");
HRSS_CODE(label_signed_at, "Signed at", "签章时间");
HRSS_CODE(label_claim, "only the signer's claim", "仅为签章者自述");
HRSS_CODE(label_time_stamp, "Time stamp", "时间戳");
HRSS_CODE(label_seal, "Seal", "电子印章");
HRSS_CODE(label_maker, "Maker", "制章者");
HRSS_CODE(label_certificate, "Certificate", "证书");
HRSS_CODE(label_issued_by, "issued by {issuer}, serial {serial}", "颁发者 {issuer}，序列号 {serial}");
HRSS_CODE(label_profile, "Profile", "规范");
HRSS_CODE(label_verified_at, "Verified at", "验证时间");
HRSS_CODE(label_file_sm3, "SM3 of the file", "文件的 SM3 杂凑值");
HRSS_CODE(label_output, "Written to", "输出文件");
HRSS_CODE(label_trust, "Trust inputs", "信任依据");
HRSS_CODE(text_claimed_name, "{name} (as the file says)", "{name}（据文件所称）");
HRSS_CODE(text_same_cause, "The cause is the same as for {file}.", "原因与 {file} 相同。");
HRSS_CODE(text_would_stamp, "would be stamped", "可以签章");

}  // namespace hrss::code
