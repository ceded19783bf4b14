#include "messages/revocation.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{100, "Revocation of certificates",
                      "A certificate is revoked, or the [evidence](trust.md) does not settle it."};

HRSS_CODE(
    certificate_revoked,
    "The certificate of \"{subject}\" (serial {serial}) was revoked at {revoked_at} ({reason}), not after {time}. Do not rely on it.",
    "“{subject}”的证书（序列号 {serial}）已于 {revoked_at} 撤销（{reason}），不晚于 {time}。请勿采信。");
HRSS_CODE(certificate_revoked_later,
          "The certificate of \"{subject}\" was revoked at {revoked_at} ({reason}), after {time}.",
          "“{subject}”的证书于 {revoked_at} 撤销（{reason}），晚于 {time}。");
HRSS_CODE(
    invalid_before_revocation,
    "The CA knows or suspects that the certificate of \"{subject}\" was invalid from {invalid_from}, which is not after {time}. Ask its holder whether this use was theirs.",
    "CA 确知或怀疑“{subject}”的证书自 {invalid_from} 起已失效，该时间不晚于 {time}。请向证书持有者核实此次使用。");
HRSS_CODE(
    revocation_unknown,
    "Nothing shows that \"{subject}\" was unrevoked at {time}. Give evidence from \"{issuer}\" with --crl or --ocsp, fetch it with --online, or accept the gap with --revocation optional.",
    "没有证据表明“{subject}”在 {time} 未被撤销。请用 --crl 或 --ocsp 提供“{issuer}”出具的证据，或用 --online 在线获取，或用 --revocation optional 接受证据缺失。");
HRSS_CODE(
    revocation_not_checked,
    "Whether \"{subject}\" was revoked at {time} is not known. Evidence from \"{issuer}\" would tell: see --crl, --ocsp and --online.",
    "无法得知“{subject}”在 {time} 是否已被撤销。“{issuer}”出具的证据可供判定：参见 --crl、--ocsp 和 --online。");
HRSS_CODE(certificate_is_anchor,
          "The certificate is itself a trust anchor, so there is nothing below the anchor to check.",
          "该证书本身就是信任锚，信任锚之下没有需要检查的证书。");
HRSS_CODE(crl_address, "The CRL is published at {address}", "CRL 发布于 {address}");
HRSS_CODE(ocsp_address, "Its OCSP responder is at {address}", "其 OCSP 响应者位于 {address}");
HRSS_CODE(ocsp_not_successful, "An OCSP responder answered only {status}.", "OCSP 响应者仅返回了 {status}。");
HRSS_CODE(ocsp_not_authentic, "The OCSP answer of {produced_at} is not shown to be the issuer's.",
          "无法证实 {produced_at} 的 OCSP 响应出自颁发者。");
HRSS_CODE(
    ocsp_signer_unknown,
    "Neither the issuer nor a responder that it certified signed it. If it does not carry its responder's certificate, give that with --chain.",
    "其签名者既不是颁发者，也不是颁发者授权的响应者。如响应未附带响应者证书，请用 --chain 提供。");
HRSS_CODE(ocsp_responder_not_delegated, "\"{subject}\" signed it without the key purpose OCSPSigning.",
          "其签名者“{subject}”没有扩展密钥用法 OCSPSigning。");
HRSS_CODE(ocsp_responder_revoked, "Its responder \"{subject}\" is revoked.", "其响应者“{subject}”的证书已被撤销。");
HRSS_CODE(ocsp_certificate_unknown,
          "The OCSP answer of {this_update} says that the responder does not know the certificate.",
          "{this_update} 的 OCSP 响应表明，响应者不知道该证书。");
HRSS_CODE(crl_not_authentic, "The CRL of {this_update} is not shown to be the issuer's.",
          "无法证实 {this_update} 的 CRL 出自颁发者。");
HRSS_CODE(crl_signer_unfit, "\"{issuer}\" lacks the key usage cRLSign.", "“{issuer}”缺少密钥用法 cRLSign。");
HRSS_CODE(
    evidence_signer_unproven,
    "It was signed with a separate key of \"{subject}\" (serial {serial}), which nothing else shows to be unrevoked. Give evidence about that certificate too.",
    "它由“{subject}”的另一密钥（序列号 {serial}）签署，而没有其他证据表明该密钥未被撤销。请同时提供该证书的状态证据。");
HRSS_CODE(evidence_signer_revoked,
          "It was signed with a separate key of \"{subject}\" (serial {serial}), which is revoked.",
          "它由“{subject}”的另一密钥（序列号 {serial}）签署，而该密钥已被撤销。");
HRSS_CODE(
    crl_signer_missing,
    "No certificate of \"{issuer}\" with a path to the same anchor signed it. Give that certificate with --chain.",
    "签署它的不是路径通向同一信任锚的“{issuer}”证书。请用 --chain 提供该证书。");
HRSS_CODE(crl_is_delta, "The CRL of {this_update} is a delta CRL.", "{this_update} 的 CRL 是增量 CRL。");
HRSS_CODE(crl_other_partition, "The CRL of {this_update} covers other certificates, or only some reasons.",
          "{this_update} 的 CRL 涵盖的是其他证书，或只涵盖部分撤销原因。");
HRSS_CODE(crl_without_next_update, "The CRL of {this_update} has no nextUpdate.",
          "{this_update} 的 CRL 没有 nextUpdate。");
HRSS_CODE(evidence_unknown_critical, "The evidence of {this_update} has the unknown critical extension {extension}.",
          "{this_update} 的证据含有未知的关键扩展项 {extension}。");
HRSS_CODE(evidence_stale, "The evidence of {this_update} ran out at {next_update}.",
          "{this_update} 的证据已于 {next_update} 过期。");
HRSS_CODE(
    evidence_after_expiry,
    "The evidence of {this_update} is from after the certificate expired ({valid_to}), when a CA may have dropped it.",
    "{this_update} 的证据出具于证书过期（{valid_to}）之后，此时 CA 可能已删除该证书的记录。");

}  // namespace hrss::code
