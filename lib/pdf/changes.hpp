// Internal.
#pragma once

#include "pdf/comparison.hpp"
#include "pdf/form.hpp"
#include "report/outcome.hpp"

namespace hrss::pdf {

/// Passed when the later revision only adds signatures, with a warning if it also changes what no page shows. Else
/// indeterminate, naming the page or object.
Outcome check_changes(RevisionPair& pair, Drawing drawing);

}  // namespace hrss::pdf
