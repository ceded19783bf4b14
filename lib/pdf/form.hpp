// Internal.
#pragma once

#include "pdf/pages.hpp"
#include "pdf/signature.hpp"

namespace hrss::pdf {

/// What a revision's fields and annotations say (ISO 32000-1 12.7).
struct Form {
  PageTree tree;
  /// In the order in which they were made, wherever they hang: on a field, on a page, or in Perms.
  std::vector<FoundSignature> signatures;
  std::set<std::string> field_names;
  /// Readers have to draw some field or note themselves, from the form's DA and DR.
  bool draws_from_defaults = false;
};

/// Throws Malformed for a broken page tree, and past a limit.
Form read_form(Revision& revision);

/// The signature that this object is or holds, without its fields.
FoundSignature read_signature(Revision& revision, int holder);

}  // namespace hrss::pdf
