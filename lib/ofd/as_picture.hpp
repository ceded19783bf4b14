#pragma once

#include "picture/picture.hpp"

namespace hrss::ofd {

/// The size in mm of the one page of an OFD that draws a seal. Throws Refusal when it has more, and Malformed.
picture::Size size_as_picture(int file);

}  // namespace hrss::ofd
