#include "fuzz/harness/seeds.hpp"

#include "demo/sample_ofd.hpp"
#include "der/armor.hpp"
#include "der/writer.hpp"
#include "seal/encode.hpp"
#include "support/samples.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test::fuzz {
namespace {

Bytes token_over(ByteView stamped) {
  return signed_data(token_spec(stamped, after_signing, sm2_authority()), sm2_authority());
}

Bytes plain_signature(const std::string& content, bool with_attributes = true) {
  return signed_data({.outer_type = oid::gm_signed_data,
                      .content_type = oid::gm_data,
                      .content = to_bytes(as_bytes(content)),
                      .with_attributes = with_attributes},
                     world().owner);
}

Bytes time_stamped_signature() {
  const Bytes body = world().to_sign_der();
  const Bytes value = world().owner.key->sign(body);
  return seal::assemble(body, *world().owner.certificate, value, token_over(value));
}

/// GM/T 0031-2014, which we never write.
Bytes old_signature() {
  const World& parties = world();
  const Bytes algorithm = der::oid("1.2.156.10197.1.501");
  const Bytes time = der::x509_time(signed_at);
  const Bytes owner = der::octet_string(parties.owner.certificate->der);
  std::vector<Bytes> info = members_of(seal::encode(parties.info));
  info[0] = with_member(info[0], 1, der::integer(2));
  info[2] = der::sequence({der::integer(1), members_of(info[2])[1], der::sequence({owner}), time, time, time});
  const Bytes value = der::bit_string(parties.maker.key->sign({}));
  const Bytes seal = der::sequence(
      {der::sequence(info), der::sequence({der::octet_string(parties.maker.certificate->der), algorithm, value})});
  return der::sequence({der::sequence({der::integer(2), seal, der::bit_string(as_bytes("2026-03-01 10:00:00")),
                                       der::bit_string(crypto::sm3(as_bytes(parties.data))),
                                       der::text(der::Tag::ia5_string, "scope=all"), owner, algorithm}),
                        value});
}

}  // namespace

std::vector<Bytes> signature_seeds() {
  World other = world();
  other.info.version = seal::gbt_version;
  other.info.owners = {{Blob(crypto::sm3(other.owner.certificate->der)), "SM3"}};
  other.info.extensions = other.to_sign.extensions = {extension("2.999.1", false, der::null())};
  other.to_sign.property_info = "scope=0+3,4+8;reason=a%20b";
  return {world().seal_der(),
          world().signature_der(),
          other.seal_der(),
          other.signature_der(),
          time_stamped_signature(),
          old_signature(),
          plain_signature(world().data),
          plain_signature(world().data, false),
          to_bytes(as_bytes(der::to_pem("SEAL", world().seal_der()))),
          to_bytes(as_bytes(to_hex(world().seal_der())))};
}

std::vector<Bytes> evidence_seeds() {
  World other = world();
  other.revoke(other.owner, before_signing);
  other.set_seal_list({{seal_id, before_signing, "lost"}, {owner_code + "002", after_signing}}, other.maker);
  const Party responder = demo::issue(spec_with_purpose("OCSP", oid::purpose_ocsp_signing), &other.root);
  const Bytes token = token_over(as_bytes(other.data));
  std::vector<Bytes> seeds{
      to_bytes(other.owner.certificate->der),
      to_bytes(other.root.certificate->der),
      to_bytes(other.context.trust.crls.front()->der),
      to_bytes(other.context.seal_lists.front()->der),
      to_bytes(ocsp_response({}, other.owner, other.root, other.root)->der),
      to_bytes(ocsp_response({.revoked_at = before_signing}, other.owner, other.root, responder)->der),
      token,
      der::sequence({der::sequence({der::integer(0)}), token})};
  for (const lint::Profile& profile : lint::all_profiles()) seeds.push_back(Sample(profile.name).der());
  return seeds;
}

std::vector<Files> document_seeds() {
  const Bytes sample = zip::zip_of(demo::sample_entries("12"));
  World vendor = world();
  Files sealed = full_document();
  sign_as_vendor(sealed, vendor);
  Files plain = unzip_files(sample);
  replace_in(plain["OFD.xml"], "</ofd:DocBody>", "<Signatures>Doc_0/Signs/Signatures.xml</Signatures></ofd:DocBody>");
  sign_as_vendor(plain, vendor,
                 {.type = R"(Type="Sign")", .sign = [](const std::string& xml) { return plain_signature(xml); }});
  Files text = full_document();
  text["Doc_0/Pages/B.xml"] = ofd_xml(
      "Page", "<Content><Layer><PageBlock>" +
                  text_object("9 9 20 5", "盖&#x7AE0;\\0041", R"(CTM="1 0 0 1 2 3" HScale="0.5" Visible="true")",
                              R"(DeltaX="g 2 5 1" DeltaY="0 1")") +
                  "</PageBlock></Layer></Content>");
  return {unzip_files(sample),
          unzip_files(demo::stamp_sample(sample, owners_seal(), world().owner.identity(), signed_at)), sealed, plain,
          text};
}

}  // namespace hrss::test::fuzz
