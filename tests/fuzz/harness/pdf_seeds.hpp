#pragma once

#include <string>
#include <vector>

namespace hrss::test::fuzz {

/// Files and outlines with each kind of signature and each layout. Every signature in them is valid.
std::vector<std::string> valid_pdfs();
/// Unsigned ones, odd forms, and changes after signing.
std::vector<std::string> other_pdfs();

}  // namespace hrss::test::fuzz
