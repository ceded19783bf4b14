#include "messages/signed_data.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{140, "Signed data",
                      "Faults in CMS and GB/T 35275 signed data: time stamps, and signatures without a seal."};

HRSS_CODE(attribute_repeated, "{field} at offset {offset} names an attribute that may be there only once.",
          "{field}（偏移 {offset}）重复了只允许出现一次的属性。");
HRSS_CODE(attribute_missing, "The signed attribute {attribute} is missing. Do not rely on the signature.",
          "缺少签名属性 {attribute}。请勿采信该签名。");
HRSS_CODE(
    message_digest_differs,
    "The content is not what was signed: its digest is {actual}, and messageDigest is {expected}. Do not rely on it.",
    "内容与签名时不符：其杂凑值为 {actual}，而 messageDigest 为 {expected}。请勿采信。");
HRSS_CODE(content_type_differs,
          "The content was signed as {expected}, and is presented as {actual}. Do not rely on it.",
          "内容签名时的类型为 {expected}，现却标为 {actual}。请勿采信。");
HRSS_CODE(signing_certificate_differs,
          "The signature names another certificate than this one of \"{subject}\". Do not rely on it.",
          "签名指明的证书不是“{subject}”的这张证书。请勿采信。");
HRSS_CODE(signer_certificate_missing, "The signature does not carry its signer's certificate. Give it with --chain.",
          "签名未附带签名者的证书。请用 --chain 提供。");
HRSS_CODE(
    attached_content_differs,
    "The content inside the signature is neither this package's Signature.xml nor its SM3. Get the document unchanged.",
    "签名内的内容既不是本包的 Signature.xml，也不是其 SM3 杂凑值。请获取未经改动的文档。");
HRSS_CODE(no_separate_digest,
          "This signature states no digest: it is made over the content itself. See the step signature.",
          "此签名直接对内容作出，未给出杂凑值。参见步骤 signature。");
HRSS_CODE(signing_time_absent,
          "The signature states no time, so there is none to judge its certificate at. Have it signed again.",
          "签名未给出时间，无从判定其证书当时是否有效。请重新签名。");
HRSS_CODE(no_seal, "This signature has no seal.", "此签名不含印章。");
HRSS_CODE(
    sm2_without_z,
    "The SM2 signature holds only over the bare SM3, without the value Z that GB/T 32918.2 puts before the message. It must be made again by a conforming tool.",
    "此 SM2 签名只对不含 Z 值的 SM3 杂凑值成立，不符合 GB/T 32918.2。必须用符合标准的工具重新签名。");
HRSS_CODE(
    attributes_as_content,
    "The content has the form of another signature's signed attributes, so the signer may never have seen it as a content. Ask for the original signature.",
    "此内容形似另一签名的签名属性，签名者可能从未把它当作内容签署。请索取原始签名。");
HRSS_CODE(
    bare_signer_unknown,
    "This signature is a bare SM2 value that names no signer, and none of the certificates given verifies it. Give the signer's certificate with --chain. If you did, the document has been changed.",
    "此签名只有 SM2 签名值，未指明签名者，已提供的证书都无法验证它。请用 --chain 提供签名者证书；如已提供，则文档已被改动。");
HRSS_CODE(weak_on_path, "The certificate of \"{subject}\" was signed with a weak algorithm or key.",
          "“{subject}”的证书是用强度不足的算法或密钥签发的。");
HRSS_CODE(allow_weak_hint, "To accept it all the same, add --allow-weak.", "如仍要接受，请加上 --allow-weak。");
HRSS_CODE(weak_algorithm_allowed, "A weak algorithm was accepted because of --allow-weak.",
          "因 --allow-weak，接受了强度不足的算法。");
HRSS_CODE(
    judged_at_verification,
    "The signature states no time, so its certificate was judged at {time}. If you know when it was made, give that with --at.",
    "签名未声明时间，因此按 {time} 判定其证书。如知道签名时间，请用 --at 指定。");
HRSS_CODE(is_a_time_stamp, "This is a time stamp on the document, and no signature.", "这是文档时间戳，不是签名。");
HRSS_CODE(
    only_time_stamps,
    "The document has a time stamp and no signature. That shows when it existed, and not who issued it. Ask for the signed one.",
    "此文档只有时间戳而没有签名，只能说明它何时存在，不能说明由谁出具。请索取已签名的文件。");
HRSS_CODE(
    document_in_signature,
    "A PDF or a ZIP lies in the unsigned part of this signature, and a reader may show it. Take out what was signed with `hrss-seal dump --extract original`, and rely only on that.",
    "此签名不受保护的部分中藏有 PDF 或 ZIP，阅读器可能显示它。请用 `hrss-seal dump --extract original` 取出被签名的内容，并只采信该内容。");
HRSS_CODE(countersignature_unchecked, "It also carries a countersignature, which was not checked.",
          "其中还带有副署签名，未予检查。");
HRSS_CODE(content_type_unsigned, "The signed attributes do not name the content type, as RFC 5652 5.3 asks.",
          "签名属性未按 RFC 5652 5.3 的要求指明内容类型。");
HRSS_CODE(
    undated_and_out_of_date,
    "The signature states no time, and a certificate is not valid now. If you know when it was made, give that with --at.",
    "签名未声明时间，且有证书当前不在有效期内。如知道签名时间，请用 --at 指定。");
HRSS_CODE(
    smime_unsupported,
    "This is an S/MIME message, which is not read here. Ask for the signature in DER or PEM, or convert it with `openssl cms -cmsout -outform DER`.",
    "这是 S/MIME 邮件格式，本工具不读取。请索取 DER 或 PEM 形式的签名，或用 `openssl cms -cmsout -outform DER` 转换。");

}  // namespace hrss::code
