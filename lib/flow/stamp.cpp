#include "flow/stamp.hpp"

#include "base/error.hpp"
#include "flow/file_kinds.hpp"
#include "flow/stamp_form.hpp"
#include "messages/files.hpp"

namespace hrss::flow {

Report stamp_file(const std::string& path, const std::optional<std::string>& output, const StampOptions& options,
                  Verifier& verifier) {
  InputFile original(path);
  const Form form = form_of(original, output.value_or(""), options);
  if (!output && (form != Form::detached || path == standard_stream)) throw CannotRun(code::output_needs_name);
  const Destination destination{output.value_or(path + std::string(detached_ending)),
                                options.force ? Overwrite::allowed : Overwrite::never};
  std::vector<std::string> inputs = option_files(options, verifier);
  // A document may replace its own original: the output holds all of it.
  if (form == Form::detached) inputs.push_back(path);
  check_destination(destination, inputs);
  Stamper stamper(options, verifier);
  Report report = begin_report(original, stamper, verifier);
  stamp_as(form, original, destination, stamper, report);
  return report;
}

}  // namespace hrss::flow
