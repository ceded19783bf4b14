#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/file_view.hpp"

namespace hrss::pdf {

/// An open PDF, with what it takes to read any of its revisions.
struct Source {
  FileView file;
  std::string password;
  /// Where its first cross-reference table says 1 and means 0.
  std::optional<std::uint64_t> misnumbering;
};

/// Calls `read` with each password, and then with none, until one opens the file. Throws Undecided when none does.
void try_passwords(const std::vector<std::string>& passwords, const std::function<void(const std::string&)>& read);

/// Some scanners number the table from 1, though it begins with the entry of object 0. Readers agree on what is meant.
/// Only the first revision's table counts, which every signature covers.
std::optional<std::uint64_t> find_misnumbering(FileView file);

}  // namespace hrss::pdf
