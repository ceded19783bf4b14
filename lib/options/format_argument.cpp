#include "options/format_argument.hpp"

#include <map>

namespace hrss::options {

Argument FormatArgument::argument() {
  return {"--format", "json|text", &format_, "How to print the result (default: " + format_ + ")"};
}

Argument FormatArgument::report_argument() {
  Argument all = argument();
  all.value_name += "|html|junit|csv";
  return all;
}

Format FormatArgument::format() const {
  const std::map<std::string, Format> formats{{"json", Format::json},
                                              {"text", Format::text},
                                              {"html", Format::html},
                                              {"junit", Format::junit},
                                              {"csv", Format::csv}};
  return formats.at(format_);
}

}  // namespace hrss::options
