#pragma once

#include "document/format.hpp"

namespace hrss::detached {

/// Any other file: signatures that lie beside their original, or an original that is to get one.
extern const document::Format format;

}  // namespace hrss::detached
