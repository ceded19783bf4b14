#pragma once

#include <optional>
#include <string>
#include <vector>

#include "der/notes.hpp"
#include "report/report.hpp"
#include "seal/kind.hpp"

namespace hrss::dump {

/// One ASN.1 value, field by field, as far as it could be read.
struct Tree {
  seal::Kind kind = seal::Kind::unknown;
  std::vector<der::Field> fields;
  /// Names the field and offset where reading stopped.
  std::optional<Message> damage;
  /// For a signature inside a document.
  std::optional<Location> location;
  Blob signature_xml;
  /// All that was to be read.
  Blob value;
  /// Its own fields and those of the trees before it.
  std::size_t fields_so_far = 0;
};

struct Dump {
  std::string file;
  std::vector<Tree> trees;

  [[nodiscard]] const Message* first_damage() const;
};

/// Runs the verifier's own parser for the value's kind, and records what it reads. The limit on fields is for
/// this tree and the `earlier` ones of its dump together. Only a container can tell that a value `is_bare`.
Tree read_tree(const Blob& der, std::span<const Tree> earlier = {}, bool is_bare = false);

}  // namespace hrss::dump
