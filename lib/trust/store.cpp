// The file has a line with the format's name and the size of the index; the index, which is a line with its SHA-256 and
// one of JSON; and then the values in DER.
#include "trust/store.hpp"

#include <sys/stat.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "base/output_file.hpp"
#include "base/text.hpp"
#include "messages/store.hpp"
#include "report/json_text.hpp"
#include "trust/store_folder.hpp"

namespace hrss::trust {
namespace {

constexpr std::string_view format_name = "hrss-seal trust store 1 ";
constexpr std::size_t longest_first_line = 64;

std::int64_t seconds_of(Time time) { return time.time_since_epoch().count(); }
Time time_of(const Json& seconds) { return Time(std::chrono::seconds(seconds.get<std::int64_t>())); }

Json index_row(const StoreEntry& entry) {
  Json row{{"role", role_names.at(static_cast<std::size_t>(entry.role))},
           {"sha256", entry.fingerprint},
           {"name", to_base64(entry.name.der)},
           {"from", seconds_of(entry.from)},
           {"size", entry.size}};
  if (entry.until) row["until"] = seconds_of(*entry.until);
  if (entry.is_indirect) row["indirect"] = true;
  if (const auto& next = entry.successor)
    row["successor"] = {{"sha256", next->fingerprint}, {"from", seconds_of(next->issued)}, {"dropped", next->dropped}};
  return row;
}

StoreEntry entry_in(const Json& row) {
  StoreEntry entry;
  const auto* role = std::find(role_names.begin(), role_names.end(), row.at("role").get<std::string>());
  if (role == role_names.end()) throw Malformed(code::store_damaged);
  entry.role = static_cast<Role>(role - role_names.begin());
  entry.fingerprint = row.at("sha256").get<std::string>();
  entry.name = der::parse(Blob(from_base64(row.at("name").get<std::string>()).value_or(Bytes())),
                          [](der::Reader& reader) { return pki::read_name(reader, "name"); });
  entry.from = time_of(row.at("from"));
  entry.size = row.at("size").get<std::uint64_t>();
  if (row.contains("until")) entry.until = time_of(row.at("until"));
  entry.is_indirect = row.contains("indirect");
  if (const auto next = row.find("successor"); next != row.end()) {
    entry.successor = {next->at("sha256").get<std::string>(), time_of(next->at("from")),
                       next->at("dropped").get<std::string>()};
  }
  return entry;
}

}  // namespace

std::string fingerprint_of(ByteView der) { return to_hex(crypto::hash(crypto::Digest::sha256, der)); }

Store::Store(std::string folder) : folder_(std::move(folder)), file_(open_store_file(folder_)) {
  try {
    if (file_.is_open()) read_index();
  } catch (const Json::exception&) {
    fail_as_damaged();
  } catch (const Malformed&) {
    fail_as_damaged();
  }
}

void Store::fail_as_damaged() const { throw CannotRun(code::store_damaged, {{"path", store_file(folder_)}}); }

void Store::read_index() {
  const std::uint64_t file_size = file_.view().size();
  const Bytes head = file_.view().read(0, longest_first_line);
  const std::string_view line = as_text(head).substr(0, as_text(head).find('\n'));
  if (!line.starts_with(format_name)) fail_as_damaged();
  const std::uint64_t index_size = parse_unsigned(line.substr(format_name.size())).value_or(file_size);
  if (index_size >= file_size) fail_as_damaged();
  const Bytes sealed = file_.view().read(line.size() + 1, index_size);
  // The index decides which CRLs are read at all, so damage to it must not pass either.
  const std::string_view checksum = as_text(sealed).substr(0, as_text(sealed).find('\n'));
  const std::string_view text = as_text(sealed).substr(checksum.size());
  if (checksum != fingerprint_of(as_bytes(text))) fail_as_damaged();
  const Json index = Json::parse(text);
  std::uint64_t offset = line.size() + 1 + index_size;
  for (const Json& row : index.at("entries")) {
    StoreEntry& entry = entries.emplace_back(entry_in(row));
    if (entry.size > file_size) fail_as_damaged();
    entry.offset = offset;
    offset += entry.size;
  }
  if (offset != file_size) fail_as_damaged();
  addresses = index.at("addresses").get<std::vector<std::string>>();
}

void Store::save() const {
  Json rows = Json::array();
  for (const StoreEntry& entry : entries) rows.push_back(index_row(entry));
  const std::string text = '\n' + Json{{"addresses", addresses}, {"entries", rows}}.dump() + '\n';
  const std::string index = fingerprint_of(as_bytes(text)) + text;
  OutputFile file({store_file(folder_), Overwrite::allowed, Readers::owner_only});
  // Nothing in it is secret: the folder decides who may read.
  fchmod(file.descriptor(), 0644);
  file.write(as_bytes(std::string(format_name) + std::to_string(index.size()) + '\n' + index));
  for (const StoreEntry& entry : entries) {
    if (!entry.unsaved.empty()) {
      file.write(entry.unsaved);
    } else if (file_.view().stream(entry.offset, entry.size, [&](ByteView piece) { file.write(piece); }) !=
               entry.size) {
      fail_as_damaged();
    }
  }
  file.commit();
}

void Store::update(const std::string& folder, const std::function<bool(Store&)>& change) {
  if (Store trial(folder); !is_folder(folder)) {
    if (!change(trial)) return;
    make_store_folder(folder);
  }
  const UpdateLock lock = lock_for_update(store_file(folder));
  Store store(folder);
  if (change(store)) store.save();
}

StoreEntry* Store::find(std::string_view fingerprint) {
  const auto found = std::find_if(entries.begin(), entries.end(),
                                  [&](const StoreEntry& each) { return each.fingerprint == fingerprint; });
  return found != entries.end() ? &*found : nullptr;
}

template <class Value>
Value Store::parsed(const StoreEntry& entry, Value (*parse)(const Blob&)) const {
  if (!entry.unsaved.empty()) return parse(entry.unsaved);
  const Blob der(file_.view().read(entry.offset, entry.size));
  if (fingerprint_of(der) != entry.fingerprint) fail_as_damaged();
  try {
    return parse(der);
  } catch (const Malformed&) {
    fail_as_damaged();
  }
}

pki::CertificatePtr Store::certificate(const StoreEntry& entry) const { return parsed(entry, pki::parse_certificate); }
pki::CrlPtr Store::crl(const StoreEntry& entry) const { return parsed(entry, pki::parse_crl); }
seal::SealListPtr Store::seal_list(const StoreEntry& entry) const { return parsed(entry, seal::parse_seal_list); }

pki::Trust Store::certificates() const {
  // Whether an algorithm is too weak is for each verification to say.
  pki::Trust trust{.accepts_weak = true};
  for (const StoreEntry& entry : entries) {
    if (entry.is_certificate())
      (entry.role == Role::anchor ? trust.anchors : trust.intermediates).push_back(certificate(entry));
  }
  return trust;
}

}  // namespace hrss::trust
