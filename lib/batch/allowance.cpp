#include "batch/allowance.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"

namespace hrss::batch {
namespace {

constexpr std::uint64_t listing_cost = 1 << 10;
constexpr std::uint64_t visiting_cost = 8 << 10;
/// Text is tried as PEM, hex and base64, each of which makes a copy.
constexpr std::uint64_t text_cost = 3;
/// No member with a signature of its own packs into less.
constexpr std::uint64_t bytes_per_result = 100;

}  // namespace

Allowance::Allowance(std::uint64_t archive_size)
    : bytes_(limits::unpacked_bytes + limits::archive_expansion * archive_size),
      members_(limits::package_entries),
      results_(limits::results_per_file + archive_size / bytes_per_result) {}

Message Allowance::exhausted() { return {code::limit_archive_size, {{"limit", limits::archive_expansion}}}; }

void Allowance::spend(std::uint64_t bytes) {
  const bool fits = bytes <= bytes_;
  bytes_ -= std::min(bytes, bytes_);
  if (!fits) throw Undecided(exhausted());
}

void Allowance::list_members(std::uint64_t count, const std::string& path) {
  if (count > members_) {
    bytes_ = 0;
    throw Undecided(code::limit_entries, {{"limit", limits::package_entries}});
  }
  members_ -= count;
  spend(count * (listing_cost + 2 * path.size()));
}

void Allowance::visit_member() { spend(visiting_cost); }

void Allowance::read_member(const InputFile& member) {
  const std::string_view head = as_text(member.head());
  const bool is_binary = head.starts_with("PK\x03\x04") || head.starts_with("%PDF-") ||
                         seal::kind_of(member.head()) != seal::Kind::unknown;
  if (!is_binary) spend(text_cost * member.view().size());
}

void Allowance::open_member(formats::Unwrapped& member) {
  if (!member.kind().format->is_document) return;
  if (const auto outline = zip::find_outline(member.file().view())) {
    spend(outline->names.size() * listing_cost);
    spend(outline->unpacked_size);
    // Its parts are parsed and hashed too. Up to the usual expansion that is the job, and beyond it a bomb's doing.
    const std::uint64_t usual = limits::archive_expansion * member.file().view().size();
    spend(text_cost * (outline->unpacked_size - std::min(outline->unpacked_size, usual)));
  }
}

void Allowance::count_results(std::uint64_t count) {
  if (count > results_) bytes_ = 0;
  results_ -= std::min(count, results_);
}

}  // namespace hrss::batch
