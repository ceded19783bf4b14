#include "issue/register_output.hpp"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/answers.hpp"
#include "messages/register.hpp"
#include "messages/reports.hpp"
#include "report/csv.hpp"
#include "report/json_text.hpp"
#include "report/plain_words.hpp"

namespace hrss::issue {
namespace {

using Row = std::array<std::string, 10>;

Row labels() {
  const std::array codes{code::label_file,      code::register_id,         code::register_name,
                         code::register_owners, code::register_ends,       code::register_ends_with,
                         code::register_status, code::register_renewed_by, code::label_reason,
                         code::register_note};
  Row row;
  std::ranges::transform(codes, row.begin(), [](Code label) { return Message(label).text(); });
  return row;
}

Row cells(const RegisteredSeal& entry) {
  const std::array statuses{code::register_valid,   code::register_unchecked, code::register_not_yet_valid,
                            code::register_expired, code::register_revoked,   code::register_invalid,
                            code::register_damaged};
  const std::string status = Message(statuses.at(static_cast<std::size_t>(entry.status))).text();
  const std::string reason = entry.reason ? for_people(*entry.reason) : "";
  if (!entry.seal) return {entry.file, "", "", "", "", "", status, "", reason, ""};
  std::vector<std::string> owners(entry.owners.size());
  std::ranges::transform(entry.owners, owners.begin(), [](const ListedOwner& owner) {
    return owner.certificate ? owner.certificate->name : owner.digest.value_or("?");
  });
  std::vector<std::string> notes(entry.warnings.size());
  std::ranges::transform(entry.warnings, notes.begin(), for_people);
  const std::array parts{code::register_the_seal, code::register_an_owner, code::register_the_maker};
  return {entry.file,
          entry.seal->info.id,
          entry.seal->info.name,
          join(owners, "; "),
          local_time(entry.ending.time),
          Message(parts.at(static_cast<std::size_t>(entry.ending.part)), {{"name", entry.ending.holder}}).text(),
          status,
          entry.renewed_by.value_or(""),
          reason,
          join(notes, " ")};
}

std::string as_text_block(const Row& row) {
  const Row names = labels();
  std::string text = printable(row.front()) + '\n';
  for (std::size_t column = 1; column < row.size(); ++column) {
    if (row.at(column).empty()) continue;
    text.append("  ").append(names.at(column)).append(": ").append(printable(row.at(column))).append("\n");
  }
  return text;
}

Json owner_json(const ListedOwner& owner) {
  Json json = Json::object();
  if (owner.certificate) {
    json["subject"] = owner.certificate->subject;
    json["serial"] = owner.certificate->serial;
    json["valid_to"] = format_time(owner.certificate->validity.end);
  }
  if (owner.digest) json["digest"] = *owner.digest;
  return json;
}

Json entry_json(const RegisteredSeal& entry, Time at) {
  constexpr std::array statuses{"valid", "unchecked", "not-yet-valid", "expired", "revoked", "invalid", "damaged"};
  constexpr std::array parts{"seal", "owner", "maker"};
  Json json{{"schema", "hrss-seal/register/1"},
            {"file", entry.file},
            {"verified_at", format_time(at)},
            {"status", statuses.at(static_cast<std::size_t>(entry.status))}};
  if (entry.reason) json["reason"] = message_json(*entry.reason);
  if (!entry.seal) return json;
  json["id"] = entry.seal->info.id;
  json["name"] = entry.seal->info.name;
  json["owners"] = Json::array();
  for (const ListedOwner& owner : entry.owners) json["owners"].push_back(owner_json(owner));
  json["ends_at"] = format_time(entry.ending.time);
  json["first_to_end"] = parts.at(static_cast<std::size_t>(entry.ending.part));
  if (entry.ending.part != Ending::Part::seal) json["first_to_end_name"] = entry.ending.holder;
  if (entry.renewed_by) json["renewed_by"] = *entry.renewed_by;
  for (const Message& warning : entry.warnings) json["warnings"].push_back(message_json(warning));
  return json;
}

}  // namespace

std::string register_header(const Style& style) {
  return style.format == Format::csv ? std::string(csv_start) + csv_line(labels()) : "";
}

std::string render_entry(const RegisteredSeal& entry, Time at, const Style& style) {
  if (style.format == Format::json) return json_text(entry_json(entry, at), style);
  return style.format == Format::csv ? csv_line(cells(entry)) : as_text_block(cells(entry));
}

}  // namespace hrss::issue
