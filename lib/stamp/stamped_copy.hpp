#pragma once

#include "stamp/one_file.hpp"

namespace hrss::stamp {

/// If `output` is this original with one more, unbroken signature under the stamper's seal: that signature's result,
/// judged without trust.
std::optional<Result> find_own_stamp(const document::Format& format, InputFile& original, const std::string& output,
                                     const Stamper& stamper);

}  // namespace hrss::stamp
