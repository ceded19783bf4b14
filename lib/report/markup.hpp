#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"

/// One document for all the files of a run.
namespace hrss {

/// Text that stays text in an HTML or XML element or attribute.
std::string escape_markup(std::string_view text);

/// Self-contained and printable, without scripts or outside requests. `trust` is what the verdicts rest on.
std::string render_html(const std::vector<Report>& reports, const Facts& trust);

/// A test case for each file. Indeterminate is a failure too: a pipeline must not go on with it.
std::string render_junit(const std::vector<Report>& reports);

}  // namespace hrss
