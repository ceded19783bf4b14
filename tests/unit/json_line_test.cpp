#include "report/json_line.hpp"

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

namespace hrss {
namespace {

TEST(JsonLine, SpellsEveryTextAsTheLibraryDoes) {
  std::vector<std::string> texts{"", "章", "a{", "[", "\u2028", "\u0085", "\xe7\xab", "章\"", "\U00020000"};
  for (int byte = 0; byte < 256; ++byte) texts.push_back({'a', static_cast<char>(byte)});
  for (const std::string& text : texts) {
    const Json expected{{"a", text}, {"b", Json::array({Json::object(), {{"c", -1}}})}};
    for (const bool indented : {false, true}) {
      JsonLine line;
      line.text("a", text).open_array("b").open_object().close().open_object().number("c", -1).close().close();
      EXPECT_EQ(line.finish({.indented = indented}), json_text(expected, {.indented = indented}));
    }
  }
}

TEST(JsonLine, NoNameStandsTwice) {
  EXPECT_EQ(JsonLine().facts("f", {{"a", 1}, {"b", 2}, {"a", 3}}).finish({}), "{\"f\":{\"a\":\"3\",\"b\":\"2\"}}\n");
}

}  // namespace
}  // namespace hrss
