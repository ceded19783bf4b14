#pragma once

#include "options/argument.hpp"
#include "report/render.hpp"

namespace hrss::options {

/// --format.
class FormatArgument {
 public:
  explicit FormatArgument(std::string default_format = "json") : format_(std::move(default_format)) {}

  Argument argument();
  /// The same with html, junit and csv, for the commands that verify.
  Argument report_argument();
  [[nodiscard]] Format format() const;

 private:
  std::string format_;
};

}  // namespace hrss::options
