#include "seal/seal_list.hpp"

#include "messages/asn1.hpp"
#include "seal/typed_id.hpp"

namespace hrss::seal {
namespace {

using der::Reader;
using der::Tag;

void read_entry(Reader& fields, ListContent::Entry& entry) {
  entry.id = fields.text("esID", Tag::ia5_string);
  entry.revoked_at = fields.time("revokedAt", Tag::generalized_time);
  if (!fields.at_end()) entry.reason = fields.text("reason", Tag::utf8_string);
}

void read_content(Reader& fields, ListContent& content) {
  const std::string id = fields.text("id", Tag::ia5_string);
  if (id != seal_list_id) fields.fail(code::unexpected_value, {{"expected", seal_list_id}, {"actual", id}});
  const std::int64_t version = fields.integer("version");
  if (version != seal_list_version)
    fields.fail(code::unexpected_value, {{"expected", seal_list_version}, {"actual", version}});
  const std::int64_t number = fields.integer("number");
  if (number < 0) fields.fail(code::unexpected_value, {{"expected", "≥ 0"}, {"actual", number}});
  content.number = static_cast<std::uint64_t>(number);
  content.this_update = fields.time("thisUpdate", Tag::generalized_time);
  content.next_update = fields.time("nextUpdate", Tag::generalized_time);
  fields.sequence("entries", [&](Reader& entries) {
    while (!entries.at_end())
      entries.sequence({}, [&](Reader& entry) { read_entry(entry, content.entries.emplace_back()); });
  });
}

}  // namespace

SealListPtr read_seal_list(Reader& reader) {
  auto list = std::make_shared<SealList>();
  list->der = reader.sequence("SealRevocationList", [&](Reader& fields) {
    const Blob message = fields.sequence("tbs", [&](Reader& inner) { read_content(inner, list->content); });
    list->signer = pki::read_wrapped_certificate(fields, "cert");
    const pki::Algorithm algorithm{fields.oid("signAlgID"), {}};
    list->signature = pki::SignedBytes::read(fields, "signedValue", message, algorithm);
  });
  for (const ListContent::Entry& entry : list->content.entries) list->by_id.emplace(normalized_id(entry.id), &entry);
  return list;
}

SealListPtr parse_seal_list(const Blob& der) { return der::parse(der, read_seal_list); }

bool is_same_maker(const pki::Certificate& left, const pki::Certificate& right) {
  return left.subject.matches(right.subject) && left.issuer.matches(right.issuer);
}

}  // namespace hrss::seal
