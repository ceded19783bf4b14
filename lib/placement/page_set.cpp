#include "placement/page_set.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "messages/running.hpp"
#include "messages/stamping.hpp"

namespace hrss::placement {
namespace {

std::size_t read_number(std::string_view text) {
  if (text == "last" || text == "最后") return last;
  const auto number = parse_unsigned(text);
  if (!number || *number == 0) throw Malformed(code::expected_pages);
  return *number;
}

void replace_all(std::string& text, std::string_view from, char to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + 1))
    text.replace(at, from.size(), 1, to);
}

}  // namespace

PageSet::Run PageSet::read_run(std::string_view text) {
  if (text == "all" || text == "全部") return {1, last, 1};
  if (text == "odd" || text == "奇数") return {1, last, 2};
  if (text == "even" || text == "偶数") return {2, last, 2};
  const std::vector<std::string_view> ends = split(text, '-');
  const Run run{read_number(ends.front()), read_number(ends.back()), 1};
  if (ends.size() > 2 || (run.to != last && (run.from == last || run.from > run.to)))
    throw Malformed(code::expected_pages);
  return run;
}

PageSet PageSet::read(std::string_view text) {
  std::string list = typed::compact(text);
  for (const std::string_view comma : {"、", ";"}) replace_all(list, comma, ',');
  for (const std::string_view dash : {"~", "–", "—", "至"}) replace_all(list, dash, '-');
  std::vector<Run> runs;
  for (const std::string_view run : split(list, ',')) runs.push_back(read_run(run));
  return PageSet(std::move(runs));
}

std::vector<std::size_t> PageSet::among(std::size_t count) const {
  std::set<std::size_t> pages;
  for (const Run& run : runs_) {
    const std::size_t highest = std::max({run.from, run.to, std::size_t{1}});
    if (highest > count) throw Refusal(code::no_such_page, {{"page", highest}, {"count", count}});
    for (std::size_t page = run.from == last ? count : run.from; page <= (run.to == last ? count : run.to);
         page += run.step)
      pages.insert(page - 1);
  }
  return {pages.begin(), pages.end()};
}

}  // namespace hrss::placement
