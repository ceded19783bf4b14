#pragma once

#include "flow/stamp_form.hpp"

namespace hrss::flow {

/// If `output` is this original with one more, unbroken signature under the stamper's seal: that signature's result,
/// judged without trust.
std::optional<Result> find_own_stamp(Form form, InputFile& original, const std::string& output, const Stamper& stamper);

}  // namespace hrss::flow
