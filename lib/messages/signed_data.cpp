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

}  // namespace hrss::code
