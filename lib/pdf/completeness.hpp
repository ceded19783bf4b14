// Internal.
#pragma once

#include "pdf/revision.hpp"

namespace hrss::pdf {

/// qpdf repairs a file by leaving out what it cannot read. For a revision with all repairs, this throws Refusal unless
/// everything that the catalog leads to is there, whole, and beyond doubt.
void require_complete(Revision& revision);

}  // namespace hrss::pdf
