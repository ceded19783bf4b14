#pragma once

#include "batch/batch.hpp"
#include "stamp/stamp.hpp"

namespace hrss::stamp {

/// Reports where the seal would go in each file, or why it would not. It reads the seal, and no key or trust. The
/// options must outlive it.
batch::FileJob dry_run_job(const StampOptions& options);

/// The same for one input.
Report dry_run(const batch::Input& input, const seal::Seal& seal, const StampOptions& options);

}  // namespace hrss::stamp
