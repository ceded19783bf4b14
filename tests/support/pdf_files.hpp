#pragma once

#include <array>
#include <map>

#include "support/world.hpp"

/// PDFs written out by hand, so that tests do not depend on our own writer.
namespace hrss::test {

/// Their text by number.
using PdfObjects = std::map<int, std::string>;

std::string pdf_stream(const std::string& data, const std::string& entries = "");
/// An A4 page under object 2 that shows object 5 in the font 6.
std::string pdf_page(const std::string& more = "");

/// Catalog 1, page tree 2, pages 3 and 4, their shared content 5 and font 6.
PdfObjects two_pages();

/// One more revision, or the first after a header.
std::string with_revision(const std::string& file, const PdfObjects& objects, const std::string& more_trailer = "");
inline std::string pdf_of(const PdfObjects& objects) { return with_revision("%PDF-1.7\n", objects); }

using ByteRange = std::array<std::size_t, 4>;

struct PdfSigning {
  /// The field, with a widget on page 3; the next number is the signature.
  int number = 10;
  std::string entries = "/SubFilter /GM.sm2seal";
  /// These go into the same revision, in place of what signing would write under their numbers.
  PdfObjects objects;
  /// May spoil the range before it is signed.
  std::function<void(ByteRange&)> change_range;
};

/// Each field from 10 up to the new one, in steps of 10, is listed in the form and on the page.
std::string signed_pdf(World& world, const std::string& file, const PdfSigning& signing = {});

}  // namespace hrss::test
