// `dump`: armor, the tree of every kind, both renderers and extraction.
#include "der/armor.hpp"
#include "dump/extract.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"

namespace hrss::test::fuzz {
namespace {

void run(ByteView input) {
  dump::Dump dump{"input"};
  may_refuse([&] {
    for (const Blob& value : der::split_bundle(Blob(to_bytes(input))))
      dump.trees.push_back(dump::read_tree(value, dump.trees));
  });
  render_all(dump);
  for (const char* field : {"picture", "signed-bytes"}) may_refuse([&] { dump::extract(dump, field); });
}

std::vector<Bytes> seeds() {
  std::vector<Bytes> all = signature_seeds();
  for (Bytes& seed : evidence_seeds()) all.push_back(std::move(seed));
  // BER: indefinite lengths, a string in segments, a long tag and a BMPString.
  all.push_back(hex("3080 2480 040161 040162 0000 bf8100 03 0101ff 1e02 76d6 0000"));
  all.push_back(hex("fffe 4d00 4100 4100 3d00"));
  return all;
}

const Registration registration("asn1", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
