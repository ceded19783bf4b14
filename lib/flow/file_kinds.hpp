#pragma once

#include <string>

#include "base/input_file.hpp"
#include "seal/kind.hpp"

/// What a file is called, and what it holds.
namespace hrss::flow {

inline constexpr std::string_view detached_ending = ".ses";

bool has_ending(const std::string& path, std::string_view ending);

bool is_called_document(const std::string& path);
/// It has a value of one of those kinds. A large binary file is not read to its end.
bool holds(InputFile& file, std::initializer_list<seal::Kind> kinds, std::size_t limit);

}  // namespace hrss::flow
