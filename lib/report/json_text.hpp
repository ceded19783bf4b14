#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "base/message.hpp"
#include "report/render.hpp"

/// Internal: shared by everything that writes JSON.
namespace hrss {

using Json = nlohmann::ordered_json;

/// `code`, `message` and, if there are facts, `evidence`.
Json message_json(const Message& message);

/// `entry`, `document` and `stamps`.
Json location_json(const Location& location);

/// One line, or indented for a terminal. No control character is left unescaped.
std::string json_text(const Json& value, const Style& style);

}  // namespace hrss
