#include "der/oids.hpp"

#include <openssl/err.h>
#include <openssl/objects.h>

#include <array>
#include <utility>

namespace hrss::oid {

std::string name_of(std::string_view dotted) {
  // Those that OpenSSL lacks, or names differently from the standards.
  static constexpr auto names = std::to_array<std::pair<std::string_view, std::string_view>>({
      {sm2_sign, "sm2-1"},
      {sm2_with_sm3, "SM3WithSM2Encryption"},
      {"1.2.156.10197.1.401.2", "sm3-2"},
      {seal_making_unit, "sealMakingUnitInfo"},
      {seal_minority_name, "sealHoldingUnitEthnicMinoritiesName"},
      {seal_english_name, "sealHoldingUnitEnglishName"},
      {subject_unique_id, "SubjectUniqueID"},
      {social_security_number, "SsNo"},
      {card_number, "cardNo"},
      {gm_data, "GB/T 35275 data"},
      {gm_signed_data, "GB/T 35275 signedData"},
      {"1.2.156.10197.6.1.4.2.3", "GB/T 35275 envelopedData"},
      {"1.2.156.10197.6.1.4.2.4", "GB/T 35275 signedAndEnvelopedData"},
      {"1.2.156.10197.6.1.4.2.5", "GB/T 35275 encryptedData"},
      {"1.2.156.10197.1.301.2", "sm2-2"},
      {"1.2.156.10197.1.301.3", "sm2-3"},
      {"1.2.156.10197.1.401.1", "sm3-1"},
      {adobe_revocation_info, "adbe-revocationInfoArchival"},
      {"1.2.840.113583.1.1.5", "adbe-authenticDocumentsTrust"},
      {"1.2.840.113583.1.1.9.1", "adbe-timeStamp"},
      {"1.2.840.113583.1.1.9.2", "adbe-archiveRevInfo"},
      {extension_request, "extensionRequest"},
      {"1.2.840.113549.1.9.15", "smimeCapabilities"},
      {"1.2.840.113549.1.9.52", "cmsAlgorithmProtection"},
      {"1.2.840.113549.1.9.16.2.48", "id-aa-ets-archiveTimestampV2"},
      {"0.4.0.1733.2.4", "id-aa-ets-archiveTimestampV3"},
      {"1.3.6.1.5.5.7.16.2", "id-ri-ocsp-response"},
  });
  for (const auto& [known, name] : names) {
    if (known == dotted) return std::string(name);
  }
  const int nid = OBJ_txt2nid(std::string(dotted).c_str());
  ERR_clear_error();
  if (nid == NID_undef) return {};
  // For extensions the short name is the schema's; the long one is prose.
  const std::string_view long_name = OBJ_nid2ln(nid);
  return std::string(long_name.find(' ') == std::string_view::npos ? long_name : OBJ_nid2sn(nid));
}

std::string describe(std::string_view dotted) {
  const std::string name = name_of(dotted);
  return name.empty() ? std::string(dotted) : name + " (" + std::string(dotted) + ")";
}

}  // namespace hrss::oid
