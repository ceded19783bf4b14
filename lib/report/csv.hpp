#pragma once

#include <span>

#include "report/report.hpp"

/// CSV that Excel and WPS open rightly (RFC 4180).
namespace hrss {

/// The byte-order mark, without which they take UTF-8 for GBK.
inline constexpr std::string_view csv_start = "\uFEFF";

/// Each cell stays text, even one that starts like a formula or is a long number.
std::string csv_line(std::span<const std::string> cells);

/// The start of the file, and then a line for each result.
std::string csv_header();
std::string render_csv(const Report& report);

}  // namespace hrss
