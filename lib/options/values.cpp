#include "options/values.hpp"

#include "base/error.hpp"
#include "der/values.hpp"
#include "messages/network.hpp"
#include "messages/running.hpp"
#include "net/http.hpp"
#include "trust/load.hpp"

namespace hrss::options {
namespace {

template <class Reader>
auto read_option(std::string_view option, const std::string& text, const Reader& read) {
  try {
    return read(text);
  } catch (const Malformed& cause) {
    throw CannotRun(code::bad_option_value, {{"option", option}, {"value", text}}, {cause.message()});
  }
}

}  // namespace

void reject_value(std::string_view option, std::string_view value, Code expected) {
  throw CannotRun(code::bad_option_value, {{"option", option}, {"value", value}}, {expected});
}

void need(bool is_alone, std::string_view option, std::string_view needed) {
  if (is_alone) throw CannotRun(code::option_needs_another, {{"option", option}, {"needed", needed}});
}

void exclude(bool both, std::string_view first, std::string_view second) {
  if (both) throw CannotRun(code::options_exclude, {{"first", first}, {"second", second}});
}

std::optional<Time> time_value(std::string_view option, const std::optional<std::string>& text, DayPart part) {
  if (!text) return std::nullopt;
  return read_option(option, *text, [&](const std::string& time) { return typed::read_time(time, part); });
}

Language language_value(const std::string& text) {
  const std::string choice = typed::word(text);
  if (choice != "en" && choice != "zh") reject_value("--lang", text, code::expected_language);
  return choice == "zh" ? Language::chinese : Language::english;
}

std::optional<std::size_t> ordinal_value(std::string_view option, const std::optional<std::string>& text) {
  if (!text) return std::nullopt;
  return read_option(option, *text, typed::read_ordinal);
}

std::chrono::seconds seconds_value(std::string_view option, const std::string& text) {
  return read_option(option, text, typed::read_seconds);
}

placement::PageSet pages_value(std::string_view option, const std::string& text) {
  return read_option(option, text, placement::PageSet::read);
}

Point point_value(std::string_view option, const std::string& text) {
  return read_option(option, text, typed::read_point);
}

std::string oid_value(std::string_view option, const std::string& text) {
  std::string oid = typed::narrowed(text);
  if (!der::encode_oid(oid)) reject_value(option, text, code::expected_oid);
  return oid;
}

void require_url(std::string_view option, const std::string& text) {
  if (net::has_credentials(text)) throw CannotRun(code::url_with_credentials, {{"option", option}});
  if (!net::is_http_url(text)) reject_value(option, text, code::not_http);
}

std::pair<std::string, std::string> pair_value(std::string_view option, const std::string& text, Code expected) {
  const std::string_view sign = text.find('=') != std::string::npos ? "=" : "＝";
  const std::size_t equals = text.find(sign);
  if (equals == 0 || equals == std::string::npos) reject_value(option, text, expected);
  return {text.substr(0, equals), text.substr(equals + sign.size())};
}

pki::Extension extension_value(std::string_view option, const std::string& text, bool critical) {
  const auto [key, value] = pair_value(option, text, code::expected_extension);
  const std::string id = typed::narrowed(key);
  if (!der::encode_oid(id)) reject_value(option, text, code::expected_extension);
  const std::string after_prefix = value.substr(value.find(':') + 1);
  if (value.starts_with("file:")) return {id, critical, trust::load_bytes(after_prefix)};
  if (!value.starts_with("hex:"))
    return {id, critical, Blob(to_bytes(as_bytes(value.starts_with("text:") ? after_prefix : value)))};
  auto bytes = from_hex(typed::narrowed(after_prefix));
  if (!bytes) reject_value(option, text, code::expected_extension);
  return {id, critical, Blob(std::move(*bytes))};
}

}  // namespace hrss::options
