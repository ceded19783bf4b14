#include "messages/titles.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{244, "Titles of the steps",
                      "How text and HTML name each [step](verification.md#steps). They are not errors."};

HRSS_CODE(title_format, "File format", "文件格式");
HRSS_CODE(title_signature, "Signature value", "签名值");
HRSS_CODE(title_signer_in_seal, "Signer may use the seal", "签章者有权使用印章");
HRSS_CODE(title_seal_signature, "Maker's signature on the seal", "制章者对印章的签名");
HRSS_CODE(title_seal_status, "Seal not revoked", "印章未被撤销");
HRSS_CODE(title_maker_cert, "Maker's certificate", "制章者证书");
HRSS_CODE(title_maker_revocation, "Maker's certificate not revoked", "制章者证书未被撤销");
HRSS_CODE(title_seal_validity, "Seal in date", "印章在有效期内");
HRSS_CODE(title_signer_cert, "Signer's certificate", "签章者证书");
HRSS_CODE(title_signing_time, "Signer's certificate in date", "签章时证书在有效期内");
HRSS_CODE(title_signer_revocation, "Signer's certificate not revoked", "签章者证书未被撤销");
HRSS_CODE(title_data_hash, "Signed data unchanged", "原文未被改动");
HRSS_CODE(title_algorithms, "Strength of the algorithms", "算法强度");
HRSS_CODE(title_timestamp, "Time stamp", "时间戳");
HRSS_CODE(title_references, "Signed parts unchanged", "受保护的文件未被改动");
HRSS_CODE(title_coverage, "All that is shown is signed", "显示的内容均受保护");
HRSS_CODE(title_expectations, "The expected signer", "签章者符合预期");
HRSS_CODE(title_version, "Version", "版本");
HRSS_CODE(title_serial, "Serial number", "序列号");
HRSS_CODE(title_signature_algorithm, "Signature algorithm", "签名算法");
HRSS_CODE(title_issuer, "Issuer", "颁发者");
HRSS_CODE(title_validity, "Validity period", "有效期");
HRSS_CODE(title_subject, "Subject", "主体");
HRSS_CODE(title_public_key, "Public key", "公钥");
HRSS_CODE(title_key_usage, "Key usage", "密钥用法");
HRSS_CODE(title_basic_constraints, "Basic constraints", "基本限制");
HRSS_CODE(title_subject_key_id, "Subject key identifier", "主体密钥标识符");
HRSS_CODE(title_authority_key_id, "Authority key identifier", "颁发机构密钥标识符");
HRSS_CODE(title_crl_distribution_points, "CRL distribution points", "CRL 分发点");
HRSS_CODE(title_authority_info_access, "Authority information access", "机构信息访问");
HRSS_CODE(title_subject_unique_id, "Subject's unique ID", "主体唯一标识");
HRSS_CODE(title_social_security_number, "Social security number", "社会保障号码");
HRSS_CODE(title_card_number, "Card number", "社会保障卡号");
HRSS_CODE(title_critical_extensions, "Critical extensions", "关键扩展");
HRSS_CODE(title_chain, "Path to an anchor", "到信任锚的证书链");
HRSS_CODE(title_revocation, "Not revoked", "未被撤销");
HRSS_CODE(title_update_times, "Update times", "更新时间");
HRSS_CODE(title_entries, "Entries", "撤销条目");
HRSS_CODE(title_crl_number, "CRL number", "CRL 编号");

}  // namespace hrss::code
