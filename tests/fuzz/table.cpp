// What people type, and the table of `make-seal --from` up to the seal that would be signed.
#include "base/table.hpp"

#include <algorithm>

#include "base/table_dates.hpp"
#include "base/typed.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/parties.hpp"
#include "fuzz/harness/target.hpp"
#include "issue/seal_table.hpp"
#include "placement/page_set.hpp"

namespace hrss::test::fuzz {
namespace {

void read_values(std::string_view text) {
  may_refuse([&] { typed::read_time(text); });
  may_refuse([&] { typed::read_size(text); });
  may_refuse([&] { typed::read_point(text); });
  may_refuse([&] {
    for (const std::size_t page : placement::PageSet::read(text).among(9))
      require(page < 9, "a page is in the document");
  });
}

void read_cells(ByteView input) {
  std::vector<TableLine> lines = read_table(input, [](const std::string& cell) { return cell == "id"; });
  put_years_first(lines, 1);
  for (const TableLine& line : lines) require(!line.cells.empty() && line.number > 0, "a line has cells and a number");
}

/// The files that a row names are never opened: the owner and the picture are the world's.
void make_seal_for(issue::SealOrder order) {
  static const MemoryFile owner(world().owner.certificate->der);
  static const MemoryFile picture(world().info.picture.data);
  static const pki::Identity maker = world().maker.identity();
  order.owners = {owner.path()};
  order.picture = picture.path();
  order.draw = order.normalize = false;
  issue::SealRequest request;
  Messages warnings;
  issue::OrderReader().read(order, request, warnings);
  const issue::MadeSeal made = issue::make_seal(request, maker, signed_at);
  require(made.seal->info.id == request.id && made.seal->info.name == request.name, "a seal says what its row does");
  const Result result = world().verify_seal(to_bytes(made.seal->der));
  require(result.steps.front().outcome.status() != Status::failed, "a seal that we make is well formed");
}

void read_orders(ByteView input) {
  Messages warnings;
  const std::vector<issue::TableOrder> rows = issue::read_seal_table(MemoryFile(input).path(), {}, warnings);
  require(!rows.empty(), "a table has a row");
  require(std::ranges::is_sorted(rows, {}, &issue::TableOrder::line), "rows keep their order");
  if (rows.back().faults.empty()) make_seal_for(rows.back().order);
}

void run(ByteView input) {
  read_values(as_text(input));
  may_refuse([&] { read_cells(input); });
  may_refuse([&] { read_orders(input); });
}

std::vector<Bytes> seeds() {
  std::vector<Bytes> all;
  for (const char* text : {"title\r\nid;to\r\n\"a\"\"\nb\";31 Jan 2028\n='1';16/5/2028\n", "id,至\n1,46450",
                           "2028年1月1日8时30分", "40×30毫米", "(13.5cm，9)", "1,odd,5-last"})
    all.push_back(to_bytes(as_bytes(text)));
  for (const std::string& table :
       {"id,name,type,owner,size,valid-to,draw\n" + seal_id + ",测试章,1,a.pem;b.pem,40,2028-01-31,no\n",
        "印章编码\t印章名称\t类型\t英文名称\t生效日期\n" + seal_id + "\t测试章\t1\tSeal\t31/1/2027\n合计\t1\n",
        std::string("|id|name|type|profile|vendor|\n|--|--|--|--|--|\n|1.2E+20|a|1|\n|A-1|a|2|gbt38540|b|\n"),
        std::string("\xb1\xe0\xc2\xeb,name\n1,\xcd\xbc\n"), std::string("\xff\xfei\0d\0\n\0001\0", 10)})
    all.push_back(to_bytes(as_bytes(table)));
  return all;
}

const Registration registration("table", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
