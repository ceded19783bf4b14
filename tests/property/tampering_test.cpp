// No changed byte under a signature, and no cut, leaves a file valid. A fixed seed picks each change.
#include <gtest/gtest.h>

#include "demo/sample_ofd.hpp"
#include "demo/sample_pdf.hpp"
#include "der/element.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/seeds.hpp"
#include "property/dice.hpp"
#include "verify/jobs.hpp"

namespace hrss::test {
namespace {

using fuzz::MemoryFile;
using fuzz::verifier;
using fuzz::world;
using Check = std::function<bool(ByteView)>;

bool is_valid(const Report& report) {
  EXPECT_FALSE(report.error) << report.error->text();
  return report.verdict() == Verdict::valid;
}

bool is_valid_seal(ByteView file) {
  return is_valid(verify::report_on(MemoryFile(file).path(), verify::seal_job(verifier())));
}

bool signs(ByteView signature, ByteView original) {
  return is_valid(
      verify::report_on(MemoryFile(signature).path(), verify::signature_job(MemoryFile(original).path(), verifier())));
}

bool is_valid_signature(ByteView file) { return signs(file, as_bytes(world().data)); }

bool is_valid_document(ByteView file) {
  return is_valid(verify::report_on(MemoryFile(file).path(), verify::signature_job(std::nullopt, verifier())));
}

Bytes stamped_document() {
  return demo::stamp_sample(zip::zip_of(demo::sample_entries("12")), seal::parse_seal(Blob(world().seal_der())).value,
                            world().owner.identity(), signed_at);
}

Bytes stamped_pdf(ByteView document) {
  return demo::stamp_sample_pdf(document, seal::parse_seal(Blob(world().seal_der())).value, world().owner.identity(),
                                signed_at);
}

/// `part` lies in `file`. With a `stride` above 1, one byte in about that many is changed.
void expect_changes_noticed(ByteView file, ByteView part, const Check& accepts, std::size_t stride = 1) {
  ASSERT_TRUE(accepts(file));
  Dice dice(1);
  const auto start = static_cast<std::size_t>(part.data() - file.data());
  for (std::size_t at = start; at < start + part.size(); at += 1 + dice.below(2 * stride - 1)) {
    Bytes changed = to_bytes(file);
    changed[at] ^= static_cast<std::uint8_t>(dice.flip() ? 1U << dice.below(8) : 1 + dice.below(255));
    EXPECT_FALSE(accepts(changed)) << "byte " << at << " from " << int{file[at]} << " to " << int{changed[at]};
  }
}

void expect_cuts_noticed(ByteView file, const Check& accepts) {
  ASSERT_TRUE(accepts(file));
  for (std::size_t size = 0; size < file.size(); ++size)
    EXPECT_FALSE(accepts(file.first(size))) << "cut to " << size << " of " << file.size();
}

/// The body, and the signature's value after the count of unused bits, which vendors get wrong and we pass over.
void expect_signed_bytes_protected(const Bytes& file, const Check& accepts) {
  expect_changes_noticed(file, der::peek(file, {0})->whole, accepts);
  expect_changes_noticed(file, der::peek(file, {3})->content.subspan(1), accepts);
}

TEST(Tampering, ASeal) {
  expect_signed_bytes_protected(world().seal_der(), is_valid_seal);
  expect_cuts_noticed(world().seal_der(), is_valid_seal);
}

TEST(Tampering, ASignature) {
  expect_signed_bytes_protected(world().signature_der(), is_valid_signature);
  expect_cuts_noticed(world().signature_der(), is_valid_signature);
}

TEST(Tampering, TheCertificateBesideASeal) {
  const Bytes file = world().seal_der();
  expect_changes_noticed(file, der::peek(der::peek(file, {1})->content, {0})->whole, is_valid_seal);
}

TEST(Tampering, TheOriginal) {
  const Bytes signature = world().signature_der();
  const ByteView original = as_bytes(world().data);
  const Check accepts = [&](ByteView changed) { return signs(signature, changed); };
  expect_changes_noticed(original, original, accepts);
  expect_cuts_noticed(original, accepts);
}

TEST(Tampering, EachProtectedEntryOfADocument) {
  // A run costs a new ZIP and four signature checks, and a digest treats all places alike.
  constexpr std::size_t stride = 8;
  const Files files = unzip_files(stamped_document());
  for (const auto& entry : files) {
    // Later seals must be able to extend the list.
    if (entry.first.ends_with("Signatures.xml")) continue;
    SCOPED_TRACE(entry.first);
    const Check accepts = [&](ByteView content) {
      Files changed = files;
      changed[entry.first] = as_text(content);
      return is_valid_document(zip_files(changed));
    };
    const ByteView content = as_bytes(entry.second);
    const bool is_value = entry.first.ends_with("SignedValue.dat");
    expect_changes_noticed(content, is_value ? der::peek(content, {0})->whole : content, accepts, stride);
    EXPECT_FALSE(accepts(content.first(content.size() - 1)));
    EXPECT_FALSE(accepts({}));
  }
}

TEST(Tampering, ADocumentCutAnywhere) { expect_cuts_noticed(stamped_document(), is_valid_document); }

TEST(Tampering, TheSignedRangesOfAPdf) {
  constexpr std::size_t stride = 4;
  const Bytes file = stamped_pdf(demo::sample_pdf("12"));
  const std::size_t gap_start = as_text(file).rfind("<3082");
  const std::size_t gap_end = as_text(file).find('>', gap_start);
  ASSERT_NE(gap_end, std::string_view::npos);
  expect_changes_noticed(file, ByteView(file).first(gap_start + 1), is_valid_document, stride);
  expect_changes_noticed(file, ByteView(file).subspan(gap_end), is_valid_document);
}

TEST(Tampering, APdfCutAnywhere) { expect_cuts_noticed(stamped_pdf(demo::sample_pdf("12")), is_valid_document); }

TEST(Tampering, APdfCutInItsSecondSealIsValidOnlyAsTheFileThatItWas) {
  constexpr std::size_t stride = 37;
  const Bytes once = stamped_pdf(demo::sample_pdf("12"));
  const Bytes twice = stamped_pdf(once);
  ASSERT_TRUE(is_valid_document(twice));
  EXPECT_TRUE(is_valid_document(ByteView(twice).first(once.size())));
  for (std::size_t size = once.size() + 1; size < twice.size(); size += size + 2 * stride < twice.size() ? stride : 1)
    EXPECT_FALSE(is_valid_document(ByteView(twice).first(size))) << "cut to " << size << " of " << twice.size();
}

}  // namespace
}  // namespace hrss::test
