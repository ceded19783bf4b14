// Internal.
#pragma once

#include "pdf/pages.hpp"
#include "pdf/signature.hpp"

namespace hrss::pdf {

/// How far what a reader shows depends on the form's DA, DR and NeedAppearances.
enum class Drawing {
  /// No field or note has text.
  nothing,
  /// All that have bring their appearance.
  on_request,
  always
};

/// A signature field or one of its widgets, signed or not.
struct SignatureNode {
  /// The form's Fields lead to it.
  bool is_listed = false;
  /// That have it among their annotations, from 0.
  std::vector<std::size_t> pages;
};

/// What a revision's fields and annotations say (ISO 32000-1 12.7).
struct Form {
  PageTree tree;
  /// In the order in which they were made, wherever they hang: on a field, on a page, or in Perms.
  std::vector<FoundSignature> signatures;
  std::set<std::string> field_names;
  /// By object number.
  std::map<int, SignatureNode> signature_nodes;
  Drawing drawing = Drawing::nothing;
  bool has_security_store = false;
};

/// With those of its parents, joined by dots (ISO 32000-1 12.7.3.2).
std::string full_name(Object field);

/// The catalog's form asks readers to draw all fields anew.
bool needs_appearances(const Object& catalog);

/// Throws Malformed for a broken page tree, and past a limit.
Form read_form(Revision& revision);

/// Nothing for an annotation that is hidden or has no area.
std::optional<Rectangle> shown_rectangle(const Object& annotation);

}  // namespace hrss::pdf
