#pragma once

#include <random>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "base/time.hpp"

namespace hrss::test {

/// The same values for the same seed with any standard library, which its distributions do not promise.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  std::uint64_t below(std::uint64_t bound) { return engine_() % bound; }
  bool flip() { return below(2) == 1; }
  /// Of any width up to 63 bits.
  std::uint64_t number() {
    const std::uint64_t shift = 1 + below(63);
    return engine_() >> shift;
  }
  /// From 1970 to 2100, on both sides of UTCTime's end.
  Time time() { return Time(std::chrono::seconds(below(4'102'444'800))); }

  /// Often next to a size at which DER's length takes another byte.
  Bytes bytes() {
    Bytes all(flip() ? 1 + below(40) : pick<std::size_t>({126, 254, 65'534}) + below(4));
    for (std::uint8_t& byte : all) byte = static_cast<std::uint8_t>(engine_());
    return all;
  }

  std::string ascii() {
    std::string all(1 + below(140), ' ');
    for (char& character : all) character = static_cast<char>(' ' + below(95));
    return all;
  }

  /// UTF-8 of every width, with the characters that our formats give a meaning.
  std::string text() {
    std::string all;
    for (std::uint64_t count = 1 + below(60); count > 0; --count)
      all += pick<std::string>({"a", "7", " ", "%", ";", "=", ",", "<", "&", "\"", "é", "章", "ᠲ", "𠮷"});
    return all;
  }

  template <class T>
  T pick(const std::vector<T>& choices) {
    return choices[below(choices.size())];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace hrss::test
