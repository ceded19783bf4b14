// What people type, their tables, and documents wrapped in text.
#include "base/table.hpp"

#include "base/table_dates.hpp"
#include "base/typed.hpp"
#include "base/wrapping.hpp"
#include "fuzz/harness/target.hpp"
#include "placement/page_set.hpp"

namespace hrss::test::fuzz {
namespace {

void run(ByteView input) {
  const std::string_view text = as_text(input);
  may_refuse([&] {
    std::vector<TableLine> lines = read_table(input, [](const std::string& cell) { return cell == "id"; });
    put_years_first(lines, 1);
    for (const TableLine& line : lines)
      require(!line.cells.empty() && line.number > 0, "a line has cells and a number");
  });
  may_refuse([&] { typed::read_time(text); });
  may_refuse([&] { typed::read_size(text); });
  may_refuse([&] { typed::read_point(text); });
  may_refuse([&] {
    for (const std::size_t page : placement::PageSet::read(text).among(9))
      require(page < 9, "a page is in the document");
  });
  from_wrapped_head(input);
  from_wrapped_text(text);
  require(equal(from_wrapped_text(to_base64(input)).value(), input), "base64 reads back");
}

std::vector<Bytes> seeds() {
  std::vector<Bytes> all;
  for (const char* text :
       {"title\r\nid;to\r\n\"a\"\"\nb\";31 Jan 2028\n='1';16/5/2028\n", "id,至\n1,46450", "2028年1月1日8时30分",
        "40×30毫米", "(13.5cm，9)", "1,odd,5-last", "data:;base64,UEsDBA%3D%3D", R"("UEs\/\u003d")"})
    all.push_back(to_bytes(as_bytes(text)));
  return all;
}

const Registration registration("table", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
