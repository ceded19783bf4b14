#pragma once

#include "batch/batch.hpp"
#include "stamp/stamp.hpp"

// Internal: what a batch and its dry run have in common.
namespace hrss::stamp {

/// Whether a batch works on this file.
bool takes(const batch::Input& input, const StampOptions& options);
/// Throws Undecided for an archive that was met in a folder.
void refuse_archive(const batch::Input& input, const document::Format& format, const StampOptions& options);

/// For the exception that is being handled, with the verdict that its exit code stands for.
Report report_of_exception(const std::string& path);

}  // namespace hrss::stamp
