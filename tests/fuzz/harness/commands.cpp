#include "fuzz/harness/commands.hpp"

#include "base/unicode.hpp"
#include "dump/render.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"
#include "report/markup.hpp"

namespace hrss::test::fuzz {
namespace {

void require_harmless(const std::string& output) {
  require(is_utf8(output), "output is UTF-8");
  require(output.find('\x1b') == std::string::npos && output.find('\0') == std::string::npos,
          "output has no ESC and no NUL");
}

}  // namespace

verify::Verifier& verifier() {
  static verify::Verifier shared = [] {
    const MemoryFile anchor(world().root.certificate->der);
    const MemoryFile crl(world().context.trust.crls.front()->der);
    const MemoryFile seal_list(world().context.seal_lists.front()->der);
    return verify::Verifier(
        {.anchors = {anchor.path()}, .crls = {crl.path()}, .seal_lists = {seal_list.path()}, .at = verified_at});
  }();
  return shared;
}

void render_all(const Report& report) {
  for (const Result& result : report.results)
    require(faults(result).empty() == (result.verdict() == Verdict::valid), "only a result without faults is valid");
  require_harmless(render_json(report, {}));
  require_harmless(render_text(report, {Format::text}));
  require_harmless(render_html({report}, {}));
  require_harmless(render_junit({report}));
}

void render_all(const dump::Dump& dump) {
  require_harmless(dump::render_json(dump, {}));
  require_harmless(dump::render_text(dump, {Format::text}));
}

}  // namespace hrss::test::fuzz
