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
