#include "values.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "der/values.hpp"
#include "flow/inputs.hpp"
#include "messages/network.hpp"
#include "messages/running.hpp"
#include "net/http.hpp"

namespace hrss::cli {

void reject_value(std::string_view option, std::string_view value, Code expected) {
  throw CannotRun(code::bad_option_value, {{"option", option}, {"value", value}}, {expected});
}

std::optional<Time> time_value(std::string_view option, const std::optional<std::string>& text, DayPart part) {
  if (!text) return std::nullopt;
  const auto parsed = parse_time(trim(*text));
  if (!parsed) reject_value(option, *text, code::expected_time);
  const bool to_end_of_day = part == DayPart::end && !parsed->has_time_of_day;
  const Time time = to_end_of_day ? parsed->time + std::chrono::days(1) - std::chrono::seconds(1) : parsed->time;
  // GeneralizedTime has four digits for the year.
  if (year_of(time) < 1 || year_of(time) > 9999) reject_value(option, *text, code::expected_time);
  return time;
}

std::optional<std::size_t> ordinal_value(std::string_view option, const std::optional<std::string>& text) {
  if (!text) return std::nullopt;
  const auto number = parse_unsigned(*text);
  if (!number || *number == 0) reject_value(option, *text, code::expected_ordinal);
  return *number;
}

std::chrono::seconds seconds_value(std::string_view option, const std::string& text) {
  const auto seconds = parse_unsigned(text);
  if (!seconds || *seconds < 1 || *seconds > 3600) reject_value(option, text, code::expected_seconds);
  return std::chrono::seconds(*seconds);
}

void require_url(std::string_view option, const std::string& text) {
  if (net::has_credentials(text)) throw CannotRun(code::url_with_credentials, {{"option", option}});
  if (!net::is_http_url(text)) reject_value(option, text, code::not_http);
}

std::pair<std::string, std::string> pair_value(std::string_view option, const std::string& text, Code expected) {
  const std::size_t equals = text.find('=');
  if (equals == 0 || equals == std::string::npos) reject_value(option, text, expected);
  return {text.substr(0, equals), text.substr(equals + 1)};
}

pki::Extension extension_value(std::string_view option, const std::string& text, bool critical) {
  const auto [id, value] = pair_value(option, text, code::expected_extension);
  if (!der::encode_oid(id)) reject_value(option, text, code::expected_extension);
  const std::string after_prefix = value.substr(value.find(':') + 1);
  if (value.starts_with("file:")) return {id, critical, flow::load_bytes(after_prefix)};
  if (!value.starts_with("hex:"))
    return {id, critical, Blob(to_bytes(as_bytes(value.starts_with("text:") ? after_prefix : value)))};
  auto bytes = from_hex(after_prefix);
  if (!bytes) reject_value(option, text, code::expected_extension);
  return {id, critical, Blob(std::move(*bytes))};
}

}  // namespace hrss::cli
