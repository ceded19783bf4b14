// Internal.
#pragma once

#include "pdf/form.hpp"
#include "pdf/update.hpp"
#include "placement/pages.hpp"

namespace hrss::pdf {

/// A signature field that the document's author left empty (ISO 32000-2 12.7.5.5).
struct PreparedField {
  std::string name;
  int field = 0;
  /// The field itself when the two are one object, and 0 when it has none.
  int widget = 0;
  /// False when only a page leads to it, and the form does not.
  bool is_listed = false;
  /// Nothing for one that does not show.
  std::optional<placement::Appearance> place;
  /// The Action, Fields and P of its Lock.
  Dictionary lock;
  /// That P forbids all later changes.
  bool locks_document = false;
};

/// By its full name. Throws Refusal when there is none, or it may not be filled.
PreparedField find_prepared_field(Revision& revision, const Form& form, const std::string& name);

/// Throws Refusal when the field's seed values demand what our signature, with or without `lock`, does not give.
void require_seed_values_met(Revision& revision, const PreparedField& prepared, bool lock);

}  // namespace hrss::pdf
