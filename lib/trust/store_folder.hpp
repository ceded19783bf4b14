#pragma once

#include <optional>
#include <string>

#include "base/descriptor.hpp"

/// Where a trust store lies, and who may write to it.
namespace hrss::trust {

/// $HRSS_SEAL_STORE, else `hrss-seal` in the XDG data folder. Nothing for a user without a home to enter.
std::optional<std::string> default_store();

/// The one file that holds all of the store.
std::string store_file(const std::string& folder);

/// Not open when there is none. Throws CannotRun when others could write to it or to the folder.
Descriptor open_store_file(const std::string& folder);

/// For its owner alone, whatever the umask.
void make_store_folder(const std::string& folder);

}  // namespace hrss::trust
