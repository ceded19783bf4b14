#include "pki/request.hpp"

#include <utility>

#include "der/oids.hpp"
#include "messages/asn1.hpp"
#include "messages/signed_data.hpp"

namespace hrss::pki {
namespace {

using der::Reader;
using der::Tag;

void read_attributes(Reader& reader, CertificateRequest& request) {
  bool has_extensions = false;
  const ValueReader read_value = [&](Reader& value, const std::string& id) {
    read_certificate_extension(value, id, request.values);
  };
  reader.list(der::context(0), "attributes", [&](Reader& members) {
    std::string type;
    members.sequence({}, [&](Reader& fields) {
      type = fields.oid("type");
      const bool is_extensions = type == oid::extension_request;
      // Of two, a CA might act on the one that was not looked at.
      if (is_extensions && std::exchange(has_extensions, true)) fields.fail(code::attribute_repeated);
      fields.nested(Tag::set, "values", [&](Reader& values) {
        if (is_extensions && !values.at_end())
          request.extensions = read_x509_extensions(values, "extensions", read_value);
        while (!is_extensions && !values.at_end()) values.any();
      });
    });
    if (members.records_fields()) members.explain(oid::name_of(type));
  });
}

void read_info(Reader& fields, CertificateRequest& request) {
  const std::int64_t number = fields.integer("version");
  if (number < 0 || number > 127) fields.fail(code::integer_too_large);
  request.version = number + 1;
  fields.explain("v" + std::to_string(request.version));
  request.subject = read_name(fields, "subject");
  request.subject_key = read_subject_key(fields, "subjectPKInfo");
  // The schema requires the field even when it is empty, but some writers leave it out.
  if (!fields.at_end()) read_attributes(fields, request);
}

}  // namespace

CertificateRequest read_certificate_request(Reader& reader) {
  CertificateRequest request;
  request.der = reader.sequence("CertificationRequest", [&](Reader& fields) {
    Blob info = fields.sequence("certificationRequestInfo", [&](Reader& inner) { read_info(inner, request); });
    Algorithm algorithm = read_algorithm(fields, "signatureAlgorithm");
    request.signature = SignedBytes::read(fields, "signature", std::move(info), std::move(algorithm));
  });
  return request;
}

CertificateRequest parse_certificate_request(const Blob& der) { return der::parse(der, read_certificate_request); }

}  // namespace hrss::pki
