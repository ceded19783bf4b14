#pragma once

#include <map>
#include <optional>
#include <string>

#include "base/bytes.hpp"

namespace hrss {

/// While one lives, its thread works for another program, whose terminal, standard streams and environment are not ours
/// to use. Where an option names a file, that program may have handed over the bytes instead.
class Guest {
 public:
  Guest();
  Guest(const Guest&) = delete;
  Guest& operator=(const Guest&) = delete;
  ~Guest();

  /// Returns the path under which they can be read. They must outlive the guest.
  std::string lend(const std::string& option, ByteView bytes);

  static bool is_present();
  static std::optional<ByteView> lent(const std::string& path);

 private:
  const Guest* outer_;
  std::map<std::string, ByteView> files_;
};

}  // namespace hrss
