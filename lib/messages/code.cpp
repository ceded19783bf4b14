#include "messages/code.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

#include "messages/thread_language.hpp"
#include "messages/wording.hpp"

namespace hrss {
namespace {

constinit std::atomic<Language> current_language = Language::english;
constinit thread_local const Language* thread_language = nullptr;
constinit const ListedCode* last_listed = nullptr;

}  // namespace

ListedCode::ListedCode(Code listed) noexcept : code(listed), previous(std::exchange(last_listed, this)) {}

ThreadLanguage::ThreadLanguage() : outer_(std::exchange(thread_language, &chosen_)) {}

ThreadLanguage::~ThreadLanguage() { thread_language = outer_; }

Language language() { return thread_language != nullptr ? *thread_language : current_language.load(); }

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
