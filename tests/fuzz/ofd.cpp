// A package's XML, through `verify-sig` and `stamp`. The input is the entries in the clear, so that no CRC stops a
// mutation: each is `mark`, its name, a line feed and its content.
#include "demo/stamping.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"

namespace hrss::test::fuzz {
namespace {

constexpr std::string_view mark = "\n@entry ";

Bytes flattened(const Files& files) {
  std::string text;
  for (const auto& [name, content] : files) text.append(mark).append(name).append("\n").append(content);
  return to_bytes(as_bytes(text));
}

Files files_of(std::string_view text) {
  Files files;
  for (std::size_t start = text.find(mark); start != std::string_view::npos;) {
    start += mark.size();
    const std::size_t end = text.find(mark, start);
    const std::string_view entry = text.substr(start, end - start);
    files.emplace(entry.substr(0, entry.find('\n')), entry.substr(entry.find('\n') + 1));
    start = end;
  }
  return files;
}

void stamp(ByteView zip, const placement::Request& placement) {
  demo::stamped(zip, owners_seal(), world().owner.identity(), signed_at, placement);
}

void run(ByteView input) {
  Bytes zip;
  may_refuse([&] { zip = zip_files(files_of(as_text(input))); });
  render_all(verified(zip));
  const std::vector<placement::Request> placements{{.keyword = "盖章"}, {.straddle = placement::Edge::right}, {}};
  may_refuse([&] { stamp(zip, placements[input.size() % placements.size()]); });
}

std::vector<Bytes> seeds() {
  std::vector<Bytes> all;
  for (const Files& files : document_seeds()) {
    // The size chooses the placement.
    for (const char* padding : {"", " ", "  "}) {
      all.push_back(to_bytes(as_bytes(padding)));
      append(all.back(), flattened(files));
    }
  }
  return all;
}

const Registration registration("ofd", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
