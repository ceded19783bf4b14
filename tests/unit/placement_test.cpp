#include "placement/placement.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <tuple>

#include "base/text.hpp"
#include "picture/impression.hpp"
#include "picture/packed.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

using placement::Appearance;
using placement::Edge;
using placement::PageSet;

class Placement : public testing::Test {
 protected:
  std::vector<Appearance> place(const placement::Request& request) {
    return placement::place(request, pages, seal, noted);
  }

  /// "page: x y width height" of what shows.
  std::string shown(const placement::Request& request) {
    std::vector<std::string> all;
    for (const Appearance& each : place(request))
      all.push_back(std::to_string(each.page + 1) + ": " + format_box(each.shown()));
    return join(all, "; ");
  }

  /// Even pages lie on their side, and each says 章 twice.
  placement::Pages pages{4,
                         [](std::size_t page) {
                           return page % 2 == 0 ? Box{0, 0, 200, 300} : Box{0, 0, 300, 200};
                         },
                         [](std::size_t) {
                           return std::vector<placement::Glyph>{{U'章', {48, 48, 4, 4}}, {U'章', {48, 148, 4, 4}}};
                         }};
  placement::SealShape seal{{0, 0, 40, 40}, {4, 2, 32, 36}};
  Messages noted;
};

TEST(PageSet, IsReadAsPeopleTypeIt) {
  using Pages = std::vector<std::size_t>;
  EXPECT_EQ(PageSet::read("5－last， 1、3，3").among(6), (Pages{0, 2, 4, 5}));
  EXPECT_EQ(PageSet::read("ODD").among(4), (Pages{0, 2}));
  EXPECT_EQ(PageSet::read("even").among(5), (Pages{1, 3}));
  for (const char* bad : {"", "0", "3-1", "1-2-3", "1,,2", "last-2", "1 0"})
    EXPECT_EQ(thrown_code([&] { PageSet::read(bad); }), "expected-pages") << bad;
  for (const char* absent : {"2", "even", "1-2"})
    EXPECT_EQ(thrown_code([&] { std::ignore = PageSet::read(absent).among(1); }), "no-such-page") << absent;
}

TEST_F(Placement, ManyPagesManyMatchesAndAnOffset) {
  EXPECT_EQ(shown({.pages = PageSet::read("1-2")}), "1: 140 240 40 40; 2: 240 140 40 40");
  EXPECT_EQ(shown({.pages = PageSet::only(3), .keyword = "章", .occurrence = placement::every, .offset = {10, -5}}),
            "3: 40 25 40 40; 3: 40 125 40 40");
  EXPECT_TRUE(noted.empty());
  EXPECT_EQ(thrown_code([&] { place({.keyword = "章", .offset = {500, 0}}); }), "seal-off-page");
}

TEST_F(Placement, AnEdgeSealCutsOnlyTheInkAtAnyEdgeOfAnyPage) {
  const PageSet two = PageSet::read("1,2");
  EXPECT_EQ(shown({.straddle = Edge::right, .straddle_pages = two}), "1: 184 80 16 40; 2: 284 80 16 40");
  EXPECT_EQ(shown({.straddle = Edge::left, .straddle_pages = PageSet::read("odd")}), "1: 0 130 16 40; 3: 0 130 16 40");
  EXPECT_EQ(shown({.straddle = Edge::top, .straddle_pages = two}), "1: 80 0 40 18; 2: 80 0 40 18");
  EXPECT_EQ(shown({.straddle = Edge::bottom, .straddle_pages = two}), "1: 80 282 40 18; 2: 80 182 40 18");
  EXPECT_EQ(format_box(place({.straddle = Edge::bottom}).front().clip.value()), "0 2 40 9");
}

TEST_F(Placement, ALongDocumentRepeatsTheSealInGroups) {
  pages.count = 300;
  const std::vector<Appearance> slices = place({.straddle = Edge::right});
  ASSERT_EQ(slices.size(), 300U);
  double reached = 36;
  for (const Appearance& slice : slices) {
    EXPECT_GE(slice.clip->width, 2);
    EXPECT_NEAR(slice.clip->x, reached > 35.99 ? 4 : reached, 0.001);
    reached = slice.clip->x + slice.clip->width;
  }
  EXPECT_NEAR(reached, 36, 0.001);
}

TEST_F(Placement, AnEdgeSealGoesWithAPositionUnlessThatOnlyGivesItsHeight) {
  EXPECT_EQ(place({.keyword = "章", .straddle = Edge::right}).size(), 5U);
  EXPECT_EQ(place({.pages = PageSet::only(1), .position = Point{0, 20}, .straddle = Edge::right}).size(), 5U);
  EXPECT_EQ(place({.position = Point{50, 20}, .straddle = Edge::right}).size(), 5U);
  for (const double x : {0, 290}) {
    const std::vector<Appearance> slices = place({.position = Point{x, 20}, .straddle = Edge::right});
    EXPECT_EQ(slices.size(), 4U);
    EXPECT_EQ(slices.front().box.y, 20);
  }
}

TEST_F(Placement, ASecondSealGoesBesideTheFirstUnlessItIsPutOnIt) {
  pages.taken = place({.pages = PageSet::only(placement::last), .straddle = Edge::right});
  EXPECT_EQ(shown({}), "4: 197 140 40 40");
  EXPECT_EQ(place({.straddle = Edge::right}).front().box.y, 123);
  EXPECT_TRUE(noted.empty());
  EXPECT_EQ(shown({.position = Point{230, 130}}), "4: 230 130 40 40");
  EXPECT_EQ(code_name(noted.at(0).code), "seal-on-another");
}

TEST(InkExtent, LeavesOutBlankMarginsAndSpecks) {
  picture::Impression impression(400, 200);
  impression.fill([](double x, double y) { return x > -100 && x < 0 && std::abs(y) < 50; });
  impression.set_ink(399, 0);
  EXPECT_EQ(format_box(picture::ink_extent(impression.to_png(), {40, 20})), "10 5 10 10");
}

}  // namespace
}  // namespace hrss::test
