#include "pdf/byte_range.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/file_view.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "messages/pdf.hpp"
#include "pdf/signature_dictionary.hpp"

namespace hrss::pdf {
namespace {

Facts facts_of(const std::vector<std::uint64_t>& numbers) {
  constexpr std::size_t most_shown = 8;
  std::vector<std::string> words;
  for (std::size_t i = 0; i < std::min(numbers.size(), most_shown); ++i) words.push_back(std::to_string(numbers[i]));
  return {{"range", '[' + join(words, " ") + ']'}};
}

/// One hexadecimal string, from its `<` to its `>`.
bool is_one_string(FileView file, const SignedRange& range) {
  if (range.gap_end - range.gap_start > 3 * limits::object_bytes) return false;
  const Bytes gap = file.read(range.gap_start, range.gap_end - range.gap_start);
  return as_text(gap).starts_with('<') && as_text(gap).find('>') == gap.size() - 1;
}

/// Some writers repeat an earlier signature's dictionary in their own update: the gap is then around the first copy.
bool was_in_gap(const Source& source, const FoundSignature& signature, const SignedRange& range) {
  FoundSignature original;
  with_qpdf([&] {
    Revision revision(source, range.revision.marker);
    original = read_signature(revision, signature.holder);
  });
  return original.contents_offset == range.gap_start && original.byte_range == signature.byte_range &&
         equal(original.contents, signature.contents);
}

}  // namespace

SignedRange read_signed_range(const Source& source, const FoundSignature& signature) {
  const FileView file = source.file;
  const std::vector<std::uint64_t>& numbers = signature.byte_range;
  const auto require = [&](bool holds, Code code) {
    if (!holds) throw Malformed(code, facts_of(numbers));
  };
  const std::uint64_t size = file.size();
  require(numbers.size() == 4 && numbers[0] + numbers[1] < numbers[2] && numbers[2] + numbers[3] <= size,
          code::byte_range_malformed);
  require(numbers[0] == 0, code::byte_range_start);
  const auto revision = revision_ending_at(file, numbers[2] + numbers[3]);
  require(revision && revision->marker > numbers[2], code::byte_range_end);
  const SignedRange range{numbers[1], numbers[2], numbers[2] + numbers[3], *revision};
  const bool is_later_copy = signature.contents_offset.value_or(size) >= range.end;
  require(is_one_string(file, range) &&
              (is_later_copy ? was_in_gap(source, signature, range) : signature.contents_offset == range.gap_start),
          code::byte_range_gap);
  return range;
}

crypto::Hasher PrefixHasher::after(crypto::Digest digest, std::uint64_t size) {
  auto prefix = prefixes_.find(digest);
  if (prefix == prefixes_.end() || prefix->second.size > size)
    prefix = prefixes_.insert_or_assign(digest, Prefix{crypto::Hasher(digest)}).first;
  auto& [hasher, done] = prefix->second;
  done += file_.stream(done, size - done, [&state = hasher](ByteView piece) { state.update(piece); });
  return hasher.fork();
}

Outcome RangeContent::stream(std::string_view /*scope*/, const ByteSink& sink) {
  prefixes_->file().stream(0, range_.gap_start, sink);
  prefixes_->file().stream(range_.gap_end, range_.end - range_.gap_end, sink);
  return Outcome::passed();
}

pki::Digests RangeContent::digests(std::span<const pki::Digesting> wanted, std::string_view scope) {
  if (!std::ranges::all_of(wanted, [](const pki::Digesting& each) { return each.prefix.empty(); }))
    return Content::digests(wanted, scope);
  pki::Digests found;
  for (const pki::Digesting& each : wanted) {
    crypto::Hasher hasher = prefixes_->after(each.digest, range_.gap_start);
    prefixes_->file().stream(range_.gap_end, range_.end - range_.gap_end,
                             [&](ByteView piece) { hasher.update(piece); });
    found.values.push_back(hasher.finish());
  }
  return found;
}

}  // namespace hrss::pdf
