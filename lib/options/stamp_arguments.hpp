#pragma once

#include "options/document_password.hpp"
#include "options/placement_arguments.hpp"
#include "options/shared_arguments.hpp"
#include "stamp/stamp.hpp"

namespace hrss::options {

/// The options of `stamp` that say who signs, and with what.
class SigningArguments {
 public:
  bool dry_run = false;

  Argument seal_argument();
  Argument dry_run_argument();
  ArgumentGroup key_group() { return options::key_group(key_, "owner's"); }
  ArgumentGroup extension_group() { return extensions_.group(); }
  ArgumentGroup time_stamp_group();

  void apply(stamp::StampOptions& options) const;

 private:
  [[nodiscard]] std::optional<stamp::TimeStampOptions> time_stamp() const;

  std::string seal_;
  keys::KeyOptions key_;
  ExtensionArguments extensions_;
  std::optional<std::string> authority_, authority_policy_, authority_credentials_;
};

/// Those that can differ from one document to the next.
class DocumentArguments {
 public:
  std::optional<std::string> output_file;
  bool force = false;

  Argument detached_argument();
  Argument range_argument();
  Argument property_argument();
  Argument output_argument();
  Argument replace_argument() { return force_argument(force); }
  ArgumentGroup placement_group() { return placement_.group(); }
  ArgumentGroup inside_group();
  /// All of the above.
  std::vector<ArgumentGroup> groups();

  void apply(stamp::StampOptions& options) const;

 private:
  std::vector<std::string> ranges_, properties_;
  PlacementArguments placement_;
  std::optional<std::string> document_;
  DocumentPassword password_;
  bool detached_ = false, lock_ = false, allow_broken_ = false;
};

}  // namespace hrss::options
