#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/box.hpp"
#include "base/time.hpp"

/// Values as people type them: with a Chinese input method, with units, or pasted with spaces around them. Not for
/// what programs wrote into files. Each read_ function throws Malformed, which names the cause or the form expected.
namespace hrss::typed {

/// Without white space at the ends, the full-width and no-break kinds included.
std::string_view trimmed(std::string_view text);
/// Trimmed, and with ASCII in place of full-width digits, letters and punctuation.
std::string narrowed(std::string_view text);
/// Narrowed and in lower case, to be compared with a fixed choice.
std::string word(std::string_view text);
/// A word without spaces, but for those between two digits: `1 0` must not become 10.
std::string compact(std::string_view text);

/// What a date without a time of day stands for.
enum class DayPart { start, end };

/// All that parse_time() takes, and `2028/1/1 8:00`, `2028.1.1` or `2028年1月1日8时30分`. The year comes first.
Time read_time(std::string_view text, DayPart part = DayPart::start);

/// A number from 1.
std::uint64_t read_ordinal(std::string_view text);
/// From 1 to 3600: `15`, `15s` or `15秒`.
std::chrono::seconds read_seconds(std::string_view text);

/// In whole millimetres.
struct Size {
  std::int64_t width = 0;
  std::optional<std::int64_t> height;
};
/// `42`, `42mm`, `4.2厘米` or `40×30`.
Size read_size(std::string_view text);

/// In millimetres: `135,90`, `135，90` or `(13.5cm, 9cm)`.
Point read_point(std::string_view text);

}  // namespace hrss::typed
