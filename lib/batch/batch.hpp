#pragma once

#include "base/folder_walk.hpp"
#include "base/in_order.hpp"
#include "base/input_file.hpp"
#include "batch/name_list.hpp"
#include "report/report.hpp"

/// One job on many files.
namespace hrss::batch {

struct Input {
  std::string path;
  /// Where the part below a given folder starts in the path; 0 for a file that was named itself.
  std::size_t below_folder = 0;
  /// Something in a folder that is not to be opened.
  bool is_other = false;
  /// It was asked for while the run was under way, perhaps long after the start.
  bool is_live = false;
  /// It is live, and an earlier input may have had the same name in another folder.
  bool follows_namesake = false;
  /// Of a file that lies in memory. The path is then only its name, and nothing lies beside it.
  std::optional<ByteView> content;

  [[nodiscard]] InputFile open() const { return content ? InputFile(path, *content) : InputFile(path); }
  [[nodiscard]] bool is_named() const { return below_folder == 0; }
};

/// The given paths and then those of a list, with each folder's content in its place. A copy goes on by itself.
class Inputs {
 public:
  /// `left_out` is a folder that is not entered.
  Inputs(std::vector<std::string> paths, const std::optional<std::string>& list,
         std::optional<std::string> left_out = std::nullopt, Reading reading = Reading::whole);

  /// More than one file may come.
  [[nodiscard]] bool is_batch() const { return is_batch_; }
  /// One file or one folder, so no two inputs have the same name below it.
  [[nodiscard]] bool is_one_path() const { return is_one_path_; }
  /// Its list is still being written, so it can be neither copied nor counted.
  [[nodiscard]] bool is_live() const { return list_.is_live(); }
  /// How many are still to come. It lists all folders.
  [[nodiscard]] std::size_t count() const;

  /// A folder that cannot be listed comes as a named file, so that it gets a report with the error.
  std::optional<Input> next();

 private:
  std::vector<std::string> paths_;
  std::size_t paths_taken_ = 0;
  NameList list_;
  std::optional<std::string> left_out_;
  bool is_one_path_;
  bool is_batch_;
  std::optional<FolderWalk> walk_;
  std::size_t below_folder_ = 0;
};

/// Takes nothing for a file in a folder that is of another kind.
using ReportSink = std::function<void(std::optional<Report>)>;
/// An archive gives several reports. It is called on several threads.
using FileJob = std::function<void(const Input&, const Turn&, const ReportSink&)>;

/// Runs the job on each input, and then `present` on the same thread. What that returns runs in input order.
void run_batch(Inputs inputs, std::size_t jobs, const FileJob& job,
               const std::function<Delivery(std::optional<Report>)>& present);

}  // namespace hrss::batch
