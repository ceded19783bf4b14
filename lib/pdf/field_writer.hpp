// Internal.
#pragma once

#include "pdf/appearance.hpp"
#include "pdf/prepared_field.hpp"

namespace hrss::pdf {

/// The fields of one new signature. Each place gets its own, and all share the value: ISO 32000-2 12.7.5.5 allows a
/// signature field one widget.
struct FieldPlan {
  std::optional<PreparedField> prepared;
  /// What shows in that field, with the field's box as its clip.
  std::optional<placement::Appearance> in_prepared;
  /// One new field for each. With none and no prepared field, one that does not show.
  std::vector<placement::Appearance> added;
  /// The entries of a Lock to give the first field.
  Dictionary lock;
};

/// For the first new field. Further ones add `_2`, `_3` and so on.
std::string unused_field_name(const Form& form);

/// Writes the fields, and the pages and the form that list them. `image` is null when nothing shows.
void write_fields(Update& update, Revision& revision, const Form& form, const FieldPlan& plan, int signature,
                  const picture::Packed* image);

}  // namespace hrss::pdf
