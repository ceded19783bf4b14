#include "issue/revoke_files.hpp"

#include <algorithm>
#include <filesystem>

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "base/output_file.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "der/armor.hpp"
#include "messages/files.hpp"
#include "messages/making.hpp"
#include "seal/check_format.hpp"
#include "seal/typed_id.hpp"
#include "verify/jobs.hpp"

namespace hrss::issue {
namespace {

namespace fs = std::filesystem;

/// An ID under GB/T 38540 may have dots and slashes too, as in 2026/07 or 1.2.156.
bool looks_like_path(const std::string& text) {
  const fs::path path(text);
  const std::string ending = to_lower(path.extension().string());
  const bool has_extension =
      ending == ".b64" || (ending.size() >= 3 && ending.size() <= 5 &&
                           ending.find_first_not_of(".abcdefghijklmnopqrstuvwxyz") == std::string::npos);
  return has_extension || text.starts_with("~/") || text.starts_with('/') ||
         text.find_first_of("*\\") != std::string::npos ||
         (path.has_parent_path() && is_folder(path.parent_path().string()));
}

void add_seals_in(const std::string& path, RevocationRequest& request) {
  try {
    const std::vector<Blob> values = der::split_bundle(Blob(read_file(path, limits::object_bytes)));
    if (values.empty()) throw Malformed(code::file_empty);
    for (const Blob& der : values) {
      seal::require_kind(der, seal::Kind::seal);
      request.seals.push_back(seal::parse_seal(der).value);
    }
  } catch (const Malformed& damage) {
    throw Refusal(code::revoked_file_no_seal, {{"path", path}}, {damage.message()});
  }
}

void add_target(const std::string& target, RevocationRequest& request) {
  const std::string name = path_exists(target) ? target : std::string(typed::trimmed(target));
  // A seal's papers may be kept in a folder that is named after it.
  const bool is_hrss_id = !seal::check_hrss_seal_id(seal::normalized_id(name)).is_fault();
  if (!is_hrss_id && (name == standard_stream || path_exists(name))) return add_seals_in(name, request);
  if (looks_like_path(name)) throw CannotRun(code::revoked_file_missing, {{"path", name}});
  request.ids.push_back(seal::read_id_to_revoke(name));
}

RevocationRequest request_of(const RevokeOptions& options) {
  RevocationRequest request = options.request;
  if (options.exact_ids) {
    request.ids = options.targets;
    return request;
  }
  for (const std::string& target : options.targets) add_target(target, request);
  return request;
}

seal::SealListPtr read_existing_list(const std::string& path) {
  try {
    const std::vector<Blob> values = der::split_bundle(Blob(read_file(path, limits::evidence_bytes)));
    if (values.size() != 1) throw Malformed(code::input_not_single, {{"path", path}, {"count", values.size()}});
    seal::require_kind(values[0], seal::Kind::seal_list);
    return seal::parse_seal_list(values[0]);
  } catch (const Malformed& damage) {
    throw Refusal(code::list_not_extended, {{"path", path}}, {damage.message()});
  }
}

bool holds_list_of(const std::string& path, const pki::Certificate& maker) {
  try {
    InputFile file(path);
    // The folder may be full of large documents, which are not worth reading to their end.
    const bool is_list = seal::kind_of(file.head()) == seal::Kind::seal_list;
    const auto values = der::split_bundle(Blob(file.read_all(is_list ? limits::evidence_bytes : limits::mebibyte)));
    return std::any_of(values.begin(), values.end(), [&](const Blob& der) {
      return seal::kind_of(der) == seal::Kind::seal_list &&
             seal::is_same_maker(*seal::parse_seal_list(der)->signer, maker);
    });
  } catch (const Error&) {
    return false;
  }
}

/// A new list beside an old one most often comes of a mistyped name.
Messages warn_of_lists_beside(const std::string& path, const pki::Certificate& maker) {
  const fs::path folder = fs::path(path).parent_path();
  std::vector<std::string> others;
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error); entry != fs::directory_iterator();
       entry.increment(error)) {
    const std::string other = (folder / entry->path().filename()).string();
    const bool has_content = entry->is_regular_file(error) && entry->file_size(error) > 0;
    if (has_content && holds_list_of(entry->path().string(), maker)) others.push_back(other);
  }
  std::sort(others.begin(), others.end());
  Messages warnings;
  warnings.reserve(others.size());
  for (const std::string& other : others) warnings.push_back({code::list_beside_another, {{"path", other}}});
  return warnings;
}

}  // namespace

Receipt update_seal_list(const RevokeOptions& options) {
  const std::string& path = options.list;
  if (options.list_must_exist && !path_exists(path)) throw Refusal(code::list_missing, {{"path", path}});
  const Destination destination{path, Overwrite::allowed};
  check_destination(destination, options.maker.files());
  const RevocationRequest request = request_of(options);
  const pki::Identity identity = keys::load_identity(options.maker);
  const auto lock = lock_for_update(path);
  const seal::SealListPtr earlier = options.list_must_exist || path_exists(path) ? read_existing_list(path) : nullptr;
  IssuedList list = revoke_seals(request, earlier.get(), identity, current_time());
  if (!earlier) append(list.warnings, warn_of_lists_beside(path, *identity.certificate()));
  write_file(destination, list.der);
  return {.command = "revoke-seal",
          .output = path,
          .maker = pki::summarize(*identity.certificate()),
          .list = Receipt::List{.number = list.content.number,
                                .period = {list.content.this_update, list.content.next_update},
                                .entries = list.content.entries.size(),
                                .created = !earlier},
          .warnings = list.warnings};
}

}  // namespace hrss::issue
