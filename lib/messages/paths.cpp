#include "messages/paths.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{90, "Certificates and paths",
                      "A certificate has no [path to an anchor](trust.md), or is unfit for its use."};

HRSS_CODE(
    no_anchors,
    "No trust anchor was given. \"{subject}\" is issued by \"{issuer}\": add its root, and any CA in between, with `hrss-seal trust add`, or give them with --trust and --chain.",
    "未提供信任锚。“{subject}”由“{issuer}”颁发：请用 `hrss-seal trust add` 添加其根证书和中间 CA 证书，或用 --trust 和 --chain 提供。");
HRSS_CODE(
    issuer_missing,
    "The issuer \"{issuer}\" of \"{subject}\" is missing. Add it to the trust store, or give it with --chain, or with --trust if it is a root that you trust.",
    "缺少“{subject}”的颁发者“{issuer}”的证书。请将其加入信任库，或用 --chain 提供；若是您信任的根证书，则用 --trust 提供。");
HRSS_CODE(issuer_address, "The certificate says that its issuer is published at {address}",
          "证书声明其颁发者证书发布于 {address}");
HRSS_CODE(
    root_not_trusted,
    "The path ends at \"{subject}\", which is not a trust anchor. If you trust it, add it to the trust store, or give it with --trust.",
    "证书链止于“{subject}”，它不是信任锚。如果您信任它，请将其加入信任库，或用 --trust 提供。");
HRSS_CODE(
    issuer_unverified,
    "The given certificate of \"{issuer}\" is not shown to have issued \"{subject}\". Look for another certificate of that CA.",
    "无法证实“{subject}”由所提供的“{issuer}”证书颁发。请查找该 CA 的其他证书。");
HRSS_CODE(no_path, "Not checked, because the certificate has no path to a trust anchor. See the certificate's step.",
          "未检查，因为该证书没有通向信任锚的证书链。参见该证书的验证步骤。");
HRSS_CODE(issuer_not_ca, "\"{subject}\" issued a certificate but is not a CA. Do not rely on that certificate.",
          "“{subject}”不是 CA，却颁发了证书。请勿采信其颁发的证书。");
HRSS_CODE(issuer_key_usage,
          "\"{subject}\" issued a certificate without the key usage keyCertSign. Do not rely on that certificate.",
          "“{subject}”没有密钥用法 keyCertSign，却颁发了证书。请勿采信其颁发的证书。");
HRSS_CODE(path_too_long,
          "\"{subject}\" allows {limit} CAs below it, and the path has more. Do not rely on the certificate.",
          "“{subject}”之下只允许 {limit} 级 CA，证书链超出了此限制。请勿采信该证书。");
HRSS_CODE(
    policy_not_met,
    "A CA above \"{subject}\" requires a certificate policy that holds along the whole path, and none does. Do not rely on the certificate.",
    "“{subject}”的上级 CA 要求有一项证书策略适用于整条路径，但没有这样的策略。请勿信赖该证书。");
HRSS_CODE(
    policies_unreadable,
    "The policy extensions on the path of \"{subject}\" are malformed or too many to process. Ask its CA about them.",
    "“{subject}”路径上的策略扩展格式有误或数量过多，无法处理。请向其 CA 查询。");
HRSS_CODE(name_not_permitted, "\"{subject}\" is outside the name constraints of \"{issuer}\". Do not rely on it.",
          "“{subject}”超出了“{issuer}”的名称限制。请勿采信。");
HRSS_CODE(
    certificate_unknown_critical,
    "\"{subject}\" has the critical extension {extension}, which is unknown or unreadable. Ask its CA for a certificate without it.",
    "“{subject}”含有未知或无法解析的关键扩展项 {extension}。请向其 CA 申请不含该扩展项的证书。");
HRSS_CODE(issuer_not_valid, "A CA on the path was not valid at the time.", "证书链中有 CA 当时不在有效期内。");
HRSS_CODE(certificate_expired,
          "The certificate of \"{subject}\" expired at {valid_to}, before {time}. It takes a renewed one.",
          "“{subject}”的证书已于 {valid_to} 过期，早于 {time}。需要更新后的证书。");
HRSS_CODE(certificate_not_yet_valid,
          "The certificate of \"{subject}\" is valid only from {valid_from}, after {time}. Check the clock.",
          "“{subject}”的证书自 {valid_from} 起才生效，晚于 {time}。请检查时钟。");
HRSS_CODE(
    key_usage_wrong,
    "The certificate of \"{subject}\" is not for signing: its key usage is {key_usage}. It takes the signing certificate of the pair.",
    "“{subject}”的证书不能用于签名：其密钥用法为 {key_usage}。需要使用双证书中的签名证书。");
HRSS_CODE(key_usage_absent, "The certificate of \"{subject}\" states no key usage.",
          "“{subject}”的证书未声明密钥用法。");
HRSS_CODE(certificate_v1, "The certificate of \"{subject}\" is X.509 version 1.", "“{subject}”的证书是 X.509 版本 1。");
HRSS_CODE(
    maker_dates_excused,
    "The maker's certificate was not valid at the signing time, which GB/T 38540 7.3 d) 2) only notes; --strict refuses it.",
    "制章者证书在签章时间不在有效期内，GB/T 38540 7.3 d) 2) 对此仅作提示；--strict 会予以拒绝。");
HRSS_CODE(
    issuer_began_later,
    "The certificate at hand for \"{issuer}\" began at {valid_from}, after {time}, so it cannot vouch for \"{subject}\" at that time. Get that CA's earlier certificate, or its own root.",
    "现有的“{issuer}”证书自 {valid_from} 起生效，晚于 {time}，不能为当时的“{subject}”提供担保。请获取该 CA 更早的证书或其自签名根证书。");

}  // namespace hrss::code
