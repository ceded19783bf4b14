#include "trust/load.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/folder_walk.hpp"
#include "base/input_file.hpp"
#include "der/armor.hpp"
#include "messages/files.hpp"
#include "pki/signed_data.hpp"
#include "seal/kind.hpp"

namespace hrss::trust {
namespace {

using seal::Kind;

template <class Value>
struct Loader {
  Kind kind;
  std::size_t limit;
  Value (*parse)(const Blob&);

  [[nodiscard]] std::vector<Value> from_file(const std::string& path) const {
    std::vector<Value> values;
    bool has_unknown = false;
    for (const Blob& der : der::split_bundle(Blob(read_file(path, limit)))) {
      const Kind found = seal::kind_of(der);
      has_unknown = has_unknown || found == Kind::unknown;
      if (found == kind) values.push_back(parse(der));
      if constexpr (std::is_same_v<Value, pki::CertificatePtr>) {
        if (found != Kind::signed_data) continue;
        for (const auto& certificate : pki::parse_signed_data(der).carried.certificates) values.push_back(certificate);
      }
    }
    // Certificates are often bundled with keys. In a bundle of evidence, an unknown value may be a damaged revocation.
    if (has_unknown && !values.empty() && kind != Kind::certificate) throw Malformed(code::bundle_with_unknown_value);
    return values;
  }

  [[nodiscard]] std::vector<Value> from_folder(const std::string& folder, Messages& notices) const {
    std::vector<Value> values;
    for (const std::string& path : files_in(folder)) {
      try {
        for (Value& value : from_file(path)) values.push_back(std::move(value));
      } catch (const Malformed& damage) {
        notices.push_back({code::input_passed_over, {{"path", path}}, {damage.message()}});
      }
    }
    return values;
  }

  [[nodiscard]] std::vector<Value> from(const std::string& path, Messages& notices) const {
    if (is_folder(path)) return from_folder(path, notices);
    try {
      std::vector<Value> values = from_file(path);
      if (values.empty()) throw CannotRun(code::input_wrong_kind, {{"path", path}, {"kind", seal::kind_name(kind)}});
      return values;
    } catch (const Malformed& damage) {
      throw CannotRun(code::input_damaged, {{"path", path}}, {damage.message()});
    }
  }
};

}  // namespace

pki::Certificates load_certificates(const std::string& path, Messages& notices) {
  return Loader<pki::CertificatePtr>{Kind::certificate, limits::object_bytes, pki::parse_certificate}.from(path,
                                                                                                           notices);
}

std::vector<pki::CrlPtr> load_crls(const std::string& path, Messages& notices) {
  return Loader<pki::CrlPtr>{Kind::crl, limits::evidence_bytes, pki::parse_crl}.from(path, notices);
}

std::vector<pki::OcspResponsePtr> load_ocsp_responses(const std::string& path, Messages& notices) {
  return Loader<pki::OcspResponsePtr>{Kind::ocsp_response, limits::evidence_bytes, pki::parse_ocsp_response}.from(
      path, notices);
}

std::vector<seal::SealListPtr> load_seal_lists(const std::string& path, Messages& notices) {
  return Loader<seal::SealListPtr>{Kind::seal_list, limits::evidence_bytes, seal::parse_seal_list}.from(path, notices);
}

pki::Certificates load_party(const std::string& path, Messages& notices) {
  pki::Certificates certificates = load_certificates(path, notices);
  if (certificates.empty())
    throw CannotRun(code::input_wrong_kind, {{"path", path}, {"kind", seal::kind_name(Kind::certificate)}});
  return certificates;
}

pki::Certificates load_end_entities(const std::string& path, Messages& notices) {
  pki::Certificates certificates = load_party(path, notices);
  const auto is_ca = [](const pki::CertificatePtr& certificate) { return certificate->is_ca(); };
  if (!std::all_of(certificates.begin(), certificates.end(), is_ca)) std::erase_if(certificates, is_ca);
  return certificates;
}

seal::Parsed<seal::SealPtr> load_one_seal(const std::string& path) {
  const std::vector<Blob> values = der::split_bundle(Blob(read_file(path, limits::object_bytes)));
  if (values.size() != 1) throw CannotRun(code::input_not_single, {{"path", path}, {"count", values.size()}});
  seal::require_kind(values[0], seal::Kind::seal);
  return seal::parse_seal(values[0]);
}

Blob load_bytes(const std::string& path) {
  try {
    return Blob(read_file(path, limits::object_bytes));
  } catch (const Malformed& damage) {
    throw CannotRun(code::input_damaged, {{"path", path}}, {damage.message()});
  }
}

}  // namespace hrss::trust
