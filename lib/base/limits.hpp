#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>

/// Bounds on what a file from a stranger can make us do. man/limits.md states them for users.
namespace hrss::limits {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20;

/// A seal, signature, picture, key or certificate file. Vendors' largest seals are under 1 MiB.
inline constexpr std::size_t object_bytes = 32 * mebibyte;
/// A CRL of a million entries takes about 50 MiB.
inline constexpr std::size_t evidence_bytes = 256 * mebibyte;
/// A certificate inside a time stamp inside a signature is about 25 levels down.
inline constexpr int asn1_depth = 64;
/// Members of one list: owners, extensions, name attributes, the values in a PEM file.
inline constexpr std::size_t list_members = 10'000;
/// Each one is a node in memory while `dump` runs.
inline constexpr std::size_t dumped_fields = 1'000'000;
/// Further deviations of one value add nothing for the reader of a report.
inline constexpr std::size_t reported_deviations = 50;
/// The national PKI is three or four certificates deep.
inline constexpr std::size_t path_length = 12;
/// Issuers tried for one certificate: cross-signed bundles could otherwise take exponential time.
inline constexpr int path_attempts = 200;
/// Ranges of one scope, and how often they may run over the same bytes.
inline constexpr std::size_t scope_ranges = 1'000;
inline constexpr std::uint64_t scope_passes = 4;
/// Seals or signatures in one file. Each costs signature checks, and perhaps a pass over the original.
inline constexpr std::size_t results_per_file = 1'000;
/// Embedded values of one structure that turn out to be damaged. Each costs an exception.
inline constexpr int damaged_inner_values = 100;

/// Files in an OFD, and their total size unpacked.
inline constexpr std::size_t package_entries = 100'000;
inline constexpr std::uint64_t package_bytes = std::uint64_t{4} << 30;
/// Archives inside one another: mail brings a ZIP of each month's ZIPs, and hardly more.
inline constexpr int archive_depth = 4;
/// A member of an archive, or a document in base64, is held in memory.
inline constexpr std::size_t unpacked_bytes = 256 * mebibyte;
/// What an archive may unpack to beyond that, for each of its bytes. Documents are packed already, and shrink little.
inline constexpr std::uint64_t archive_expansion = 20;
/// A path in a package's XML, and how many of them lead to a part, or to none: each of those costs a search.
inline constexpr std::size_t location_bytes = 1'024;
inline constexpr std::size_t locations = 3 * package_entries;
inline constexpr std::size_t absent_parts = 5'000;
/// Characters on one page that is searched for a keyword.
inline constexpr std::size_t page_glyphs = 1'000'000;
/// Signers of one signed data, each of whom costs a pass over its content.
inline constexpr std::size_t signers = 16;
inline constexpr std::size_t xml_bytes = 64 * mebibyte;
/// Tags and attributes of one part: its tree then stays under 500 MiB.
inline constexpr std::size_t xml_nodes = 4'000'000;
/// Real pages nest blocks about ten deep.
inline constexpr int xml_depth = 256;
/// A PDF of 100,000 pages has about a third of this.
inline constexpr std::size_t pdf_objects = 1'000'000;
/// One cross-reference or object stream unpacked, and all of them for each byte of the file. Real ones are under
/// 1 MiB, and shrink to about a tenth.
inline constexpr std::size_t pdf_stream_bytes = 16 * mebibyte;
inline constexpr std::size_t pdf_expansion = 30;
/// Table entries read and values compared, over all revisions: enough for a seal on each of 1,000 pages.
inline constexpr std::size_t pdf_comparison_steps = 40'000'000;
/// Signatures share the pass over what precedes them. This bounds what follows their Contents, beyond one pass.
inline constexpr std::uint64_t pdf_rehashed_bytes = std::uint64_t{1} << 30;
/// Streams that need another stream to be read: the stack that this may take, and the object streams whose own
/// description lies in an object stream. Producers go one level deep, which takes a few KiB, and write none of those.
inline constexpr std::size_t pdf_stack_bytes = 256 << 10;
inline constexpr int pdf_stream_links = 32;
/// Parents of a page or a form field.
inline constexpr int pdf_depth = 64;
/// Seals, and as many certificates, that a run keeps parsed, and the input that each kind may keep in memory.
inline constexpr std::size_t remembered_values = 512;
inline constexpr std::size_t remembered_bytes = 32 * mebibyte;
/// Entries that one step of a report names.
inline constexpr std::size_t named_entries = 1'000;

/// A scan to normalise. An A4 page at 600 dpi has 35 million.
inline constexpr std::uint64_t scan_pixels = 64'000'000;

/// How long a server or a status command may take, unless the user says otherwise.
inline constexpr std::chrono::seconds usual_answer_time{15};
/// A sign command may wait for someone to touch a device.
inline constexpr std::chrono::seconds signing_time{120};
inline constexpr long redirects = 5;
/// An OCSP answer, a time stamp, or a status command's output: real ones are a few KiB.
inline constexpr std::size_t answer_bytes = mebibyte;
inline constexpr std::size_t fetched_list_bytes = 64 * mebibyte;
/// Up to this far ahead of a time-stamp authority, waiting is less trouble than setting the clock.
inline constexpr std::chrono::seconds clock_lead{10};

}  // namespace hrss::limits
