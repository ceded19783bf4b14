#include "trust/material.hpp"

#include "base/error.hpp"
#include "base/folder_walk.hpp"
#include "base/input_file.hpp"
#include "der/armor.hpp"
#include "messages/files.hpp"
#include "messages/network.hpp"
#include "messages/store.hpp"
#include "net/http.hpp"
#include "pki/signed_data.hpp"
#include "seal/kind.hpp"
#include "trust/store.hpp"

namespace hrss::trust {
namespace {

using seal::Kind;

template <class Value>
void extend(std::vector<Value>& values, const std::vector<Value>& more) {
  values.insert(values.end(), more.begin(), more.end());
}

Material material_in(const Blob& file, const std::string& source) {
  Material found{.source = source};
  bool has_unknown = false;
  for (const Blob& der : der::split_bundle(file)) {
    const Kind kind = seal::kind_of(der);
    has_unknown = has_unknown || kind == Kind::unknown;
    if (kind == Kind::certificate) found.certificates.push_back(pki::parse_certificate(der));
    if (kind == Kind::crl) found.crls.push_back(pki::parse_crl(der));
    if (kind == Kind::seal_list) found.seal_lists.push_back(seal::parse_seal_list(der));
    if (kind != Kind::signed_data) continue;
    // A .p7b has no signer. A signature that lies in the same folder must not bring its own root along.
    if (const pki::SignedData bundle = pki::parse_signed_data(der); bundle.signers.empty()) {
      extend(found.certificates, bundle.carried.certificates);
      extend(found.crls, bundle.carried.crls);
    }
  }
  // Certificates are often bundled with keys. Among lists, an unknown value may be a damaged revocation.
  if (has_unknown && found.has_lists()) throw Malformed(code::bundle_with_unknown_value);
  return found;
}

}  // namespace

std::vector<std::string> Material::fingerprints() const {
  std::vector<std::string> all;
  const auto add = [&](const auto& values) {
    for (const auto& value : values) all.push_back(fingerprint_of(value->der));
  };
  add(certificates);
  add(crls);
  add(seal_lists);
  return all;
}

Material read_material(const std::string& path, Messages& notices) {
  Material all{.source = path};
  const bool whole_folder = is_folder(path);
  for (const std::string& file : whole_folder ? files_in(path) : std::vector{path}) {
    try {
      const Material found = material_in(Blob(read_file(file, limits::evidence_bytes)), file);
      extend(all.certificates, found.certificates);
      extend(all.crls, found.crls);
      extend(all.seal_lists, found.seal_lists);
    } catch (const Malformed& damage) {
      if (!whole_folder) throw CannotRun(code::input_damaged, {{"path", file}}, {damage.message()});
      notices.push_back({code::input_passed_over, {{"path", file}}, {damage.message()}});
    }
  }
  if (all.is_empty()) throw CannotRun(code::store_nothing_usable, {{"path", path}});
  return all;
}

Material fetch_material(const std::string& url, std::chrono::seconds time_limit) {
  try {
    Material found = material_in(Blob(net::fetch({url, time_limit, limits::fetched_list_bytes})), url);
    if (found.is_empty()) throw Undecided(code::store_nothing_usable, {{"path", url}});
    return found;
  } catch (const Malformed& damage) {
    throw Undecided(code::answer_unusable, {{"address", url}}, {damage.message()});
  }
}

}  // namespace hrss::trust
