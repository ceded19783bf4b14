#pragma once

#include <optional>

#include "base/input_file.hpp"
#include "picture/packed.hpp"
#include "placement/placement.hpp"
#include "report/report.hpp"
#include "seal/scope.hpp"
#include "seal/seal.hpp"

/// Adding a signature, whatever the format.
namespace hrss::document {

struct StampRequest {
  /// Which document of the file, from 1.
  std::size_t document = 1;
  placement::Request placement;
  /// Forbid later signatures.
  bool lock = false;
  /// These two are for a detached signature.
  seal::Ranges ranges;
  std::vector<seal::Property> properties;
};

/// What goes into a signature about the thing that it protects.
struct Protection {
  Bytes data_hash;
  std::string property_info;
};

/// What a format needs of whoever signs.
class Signer {
 public:
  virtual ~Signer() = default;

  /// To be called once all is read, which can take long. The signing time, or nothing when signing is refused.
  virtual std::optional<Time> begin() = 0;
  /// Nothing when it is refused.
  virtual std::optional<Bytes> sign(const Protection& protection) = 0;
  /// Bytes that a signature will hardly pass.
  [[nodiscard]] virtual std::size_t likely_size() const = 0;
  /// The seal's picture, for formats that draw it themselves. Nothing when it has no pixels.
  virtual const std::optional<picture::Packed>& pixels() = 0;
};

/// An empty file to write to.
struct Output {
  int file = -1;
  /// For errors.
  std::string name;

  void write(ByteView bytes) const;
};

/// One more signature, with its places chosen.
class Draft {
 public:
  virtual ~Draft() = default;

  /// False when the signer refused. The document cannot be used afterwards.
  virtual bool write(Signer& signer, const Output& output) = 0;
  /// If that file is what write() would give, but for the signature's value and time: which signature of it that is.
  virtual std::optional<std::size_t> find_in(InputFile& stamped) = 0;

  std::optional<Location> location;
  Messages warnings;
};

}  // namespace hrss::document
