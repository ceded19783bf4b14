#pragma once

#include "support/pdf_files.hpp"

/// Most mutations of a PDF would break its offsets or its signatures. Those of an outline break neither, because the
/// file is laid out and signed afterwards. Each `@` is followed by a word, and by that word's text on the next lines:
///
///   @7         object 7
///   @evidence  objects 50 to 53: a certificate, a CRL, an OCSP answer and a time stamp
///   @end       closes a revision; the text goes into its trailer
///   @pack      the same, with an object stream and a cross-reference stream
///   @sign      closes a revision with ECDSA signed data; the text goes into the signature's dictionary
///   @time      the same with a document time stamp
///   @seal      the same with a seal
namespace hrss::test::fuzz {

std::string outline_of(const PdfObjects& objects, const std::string& closing);

/// A stale value was made for other bytes. It saves signing, and the file is still read and judged in full.
enum class Values { fresh, stale };

/// Throws std::logic_error when the outline imitates what the generator looks for in its own text.
std::string file_of(std::string_view outline, Values values = Values::fresh);

}  // namespace hrss::test::fuzz
