#pragma once

#include "batch/batch.hpp"
#include "batch/folder.hpp"
#include "formats/unwrapped.hpp"
#include "verify/verifier.hpp"

namespace hrss::verify {

/// What one verifying command looks for in files, folders and archives.
struct Search {
  std::string_view command;
  seal::Steps steps;
  /// A file with one of these is taken whatever it holds: damage must be reported, not passed over.
  std::vector<std::string_view> endings;
  /// Whether another file in a folder is taken.
  std::function<bool(formats::Unwrapped&)> takes;
  std::function<std::vector<Case>(formats::Unwrapped&, batch::Folder&)> read;
  /// For an archive that was expected to hold something, and does not.
  Code nothing_inside;
  /// Of a pipe that holds no document or archive.
  std::size_t size_limit = limits::object_bytes;
};

/// The verifier must outlive it. A file that cannot be read gives a report with an error, so that a run goes on.
batch::FileJob job_of(Search search, Verifier& verifier);

/// One report for one path. That of an archive has the results of all its members.
Report report_on(const std::string& path, const batch::FileJob& job);

}  // namespace hrss::verify
