#pragma once

#include <string>
#include <string_view>

namespace hrss::oid {

// GB/T 33560
inline constexpr std::string_view sm2_curve = "1.2.156.10197.1.301";
inline constexpr std::string_view sm2_sign = "1.2.156.10197.1.301.1";
inline constexpr std::string_view sm2_with_sm3 = "1.2.156.10197.1.501";
inline constexpr std::string_view sm3 = "1.2.156.10197.1.401";
inline constexpr std::string_view ec_public_key = "1.2.840.10045.2.1";

// HRSS seal 6.2.5
inline constexpr std::string_view seal_making_unit = "1.2.156.112600.7.1";
inline constexpr std::string_view seal_minority_name = "1.2.156.112600.7.2";
inline constexpr std::string_view seal_english_name = "1.2.156.112600.7.3";

// LD/T 02.3 7
inline constexpr std::string_view subject_unique_id = "1.2.156.2316";
inline constexpr std::string_view social_security_number = "1.2.156.2316.1.1";
inline constexpr std::string_view card_number = "1.2.156.2316.1.2";

// Name attributes
inline constexpr std::string_view common_name = "2.5.4.3";
inline constexpr std::string_view country = "2.5.4.6";
inline constexpr std::string_view locality = "2.5.4.7";
inline constexpr std::string_view province = "2.5.4.8";
inline constexpr std::string_view organization = "2.5.4.10";
inline constexpr std::string_view organizational_unit = "2.5.4.11";
inline constexpr std::string_view x500_unique_identifier = "2.5.4.45";

// RFC 5280 4.2, 5.2, 5.3
inline constexpr std::string_view subject_key_id = "2.5.29.14";
inline constexpr std::string_view key_usage = "2.5.29.15";
inline constexpr std::string_view subject_alt_name = "2.5.29.17";
inline constexpr std::string_view issuer_alt_name = "2.5.29.18";
inline constexpr std::string_view basic_constraints = "2.5.29.19";
inline constexpr std::string_view crl_number = "2.5.29.20";
inline constexpr std::string_view crl_reason = "2.5.29.21";
inline constexpr std::string_view hold_instruction = "2.5.29.23";
inline constexpr std::string_view invalidity_date = "2.5.29.24";
inline constexpr std::string_view delta_crl_indicator = "2.5.29.27";
inline constexpr std::string_view issuing_distribution_point = "2.5.29.28";
inline constexpr std::string_view certificate_issuer = "2.5.29.29";
inline constexpr std::string_view name_constraints = "2.5.29.30";
inline constexpr std::string_view crl_distribution_points = "2.5.29.31";
inline constexpr std::string_view certificate_policies = "2.5.29.32";
inline constexpr std::string_view policy_mappings = "2.5.29.33";
inline constexpr std::string_view policy_constraints = "2.5.29.36";
inline constexpr std::string_view freshest_crl = "2.5.29.46";
inline constexpr std::string_view inhibit_any_policy = "2.5.29.54";
inline constexpr std::string_view authority_key_id = "2.5.29.35";
inline constexpr std::string_view extended_key_usage = "2.5.29.37";
inline constexpr std::string_view authority_info_access = "1.3.6.1.5.5.7.1.1";
inline constexpr std::string_view access_ocsp = "1.3.6.1.5.5.7.48.1";
inline constexpr std::string_view access_ca_issuers = "1.3.6.1.5.5.7.48.2";
inline constexpr std::string_view purpose_time_stamping = "1.3.6.1.5.5.7.3.8";
inline constexpr std::string_view purpose_ocsp_signing = "1.3.6.1.5.5.7.3.9";

// RFC 6960
inline constexpr std::string_view ocsp_basic = "1.3.6.1.5.5.7.48.1.1";
inline constexpr std::string_view ocsp_nonce = "1.3.6.1.5.5.7.48.1.2";
inline constexpr std::string_view ocsp_no_check = "1.3.6.1.5.5.7.48.1.5";

// RFC 5652, RFC 3161, RFC 5035, GB/T 35275
inline constexpr std::string_view cms_data = "1.2.840.113549.1.7.1";
inline constexpr std::string_view cms_signed_data = "1.2.840.113549.1.7.2";
inline constexpr std::string_view gm_data = "1.2.156.10197.6.1.4.2.1";
inline constexpr std::string_view gm_signed_data = "1.2.156.10197.6.1.4.2.2";
inline constexpr std::string_view content_type = "1.2.840.113549.1.9.3";
inline constexpr std::string_view message_digest = "1.2.840.113549.1.9.4";
inline constexpr std::string_view signing_time = "1.2.840.113549.1.9.5";
inline constexpr std::string_view tst_info = "1.2.840.113549.1.9.16.1.4";
inline constexpr std::string_view signing_certificate = "1.2.840.113549.1.9.16.2.12";
inline constexpr std::string_view signature_time_stamp = "1.2.840.113549.1.9.16.2.14";
inline constexpr std::string_view extension_request = "1.2.840.113549.1.9.14";
inline constexpr std::string_view certificate_values = "1.2.840.113549.1.9.16.2.23";
inline constexpr std::string_view revocation_values = "1.2.840.113549.1.9.16.2.24";
inline constexpr std::string_view adobe_revocation_info = "1.2.840.113583.1.1.8";
inline constexpr std::string_view signing_certificate_v2 = "1.2.840.113549.1.9.16.2.47";

/// The name that its standard gives it; empty when it is unknown.
std::string name_of(std::string_view dotted);
/// `name (dotted)`, or the dotted form alone.
std::string describe(std::string_view dotted);

}  // namespace hrss::oid
