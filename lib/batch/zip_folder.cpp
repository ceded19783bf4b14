#include "batch/zip_folder.hpp"

#include <unistd.h>

#include <new>
#include <tuple>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"

namespace hrss::batch {
namespace {

/// How many times slower bzip2 can be than deflate.
constexpr std::uint64_t block_cost = 4;

}  // namespace

ZipFolder::ZipFolder(const InputFile& file, ZipFolder* outer)
    : depth_(outer != nullptr ? outer->depth_ + 1 : 1),
      own_allowance_(file.view().size()),
      allowance_(outer != nullptr ? outer->allowance_ : own_allowance_),
      zip_(checked(file.view())) {
  const zip::Layout& layout = zip_.layout();
  allowance_.spend(layout.inflated);
  allowance_.list_members(layout.names.size(), file.path());
  if (zip_.leading_bytes() > 0) gap_ = Message(code::leading_bytes, {{"count", zip_.leading_bytes()}, {"start", "…"}});
  if (!layout.unlisted.empty()) gap_ = Message(code::zip_ambiguous, {{"entry", layout.unlisted.front()}});
  for (std::uint64_t index = 0; index < layout.names.size(); ++index) {
    if (layout.names[index].is_folder() && zip_.archive().size(index) == 0) continue;
    const std::string name = zip::readings_of(layout.names[index]).likely;
    if (!members_.emplace(file.path() + "!/" + name, index).second)
      gap_ = Message(code::entry_repeated, {{"entry", name}});
  }
}

zip::CheckedZip ZipFolder::checked(FileView file) {
  if (depth_ > limits::archive_depth) throw Undecided(code::limit_archive_depth, {{"limit", limits::archive_depth}});
  try {
    return {file, allowance_.bytes()};
  } catch (const Malformed& damage) {
    if (damage.message().code == code::limit_expansion) allowance_.spend(allowance_.bytes() + 1);
    // How much was inflated before the damage showed is not known, but it was no more than this.
    if (const auto outline = depth_ > 1 ? zip::find_outline(file) : std::nullopt)
      allowance_.spend(std::min(outline->unpacked_size, allowance_.bytes()));
    throw;
  }
}

/// More of it has been unpacked than was asked for.
void ZipFolder::spend_on_unfinished(std::uint64_t index) {
  allowance_.spend(zip_.archive().is_packed_in_blocks(index) ? block_cost * limits::mebibyte : 32 << 10);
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
  if (size > allowance_.bytes()) throw Undecided(Allowance::exhausted());
  std::ignore = zip_.archive().head(index, 0);
}

InputFile ZipFolder::open(const std::string& path) {
  require_readable(path);
  const std::uint64_t index = members_.at(path);
  allowance_.spend(zip_.archive().size(index) * (zip_.archive().is_packed_in_blocks(index) ? block_cost : 1));
  Descriptor content = memory_file({});
  try {
    zip_.archive().stream(index, [&](ByteView piece) {
      if (!write_fully(content.get(), piece)) throw std::bad_alloc();
    });
  } catch (const Malformed&) {
    spend_on_unfinished(index);
    throw;
  }
  lseek(content.get(), 0, SEEK_SET);
  return {path, std::move(content)};
}

std::optional<InputFile> ZipFolder::head_if_large(const std::string& path) {
  constexpr std::size_t head_size = 4096;
  const std::uint64_t index = members_.at(path);
  if (zip_.archive().size(index) <= limits::mebibyte) return std::nullopt;
  spend_on_unfinished(index);
  return InputFile(path, memory_file(zip_.archive().head(index, head_size)));
}

}  // namespace hrss::batch
