#pragma once

#include "pdf/form.hpp"
#include "pdf/revision.hpp"
#include "pdf/survey.hpp"

// Internal.
namespace hrss::pdf {

/// The last revision of a PDF that is sound enough to take an update. Use it inside with_qpdf().
struct Stampable {
  /// Throws Refusal or Malformed when the document may not or cannot take a seal. The survey must outlive it.
  /// `adds_field` is false when the seal only fills a field that is there.
  Stampable(const Survey& surveyed, bool adds_field);

  /// Whether that file is this document with something appended.
  [[nodiscard]] bool is_start_of(FileView stamped) const;

  const Survey& survey;
  Messages warnings;
  Revision revision;
  /// Of the objects that anything refers to.
  int highest_number;
};

}  // namespace hrss::pdf
