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

/// Makes Contents from the signed bytes.
using PdfSigner = std::function<Bytes(const std::string&)>;

struct PdfSigning {
  /// The field, with a widget on page 3; the next number is the signature.
  int number = 10;
  std::string entries = "/SubFilter /GM.sm2seal";
  /// These go into the same revision, in place of what signing would write under their numbers.
  PdfObjects objects;
  /// May spoil the range before it is signed.
  std::function<void(ByteRange&)> change_range;
  /// The world's seal, if empty.
  PdfSigner sign;
  std::string type = "/Type /Sig";
  std::string rectangle = "72 72 144 144";
  /// More entries of the catalog.
  std::string catalog;
};

/// Each field from 10 up to the new one, in steps of 10, is listed in the form and on the page.
std::string signed_pdf(World& world, const std::string& file, const PdfSigning& signing = {});

/// The two halves of that: the revision with room for a value of this size, and filling in a file's last such room.
std::string prepared_pdf(const std::string& file, const PdfSigning& signing, std::size_t room);
std::string filled_pdf(std::string text, const PdfSigner& sign,
                       const std::function<void(ByteRange&)>& change_range = {});

/// The catalog as signing the fields up to `last_field` leaves it.
std::string pdf_catalog(int last_field, const std::string& more = "");

}  // namespace hrss::test
