#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/typed.hpp"
#include "pki/extension.hpp"
#include "placement/page_set.hpp"

/// Option values, converted. A bad one is a CannotRun that names the option and the form expected.
namespace hrss::options {

[[noreturn]] void reject_value(std::string_view option, std::string_view value, Code expected);

/// Each throws a usage error if its first argument is true.
void need(bool is_alone, std::string_view option, std::string_view needed);
void exclude(bool both, std::string_view first, std::string_view second);

using typed::DayPart;

std::optional<Time> time_value(std::string_view option, const std::optional<std::string>& text,
                               DayPart part = DayPart::start);

Language language_value(const std::string& text);

/// A number from 1.
std::optional<std::size_t> ordinal_value(std::string_view option, const std::optional<std::string>& text);

std::chrono::seconds seconds_value(std::string_view option, const std::string& text);

placement::PageSet pages_value(std::string_view option, const std::string& text);

Point point_value(std::string_view option, const std::string& text);

/// In dotted form.
std::string oid_value(std::string_view option, const std::string& text);

/// HTTP or HTTPS, without a password in it.
void require_url(std::string_view option, const std::string& text);

/// Splits KEY=VALUE.
std::pair<std::string, std::string> pair_value(std::string_view option, const std::string& text, Code expected);

/// OID=VALUE, where VALUE is text, or `hex:`, `file:` or `text:` and what that says.
pki::Extension extension_value(std::string_view option, const std::string& text, bool critical);

}  // namespace hrss::options
