#pragma once

#include <optional>

#include "base/bytes.hpp"
#include "picture/picture.hpp"

namespace hrss::formats {

/// The picture type, as vendors spell it, of a seal that is drawn by a small OFD.
inline constexpr std::string_view vector_picture_type = "ofd";

/// The size of its one page in mm; nothing when the bytes are no OFD. Throws Refusal for a damaged one, or one with
/// more pages. It is defined in table.cpp, which alone may name a format.
std::optional<picture::Size> vector_picture_size(ByteView bytes);

}  // namespace hrss::formats
