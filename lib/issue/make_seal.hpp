#pragma once

#include "pki/identity.hpp"
#include "seal/seal.hpp"

namespace hrss::issue {

/// In millimetres. A height that is not given follows from the picture's proportions.
struct DisplaySize {
  std::int64_t width = 0;
  std::optional<std::int64_t> height;
};

struct SealRequest {
  seal::Profile profile = seal::Profile::hrss;
  std::string vendor = "hrss-seal";
  std::string id;
  std::int64_t type = 1;
  std::string name;
  pki::Certificates owners;
  bool owners_by_digest = false;
  /// Of a seal that is renewed: its owners and its picture, unless others are given.
  std::vector<seal::Owner> kept_owners;
  std::optional<seal::Picture> kept_picture;
  /// What is not given comes from the period common to the owners' certificates.
  std::optional<Time> valid_from;
  std::optional<Time> valid_to;
  /// Now, if not given.
  std::optional<Time> created_at;
  Blob picture;
  /// From the picture's resolution, if not given.
  std::optional<DisplaySize> size;
  pki::Extensions extensions;
  pki::CriticalFalse critical_false = pki::CriticalFalse::omit;
};

struct MadeSeal {
  seal::SealPtr seal;
  Messages warnings;
};

/// All that the maker is to sign.
struct CheckedSeal {
  Bytes body;
  Messages warnings;
};

/// Each of these throws Refusal for a seal that our own verifier would fail.
void require_good_id(const std::string& id, seal::Profile profile);
CheckedSeal check_request(const SealRequest& request, const pki::CertificatePtr& maker, Time now);
MadeSeal sign_seal(const CheckedSeal& checked, const pki::Identity& maker, Time now);

/// Both at once: HRSS seal 7, GB/T 38540 6.2.
MadeSeal make_seal(const SealRequest& request, const pki::Identity& maker, Time now);

}  // namespace hrss::issue
