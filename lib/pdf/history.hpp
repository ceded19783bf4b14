// Internal.
#pragma once

#include "pdf/byte_range.hpp"
#include "pdf/form.hpp"

namespace hrss::pdf {

/// What follows each signature's revision: the step `coverage`, once its ByteRange is sound. `ranges` has one for each
/// of the form's signatures, or nothing where it is not. Throws Malformed past a limit.
std::vector<Outcome> check_history(const Source& source, const Form& form,
                                   const std::vector<std::optional<SignedRange>>& ranges);

}  // namespace hrss::pdf
