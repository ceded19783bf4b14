#pragma once

#include <functional>
#include <string>
#include <vector>

#include "der/reader.hpp"

namespace hrss::pki {

/// X.509's Extension, which is also the seal standards' ExtData.
struct Extension {
  std::string id;
  bool critical = false;
  Blob value;
  /// False when the value could not be read as its type, or the extension is there twice.
  bool readable = true;
};
using Extensions = std::vector<Extension>;

/// Called right after extnValue has been read, to look inside it.
using ExtensionVisitor = std::function<void(der::Reader&, Extension&)>;

Extension read_extension(der::Reader& reader, const ExtensionVisitor& visit);

/// Reads the DER inside an extension's value. It gets the extension's OID.
using ValueReader = std::function<void(der::Reader&, const std::string&)>;

/// Extensions of certificates, CRLs and OCSP. A value that `read_value` cannot read is a deviation, not damage.
Extensions read_x509_extensions(der::Reader& reader, std::string_view name, const ValueReader& read_value);
/// The same under an optional [number] EXPLICIT.
Extensions read_tagged_extensions(der::Reader& reader, std::uint32_t number, std::string_view name,
                                  const ValueReader& read_value);

const Extension* find_extension(const Extensions& extensions, std::string_view id);
/// The first critical extension that is unreadable or not among `known`.
const Extension* find_unknown_critical(const Extensions& extensions, std::initializer_list<std::string_view> known);

/// DER leaves out `critical FALSE`, but some readers of seals need it.
enum class CriticalFalse { omit, spell_out };
Bytes encode_extensions(const Extensions& extensions, CriticalFalse style = CriticalFalse::omit);

}  // namespace hrss::pki
