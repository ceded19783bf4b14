#include "support/signed_answers.hpp"

#include "der/writer.hpp"

namespace hrss::test {
namespace {

using der::context;

Bytes digest_identifier(crypto::Digest digest) { return der::sequence({der::oid(crypto::digest_oid(digest))}); }

}  // namespace

Bytes attribute(std::string_view type, const Bytes& value) {
  return der::sequence({der::oid(type), der::set_of({value})});
}

Bytes signed_data(const SignedDataSpec& spec, const Party& signer) {
  const crypto::Digest digest = signer.key->scheme().digest;
  std::vector<Bytes> members = spec.attributes;
  members.push_back(attribute(oid::content_type, der::oid(spec.content_type)));
  members.push_back(attribute(oid::message_digest, der::octet_string(crypto::hash(digest, spec.content))));
  const Bytes attributes = der::set_of(members);
  const pki::Certificate& certificate = *signer.certificate;
  const Bytes signer_info = der::sequence(
      {der::integer(1), der::sequence({to_bytes(certificate.issuer.der), der::large_integer(certificate.serial)}),
       digest_identifier(digest),
       spec.with_attributes ? der::element(context(0), der::first_element(attributes)->content) : Bytes{},
       spec.signature_algorithm.empty() ? demo::algorithm_identifier(*signer.key)
                                        : der::sequence({der::oid(spec.signature_algorithm)}),
       der::octet_string(signer.key->sign(spec.with_attributes ? attributes : spec.content))});
  const Bytes content =
      der::sequence({der::oid(spec.content_type),
                     spec.attached ? der::element(context(0), der::octet_string(spec.content)) : Bytes{}});
  const Bytes body = der::sequence({der::integer(3), der::set_of({digest_identifier(digest)}), content,
                                    spec.carries_certificate ? der::element(context(0), certificate.der) : Bytes{},
                                    der::set_of({signer_info})});
  return der::sequence({der::oid(spec.outer_type), der::element(context(0), body)});
}

demo::CertificateSpec spec_with_purpose(const std::string& common_name, std::string_view purpose) {
  demo::CertificateSpec spec{name("Example", common_name), lifetime};
  spec.extensions = {extension(oid::extended_key_usage, true, der::sequence({der::oid(purpose)}))};
  return spec;
}

SignedDataSpec token_spec(ByteView stamped, Time time, const Party& named, crypto::Digest imprint) {
  const Bytes certificate_id =
      der::sequence({digest_identifier(crypto::Digest::sm3), der::octet_string(crypto::sm3(named.certificate->der))});
  return {.content_type = oid::tst_info,
          .content = der::sequence(
              {der::integer(1), der::oid("2.999.1"),
               der::sequence({digest_identifier(imprint), der::octet_string(crypto::hash(imprint, stamped))}),
               der::integer(42), der::generalized_time(time)}),
          .attributes = {attribute(oid::signing_certificate_v2, der::sequence({der::sequence({certificate_id})}))}};
}

pki::OcspResponsePtr ocsp_response(const OcspSpec& spec, const Party& subject, const Party& issuer,
                                   const Party& signer) {
  const Bytes status = spec.revoked_at ? der::element(context(1), der::generalized_time(*spec.revoked_at))
                                       : der::element(der::context_primitive(spec.unknown ? 2 : 0), {});
  const Bytes answer = der::sequence(
      {pki::encode_certificate_id(*subject.certificate, *issuer.certificate, spec.digest), status,
       der::generalized_time(spec.this_update),
       spec.next_update ? der::element(context(0), der::generalized_time(*spec.next_update)) : Bytes{},
       spec.answer_extensions.empty() ? Bytes{}
                                      : der::element(context(1), pki::encode_extensions(spec.answer_extensions))});
  const Bytes body = der::sequence(
      {der::element(context(1), signer.certificate->subject.der), der::generalized_time(spec.this_update),
       der::sequence({answer}),
       spec.extensions.empty() ? Bytes{} : der::element(context(1), pki::encode_extensions(spec.extensions))});
  const Bytes basic =
      der::sequence({body, demo::algorithm_identifier(*signer.key), der::bit_string(signer.key->sign(body)),
                     der::element(context(0), der::sequence({to_bytes(signer.certificate->der)}))});
  return pki::parse_ocsp_response(Blob(
      der::sequence({der::integer(0, der::Tag::enumerated),
                     der::element(context(0), der::sequence({der::oid(oid::ocsp_basic), der::octet_string(basic)}))})));
}

}  // namespace hrss::test
