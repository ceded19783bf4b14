// A package's raw bytes: the ZIP's two accounts, its names, its entries' data, and writing it out again.
#include "dump/dump_file.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"
#include "ofd/package.hpp"

namespace hrss::test::fuzz {
namespace {

void read_and_rewrite(ByteView input) {
  ofd::Package package{FileView(input)};
  for (const ofd::Entry& entry : package.entries()) {
    require(package.find(entry.name) != nullptr, "an entry is found by its name");
    may_refuse([&] { require(package.read(entry, 1 << 20).size() == entry.size, "an entry has its stated size"); });
  }
  package.write({{"added", {'a'}}}, memory_file({}).get(), "output");
}

void run(ByteView input) {
  may_refuse([&] { read_and_rewrite(input); });
  render_all(verified(input));
  may_refuse([&] { dump::dump_file(MemoryFile(input).path()); });
}

std::vector<Bytes> seeds() {
  std::vector<Bytes> all{zip_files({{"a/b", "stored"}, {"\xcd\xbc\\c", std::string(99, 'd')}})};
  for (const Files& files : document_seeds()) all.push_back(zip_files(files));
  const auto text = [](const Bytes& bytes) { return std::string(as_text(bytes)); };
  all.push_back(
      zip_files({{"a", world().data}, {"a.ses", text(world().signature_der())}, {"b.zip", text(all.front())}}));
  all.push_back(to_bytes(as_bytes("lead" + text(all[1]))));
  // One deflated entry whose sizes follow its data, as a streaming writer has it.
  all.push_back(
      hex("504b0304 1400 0800 0800 00000000 00000000 00000000 00000000 0100 0000 61 4b0400"
          "504b0708 43beb7e8 03000000 01000000"
          "504b0102 1400 1400 0800 0800 00000000 43beb7e8 03000000 01000000 0100 0000 0000 0000 0000 00000000"
          "00000000 61 504b0506 0000 0000 0100 0100 2f000000 32000000 0000"));
  // One stored entry in ZIP64.
  all.push_back(
      hex("504b0304 2d00 0000 0000 00000000 43beb7e8 ffffffff ffffffff 0100 1400 61"
          "0100 1000 0100000000000000 0100000000000000 61"
          "504b0102 2d00 2d00 0000 0000 00000000 43beb7e8 ffffffff ffffffff 0100 1400 0000 0000 0000 00000000"
          "00000000 61 0100 1000 0100000000000000 0100000000000000"
          "504b0606 2c00000000000000 2d00 2d00 00000000 00000000 0100000000000000 0100000000000000"
          "4300000000000000 3400000000000000 504b0607 00000000 7700000000000000 01000000"
          "504b0506 0000 0000 0100 0100 43000000 ffffffff 0000"));
  return all;
}

const Registration registration("zip", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
