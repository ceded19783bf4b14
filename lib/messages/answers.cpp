#include "messages/answers.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{
    242, "Answers and advice",
    "What text, HTML and CSV say of the three [answers](report.md#the-three-answers), and of what to do next."};

HRSS_CODE(question_intact, "Content unchanged?", "内容是否未改动？");
HRSS_CODE(question_trusted, "Signer trusted?", "签章者是否可信？");
HRSS_CODE(question_in_force, "In force when signed?", "签章时是否有效？");
HRSS_CODE(answer_yes, "yes", "是");
HRSS_CODE(answer_waived, "waived", "已豁免");
HRSS_CODE(answer_unknown, "unknown", "未知");
HRSS_CODE(answer_no, "no", "否");
HRSS_CODE(intact_yes, "All that it shows is as it was signed.", "显示的全部内容与签章时一致。");
HRSS_CODE(intact_but_untrusted, "It is as it was signed, but that does not make it genuine: anyone can sign a file.",
          "内容与签章时一致，但这不能说明文件是真的：任何人都能给文件签章。");
HRSS_CODE(intact_waived, "It matches, under a weak algorithm that you allowed.",
          "内容一致，但使用的是您允许的弱算法。");
HRSS_CODE(intact_unknown, "It could not be shown that all of it is as it was signed.",
          "无法证明全部内容与签章时一致。");
HRSS_CODE(intact_no, "It is not as it was signed.", "内容与签章时不一致。");
HRSS_CODE(trusted_yes, "Signed by {names}. An authority that you trust vouches for that.",
          "签章者为 {names}，有您信任的机构为其担保。");
HRSS_CODE(trusted_unknown, "The file names {names}. Nobody whom you trust vouches for that.",
          "文件自称由 {names} 签章，但没有您信任的机构为其担保。");
HRSS_CODE(trusted_no, "The file names {names}, and a check of who signed has failed.",
          "文件自称由 {names} 签章，但对签章者的检查未通过。");
HRSS_CODE(trusted_certificate_only,
          "The file names {names}, whose certificate you trust. That does not show that they signed this content.",
          "文件自称由 {names} 签章，其证书可信，但这不能说明其签署的就是这些内容。");
HRSS_CODE(trusted_nobody, "No signer could be read from it.", "无法从中读出签章者。");
HRSS_CODE(in_force_yes, "The certificates, and any seal, were in date and not revoked.",
          "证书和印章当时在有效期内且未被撤销。");
HRSS_CODE(in_force_waived, "They were in date. Whether each was revoked was not checked.",
          "当时在有效期内，但未逐一检查是否已被撤销。");
HRSS_CODE(in_force_unknown, "It could not be shown that they were in date and not revoked.",
          "无法证明证书和印章当时在有效期内且未被撤销。");
HRSS_CODE(in_force_no, "A certificate or the seal was out of date or revoked, or a time stamp is wanting.",
          "证书或印章当时不在有效期内或已被撤销，或时间戳不符合要求。");
HRSS_CODE(label_next, "Next:", "下一步：");
HRSS_CODE(next_nothing, "See that the signer is the one whom you expect. Nothing else is needed.",
          "请确认签章者正是您预期的单位，此外无需其他操作。");
HRSS_CODE(next_changed, "Do not rely on this file. Ask the sender for it as it was signed.",
          "请勿采信此文件，并向发送方索取签章时的原件。");
HRSS_CODE(missing_issuer, "Get the certificate of the CA \"{name}\".", "请获取 CA“{name}”的证书。");
HRSS_CODE(
    missing_root,
    "Decide whether you trust the root \"{name}\". If so, get its certificate from its owner, and compare the fingerprint.",
    "请判断是否信任根证书“{name}”。如信任，请从其所有者处获取该证书并核对指纹。");
HRSS_CODE(missing_crl, "Get a current CRL of \"{name}\", or accept the gap with --revocation optional.",
          "请获取“{name}”的最新 CRL，或用 --revocation optional 接受这一缺项。");
HRSS_CODE(missing_seal_list,
          "Get the seal revocation list of the maker \"{name}\", or accept the gap with --seal-status optional.",
          "请获取制章者“{name}”的印章撤销列表，或用 --seal-status optional 接受这一缺项。");
HRSS_CODE(missing_address, "The file says that it is at {address} (not contacted).",
          "文件称其位于 {address}（未访问该地址）。");
HRSS_CODE(missing_command, "To add it: hrss-seal trust add {source}", "添加方法：hrss-seal trust add {source}");
HRSS_CODE(missing_option, "To use it, add {option} FILE.", "使用时请加上 {option} FILE。");
HRSS_CODE(missing_issuer_option, "To use it, add {option} FILE, or --trust FILE if it is a root that you trust.",
          "使用时请加上 {option} FILE；如果它是您信任的根证书，则用 --trust FILE。");
HRSS_CODE(files_waiting, "Files waiting: {files}.", "等待的文件：{files} 个。");
HRSS_CODE(label_missing, "What is missing", "缺少的材料");
HRSS_CODE(label_steps, "Steps", "验证步骤");
HRSS_CODE(label_credit_code, "Credit code", "统一社会信用代码");
HRSS_CODE(label_reason, "Reason", "原因");
HRSS_CODE(text_credit_code, "Credit code {code}", "信用代码    {code}");
HRSS_CODE(text_undated, "Signed at   not stated", "签章时间    未声明");
HRSS_CODE(label_document_time_stamp, "time stamp on the document", "文档时间戳");
HRSS_CODE(expected_credit_code, "Give a credit code of 18 characters whose check character holds.",
          "请给出校验位正确的 18 位统一社会信用代码。");

}  // namespace hrss::code
