#pragma once

#include <memory>
#include <string>
#include <vector>

#include "picture/picture.hpp"
#include "pki/certificate.hpp"

namespace hrss::seal {

enum class Profile { hrss, gbt38540 };

inline constexpr std::int64_t hrss_version = 41;
inline constexpr std::int64_t gbt_version = 4;

/// Versions 1 to 3 are those of GM/T 0031-2014.
constexpr bool has_old_layout(std::int64_t version) { return version <= 3; }

std::string_view profile_name(Profile profile);

/// A member of certList: a certificate, or the digest of one.
struct Owner {
  /// The certificate's DER, or the digest.
  Blob bytes;
  /// Set for a digest.
  std::optional<std::string> digest_type;
  /// Null for a digest, and for a certificate that cannot be read.
  pki::CertificatePtr certificate;
};

struct Picture {
  std::string type;
  Blob data;
  std::int64_t width_mm = 0;
  std::int64_t height_mm = 0;

  [[nodiscard]] picture::Size size() const { return {static_cast<double>(width_mm), static_cast<double>(height_mm)}; }
};

/// SES_SealInfo: what the maker signs (GB/T 38540 6.1.2, HRSS seal 6.2).
struct SealInfo {
  std::string header_id = "ES";
  std::int64_t version = hrss_version;
  std::string vendor;
  std::string id;
  std::int64_t type = 1;
  std::string name;
  std::vector<Owner> owners;
  Time created_at;
  Period validity;
  Picture picture;
  pki::Extensions extensions;

  [[nodiscard]] Profile profile() const { return version == hrss_version ? Profile::hrss : Profile::gbt38540; }
};

/// SESeal.
struct Seal {
  Blob der;
  /// Of `der`, which each OFD has as a file too.
  Bytes sm3;
  SealInfo info;
  pki::CertificatePtr maker;
  pki::SignedBytes signature;
  /// Laid out as in GM/T 0031-2014.
  bool old_layout = false;
  /// Version 5 may end in one.
  bool has_time_stamp = false;
};

using SealPtr = std::shared_ptr<const Seal>;

/// A structure, and the deviations from DER and the schema that were tolerated in reading it.
template <class T>
struct Parsed {
  T value;
  Messages deviations;
};

SealPtr read_seal(der::Reader& reader, std::string_view name);
Parsed<SealPtr> parse_seal(const Blob& der);

/// ExtensionDatas, whose members stand in a SEQUENCE or directly under an IMPLICIT tag.
pki::Extensions read_extension_datas(der::Reader& reader, der::Tag tag, std::string_view name);
/// `[0] BIT STRING OPTIONAL`, EXPLICIT or IMPLICIT. `look_inside` runs right after the string has been read.
std::optional<Blob> read_time_stamp_field(der::Reader& reader,
                                          const std::function<void(der::Reader&, const Blob&)>& look_inside = {});

struct Listing {
  /// The certificate, or its digest, is in the seal's list.
  bool listed = false;
  /// If not: the type of a digest that might be its own, but is unknown or too weak to tell.
  std::optional<std::string> doubtful_digest;
};

Listing find_owner(const SealInfo& info, const pki::Certificate& certificate);

SealSummary summarize(const SealInfo& info);

}  // namespace hrss::seal
