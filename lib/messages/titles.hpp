#pragma once

#include "messages/code.hpp"

/// Titles of the steps.
namespace hrss::code {

extern const Code title_format;
extern const Code title_signature;
extern const Code title_signer_in_seal;
extern const Code title_seal_signature;
extern const Code title_seal_status;
extern const Code title_maker_cert;
extern const Code title_maker_revocation;
extern const Code title_seal_validity;
extern const Code title_signer_cert;
extern const Code title_signing_time;
extern const Code title_signer_revocation;
extern const Code title_data_hash;
extern const Code title_algorithms;
extern const Code title_timestamp;
extern const Code title_references;
extern const Code title_coverage;
extern const Code title_expectations;
extern const Code title_version;
extern const Code title_serial;
extern const Code title_signature_algorithm;
extern const Code title_issuer;
extern const Code title_validity;
extern const Code title_subject;
extern const Code title_public_key;
extern const Code title_key_usage;
extern const Code title_basic_constraints;
extern const Code title_subject_key_id;
extern const Code title_authority_key_id;
extern const Code title_crl_distribution_points;
extern const Code title_authority_info_access;
extern const Code title_subject_unique_id;
extern const Code title_social_security_number;
extern const Code title_card_number;
extern const Code title_critical_extensions;
extern const Code title_chain;
extern const Code title_revocation;
extern const Code title_update_times;
extern const Code title_entries;
extern const Code title_crl_number;

}  // namespace hrss::code
