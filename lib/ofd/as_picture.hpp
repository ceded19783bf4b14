#pragma once

#include "base/file_view.hpp"
#include "picture/picture.hpp"

namespace hrss::ofd {

/// The size in mm of the one page of an OFD that draws a seal. Throws Refusal when it has more, and Malformed.
picture::Size size_as_picture(FileView file);

}  // namespace hrss::ofd
