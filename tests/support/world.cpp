#include "support/world.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/error.hpp"
#include "base/text.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "picture/impression.hpp"
#include "seal/check_data.hpp"
#include "seal/encode.hpp"

namespace hrss::test {
namespace {

void require_filled(const Message& message) {
  const std::string_view wording = code_wording(message.code);
  for (std::size_t open = wording.find('{'); open != std::string_view::npos; open = wording.find('{', open + 1)) {
    const std::string_view wanted = wording.substr(open + 1, wording.find('}', open) - open - 1);
    if (std::none_of(message.facts.begin(), message.facts.end(),
                     [&](const Fact& fact) { return fact.name == wanted; })) {
      throw std::logic_error("unfilled placeholder in: " + message.text());
    }
  }
  for (const Message& cause : message.causes) require_filled(cause);
}

}  // namespace

Time at(std::string_view text) { return parse_time(text).value().time; }

Blob blob(std::string_view text) { return Blob(to_bytes(as_bytes(text))); }

Bytes hex(std::string_view digits) { return from_hex(without(digits, " ")).value(); }

std::vector<pki::Attribute> name(const std::string& organization, const std::string& common_name) {
  return {{std::string(oid::country), "CN", der::Tag::printable_string},
          {std::string(oid::organization), organization},
          {std::string(oid::common_name), common_name}};
}

pki::Extension extension(std::string_view id, bool critical, Bytes value) {
  return {std::string(id), critical, Blob(std::move(value))};
}

Bytes patched(Bytes bytes, ByteView from, ByteView to) {
  const std::size_t place = as_text(bytes).find(as_text(from));
  if (place == std::string_view::npos || place != as_text(bytes).rfind(as_text(from)) || from.size() != to.size()) {
    throw std::logic_error("no single place to patch");
  }
  std::copy(to.begin(), to.end(), bytes.begin() + static_cast<std::ptrdiff_t>(place));
  return bytes;
}

std::vector<Bytes> members_of(ByteView sequence) {
  std::vector<Bytes> members;
  for (int i = 0; const auto member = der::peek(sequence, {i}); ++i) members.push_back(to_bytes(member->whole));
  return members;
}

Bytes with_member(ByteView sequence, std::size_t position, const Bytes& member) {
  std::vector<Bytes> members = members_of(sequence);
  members.resize(std::max(members.size(), position + 1));
  members[position] = member;
  return der::sequence(members);
}

std::string thrown_code(const std::function<void()>& action) {
  try {
    action();
    return "none";
  } catch (const Error& error) {
    require_filled(error.message());
    return code_name(error.message().code);
  }
}

std::string faults(const Result& result) {
  std::vector<std::string> found;
  for (const Step& step : result.steps) {
    if (step.outcome.message()) require_filled(*step.outcome.message());
    for (const Message& warning : step.outcome.warnings()) require_filled(warning);
    if (step.outcome.is_fault()) found.push_back(std::string(step.id) + ' ' + status_of(result, step.id));
  }
  return join(found, "; ");
}

std::string status_of(const Result& result, std::string_view step) {
  if (result.find(step) == nullptr) return "missing";
  const Outcome& outcome = result.find(step)->outcome;
  return std::string(status_name(outcome.status())) +
         (outcome.message() ? ' ' + code_name(outcome.message()->code) : "");
}

std::string warnings(const Result& result) {
  std::vector<std::string> codes;
  for (const Step& step : result.steps) {
    for (const Message& warning : step.outcome.warnings()) codes.push_back(code_name(warning.code));
  }
  return join(codes, " ");
}

World::World() : root(demo::issue(ca_spec("测试根"), nullptr)) {
  context.now = verified_at;
  context.trust.anchors = {root.certificate};
  set_root_crl(crl_spec());
  reissue_maker(maker_spec());
  reissue_owner(owner_spec());
  static const Blob png(picture::draw_plain_seal(2).to_png());
  info.vendor = "example.invalid";
  info.id = seal_id;
  info.name = "测试单位";
  info.created_at = lifetime.start;
  info.validity = lifetime;
  info.picture = {"PNG", png, 2, 2};
  to_sign = {.version = 0, .time = signed_at, .property_info = "scope=all"};
}

demo::CertificateSpec World::maker_spec() {
  return {name("12990000MB0000002M测试制章系统", "99000000000001"), lifetime};
}

demo::CertificateSpec World::owner_spec() { return {name(owner_code + "测试单位", "99000000000002"), lifetime}; }

demo::CertificateSpec World::ca_spec(const std::string& common_name) {
  demo::CertificateSpec spec = demo::root_spec(name("Example", common_name), lifetime);
  spec.basic_constraints->path_length.reset();
  return spec;
}

demo::CrlSpec World::crl_spec() { return {issued, lifetime.end}; }

void World::reissue_owner(const demo::CertificateSpec& spec, const Party* issuer) {
  owner = demo::issue(spec, issuer != nullptr ? issuer : &root);
  info.owners = {{owner.certificate->der, std::nullopt, owner.certificate}};
}

void World::reissue_maker(const demo::CertificateSpec& spec, const Party* issuer) {
  maker = demo::issue(spec, issuer != nullptr ? issuer : &root);
  set_seal_list({}, maker);
}

Party World::add_ca(const demo::CertificateSpec& spec, const Party& parent) {
  Party ca = demo::issue(spec, &parent);
  context.trust.intermediates.push_back(ca.certificate);
  context.trust.crls.push_back(demo::issue_crl(crl_spec(), ca));
  return ca;
}

void World::set_root_crl(const demo::CrlSpec& spec) {
  auto& crls = context.trust.crls;
  std::erase_if(crls, [&](const pki::CrlPtr& crl) { return crl->issuer.matches(root.certificate->subject); });
  crls.push_back(demo::issue_crl(spec, root));
}

void World::revoke(const Party& party, Time time, std::uint64_t reason) {
  demo::CrlSpec spec = crl_spec();
  spec.entries = {{to_bytes(party.certificate->serial), time, reason}};
  set_root_crl(spec);
}

void World::set_seal_list(std::vector<seal::ListContent::Entry> entries, const Party& signer, Time next_update) {
  const seal::ListContent content{1, issued, next_update, std::move(entries)};
  context.seal_lists = {seal::parse_seal_list(Blob(seal::sign_and_assemble(seal::encode(content), signer.identity())))};
}

Bytes World::seal_der() const { return seal::sign_and_assemble(seal::encode(info), maker.identity()); }

Bytes World::to_sign_der() const {
  seal::ToSign filled = to_sign;
  if (filled.version == 0) filled.version = info.version;
  if (!filled.seal) filled.seal = seal::parse_seal(Blob(seal_der())).value;
  if (filled.data_hash.empty()) filled.data_hash = crypto::sm3(as_bytes(data));
  return seal::encode(filled);
}

Bytes World::signature_der() const { return seal::sign_and_assemble(to_sign_der(), owner.identity()); }

Result World::verify_seal(const Bytes& der) const {
  return seal::conclude({seal::verify_seal(seal::parse_seal(Blob(der)), context)}, context.expectations).front();
}

Result World::verify(const Bytes& der) const {
  const auto signature = seal::parse_signature(Blob(der));
  pki::ContentInMemory content(blob(data));
  const Outcome data_hash = seal::check_data_hash(signature.value, content);
  return seal::conclude({seal::verify_signature(signature, data_hash, context)}, context.expectations).front();
}

}  // namespace hrss::test
