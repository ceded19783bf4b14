#pragma once

#include <string>

#include "report/report.hpp"

namespace hrss {

/// The last three are for reports only: see report/markup.hpp.
enum class Format { json, text, html, junit, csv };

struct Style {
  Format format = Format::json;
  bool indented = false;
  bool coloured = false;
};

/// Where a seal shows, in one line.
Message describe_stamps(const Location& location);

std::string render_json(const Report& report, const Style& style);
std::string render_json(const Receipt& receipt, const Style& style);
std::string render_text(const Report& report, const Style& style);
/// In place of the whole text, for a file that was refused in the very words of an earlier one.
std::string render_repeated_refusal(const Report& report, const std::string& earlier_file, const Style& style);
std::string render_text(const Receipt& receipt, const Style& style);

std::string render_json(const KeyListing& listing, const Style& style);
std::string render_text(const KeyListing& listing, const Style& style);

template <class Value>
std::string render(const Value& value, const Style& style) {
  return style.format == Format::json ? render_json(value, style) : render_text(value, style);
}

}  // namespace hrss
