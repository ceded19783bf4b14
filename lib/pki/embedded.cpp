#include "pki/embedded.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "der/oids.hpp"
#include "pki/ocsp.hpp"
#include "pki/time_stamp.hpp"

namespace hrss::pki {
namespace {

using der::context;
using der::Reader;
using der::Tag;

bool fits(ByteView rest, const Reader::Body& schema) {
  const auto next = der::first_element(rest);
  if (!next) return false;
  try {
    der::Notes ignored;
    Reader trial(Blob(to_bytes(next->whole)), ignored);
    schema(trial);
    return true;
  } catch (const Malformed&) {
    return false;
  }
}

void show_crl(Reader& reader) { read_embedded(reader, "crl", read_crl); }

void show_ocsp_response(Reader& reader) {
  if (der::has_tag_at(reader.rest(), {0}, Tag::enumerated)) {
    read_embedded(reader, "ocspResponse", read_ocsp_response);
  } else {
    read_embedded(reader, "ocspResponse", read_basic_ocsp_response);
  }
}

void show_evidence(Reader& reader, std::string_view name, const std::array<std::string_view, 3>& parts) {
  reader.sequence(name, [&](Reader& fields) {
    if (fields.next_is(context(0)))
      fields.nested(context(0), parts[0], [](Reader& inner) { inner.list(Tag::sequence, {}, show_crl); });
    if (fields.next_is(context(1)))
      fields.nested(context(1), parts[1], [](Reader& inner) { inner.list(Tag::sequence, {}, show_ocsp_response); });
    if (!fields.at_end()) fields.any(parts[2]);
  });
}

void show_adobe_evidence(Reader& reader) {
  show_evidence(reader, "RevocationInfoArchival", {"crl", "ocsp", "otherRevInfo"});
}

void show_revocation_values(Reader& reader) {
  show_evidence(reader, "RevocationValues", {"crlVals", "ocspVals", "otherRevVals"});
}

void show_certificates(Reader& reader) {
  reader.list(Tag::sequence, "CertificateValues", [](Reader& members) { read_certificate(members, "certificate"); });
}

void show_time_stamp(Reader& reader) { read_time_stamp(reader); }

/// RFC 8551 2.5.2.
void show_capabilities(Reader& reader) {
  reader.list(Tag::sequence, "SMIMECapabilities", [](Reader& members) {
    members.sequence({}, [](Reader& fields) {
      fields.oid("capabilityID");
      if (!fields.at_end()) fields.any("parameters");
    });
  });
}

/// RFC 6211 2.
void show_algorithm_protection(Reader& reader) {
  reader.sequence("CMSAlgorithmProtection", [](Reader& fields) {
    read_algorithm(fields, "digestAlgorithm");
    fields.nested(context(1), "signatureAlgorithm", [](Reader& inner) {
      inner.oid("algorithm");
      if (!inner.at_end()) inner.any("parameters");
    });
  });
}

struct AttributeSchema {
  std::string_view type;
  void (*show)(Reader&);
};

constexpr auto attribute_schemas = std::to_array<AttributeSchema>({
    {oid::adobe_revocation_info, show_adobe_evidence},
    {oid::revocation_values, show_revocation_values},
    {oid::certificate_values, show_certificates},
    {"1.2.840.113549.1.9.15", show_capabilities},
    {"1.2.840.113549.1.9.52", show_algorithm_protection},
    {oid::signature_time_stamp, show_time_stamp},
    // CAdES: over the content, over the references (two kinds), and for the archive (three versions).
    {"1.2.840.113549.1.9.16.2.20", show_time_stamp},
    {"1.2.840.113549.1.9.16.2.25", show_time_stamp},
    {"1.2.840.113549.1.9.16.2.26", show_time_stamp},
    {"1.2.840.113549.1.9.16.2.27", show_time_stamp},
    {"1.2.840.113549.1.9.16.2.48", show_time_stamp},
    {"0.4.0.1733.2.4", show_time_stamp},
});

}  // namespace

Blob read_embedded(Reader& reader, std::string_view name, const Reader::Body& schema) {
  if (!reader.records_fields() || !fits(reader.rest(), schema)) return reader.any(name);
  schema(reader);
  return reader.last_bytes();
}

Blob read_attribute_value(Reader& reader, std::string_view type) {
  const auto* known = std::ranges::find(attribute_schemas, type, &AttributeSchema::type);
  if (known == attribute_schemas.end()) return reader.any();
  return read_embedded(reader, type == oid::signature_time_stamp ? "timeStampToken" : "", known->show);
}

Blob read_revocation_choice(Reader& reader) {
  if (!reader.next_is(context(1))) return read_embedded(reader, "crl", read_crl);
  return read_embedded(reader, "crl", [](Reader& choice) {
    choice.nested(context(1), "other", [](Reader& fields) {
      fields.oid("otherRevInfoFormat");
      show_ocsp_response(fields);
    });
  });
}

}  // namespace hrss::pki
