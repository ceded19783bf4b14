#include "support/samples.hpp"

#include "der/oids.hpp"
#include "der/writer.hpp"

namespace hrss::test {
namespace {

std::vector<pki::Attribute> root_name() {
  std::vector<pki::Attribute> attributes = name(owner_code, "示例印章根");
  attributes.push_back({std::string(oid::x500_unique_identifier), "G00101"});
  return attributes;
}

demo::CertificateSpec ca_spec(const std::vector<pki::Attribute>& subject) {
  return demo::root_spec(subject, {lifetime.start, at("2060-01-01T00:00:00Z")});
}

demo::CertificateSpec spec_for(const lint::Profile& profile) {
  const Time start = at("2025-01-01T00:00:00Z");
  const Period validity{start, add_years(start, profile.longest_years != 0 ? profile.longest_years : 5)};
  if (profile.bit == lint::seal_root) return demo::root_spec(root_name(), validity);
  if (profile.bit == lint::ca) return demo::root_spec(ldt_name("示例省中心"), validity);
  demo::CertificateSpec spec = World::owner_spec();
  spec.validity = validity;
  if (profile.bit == lint::seal_owner) return spec;
  spec.subject = ldt_name("示例名称");
  if (profile.bit == lint::cardholder) {
    spec.subject.erase(spec.subject.begin() + 3);
    spec.serial = hex("10 990000 99 7517737135237362193813");
    spec.extensions = {
        extension(oid::social_security_number, false, der::octet_string(crypto::sm3(as_bytes(identity_number)))),
        extension(oid::card_number, false, der::text(der::Tag::utf8_string, "X00000001"))};
    return spec;
  }
  spec.subject.insert(spec.subject.end() - 1, {std::string(oid::organizational_unit), "示例部门"});
  spec.serial = hex("10 990000 00316098");
  const std::string number =
      profile.bit == lint::org ? owner_code : (profile.bit == lint::person ? identity_number : "00-00-5E-00-53-01");
  spec.extensions = {
      {std::string(oid::subject_unique_id), false, blob("1@" + std::string(profile.unique_id_codes) + number)}};
  return spec;
}

}  // namespace

std::vector<pki::Attribute> ldt_name(const std::string& common_name) {
  std::vector<pki::Attribute> attributes = name("示例单位", common_name);
  attributes.insert(attributes.begin() + 1,
                    {{std::string(oid::province), "示例省"}, {std::string(oid::locality), "示例市"}});
  return attributes;
}

Sample::Sample(std::string_view profile_name)
    : profile(*lint::find_profile(profile_name)),
      issuer(demo::issue(ca_spec((profile.bit & lint::annex_a) != 0 ? name("示例", "上级根") : ldt_name("示例根")),
                         nullptr)),
      spec(spec_for(profile)) {
  list.next_update = at("2026-06-25T00:00:00Z");
  list.entries = {{hex("01"), signed_at}};
}

void Sample::set(std::string_view attribute, const std::string& value, der::Tag tag) {
  for (pki::Attribute& each : spec.subject) {
    if (each.type == attribute) each = {each.type, value, tag};
  }
}

void Sample::drop(std::string_view attribute) {
  std::erase_if(spec.subject, [&](const pki::Attribute& each) { return each.type == attribute; });
}

void Sample::edit_extensions(const std::function<void(pki::Extensions&)>& change) {
  edits_.emplace_back([change](std::vector<Bytes>& fields) {
    const der::Element tagged = der::first_element(fields.back()).value();
    pki::Extensions extensions = der::parse(Blob(to_bytes(tagged.content)), [](der::Reader& reader) {
      return seal::read_extension_datas(reader, der::Tag::sequence, {});
    });
    change(extensions);
    fields.back() = der::element(tagged.tag, pki::encode_extensions(extensions));
  });
}

void Sample::drop_extension(std::string_view id) {
  edit_extensions(
      [id](pki::Extensions& all) { std::erase_if(all, [&](const pki::Extension& each) { return each.id == id; }); });
}

void Sample::set_extension(std::string_view id, bool critical, const Bytes& value) {
  drop_extension(id);
  edit_extensions([added = extension(id, critical, value)](pki::Extensions& all) { all.push_back(added); });
}

void Sample::repeat_extension(std::string_view id) {
  edit_extensions([id](pki::Extensions& all) { all.push_back(*pki::find_extension(all, id)); });
}

void Sample::mark(std::string_view id, bool critical) {
  edit_extensions([id, critical](pki::Extensions& all) {
    for (pki::Extension& each : all) each.critical = each.id == id ? critical : each.critical;
  });
}

void Sample::set_field(std::size_t position, const Bytes& field) {
  edits_.emplace_back([position, field](std::vector<Bytes>& fields) { fields.at(position) = field; });
}

void Sample::set_issuer(const std::vector<pki::Attribute>& attributes) {
  set_field(profile.bit == lint::crl ? 2 : 3, pki::encode_name(attributes));
}

Bytes Sample::der() const {
  const Blob issued_body = profile.bit == lint::crl ? demo::issue_crl(list, issuer)->signature.message()
                                                    : demo::issue(spec, &issuer).certificate->signature.message();
  std::vector<Bytes> fields = members_of(issued_body);
  for (const auto& edit : edits_) edit(fields);
  const Bytes whole = demo::sign_x509(der::sequence(fields), *issuer.key);
  return outer_algorithm.empty() ? whole : with_member(whole, 1, outer_algorithm);
}

Result Sample::check(const lint::Options& options) const {
  seal::Context context{
      .trust = {.anchors = {issuer.certificate}, .crls = {demo::issue_crl(World::crl_spec(), issuer)}},
      .now = verified_at};
  if (profile.bit == lint::crl) return lint::check_crl({pki::parse_crl(Blob(der()))}, options, context).result;
  return lint::check_certificate({pki::parse_certificate(Blob(der()))}, {}, options, context).result;
}

}  // namespace hrss::test
