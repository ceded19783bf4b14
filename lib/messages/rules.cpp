#include "messages/rules.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{260, "The rules of the templates",
                      "Each says what must hold. [Rules](rules.md) has their clauses and profiles."};

HRSS_CODE(rule_version, "The version must be 3.", "版本必须为 3。");
HRSS_CODE(rule_crl_version, "The version must be 2.", "版本必须为 2。");
HRSS_CODE(rule_serial_positive, "The serial number must be positive.", "序列号必须为正数。");
HRSS_CODE(rule_serial_length, "The serial number must have 16 hex digits, or 32 for a cardholder.",
          "序列号必须为 16 位十六进制数，持卡人证书为 32 位。");
HRSS_CODE(rule_serial_ra, "Digits 3 to 8 of the serial number should be the RA's region code.",
          "序列号第 3 至 8 位宜为 RA 的行政区划代码。");
HRSS_CODE(rule_serial_region, "Digits 3 to 8 of the serial number must be the region code of the card's issuer.",
          "序列号第 3 至 8 位必须为发卡机构的行政区划代码。");
HRSS_CODE(rule_serial_type, "The serial number of a signing certificate should start with 10.",
          "签名证书的序列号宜以 10 开头。");
HRSS_CODE(rule_algorithm, "The signature algorithm must be SM2 with SM3.", "签名算法必须为 SM2 与 SM3。");
HRSS_CODE(rule_algorithms_agree, "The algorithm must be the same inside and outside the signed part.",
          "被签名部分内外的算法必须一致。");
HRSS_CODE(rule_algorithm_parameters, "The signature algorithm should have no parameters, or NULL.",
          "签名算法宜不带参数，或参数为 NULL。");
HRSS_CODE(rule_issuer_not_empty, "The issuer must not be empty.", "颁发者不得为空。");
HRSS_CODE(rule_issuer_strings,
          "The issuer's C must be a PrintableString and the rest UTF8Strings; Annex A allows UTF8String for C.",
          "颁发者的 C 必须为 PrintableString，其余必须为 UTF8String；附录 A 允许 C 使用 UTF8String。");
HRSS_CODE(rule_crl_issuer_strings, "The issuer's C should be a PrintableString and the rest UTF8Strings.",
          "颁发者的 C 宜为 PrintableString，其余宜为 UTF8String。");
HRSS_CODE(rule_issuer_attributes, "The issuer must have C, O and CN.", "颁发者必须含有 C、O 和 CN。");
HRSS_CODE(rule_issuer_place, "The issuer should have S and L.", "颁发者宜含有 S 和 L。");
HRSS_CODE(rule_issuer_order, "The issuer should be encoded in the order C, S, L, O, OU, CN.",
          "颁发者宜按 C、S、L、O、OU、CN 的顺序编码。");
HRSS_CODE(rule_issuer_country, "The issuer's C should be CN.", "颁发者的 C 宜为 CN。");
HRSS_CODE(rule_issuer_once, "The issuer should not repeat C, CN or x500UniqueIdentifier, nor under Annex A its O.",
          "颁发者中的 C、CN、x500UniqueIdentifier 以及附录 A 的 O 不宜重复。");
HRSS_CODE(rule_issuer_as_in_ca,
          "The issuer must be the CA's subject, byte for byte. This needs the issuer's certificate.",
          "颁发者必须与 CA 的主体逐字节一致。此项需要颁发者证书。");
HRSS_CODE(rule_self_signature,
          "A certificate that names its own subject and key as its issuer's must verify under that key.",
          "以自身的主体和密钥为颁发者的证书，必须能用该密钥验证通过。");
HRSS_CODE(rule_validity_order, "The validity must not end before it starts.", "有效期的终止时间不得早于起始时间。");
HRSS_CODE(rule_validity_form, "The validity's times must be in UTC, with seconds and without a fraction.",
          "有效期的时间必须为 UTC，精确到秒且不带小数。");
HRSS_CODE(rule_validity_type, "A time must be a UTCTime through 2049, and a GeneralizedTime after.",
          "2049 年及以前的时间必须用 UTCTime，之后必须用 GeneralizedTime。");
HRSS_CODE(rule_validity_century,
          "A UTCTime should not have a year from 50: RFC 5280 reads it as 19YY, LD/T 02.3 as 20YY.",
          "UTCTime 的年份不宜大于或等于 50：RFC 5280 将其读作 19YY，LD/T 02.3 则读作 20YY。");
HRSS_CODE(rule_lifetime, "The lifetime must be at most 20 years for a CA, 10 for a cardholder, and 5 for others.",
          "有效期上限：CA 不得超过 20 年，持卡人不得超过 10 年，其他不得超过 5 年。");
HRSS_CODE(rule_within_issuer, "The validity must lie within the issuer's. This needs the issuer's certificate.",
          "有效期必须在颁发者的有效期之内。此项需要颁发者证书。");
HRSS_CODE(rule_outlives_issuer, "The validity should lie within the issuer's. This needs the issuer's certificate.",
          "有效期宜在颁发者的有效期之内。此项需要颁发者证书。");
HRSS_CODE(rule_subject_attributes,
          "The subject must have C and CN; O, except for a cardholder; and for a seal root x500UniqueIdentifier.",
          "主体必须含有 C 和 CN；除持卡人外还必须含有 O；印章根证书还必须含有 x500UniqueIdentifier。");
HRSS_CODE(rule_subject_place, "The subject should have S and L, and for an organisation, person or device OU.",
          "主体宜含有 S 和 L；机构、人员或设备证书还宜含有 OU。");
HRSS_CODE(rule_subject_other_attributes, "The subject should have no attribute but C, S, L, O, OU and CN.",
          "主体不宜含有 C、S、L、O、OU、CN 以外的属性。");
HRSS_CODE(rule_subject_strings,
          "The subject's C must be a PrintableString and the rest UTF8Strings; Annex A allows UTF8String for C.",
          "主体的 C 必须为 PrintableString，其余必须为 UTF8String；附录 A 允许 C 使用 UTF8String。");
HRSS_CODE(rule_subject_order, "The subject must be encoded in the order C, S, L, O, OU, CN.",
          "主体必须按 C、S、L、O、OU、CN 的顺序编码。");
HRSS_CODE(rule_subject_once, "The subject must not repeat C, CN or x500UniqueIdentifier, nor under Annex A its O.",
          "主体中的 C、CN、x500UniqueIdentifier 以及附录 A 的 O 不得重复。");
HRSS_CODE(rule_subject_country, "The subject's C must be CN.", "主体的 C 必须为 CN。");
HRSS_CODE(rule_root_organization, "O must be a credit code of 18 bytes.", "O 必须为 18 字节的统一社会信用代码。");
HRSS_CODE(rule_root_name_length, "CN must have at most 20 bytes.", "CN 不得超过 20 字节。");
HRSS_CODE(rule_root_number,
          "x500UniqueIdentifier must be a CA code from A001, B001 or G001 up, and a root number from 01.",
          "x500UniqueIdentifier 必须由 CA 代码（自 A001、B001 或 G001 起）和根证书编号（自 01 起）组成。");
HRSS_CODE(rule_owner_organization, "O must be a credit code followed by a name.", "O 必须为统一社会信用代码加名称。");
HRSS_CODE(rule_owner_name_length, "CN must have 6 bytes for the region, and 8 for the seal's code if it has one.",
          "CN 必须含 6 字节的行政区划代码；如有印章编码，另加 8 字节。");
HRSS_CODE(rule_owner_region, "CN should start with a region code.", "CN 宜以行政区划代码开头。");
HRSS_CODE(rule_organization_check_character, "The credit code in O should have the right check character.",
          "O 中统一社会信用代码的校验码宜正确无误。");
HRSS_CODE(rule_key_algorithm, "The public key must be an SM2 key.", "公钥必须为 SM2 密钥。");
HRSS_CODE(rule_key_on_curve, "The public key must be a point on the SM2 curve.", "公钥必须是 SM2 曲线上的点。");
HRSS_CODE(rule_key_identifiers,
          "The key's algorithm should be ecPublicKey, with the curve as its parameter; Annex A prints them swapped.",
          "密钥算法宜为 ecPublicKey，并以曲线为参数；附录 A 将二者写反了。");
HRSS_CODE(rule_key_usage_present, "keyUsage must be present.", "必须含有 keyUsage。");
HRSS_CODE(rule_key_usage_critical, "keyUsage must be critical.", "keyUsage 必须为关键扩展项。");
HRSS_CODE(rule_key_usage_marked, "keyUsage should be critical, as the table has it; 6.2.2.1 leaves the choice.",
          "keyUsage 宜按表中所列设为关键扩展项；6.2.2.1 允许自行选择。");
HRSS_CODE(rule_root_usage, "keyUsage must have keyCertSign and cRLSign.", "keyUsage 必须含有 keyCertSign 和 cRLSign。");
HRSS_CODE(rule_ca_usage, "keyUsage must have keyCertSign.", "keyUsage 必须含有 keyCertSign。");
HRSS_CODE(rule_ca_crl_usage, "keyUsage should have cRLSign.", "keyUsage 宜含有 cRLSign。");
HRSS_CODE(rule_owner_usage, "keyUsage must have digitalSignature and nonRepudiation.",
          "keyUsage 必须含有 digitalSignature 和 nonRepudiation。");
HRSS_CODE(rule_owner_encrypts, "keyUsage should not allow encryption.", "keyUsage 不宜允许加密。");
HRSS_CODE(rule_pair_usage,
          "keyUsage must be that of a signing certificate or that of an encryption certificate, whole and not mixed.",
          "keyUsage 必须是签名证书或加密证书的完整用法，不得混用。");
HRSS_CODE(rule_end_entity_usage, "keyUsage must not have keyCertSign or cRLSign.",
          "keyUsage 不得含有 keyCertSign 或 cRLSign。");
HRSS_CODE(rule_is_ca, "basicConstraints must have cA TRUE.", "basicConstraints 的 cA 必须为 TRUE。");
HRSS_CODE(rule_constraints_critical, "basicConstraints must be critical.", "basicConstraints 必须为关键扩展项。");
HRSS_CODE(rule_path_length, "pathLenConstraint must be 0.", "pathLenConstraint 必须为 0。");
HRSS_CODE(rule_is_not_ca, "An end entity must not have cA TRUE.", "终端实体的 cA 不得为 TRUE。");
HRSS_CODE(rule_key_id_present, "subjectKeyIdentifier must be present.", "必须含有 subjectKeyIdentifier。");
HRSS_CODE(rule_key_id_not_critical, "subjectKeyIdentifier must not be critical.",
          "subjectKeyIdentifier 不得为关键扩展项。");
HRSS_CODE(rule_key_id_sha1, "subjectKeyIdentifier must be the SHA-1 of the public key.",
          "subjectKeyIdentifier 必须为公钥的 SHA-1 杂凑值。");
HRSS_CODE(rule_key_id_hash, "subjectKeyIdentifier should be a hash of the public key: SHA-1, SM3 or SHA-256.",
          "subjectKeyIdentifier 宜为公钥的杂凑值：SHA-1、SM3 或 SHA-256。");
HRSS_CODE(rule_authority_present, "authorityKeyIdentifier must have a keyIdentifier.",
          "authorityKeyIdentifier 必须含有 keyIdentifier。");
HRSS_CODE(rule_authority_not_critical, "authorityKeyIdentifier must not be critical.",
          "authorityKeyIdentifier 不得为关键扩展项。");
HRSS_CODE(rule_authority_matches,
          "Its keyIdentifier must be the issuer's subjectKeyIdentifier. This needs the issuer's certificate.",
          "其 keyIdentifier 必须为颁发者的 subjectKeyIdentifier。此项需要颁发者证书。");
HRSS_CODE(
    rule_authority_sha1,
    "Its keyIdentifier must be the SHA-1 of the issuer's key. Without the issuer's certificate, only the size is checked.",
    "其 keyIdentifier 必须为颁发者公钥的 SHA-1 杂凑值。没有颁发者证书时只检查长度。");
HRSS_CODE(rule_authority_serial_present, "authorityKeyIdentifier should have authorityCertSerialNumber.",
          "authorityKeyIdentifier 宜含有 authorityCertSerialNumber。");
HRSS_CODE(rule_authority_serial,
          "authorityCertSerialNumber must be the issuer's serial number. This needs the issuer's certificate.",
          "authorityCertSerialNumber 必须为颁发者证书的序列号。此项需要颁发者证书。");
HRSS_CODE(rule_crl_point_present, "There must be a CRL distribution point.", "必须含有 CRL 分发点。");
HRSS_CODE(rule_crl_point_not_critical, "cRLDistributionPoints must not be critical.",
          "cRLDistributionPoints 不得为关键扩展项。");
HRSS_CODE(rule_crl_point_http, "A CRL distribution point must have an http address.",
          "必须有 CRL 分发点含 http 地址。");
HRSS_CODE(rule_crl_point_url, "A CRL distribution point should have an http address.", "宜有 CRL 分发点含 http 地址。");
HRSS_CODE(rule_ocsp_address, "authorityInfoAccess must have an http address for OCSP.",
          "authorityInfoAccess 必须含有 OCSP 的 http 地址。");
HRSS_CODE(rule_access_not_critical, "authorityInfoAccess must not be critical.",
          "authorityInfoAccess 不得为关键扩展项。");
HRSS_CODE(rule_unique_id_present, "SubjectUniqueID (1.2.156.2316) must be present.",
          "必须含有 SubjectUniqueID（1.2.156.2316）。");
HRSS_CODE(rule_unique_id_not_critical, "SubjectUniqueID should not be critical.", "SubjectUniqueID 不宜为关键扩展项。");
HRSS_CODE(rule_unique_id_grammar,
          "SubjectUniqueID must be a user number, @, a certificate type, a document type and a document number.",
          "SubjectUniqueID 必须依次由用户编号、@、证书类型、证件类型和证件号码组成。");
HRSS_CODE(rule_unique_id_codes, "Its types must be 1ZZ for an organisation, 2SF for a person, and 3SB for a device.",
          "其类型代码必须为：机构 1ZZ，人员 2SF，设备 3SB。");
HRSS_CODE(rule_unique_id_number,
          "Its document number should be a credit code, an identity number or a MAC address, as table 2 has it.",
          "其证件号码宜按表 2 采用统一社会信用代码、公民身份号码或 MAC 地址。");
HRSS_CODE(rule_unique_id_check_character, "Its document number should have the right check character.",
          "其证件号码的校验码宜正确无误。");
HRSS_CODE(rule_ssn_present, "SsNo (1.2.156.2316.1.1) must be present.", "必须含有 SsNo（1.2.156.2316.1.1）。");
HRSS_CODE(rule_ssn_not_critical, "SsNo should not be critical.", "SsNo 不宜为关键扩展项。");
HRSS_CODE(rule_ssn_hashed, "SsNo must be the SM3 of the social security number.",
          "SsNo 必须为社会保障号码的 SM3 杂凑值。");
HRSS_CODE(rule_card_present, "cardNo (1.2.156.2316.1.2) must be present.", "必须含有 cardNo（1.2.156.2316.1.2）。");
HRSS_CODE(rule_card_not_critical, "cardNo should not be critical.", "cardNo 不宜为关键扩展项。");
HRSS_CODE(rule_card_length, "cardNo must have 9 characters.", "cardNo 必须为 9 个字符。");
HRSS_CODE(rule_no_unknown_critical, "No critical extension may be unknown or unreadable.",
          "不得含有未知或无法解析的关键扩展项。");
HRSS_CODE(rule_extension_once, "No extension may be there twice.", "同一扩展项不得出现两次。");
HRSS_CODE(rule_next_update_present, "nextUpdate must be present.", "必须含有 nextUpdate。");
HRSS_CODE(rule_update_order, "nextUpdate must be after thisUpdate.", "nextUpdate 必须晚于 thisUpdate。");
HRSS_CODE(rule_update_form, "The update times must be in UTC, with seconds and without a fraction.",
          "更新时间必须为 UTC，精确到秒且不带小数。");
HRSS_CODE(rule_update_century,
          "A UTCTime should not have a year from 50: RFC 5280 reads it as 19YY, LD/T 02.3 as 20YY.",
          "UTCTime 的年份不宜大于或等于 50：RFC 5280 将其读作 19YY，LD/T 02.3 则读作 20YY。");
HRSS_CODE(rule_entry_reason_present, "Each entry should have a reason.", "每个条目宜注明撤销原因。");
HRSS_CODE(rule_entry_reason, "Each reason must be a CRLReason that this kind of CRL can have.",
          "每个撤销原因必须是此类 CRL 允许的 CRLReason。");
HRSS_CODE(rule_entry_time, "No revocation should be later than thisUpdate.", "撤销时间不宜晚于 thisUpdate。");
HRSS_CODE(rule_entry_once, "No serial number should be listed twice.", "同一序列号不宜重复列出。");
HRSS_CODE(rule_number_present, "cRLNumber must be present.", "必须含有 cRLNumber。");
HRSS_CODE(rule_number_not_critical, "cRLNumber must not be critical.", "cRLNumber 不得为关键扩展项。");
HRSS_CODE(rule_number_not_negative, "cRLNumber must not be negative.", "cRLNumber 不得为负数。");

}  // namespace hrss::code
