// Internal.
#pragma once

#include "pdf/revision.hpp"
#include "placement/page_set.hpp"
#include "placement/pages.hpp"

namespace hrss::pdf {

/// Gives the characters of a page, which must be among those `searched` (all, if unset) of the `count` that there are.
/// The first call runs MuPDF's `mutool` on them all. It is run and not linked, since its licence would bind the users
/// of this library. Calls throw CannotRun without it, Undecided when it fails, and Malformed past a limit. The revision
/// must outlive the result.
std::function<std::vector<placement::Glyph>(std::size_t)> text_reader(const Revision& revision,
                                                                      const std::optional<placement::PageSet>& searched,
                                                                      std::size_t count);

}  // namespace hrss::pdf
