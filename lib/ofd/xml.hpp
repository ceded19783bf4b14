// Internal: only .cpp files of this folder include pugixml.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <vector>

#include "ofd/package.hpp"

/// XML as vendors write it. Names are compared without their prefix, whatever namespace that stands for.
namespace hrss::ofd::xml {

using Node = pugi::xml_node;

/// To be rewritten, a document keeps its comments and spaces, and is refused if some of its text is only guessed.
enum class Use { read, rewrite };

class Document {
 public:
  /// Throws Malformed when it is not XML in an encoding that we know, has a DTD, or is over a limit.
  Document(Bytes bytes, const std::string& entry, Use use = Use::read);
  Document(Package& package, const Entry& entry, Use use = Use::read);
  /// A new one, with this root in the OFD namespace.
  explicit Document(std::string_view root_name);

  [[nodiscard]] Node root() const { return document_.document_element(); }
  /// Throws Malformed unless the root has that name.
  [[nodiscard]] Node root(std::string_view expected) const;
  /// In UTF-8.
  [[nodiscard]] Bytes save() const;

 private:
  std::string entry_;
  Bytes text_;
  pugi::xml_document document_;
};

std::string_view name(Node node);
std::vector<Node> children(Node parent, std::string_view wanted);
/// The first, or a null node, whose children and text are empty.
Node child(Node parent, std::string_view wanted);
/// All elements below it, in document order.
std::vector<Node> descendants(Node top);
std::string attribute(Node node, std::string_view wanted);
/// Its own text, with all its spaces.
std::string raw_text(Node node);
/// Trimmed. Throws Malformed when a comment or an element splits it: readers differ in which part they take.
std::string text(Node node);

/// A new last child, under the parent's own prefix.
Node append(Node parent, std::string_view child_name, const std::string& content = "");
void set(Node node, const char* attribute_name, const std::string& value);

}  // namespace hrss::ofd::xml
