#pragma once

#include "der/reader.hpp"

/// What signed data embeds without depending on it. Verifying takes each as bytes, to judge it on its own later; a dump
/// shows its fields by name.
namespace hrss::pki {

/// The next value's bytes. Its fields are recorded through `schema` if it fits that, else without names, under `name`.
Blob read_embedded(der::Reader& reader, std::string_view name, const der::Reader::Body& schema);

/// One value of an attribute of that type.
Blob read_attribute_value(der::Reader& reader, std::string_view type);

/// RevocationInfoChoice (RFC 5652 10.2.1).
Blob read_revocation_choice(der::Reader& reader);

/// BasicOCSPResponse without the OCSPResponse around it, as RFC 5126 6.3.4 holds it. Defined in ocsp.cpp.
void read_basic_ocsp_response(der::Reader& reader);

}  // namespace hrss::pki
