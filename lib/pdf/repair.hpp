// Internal.
#pragma once

#include "pdf/object_graph.hpp"
#include "report/outcome.hpp"

namespace hrss::pdf {

/// A reader that finds fault with the cross-reference table scans the file for objects and trailers instead, and each
/// reader finds other faults. So an update must hold nothing that its table does not list.
Outcome check_all_listed(FileView file, const Revision& before, Revision& after, const ObjectGraph& graph);

}  // namespace hrss::pdf
