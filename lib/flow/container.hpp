#pragma once

#include "base/input_file.hpp"

namespace hrss::flow {

/// The kinds of document that hold their signatures inside.
enum class Container { none, zip, pdf };

Container container_of(const InputFile& file);

}  // namespace hrss::flow
