#pragma once

#include "document/format.hpp"

namespace hrss::ofd {

/// GB/T 33190: a ZIP of XML.
extern const document::Format format;

}  // namespace hrss::ofd
