// Writes what scripts/bench cannot make with hrss-seal itself: a chain with its CRLs, and unsigned documents.
#include <fstream>
#include <iostream>

#include "base/output_file.hpp"
#include "demo/authority.hpp"
#include "demo/sample_ofd.hpp"
#include "der/armor.hpp"
#include "der/oids.hpp"

namespace hrss {
namespace {

constexpr int folders = 10;
constexpr int documents_per_folder = 2'000;
constexpr int revoked_certificates = 1'000'000;

demo::Party save_party(const std::string& name, demo::CertificateSpec spec, const demo::Party* issuer) {
  spec.subject = {{std::string(oid::country), "CN", der::Tag::printable_string},
                  {std::string(oid::organization), "12990000MBDEM00030演示市社会保险中心"},
                  {std::string(oid::common_name), name}};
  demo::Party party = demo::issue(std::move(spec), issuer);
  write_file({name + ".pem"}, as_bytes(der::to_pem("CERTIFICATE", party.certificate->der)));
  write_file({name + ".key", Overwrite::never, Readers::owner_only}, as_bytes(party.key->to_pem()));
  return party;
}

void write_trust() {
  const Time start = current_time() - std::chrono::days(1);
  const Period validity{start, add_years(start, 3)};
  demo::CertificateSpec top = demo::root_spec({}, validity);
  top.basic_constraints->path_length = 1;
  const demo::Party root = save_party("root", top, nullptr);
  const demo::Party ca = save_party("ca", demo::root_spec({}, validity), &root);
  for (const char* name : {"maker", "owner"}) save_party(name, {.validity = validity}, &ca);
  demo::CrlSpec list{start, validity.end};
  write_file({"root.crl"}, demo::issue_crl(list, root)->der);
  write_file({"empty.crl"}, demo::issue_crl(list, ca)->der);
  for (int i = 0; i < revoked_certificates; ++i) {
    list.entries.push_back({crypto::random_bytes(16), start});
    list.entries.back().serial.front() = 0x40;
  }
  write_file({"million.crl"}, demo::issue_crl(list, ca)->der);
}

void write_documents() {
  for (int i = 0; i < folders * documents_per_folder; ++i) {
    const std::string folder = "drafts/" + std::to_string(i / documents_per_folder);
    make_folder(folder);
    // Not write_file(), which would wait for the disk each time.
    std::ofstream file(folder + '/' + std::to_string(i) + ".ofd", std::ios::binary);
    file.exceptions(std::ios::failbit | std::ios::badbit);
    file << as_text(zip::zip_of(demo::sample_entries(std::to_string(i))));
    file.close();
  }
}

}  // namespace
}  // namespace hrss

int main() {
  try {
    hrss::write_trust();
    hrss::write_documents();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
