// A PDF or its outline (harness/pdf_outline.hpp), through `verify-sig` and `stamp`.
#include <algorithm>

#include "demo/stamping.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/parties.hpp"
#include "fuzz/harness/pdf_outline.hpp"
#include "fuzz/harness/pdf_seeds.hpp"
#include "fuzz/harness/target.hpp"

namespace hrss::test::fuzz {
namespace {

std::string as_file(std::string_view input, Values values = Values::fresh) {
  return input.starts_with('@') ? file_of(input, values) : std::string(input);
}

/// Every signature covers the start of the file, up to the first Contents that could be its own.
void change_a_signed_byte(std::string file, std::size_t choice) {
  const std::size_t signed_size = std::min(file.find("<30"), file.find("<04"));
  if (signed_size == 0 || signed_size == std::string::npos) return;
  file[choice % signed_size] ^= 1;
  require(verified(as_bytes(file)).verdict() != Verdict::valid, "a changed signed byte is never valid");
}

void stamp(ByteView file, const placement::Request& placement) {
  static const pki::Identity owner = world().owner.identity();
  const Bytes stamped = demo::stamped(file, owners_seal(), owner, signed_at, placement);
  require(!stamped.empty(), "a stamp gives a file");
}

/// Each input is verified. Its size chooses what else is done, since each of these costs as much again or more.
void follow_up(const std::string& file, const Report& report, std::size_t size) {
  const std::size_t choice = size / 16;
  if (size % 16 == 0) render_one(report, choice);
  if (size % 16 == 1 && report.verdict() == Verdict::valid) change_a_signed_byte(file, std::hash<std::string>()(file));
  if (size % 16 == 2) {
    const placement::Request straddling{.straddle = placement::Edge::right};
    may_refuse([&] { stamp(as_bytes(file), choice % 2 == 0 ? straddling : placement::Request{}); });
  }
}

void run(ByteView input) {
  std::string file;
  try {
    file = as_file(as_text(input), input.size() % 16 < 4 ? Values::fresh : Values::stale);
  } catch (const std::logic_error&) {
    return;
  }
  const Report report = verified(as_bytes(file));
  faults_in(report);
  follow_up(file, report, input.size());
}

std::vector<Bytes> seeds() {
  std::vector<Bytes> all;
  for (const std::string& text : valid_pdfs()) {
    for (const std::string& fault : faults_in(verified(as_bytes(as_file(text)))))
      require(fault.empty(), ("seed " + std::to_string(all.size() + 1) + " is valid, and not " + fault).c_str());
    all.push_back(to_bytes(as_bytes(text)));
  }
  for (const std::string& text : other_pdfs()) all.push_back(to_bytes(as_bytes(text)));
  return all;
}

const Registration registration("pdf", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
