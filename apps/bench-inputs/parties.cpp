#include "parties.hpp"

#include "base/input_file.hpp"
#include "base/limits.hpp"
#include "base/output_file.hpp"
#include "der/armor.hpp"
#include "der/oids.hpp"
#include "seal/encode.hpp"

namespace hrss::bench {
namespace {

Period validity() {
  const Time start = current_time() - std::chrono::days(1);
  return {start, add_years(start, 3)};
}

demo::Party new_party(const std::string& name, demo::CertificateSpec spec, const demo::Party* issuer) {
  spec.subject = {{std::string(oid::country), "CN", der::Tag::printable_string},
                  {std::string(oid::organization), "12990000MBDEM00030演示市社会保险中心"},
                  {std::string(oid::common_name), name}};
  return demo::issue(std::move(spec), issuer);
}

demo::Party save_party(const std::string& name, demo::CertificateSpec spec, const demo::Party* issuer) {
  demo::Party party = new_party(name, std::move(spec), issuer);
  write_file({name + ".pem"}, as_bytes(der::to_pem("CERTIFICATE", party.certificate->der)));
  write_file({name + ".key", Overwrite::never, Readers::owner_only}, as_bytes(party.key->to_pem()));
  return party;
}

Blob load(const std::string& path) { return der::in_binary(Blob(read_file(path, limits::object_bytes))); }

demo::Party load_party(const std::string& name) {
  return {pki::parse_certificate(load(name + ".pem")), crypto::PrivateKey::from_der(load(name + ".key"))};
}

void save_crl(const std::string& name, const demo::Party& issuer, int entries = 0) {
  const Period period = validity();
  demo::CrlSpec list{period.start, period.end};
  for (int i = 0; i < entries; ++i) {
    list.entries.push_back({crypto::random_bytes(16), period.start});
    list.entries.back().serial.front() = 0x40;
  }
  write_file({name + ".crl"}, demo::issue_crl(list, issuer)->der);
}

}  // namespace

void write_trust() {
  demo::CertificateSpec top = demo::root_spec({}, validity());
  top.basic_constraints->path_length = 1;
  const demo::Party root = save_party("root", top, nullptr);
  const demo::Party ca = save_party("ca", demo::root_spec({}, validity()), &root);
  for (const char* name : {"maker", "owner"}) save_party(name, {.validity = validity()}, &ca);
  save_crl("root", root);
  save_crl("empty", ca);
}

void write_large_crl() { save_crl("million", load_party("ca"), 1'000'000); }

void write_rsa_trust() {
  demo::CertificateSpec top = demo::root_spec({}, validity());
  top.key = crypto::PrivateKey::generate(crypto::KeyType::rsa);
  const demo::Party root = save_party("rsa-root", top, nullptr);
  save_party("rsa-signer", {.validity = validity(), .key = crypto::PrivateKey::generate(crypto::KeyType::rsa)}, &root);
  save_crl("rsa-root", root);
}

std::vector<Signer> new_signers(std::size_t count) {
  const demo::Party ca = load_party("ca");
  const pki::Identity maker = load_party("maker").identity();
  seal::SealInfo info = seal::parse_seal(load("seal.esl")).value->info;
  std::vector<Signer> signers(count);
  for (std::size_t i = 0; i < count; ++i) {
    signers[i].party = new_party("owner " + std::to_string(i), {.validity = validity()}, &ca);
    info.owners = {{signers[i].party.certificate->der}};
    signers[i].seal = seal::parse_seal(Blob(seal::sign_and_assemble(seal::encode(info), maker))).value;
  }
  return signers;
}

}  // namespace hrss::bench
