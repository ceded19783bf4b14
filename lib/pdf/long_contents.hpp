// Internal.
#pragma once

#include <optional>

#include "pdf/revision.hpp"

namespace hrss::pdf {

/// A dictionary whose Contents is a long hexadecimal string, as a signature's is.
struct LongContents {
  Object dictionary;
  /// In the file: of the string's `<`, and of what follows the object and its white space.
  std::uint64_t offset = 0;
  std::uint64_t end = 0;
};

/// qpdf takes a string a character at a time, and for a seal that costs more than verifying it. So it is given the
/// dictionary with an empty string, and the digits are decoded here. The result is what qpdf would read at that place
/// of a document that is not encrypted. Anything but the plainest form gives nothing, and is left to qpdf.
/// `head` is the start of the object.
std::optional<LongContents> read_long_contents(const Revision& revision, const Place& place, std::string_view head);

}  // namespace hrss::pdf
