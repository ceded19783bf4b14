#include "fuzz/harness/commands.hpp"

#include <array>

#include "base/unicode.hpp"
#include "dump/render.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"
#include "report/markup.hpp"
#include "verify/jobs.hpp"

namespace hrss::test::fuzz {
namespace {

void require_harmless(const std::string& output) {
  require(is_utf8(output), "output is UTF-8");
  require(output.find('\x1b') == std::string::npos && output.find('\0') == std::string::npos,
          "output has no ESC and no NUL");
}

constexpr std::array<std::string (*)(const Report&), 4> renderers{
    [](const Report& report) { return render_json(report, {}); },
    [](const Report& report) { return render_text(report, {Format::text}); },
    [](const Report& report) { return render_html({report}, {}); },
    [](const Report& report) { return render_junit({report}); }};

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

Report verified(ByteView file, const std::optional<std::string>& original) {
  Report report = verify::report_on(MemoryFile(file).path(), verify::signature_job(original, verifier()));
  require(!report.error || report.error->code != code::internal_error, "no file causes an internal error");
  return report;
}

std::vector<std::string> faults_in(const Report& report) {
  std::vector<std::string> all;
  all.reserve(report.results.size());
  for (const Result& result : report.results) {
    all.push_back(faults(result));
    require(all.back().empty() == (result.verdict() == Verdict::valid), "only a result without faults is valid");
  }
  return all;
}

void render_one(const Report& report, std::size_t choice) {
  require_harmless(renderers.at(choice % renderers.size())(report));
}

void render_all(const Report& report) {
  faults_in(report);
  for (const auto render : renderers) require_harmless(render(report));
}

void render_all(const dump::Dump& dump) {
  require_harmless(dump::render_json(dump, {}));
  require_harmless(dump::render_text(dump, {Format::text}));
}

}  // namespace hrss::test::fuzz
