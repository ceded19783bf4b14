#include "messages/code.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

#include "messages/wording.hpp"

namespace hrss {
namespace {

constinit std::atomic<Language> current_language = Language::english;
constinit const ListedCode* last_listed = nullptr;

}  // namespace

ListedCode::ListedCode(Code listed) noexcept : code(listed), previous(std::exchange(last_listed, this)) {}

Language language() { return current_language; }

void set_language(Language chosen) { current_language = chosen; }

std::string code_name(Code code) {
  std::string name(code.wording().name);
  std::ranges::replace(name, '_', '-');
  return name;
}

std::string_view code_wording(Code code, Language in) {
  return in == Language::chinese ? code.wording().chinese : code.wording().english;
}

std::vector<Code> all_codes() {
  std::vector<Code> codes;
  for (const ListedCode* each = last_listed; each != nullptr; each = each->previous) codes.push_back(each->code);
  std::ranges::reverse(codes);
  std::ranges::stable_sort(codes, {}, [](Code code) { return code.wording().topic.position; });
  return codes;
}

bool is_limit(Code code) { return code.wording().name.starts_with("limit_"); }

}  // namespace hrss
