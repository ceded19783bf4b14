#include "base/error.hpp"
#include "base/output_file.hpp"
#include "base/unicode.hpp"
#include "messages/network.hpp"
#include "messages/store.hpp"
#include "net/http.hpp"
#include "options/shared_arguments.hpp"
#include "options/values.hpp"
#include "output.hpp"
#include "trust/store_folder.hpp"
#include "trust/store_jobs.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  std::string action;
  std::vector<std::string> items;
  std::optional<std::string> store;
  bool as_anchor = false;
  std::vector<std::string> fingerprints;
  std::optional<std::string> timeout;
  Output output;
};

void check_usage(const Arguments& arguments) {
  const Fact action{"action", arguments.action};
  const auto refuse = [&](const std::string& stray) {
    throw CannotRun(code::store_stray_argument, {action, {"argument", stray}});
  };
  const bool takes_items = arguments.action == "add" || arguments.action == "remove";
  if (arguments.action != "add" && arguments.as_anchor) refuse("--anchor");
  if (arguments.action != "add" && !arguments.fingerprints.empty()) refuse("--fingerprint");
  if (takes_items && arguments.items.empty()) throw CannotRun(code::store_needs_input, {action});
  for (const std::string& item : arguments.items) {
    if (net::is_http_url(item)) {
      require_url("trust " + arguments.action, item);
      if (!is_utf8(item)) reject_value("URL", item, code::not_http);
    }
    if (!takes_items) refuse(item);
  }
}

trust::StoreReport act(const Arguments& arguments, const std::string& folder) {
  const auto time_limit =
      arguments.timeout ? seconds_value("--timeout", *arguments.timeout) : limits::usual_answer_time;
  if (arguments.action == "list") return trust::list_store(folder);
  if (arguments.action == "remove") return trust::remove_from_store(folder, arguments.items);
  if (arguments.action == "update") return trust::update_store(folder, time_limit);
  trust::AddRequest request{.sources = arguments.items, .as_anchor = arguments.as_anchor, .time_limit = time_limit};
  for (const std::string& text : arguments.fingerprints) {
    const auto fingerprint = trust::read_fingerprint(text);
    if (!fingerprint) reject_value("--fingerprint", text, code::expected_fingerprint);
    request.fingerprints.push_back(*fingerprint);
  }
  return trust::add_to_store(folder, request);
}

ExitCode run(const Arguments& arguments) {
  check_usage(arguments);
  const trust::StoreReport report =
      act(arguments, arguments.store ? *arguments.store : trust::default_store().value_or(""));
  const Style style = arguments.output.style();
  write_standard_output(render(report, style));
  // In a line of JSON a person would overlook these, a root under a borrowed name among them.
  if (style.format == Format::json) {
    for (const trust::StoreItem& item : report.items) {
      for (const Message& warning : item.warnings) tell(warning);
    }
    for (const Message& warning : report.warnings) tell(warning);
  }
  for (const Message& failure : report.failures) tell(failure);
  return report.failures.empty() ? ExitCode::valid : ExitCode::indeterminate;
}

}  // namespace

Command trust_command() {
  auto arguments = std::make_shared<Arguments>();
  return {"trust",
          "Keep the trust store: anchors, CAs and revocation lists",
          {{"Options",
            {{"ACTION", "add|list|remove|update", &arguments->action, "One of `add`, `list`, `remove` and `update`",
              required},
             {"ITEM", "", &arguments->items, "To add: files, folders or URLs. To remove: the same, or fingerprints"},
             store_argument(arguments->store),
             {"--anchor", "", &arguments->as_anchor, "Add as an anchor even what is not a self-signed CA"},
             {"--fingerprint", "HEX", &arguments->fingerprints,
              "The SHA-256 that an anchor must have; needed for one from a URL"},
             {"--timeout", "SECONDS", &arguments->timeout, "For each request (default: 15)"},
             arguments->output.argument()}}},
          R"(  hrss-seal trust add root.pem root.crl seals.esrl --format text
  hrss-seal trust list --format text
  hrss-seal trust update
  hrss-seal trust remove root.crl)",
          [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
