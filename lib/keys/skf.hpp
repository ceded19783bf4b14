#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/message.hpp"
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

struct SkfListing {
  std::vector<SkfContainer> containers;
  /// One for each device, application or container that could not be read.
  Messages failures;
};

/// On all devices that are plugged in. It needs no PIN.
SkfListing list_skf_containers(const std::string& library);

/// The container whose path is or ends in `wanted`; else the one with one of `certificates`; else the only one that has
/// a certificate. What cannot be read is passed over. The PIN is tried once.
KeyRing open_skf_container(const std::string& library, const std::optional<std::string>& wanted,
                           const pki::Certificates& certificates, const AskSecret& ask);

}  // namespace hrss::keys
