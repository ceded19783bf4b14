#pragma once

#include "document/document.hpp"
#include "zip/layout.hpp"

namespace hrss::document {

/// What a file's kind is told by. Of a pipe there is only the head.
struct Glimpse {
  std::string_view path;
  std::string_view head;
  /// The last kibibyte.
  std::string_view tail;
  bool starts_as_zip = false;
  /// If it starts or ends as a ZIP, and the directory can be read.
  std::optional<zip::Outline> outline;
};

enum class Likeness { none, likely, sure };

/// What a file may need from outside itself.
struct Surroundings {
  /// Opens the original of a detached signature. Empty when none is known.
  std::function<InputFile()> original;
  /// What the user gave to open an encrypted document, in each way that it may have been spelt.
  std::vector<std::string> passwords;
};

/// A row of the table in formats/table.cpp.
struct Format {
  /// What its files are usually called.
  std::string_view ending;
  /// It has pages, and holds its signatures itself.
  bool is_document = true;
  /// Of each signature, in the order of the report.
  std::span<const seal::StepKind> (*steps)();
  Likeness (*recognise)(const Glimpse&);
  /// The file must outlive the document.
  std::unique_ptr<Document> (*open)(InputFile&, const Surroundings&);
  /// What other producers call them.
  std::span<const std::string_view> other_endings;
  /// A lenient reader may make a document of any file that has one of these anywhere.
  std::span<const std::string_view> marks;
};

}  // namespace hrss::document
