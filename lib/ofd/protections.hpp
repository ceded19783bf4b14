#pragma once

#include "document/document.hpp"
#include "ofd/survey.hpp"

namespace hrss::ofd {

/// Each signature, with Signature.xml as what it protects, and the steps that tie that file to the package. A
/// whole-package signature comes last. Both arguments must outlive them.
std::vector<document::Signature> protections_of(Package& package, const Survey& survey);

}  // namespace hrss::ofd
