#include "pki/subject_key.hpp"

#include "der/oids.hpp"
#include "der/values.hpp"
#include "messages/deviations.hpp"

namespace hrss::pki {

SubjectKey read_subject_key(der::Reader& reader, std::string_view name) {
  SubjectKey found;
  const Blob info = reader.sequence(name, [&](der::Reader& fields) {
    found.algorithm = read_algorithm(fields, "algorithm");
    if (found.algorithm.id == oid::sm2_curve) fields.deviate(code::key_oids_swapped);
    found.bits = fields.octets_in_bits("subjectPublicKey");
  });
  const Algorithm& algorithm = found.algorithm;
  const bool is_sm2 = algorithm.id == oid::sm2_curve ||
                      (algorithm.id == oid::ec_public_key && der::oid_at(algorithm.parameters, {}) == oid::sm2_curve);
  found.key = is_sm2 ? crypto::PublicKey::sm2(found.bits) : crypto::PublicKey::from_subject_public_key_info(info);
  return found;
}

}  // namespace hrss::pki
