#include "stamp/stamp.hpp"

#include "base/error.hpp"
#include "formats/table.hpp"
#include "messages/files.hpp"
#include "messages/making.hpp"
#include "report/reason.hpp"
#include "stamp/one_file.hpp"

namespace hrss::stamp {

Report stamp_file(const std::string& path, const std::optional<std::string>& output, const StampOptions& options,
                  verify::Verifier& verifier) {
  InputFile original(path);
  const std::string named = output.value_or("");
  const document::Format& format = format_for(original, named, options);
  if (!output && (format.is_document || path == standard_stream)) throw CannotRun(code::output_needs_name);
  const Destination destination{output.value_or(path + std::string(formats::plain().ending)),
                                options.force ? Overwrite::allowed : Overwrite::never};
  check_output(format, path, destination, options, verifier);
  Stamper stamper(options, verifier);
  Report report = begin_report(original, stamper, verifier);
  stamp_as(format, original, destination, options, stamper, report);
  return report;
}

std::optional<Message> why_not_stamped(const Report& report) {
  const Step* step = reason_of(report);
  if (step == nullptr || report.output) return std::nullopt;
  return Message(code::not_stamped, {{"step", step->id}}, {*step->outcome.message()});
}

}  // namespace hrss::stamp
