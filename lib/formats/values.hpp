#pragma once

#include "base/input_file.hpp"
#include "seal/kind.hpp"

namespace hrss::formats {

/// It has an ASN.1 value of one of those kinds. A large binary file is not read to its end.
bool holds(InputFile& file, std::initializer_list<seal::Kind> kinds, std::size_t limit);

}  // namespace hrss::formats
