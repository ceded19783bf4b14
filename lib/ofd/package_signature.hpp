#pragma once

#include "document/document.hpp"
#include "ofd/package.hpp"

/// The whole-package signature of GM/T 0099: signed data over OFDEntries.xml, which lists the package's files so that
/// none can be slipped in. The list holds names and no digests, so even a good one proves nothing of their content.
namespace hrss::ofd {

/// By the entry's name alone, so that no change to its content hides it. Null when there is none.
const Entry* find_package_signature(const Package& package);

/// It is named, and stays indeterminate.
document::Signature unchecked_package_signature(const Entry& list);

document::Listed list_package_signature(Package& package, const Entry& list);

}  // namespace hrss::ofd
