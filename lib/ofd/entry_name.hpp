#pragma once

#include <string>

#include "zip/name.hpp"

/// Names in a package, in one normal form: UTF-8, with `/` between the parts and none in front.
namespace hrss::ofd {

using zip::normal_name;

/// Equal for names that Windows would extract to one file.
std::string folded_name(std::string_view name);

/// With its closing `/`; empty at the top.
std::string folder_of(std::string_view name);

/// Where an ST_Loc leads from a folder (GB/T 33190 7.3). Throws Malformed when it is too long.
std::string resolve(std::string_view folder, std::string_view location);

}  // namespace hrss::ofd
