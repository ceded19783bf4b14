#include "formats/values.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "der/armor.hpp"
#include "messages/files.hpp"

namespace hrss::formats {

bool holds(InputFile& file, std::initializer_list<seal::Kind> kinds, std::size_t limit) {
  const auto is_wanted = [&](ByteView der) { return std::ranges::count(kinds, seal::kind_of(der)) > 0; };
  const auto is_binary = [](std::uint8_t byte) { return byte > 0 && byte < '\t'; };
  if (std::ranges::any_of(file.head(), is_binary)) return is_wanted(file.head());
  try {
    return std::ranges::any_of(der::split_bundle(Blob(file.read_all(limit))), is_wanted);
  } catch (const Malformed& damage) {
    // Nearly all PEM files are certificates or CRLs.
    return damage.message().code == code::bad_pem && std::ranges::count(kinds, seal::Kind::certificate) > 0;
  }
}

}  // namespace hrss::formats
