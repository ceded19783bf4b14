#include "base/typed.hpp"

#include <gtest/gtest.h>

#include "base/error.hpp"

namespace hrss::typed {
namespace {

template <class Reader>
std::string refusal(const Reader& read, std::string_view text) {
  try {
    read(text);
  } catch (const Malformed& cause) {
    return code_name(cause.message().code);
  }
  return "accepted";
}

std::string utc(std::string_view text) { return format_time(read_time(text)); }

TEST(Typed, Dates) {
  for (const char* text : {"2028-01-01", "20280101", "2028/1/1", "2028.1.1", "2028年1月1日", " 2028 年 01 月 1 号",
                           "２０２８／１／１\u3000", "2028–1–1"})
    EXPECT_EQ(utc(text), "2027-12-31T16:00:00Z") << text;
  EXPECT_EQ(format_time(read_time("2028年1月1日", DayPart::end)), "2028-01-01T15:59:59Z");
}

TEST(Typed, TimesOfDay) {
  for (const char* text : {"2028/1/1 8:30", "2028/1/1  08：30：00", "2028年1月1日8时30分", "2028年1月1日 8点30分0秒",
                           "2028-1-1T0:30Z", "2028/1/1 9:30 +09:00", "20280101003000Z"})
    EXPECT_EQ(utc(text), "2028-01-01T00:30:00Z") << text;
}

TEST(Typed, ADateIsNeverGuessed) {
  for (const char* text : {"1/2/2028", "28/1/1", "01-02-2028", "28年1月1日", "1.2.28 8:00"})
    EXPECT_EQ(refusal(utc, text), "date-ambiguous") << text;
  for (const char* text : {"2027/2/29", "2028/13/1"}) EXPECT_EQ(refusal(utc, text), "date-impossible") << text;
  for (const char* text : {"", "2028", "2028/1", "202811", "2028/1/111", "2028/1/1 8", "2028/1/1 8:00 PM",
                           "2028/1/1 25:00", "2028年1月1日下午3点", "2028年1月1日8点半"})
    EXPECT_EQ(refusal(utc, text), "expected-time") << text;
}

TEST(Typed, TimesInFilesStayStrict) {
  for (const char* text : {"2028/1/1", "2028年01月01日", "２０２８-01-01"}) EXPECT_FALSE(parse_time(text)) << text;
}

TEST(Typed, Numbers) {
  EXPECT_EQ(read_ordinal(" １２ "), 12U);
  EXPECT_EQ(read_seconds("１５ 秒").count(), 15);
  for (const char* text : {"0", "1 2", "1,000", "-1"}) EXPECT_EQ(refusal(read_ordinal, text), "expected-ordinal");
  EXPECT_EQ(refusal(read_seconds, "15ms"), "expected-seconds");
}

TEST(Typed, Sizes) {
  for (const char* text : {"42", "42mm", "４２ ＭＭ", "4.2厘米"}) {
    EXPECT_EQ(read_size(text).width, 42) << text;
    EXPECT_FALSE(read_size(text).height) << text;
  }
  for (const char* text : {"40×30", "40 X 30", "40*30毫米", "4x3cm", "40mm×3cm"}) {
    EXPECT_EQ(read_size(text).width, 40) << text;
    EXPECT_EQ(read_size(text).height, 30) << text;
  }
  for (const char* text : {"", "mm", "42.5", "4 2", "42in", "40x", "1x2x3", "1001", "-4"})
    EXPECT_EQ(refusal(read_size, text), "expected-size") << text;
  EXPECT_EQ(refusal(read_size, "4cm×3"), "unit-ambiguous");
}

TEST(Typed, Points) {
  for (const char* text : {"135,90", "135，90", "（１３５、 ９０）", "13.5cm, 90mm"}) {
    EXPECT_DOUBLE_EQ(read_point(text).x, 135) << text;
    EXPECT_DOUBLE_EQ(read_point(text).y, 90) << text;
  }
  for (const char* text : {"135", "13,5,90", "13,5 90", "nan,1", "1e308cm,1cm"})
    EXPECT_EQ(refusal(read_point, text), "expected-position") << text;
}

}  // namespace
}  // namespace hrss::typed
