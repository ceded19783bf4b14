#pragma once

#include "document/document.hpp"
#include "pdf/survey.hpp"

namespace hrss::pdf {

/// Each signature, with its ByteRange as what it protects, and the step `coverage`, for which the later revisions are
/// compared. The survey must outlive them. Throws Malformed past a limit.
std::vector<document::Signature> protections_of(const Survey& survey);

}  // namespace hrss::pdf
