#pragma once

#include <string>
#include <string_view>
#include <vector>

/// Every code that a user can meet. A topic's header declares its codes, and its .cpp file has their wording, so that
/// a changed word recompiles one file. A released code keeps its name and its meaning.
namespace hrss {

struct Wording;

class Code {
 public:
  explicit constexpr Code(const Wording& wording) : wording_(&wording) {}

  [[nodiscard]] const Wording& wording() const { return *wording_; }
  bool operator==(const Code&) const = default;

 private:
  const Wording* wording_;
};

enum class Language { english, chinese };

/// That of every message's text, for the whole program. Codes and facts never change with it.
Language language();
void set_language(Language chosen);

/// The stable name that reports carry: `raw-signature` for code::raw_signature.
std::string code_name(Code code);
/// The wording, with a {placeholder} for each fact.
std::string_view code_wording(Code code, Language in = language());
/// Of all topics that the program uses, in the order of the manual.
std::vector<Code> all_codes();
/// It says that one of base/limits.hpp was passed.
bool is_limit(Code code);

}  // namespace hrss
