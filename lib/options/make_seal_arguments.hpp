#pragma once

#include "issue/make_files.hpp"
#include "options/format_argument.hpp"
#include "options/shared_arguments.hpp"
#include "report/printer.hpp"

namespace hrss::options {

/// The options of `make-seal`, and which of its three jobs they ask for.
class MakeSealArguments {
 public:
  std::vector<ArgumentGroup> groups(FormatArgument& format);

  keys::KeyOptions& key() { return options_.maker; }
  /// A seal or a preview that names no file, or `-`, then goes there.
  void keep_output_in(Bytes& memory);

  void run(const Style& style, Console& console);

 private:
  void check_combination() const;
  void make_many(const Style& style, Console& console) const;

  issue::MakeSealOptions options_;
  std::optional<std::string> output_file_, table_, output_folder_, preview_;
  ExtensionArguments extensions_;
  bool force_ = false;
};

}  // namespace hrss::options
