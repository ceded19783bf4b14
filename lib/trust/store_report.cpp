#include "trust/store_report.hpp"

#include <nlohmann/json.hpp>

#include "base/unicode.hpp"
#include "messages/store.hpp"
#include "report/json_text.hpp"
#include "report/plain_words.hpp"
#include "trust/known_roots.hpp"

namespace hrss::trust {
namespace {

Json messages_json(const Messages& messages) {
  Json all = Json::array();
  for (const Message& message : messages) all.push_back(message_json(message));
  return all;
}

Json item_json(const StoreItem& item) {
  const StoreEntry& entry = item.entry;
  Json json{{"kind", role_names.at(static_cast<std::size_t>(entry.role))}};
  if (item.change != Change::none)
    json["change"] = std::array{"", "added", "unchanged", "removed"}.at(static_cast<std::size_t>(item.change));
  json["name"] = entry.name.text();
  json["fingerprint"] = entry.fingerprint;
  json["valid_from"] = format_time(entry.from);
  if (entry.until) json["valid_to"] = format_time(*entry.until);
  if (item.has_path) json["has_path"] = *item.has_path;
  if (const KnownRoot* root = known_root_with(entry.fingerprint)) json["known_as"] = root->title();
  json["warnings"] = messages_json(item.warnings);
  return json;
}

std::string line(const Message& message, const std::string& indent = "") {
  return indent + printable(for_people(message)) + '\n';
}

std::string warning_lines(const Messages& warnings, const std::string& indent) {
  std::string text;
  for (const Message& warning : warnings)
    text += line({code::store_warning, {{"warning", for_people(warning)}}}, indent);
  return text;
}

Message period_of(const StoreEntry& entry) {
  const Fact from{"valid_from", entry.from};
  if (!entry.until) return {code::store_item_from, {from}};
  return {*entry.until < current_time() ? code::store_item_ended : code::store_item_period,
          {from, {"valid_to", *entry.until}}};
}

std::string item_text(const StoreItem& item) {
  const StoreEntry& entry = item.entry;
  const std::array kinds{code::store_anchor, code::store_intermediate, code::store_crl, code::store_seal_list};
  const std::array titles{code::store_item_listed, code::store_item_added, code::store_item_unchanged,
                          code::store_item_removed};
  const Message kind(kinds.at(static_cast<std::size_t>(entry.role)));
  std::string text = '\n' + line({titles.at(static_cast<std::size_t>(item.change)),
                                  {{"kind", kind.text()}, {"name", entry.name.text()}}});
  text += "  SHA-256 " + printable(entry.fingerprint) + '\n' + line(period_of(entry), "  ");
  if (const KnownRoot* root = known_root_with(entry.fingerprint))
    text += line({code::store_item_known, {{"root", root->title()}}}, "  ");
  return text + warning_lines(item.warnings, "  ");
}

}  // namespace

std::string render_json(const StoreReport& report, const Style& style) {
  Json items = Json::array();
  for (const StoreItem& item : report.items) items.push_back(item_json(item));
  return json_text({{"schema", "hrss-seal/trust/1"},
                    {"store", to_utf8_leniently(report.folder)},
                    {"items", items},
                    {"addresses", report.addresses},
                    {"warnings", messages_json(report.warnings)},
                    {"failures", messages_json(report.failures)}},
                   style);
}

std::string render_text(const StoreReport& report, const Style& /*style*/) {
  std::string text = line({code::store_heading, {{"path", report.folder}}});
  if (report.is_empty_store) text += line(code::store_empty);
  for (const StoreItem& item : report.items) text += item_text(item);
  if (!report.addresses.empty() || !report.warnings.empty()) text += '\n';
  for (const std::string& address : report.addresses) text += line({code::store_item_address, {{"address", address}}});
  return text + warning_lines(report.warnings, "");
}

}  // namespace hrss::trust
