#include "pki/certificate_extensions.hpp"

#include <array>
#include <bit>

#include "base/text.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "messages/deviations.hpp"

namespace hrss::pki {
namespace {

using der::context;
using der::context_primitive;
using der::Reader;
using der::Tag;

constexpr std::array key_usage_names{"digitalSignature", "nonRepudiation", "keyEncipherment",
                                     "dataEncipherment", "keyAgreement",   "keyCertSign",
                                     "cRLSign",          "encipherOnly",   "decipherOnly"};

unsigned named_bits_in(const der::BitString& value, std::size_t count) {
  unsigned bits = 0;
  for (std::size_t bit = 0; bit < count; ++bit) {
    if (bit + static_cast<std::size_t>(value.unused_bits) >= value.bytes.size() * 8) break;
    if ((value.bytes.view()[bit / 8] & 0x80 >> bit % 8) != 0) bits |= 1U << bit;
  }
  return bits;
}

unsigned read_key_usage(Reader& reader) {
  const unsigned bits = named_bits_in(reader.bits("keyUsage"), key_usage_names.size());
  if (!equal(der::named_bits(bits), reader.last().whole)) reader.deviate(code::key_usage_not_der);
  if (reader.records_fields()) reader.explain(key_usage::names(bits));
  return bits;
}

BasicConstraints read_basic_constraints(Reader& reader) {
  BasicConstraints constraints;
  reader.sequence({}, [&](Reader& fields) {
    constraints.is_ca = fields.flag("cA");
    if (!fields.at_end()) constraints.path_length = fields.integer("pathLenConstraint");
  });
  return constraints;
}

std::vector<DistributionPoint> read_distribution_points(Reader& reader) {
  std::vector<DistributionPoint> points;
  reader.list(Tag::sequence, {}, [&](Reader& members) {
    members.sequence({}, [&](Reader& fields) {
      DistributionPoint& point = points.emplace_back();
      point.names = read_distribution_point_name(fields);
      if (fields.next_is(context_primitive(1))) point.reasons = read_reasons(fields, "reasons", context_primitive(1));
      if (!fields.at_end()) point.crl_issuer = read_general_names(fields, context(2), "cRLIssuer");
    });
  });
  return points;
}

void read_authority_info_access(Reader& reader, CertificateExtensions& values) {
  reader.list(Tag::sequence, {}, [&](Reader& members) {
    members.sequence({}, [&](Reader& fields) {
      const std::string method = fields.oid("accessMethod");
      const std::string uri = read_general_name(fields).uri;
      if (!uri.empty() && method == oid::access_ocsp) values.ocsp_addresses.push_back(uri);
      if (!uri.empty() && method == oid::access_ca_issuers) values.issuer_addresses.push_back(uri);
    });
  });
}

std::vector<std::string> read_purposes(Reader& reader) {
  std::vector<std::string> purposes;
  reader.list(Tag::sequence, {}, [&](Reader& members) { purposes.push_back(members.oid("keyPurposeId")); });
  return purposes;
}

std::vector<std::string> read_policies(Reader& reader) {
  std::vector<std::string> policies;
  reader.list(Tag::sequence, {}, [&](Reader& members) {
    members.sequence({}, [&](Reader& fields) {
      policies.push_back(fields.oid("policyIdentifier"));
      if (!fields.at_end()) fields.any("policyQualifiers");
    });
  });
  return policies;
}

}  // namespace

std::string key_usage::names(unsigned bits) {
  std::vector<std::string> set;
  for (std::size_t bit = 0; bit < key_usage_names.size(); ++bit) {
    if ((bits >> bit & 1) != 0) set.emplace_back(key_usage_names.at(bit));
  }
  return set.empty() ? "-" : join(set, ", ");
}

AuthorityKeyId read_authority_key_id(Reader& reader) {
  AuthorityKeyId id;
  reader.sequence({}, [&](Reader& fields) {
    if (fields.next_is(context_primitive(0))) id.key_id = fields.octets("keyIdentifier", context_primitive(0));
    if (fields.next_is(context(1))) read_general_names(fields, context(1), "authorityCertIssuer");
    if (!fields.at_end()) id.serial = fields.large_integer("authorityCertSerialNumber", context_primitive(2));
  });
  return id;
}

unsigned read_reasons(Reader& reader, std::string_view name, Tag tag) {
  return named_bits_in(reader.bits(name, tag), std::bit_width(all_reasons)) & all_reasons;
}

std::vector<GeneralName> read_distribution_point_name(Reader& reader) {
  std::vector<GeneralName> names;
  if (!reader.next_is(context(0))) return names;
  reader.nested(context(0), "distributionPoint", [&](Reader& choice) {
    if (choice.next_is(context(0))) {
      names = read_general_names(choice, context(0), "fullName");
    } else {
      names.push_back(read_relative_name(choice, context(1), "nameRelativeToCRLIssuer"));
    }
  });
  return names;
}

void read_certificate_extension(Reader& reader, const std::string& id, CertificateExtensions& values) {
  if (id == oid::key_usage) {
    values.key_usage = read_key_usage(reader);
  } else if (id == oid::basic_constraints) {
    values.basic_constraints = read_basic_constraints(reader);
  } else if (id == oid::subject_key_id) {
    values.subject_key_id = reader.octets("keyIdentifier");
  } else if (id == oid::authority_key_id) {
    values.authority_key_id = read_authority_key_id(reader);
  } else if (id == oid::crl_distribution_points) {
    values.distribution_points = read_distribution_points(reader);
  } else if (id == oid::authority_info_access) {
    read_authority_info_access(reader, values);
  } else if (id == oid::extended_key_usage) {
    values.purposes = read_purposes(reader);
  } else if (id == oid::certificate_policies) {
    values.policies = read_policies(reader);
  } else {
    reader.any();
  }
}

}  // namespace hrss::pki
