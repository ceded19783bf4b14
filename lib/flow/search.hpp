#pragma once

#include "flow/batch.hpp"
#include "flow/container.hpp"
#include "flow/folder.hpp"
#include "flow/verifier.hpp"

namespace hrss::flow {

/// What one verifying command looks for in files, folders and archives.
struct Search {
  std::string_view command;
  Steps steps;
  /// A file with one of these is taken whatever it holds: damage must be reported, not passed over.
  std::vector<std::string_view> endings;
  /// Whether another file in a folder is taken.
  std::function<bool(Unwrapped&)> takes;
  std::function<std::vector<Case>(Unwrapped&, Folder&)> read;
  /// For an archive that was expected to hold something, and does not.
  Code nothing_inside;
  /// Of a pipe that holds no document or archive.
  std::size_t size_limit = limits::object_bytes;
};

/// The verifier must outlive it. A file that cannot be read gives a report with an error, so that a run goes on.
FileJob job_of(Search search, Verifier& verifier);

/// One report for one path. That of an archive has the results of all its members.
Report report_on(const std::string& path, const FileJob& job);

}  // namespace hrss::flow
