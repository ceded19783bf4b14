#include <gtest/gtest.h>

#include "support/world.hpp"

namespace hrss::test {
namespace {

TEST(ParsedValues, OnlyTheSameBytesGiveTheSameObject) {
  Bytes der = World().seal_der();
  const seal::SealPtr first = seal::parse_seal(Blob(der)).value;
  EXPECT_EQ(seal::parse_seal(Blob(der)).value, first);
  der.back() ^= 1;
  const seal::SealPtr changed = seal::parse_seal(Blob(der)).value;
  EXPECT_NE(changed, first);
  EXPECT_EQ(changed->maker, first->maker);
}

TEST(ParsedValues, DeviationsAreNotedEachTime) {
  World world;
  world.info.picture.type = "GIF";
  const Blob der(world.seal_der());
  EXPECT_EQ(seal::parse_seal(der).deviations.size(), 1U);
  EXPECT_EQ(seal::parse_seal(der).deviations.size(), 1U);
}

TEST(ParsedValues, OldOnesAreLetGo) {
  Bytes der = World().seal_der();
  const std::weak_ptr<const seal::Seal> first = seal::parse_seal(Blob(der)).value;
  EXPECT_FALSE(first.expired());
  const Bytes original = der;
  for (std::size_t i = 1; i <= limits::remembered_values; ++i) {
    der[der.size() - 2] = static_cast<std::uint8_t>(original[der.size() - 2] ^ (i >> 8));
    der.back() = static_cast<std::uint8_t>(original.back() ^ i);
    seal::parse_seal(Blob(der));
  }
  EXPECT_TRUE(first.expired());
}

}  // namespace
}  // namespace hrss::test
