#pragma once

#include <string>
#include <vector>

#include "pki/crl.hpp"
#include "pki/ocsp.hpp"
#include "seal/seal.hpp"
#include "seal/seal_list.hpp"

/// The files that options name, recognised by content. A file that was named and is of no use is a CannotRun. In a
/// folder, files of other kinds are passed over, and damaged ones are reported through `notices`.
namespace hrss::trust {

pki::Certificates load_certificates(const std::string& path, Messages& notices);
std::vector<pki::CrlPtr> load_crls(const std::string& path, Messages& notices);
std::vector<pki::OcspResponsePtr> load_ocsp_responses(const std::string& path, Messages& notices);
std::vector<seal::SealListPtr> load_seal_lists(const std::string& path, Messages& notices);

/// A party's certificates. There is at least one, even from a folder.
pki::Certificates load_party(const std::string& path, Messages& notices);
/// The same without the CAs that a bundle may carry along.
pki::Certificates load_end_entities(const std::string& path, Messages& notices);

/// Throws Malformed when the file is no seal.
seal::Parsed<seal::SealPtr> load_one_seal(const std::string& path);

Blob load_bytes(const std::string& path);

}  // namespace hrss::trust
