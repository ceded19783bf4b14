#pragma once

#include "base/limits.hpp"
#include "support/office.hpp"

namespace hrss::test {

inline std::string repeated(std::string_view piece, std::size_t count) {
  std::string text;
  text.reserve(piece.size() * count);
  while (count-- > 0) text += piece;
  return text;
}

/// What `Limits::met` gives for an invalid file.
inline std::string invalid(const std::string& code, std::uint64_t limit) {
  return "1 " + code + ' ' + std::to_string(limit);
}

/// Runs the program with 1 GiB of address space.
class Limits : public Office {
 protected:
  [[nodiscard]] test::Run capped(const std::string& arguments) const {
    return run("ulimit -v 1048576; hrss-seal " + arguments);
  }

  /// The exit code, the first code of a limit in the JSON report, and the figure that it quotes.
  [[nodiscard]] std::string met(const std::string& arguments) const {
    const test::Run done = capped(arguments);
    const std::size_t code = done.out.find("\"limit-");
    const std::size_t figure = done.out.find("\"limit\":", code);
    if (figure == std::string::npos) return done.error() + done.out.substr(0, 2000);
    return std::to_string(done.exit_code) + ' ' + done.out.substr(code + 1, done.out.find('"', code + 1) - code - 1) +
           ' ' + std::to_string(std::stoull(done.out.substr(done.out.find_first_of("0123456789", figure), 20)));
  }

  [[nodiscard]] std::string verified(ByteView file) const {
    write("a.txt.ses", file);
    return met("verify-sig a.txt.ses" + evidence);
  }
};

}  // namespace hrss::test
