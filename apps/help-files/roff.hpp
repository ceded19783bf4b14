#pragma once

#include <string>
#include <string_view>

/// Pieces of a page in the `man` macros. Parameters named `text` are plain; the others are roff already.
namespace hrss::help::roff {

/// Shown as it is, so that it can be copied into a shell.
std::string literal(std::string_view text);
std::string bold(std::string_view text);
std::string italic(std::string_view text);
/// With options, and what stands in backquotes, in bold.
std::string prose(std::string_view text);

std::string section(std::string_view text);
std::string subsection(std::string_view text);
std::string paragraph(const std::string& body);
std::string item(const std::string& tag, const std::string& body);
/// Lines that are neither filled nor broken.
std::string example(std::string_view text);

}  // namespace hrss::help::roff
