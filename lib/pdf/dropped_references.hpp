// Internal.
#pragma once

#include "pdf/revision.hpp"

namespace hrss::pdf {

/// qpdf 11.3 keeps a reference that leads nowhere, and qpdf 12 reads a plain null in its place. Other readers may
/// follow it, and an earlier revision may have its object, so here it is read again from the text.
class DroppedReferences {
 public:
  /// Those in an indirect object of the revision. None where qpdf keeps them.
  std::vector<QPDFObjGen> in(Revision& revision, const Object& object);

  /// All that it was written with, there. When it rebuilds a table, that qpdf also takes missing pages out of the tree.
  std::vector<QPDFObjGen> all_in(Revision& revision, const Object& object);

  /// Whether the same qpdf would also ignore a table's entry for it, in a file of that size.
  static bool is_out_of_sight(QPDFObjGen reference, std::uint64_t file_size);

 private:
  std::shared_ptr<InputSource> text_of_container(Revision& revision, int number);

  /// The object streams of the revision that ends there, unpacked.
  std::uint64_t end_ = 0;
  std::map<int, std::shared_ptr<Buffer>> containers_;
};

}  // namespace hrss::pdf
