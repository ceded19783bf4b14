#pragma once

#include <optional>
#include <string>
#include <vector>

#include "keys/key_ring.hpp"

/// USB keys, through their vendor's library (GM/T 0016).
namespace hrss::keys {

struct SkfContainer {
  std::string device;
  std::string application;
  std::string name;
  /// The signing certificate; null when there is none.
  pki::CertificatePtr certificate;

  [[nodiscard]] std::string path() const { return device + '/' + application + '/' + name; }
};

/// On all devices that are plugged in. It needs no PIN.
std::vector<SkfContainer> list_skf_containers(const std::string& library);

/// The container whose path is or ends in `wanted`; else the one with one of `certificates`; else the only one that has
/// a certificate. The PIN is tried once.
KeyRing open_skf_container(const std::string& library, const std::optional<std::string>& wanted,
                           const pki::Certificates& certificates, const AskSecret& ask);

}  // namespace hrss::keys
