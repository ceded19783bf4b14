#include "messages/templates.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{180, "Checking against the templates",
                      "From [`check-cert`](check-cert.md), apart from its rules."};

HRSS_CODE(profile_given, "It was named with --profile.", "由 --profile 指定。");
HRSS_CODE(
    profile_unknown,
    "It has the marks of no template: no credit code in O, no extension under 1.2.156.2316, and it is no Chinese SM2 CA. To check it against one all the same, give --profile.",
    "它不具备任何模板的特征：O 中没有统一社会信用代码，没有 1.2.156.2316 之下的扩展项，也不是中国的 SM2 CA。如仍要按某一模板检查，请指定 --profile。");
HRSS_CODE(profile_for_other_kind, "This is a {kind}, which the profile {profile} is not for. Leave out --profile.",
          "这是 {kind}，模板 {profile} 对其不适用。请去掉 --profile。");
HRSS_CODE(recognised_seal_root, "It is a CA whose subject has x500UniqueIdentifier, or a credit code as its O.",
          "它是 CA，且主体含有 x500UniqueIdentifier，或 O 为统一社会信用代码。");
HRSS_CODE(recognised_ca, "It is a Chinese SM2 CA without the marks of a seal root.",
          "它是中国的 SM2 CA，且不具备印章根证书的特征。");
HRSS_CODE(recognised_seal, "Its O starts with a credit code.", "其 O 以统一社会信用代码开头。");
HRSS_CODE(recognised_cardholder, "It has a cardholder's SsNo or cardNo.", "它含有持卡人的 SsNo 或 cardNo。");
HRSS_CODE(recognised_by_unique_id, "Its SubjectUniqueID has the certificate type {type}.",
          "其 SubjectUniqueID 中的证书类型为 {type}。");
HRSS_CODE(recognised_crl, "It is a CRL.", "它是 CRL。");
HRSS_CODE(found_and_expected, "Found: {actual}. Expected: {expected} ({clause}).",
          "实际：{actual}。预期：{expected}（{clause}）。");
HRSS_CODE(not_in_request, "This is a certificate request. The CA decides this when it issues the certificate.",
          "这是证书请求。此项由 CA 在签发证书时确定。");
HRSS_CODE(
    request_has_no_path,
    "This is a certificate request, for which no CA vouches. Give the issued certificate, or leave out --trust to check only the request.",
    "这是证书请求，没有 CA 为其担保。请给出已签发的证书；如只检查请求本身，请去掉 --trust。");
HRSS_CODE(request_version, "The request has version {version}, and only version 1 exists.",
          "证书请求的版本为 {version}，而该格式只有版本 1。");
HRSS_CODE(request_profile_unknown, "The request does not show which template it is for. Name one with --profile.",
          "无法看出该证书请求适用哪个模板。请用 --profile 指定。");
HRSS_CODE(subject_breaks_template,
          "The name \"{subject}\" does not fit the profile {profile}, and nothing was written.",
          "名称“{subject}”不符合模板 {profile}，未写出任何文件。");
HRSS_CODE(one_subject_needed,
          "Give the name either in parts, with --code, --org, --cn and the like, or whole, with --subject.",
          "请用 --code、--org、--cn 等分项给出名称，或用 --subject 整体给出，二者取其一。");
HRSS_CODE(credit_code_form,
          "\"{code}\" is not a credit code. That has 18 digits and letters, without I, O, S, V and Z.",
          "“{code}”不是统一社会信用代码。该代码由 18 位数字和字母组成，不含 I、O、S、V、Z。");
HRSS_CODE(
    credit_code_mistyped,
    "The credit code {code} has a typing error: its last character does not check the others. Compare it with the organisation's licence.",
    "统一社会信用代码 {code} 有误：校验码与其余各位不符。请与单位证照核对。");
HRSS_CODE(credit_code_not_in_request,
          "This profile has no place for the credit code in the name. Tell the CA the code {code} separately.",
          "此模板的名称中不含统一社会信用代码。请另行把代码 {code} 告知 CA。");
HRSS_CODE(expected_request_profile, "Give seal, seal-root, ca, org, person, device or cardholder.",
          "请给出 seal、seal-root、ca、org、person、device 或 cardholder。");
HRSS_CODE(expected_name_text, "Give text that is not empty and has no control characters.",
          "请给出非空且不含控制字符的文本。");
HRSS_CODE(expected_name_alone, "It starts with another credit code than --code. Give the name alone.",
          "它以不同于 --code 的统一社会信用代码开头。请只给出名称。");
HRSS_CODE(
    expected_subject,
    "Give pairs such as C=CN,O=Name,CN=Name. The labels are C (two letters), S, L, O, OU, CN, x500UniqueIdentifier, and in ASCII E and serialNumber. Put a backslash before a comma in a value.",
    "请按 C=CN,O=名称,CN=名称 的形式给出。可用标签为 C（两个字母）、S、L、O、OU、CN、x500UniqueIdentifier，以及限用 ASCII 的 E 和 serialNumber。值中的逗号前请加反斜杠。");
HRSS_CODE(not_in_template, "The profile {profile} has no rule for this.", "模板 {profile} 对此没有规则。");
HRSS_CODE(needs_trust,
          "Not checked, because no anchor was given. Add one to the trust store, or give one with --trust.",
          "未检查，因为未提供信任锚。请将信任锚加入信任库，或用 --trust 提供。");
HRSS_CODE(crl_issuer_missing,
          "No given certificate of \"{issuer}\" has the key that signed this CRL. Give it with --trust or --chain.",
          "所提供的“{issuer}”证书均不含签发此 CRL 的密钥。请用 --trust 或 --chain 提供相应证书。");
HRSS_CODE(ssn_differs,
          "The certificate belongs to another social security number. Check the number, and whose certificate this is.",
          "该证书属于另一个社会保障号码。请核对号码及证书持有人。");
HRSS_CODE(ssn_not_comparable,
          "There is no SM3 of a social security number here to compare. Give a cardholder's certificate.",
          "此处没有可供比对的社会保障号码 SM3 杂凑值。请提供持卡人证书。");
HRSS_CODE(owner_breaks_template,
          "The certificate of \"{subject}\" breaks HRSS seal A.2; `hrss-seal check-cert` has the details.",
          "“{subject}”的证书不符合人社电子印章标准 A.2；详情可用 `hrss-seal check-cert` 查看。");

}  // namespace hrss::code
