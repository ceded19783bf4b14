#include "batch/zip_folder.hpp"

#include <unistd.h>

#include <new>
#include <tuple>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"

namespace hrss::batch {

ZipFolder::ZipFolder(const InputFile& file, ZipFolder* outer)
    : depth_(outer != nullptr ? outer->depth_ + 1 : 1),
      zip_(file.descriptor()),
      own_allowance_{limits::unpacked_bytes + limits::archive_expansion * size_of(file.descriptor()),
                     limits::package_entries},
      allowance_(outer != nullptr ? outer->allowance_ : own_allowance_) {
  const zip::Layout& layout = zip_.layout();
  if (depth_ > limits::archive_depth) throw Undecided(code::limit_archive_depth, {{"limit", limits::archive_depth}});
  if (layout.names.size() > allowance_.members)
    throw Undecided(code::limit_entries, {{"limit", limits::package_entries}});
  allowance_.members -= layout.names.size();
  if (zip_.leading_bytes() > 0) gap_ = Message(code::leading_bytes, {{"count", zip_.leading_bytes()}, {"start", "…"}});
  if (!layout.unlisted.empty()) gap_ = Message(code::zip_ambiguous, {{"entry", layout.unlisted.front()}});
  for (std::uint64_t index = 0; index < layout.names.size(); ++index) {
    if (layout.names[index].is_folder() && zip_.archive().size(index) == 0) continue;
    const std::string name = zip::readings_of(layout.names[index]).likely;
    if (!members_.emplace(file.path() + "!/" + name, index).second)
      gap_ = Message(code::entry_repeated, {{"entry", name}});
  }
}

std::vector<std::string> ZipFolder::paths() const {
  std::vector<std::string> all;
  all.reserve(members_.size());
  for (const auto& member : members_) all.push_back(member.first);
  return all;
}

void ZipFolder::require_readable(const std::string& path) {
  const std::uint64_t index = members_.at(path);
  const std::uint64_t size = zip_.archive().size(index);
  if (size > limits::unpacked_bytes)
    throw Undecided(code::limit_entry_size, {{"entry", path}, {"limit", limits::unpacked_bytes}});
  if (size > allowance_.bytes) throw Undecided(code::limit_archive_size, {{"limit", limits::archive_expansion}});
  std::ignore = zip_.archive().head(index, 0);
}

InputFile ZipFolder::open(const std::string& path) {
  require_readable(path);
  const std::uint64_t index = members_.at(path);
  allowance_.bytes -= zip_.archive().size(index);
  Descriptor content = memory_file({});
  zip_.archive().stream(index, [&](ByteView piece) {
    if (!write_fully(content.get(), piece)) throw std::bad_alloc();
  });
  lseek(content.get(), 0, SEEK_SET);
  return {path, std::move(content)};
}

std::optional<InputFile> ZipFolder::head_if_large(const std::string& path) {
  constexpr std::size_t head_size = 4096;
  const std::uint64_t index = members_.at(path);
  if (zip_.archive().size(index) <= limits::mebibyte) return std::nullopt;
  return InputFile(path, memory_file(zip_.archive().head(index, head_size)));
}

}  // namespace hrss::batch
