#include "pki/carried.hpp"

#include "base/error.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"

namespace hrss::pki {
namespace {

template <class Value>
void add_readable(std::vector<Value>& values, const Blob& der, Value (*parse)(const Blob&)) {
  try {
    if (values.size() < limits::results_per_file) values.push_back(parse(der));
  } catch (const Malformed&) {
    // Left out, it proves nothing.
  }
}

}  // namespace

void Carried::add_certificate(const Blob& der) { add_readable(certificates, der, parse_certificate); }

void Carried::add_crl(const Blob& der) { add_readable(crls, der, parse_crl); }

void Carried::add_ocsp_response(const Blob& der) {
  if (der::has_tag_at(der, {0}, der::Tag::enumerated)) return add_readable(ocsp_responses, der, parse_ocsp_response);
  const Bytes basic = der::sequence({der::oid(oid::ocsp_basic), der::octet_string(der)});
  add_readable(ocsp_responses,
               Blob(der::sequence({der::integer(0, der::Tag::enumerated), der::element(der::context(0), basic)})),
               parse_ocsp_response);
}

void Carried::add_to(Trust& trust) const {
  trust.intermediates.insert(trust.intermediates.end(), certificates.begin(), certificates.end());
  trust.crls.insert(trust.crls.end(), crls.begin(), crls.end());
  trust.ocsp_responses.insert(trust.ocsp_responses.end(), ocsp_responses.begin(), ocsp_responses.end());
}

}  // namespace hrss::pki
