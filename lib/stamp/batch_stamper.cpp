#include "stamp/batch_stamper.hpp"

#include <filesystem>
#include <map>

#include "base/error.hpp"
#include "formats/table.hpp"
#include "messages/batches.hpp"
#include "messages/files.hpp"
#include "stamp/batch_rules.hpp"
#include "stamp/stamped_copy.hpp"

namespace hrss::stamp {
namespace {

/// The same for each name of a file.
std::string identity_of(const std::string& path) {
  std::error_code missing;
  return std::filesystem::weakly_canonical(path, missing);
}

}  // namespace

BatchStamper::BatchStamper(const batch::Inputs& inputs, std::string folder, const StampOptions& options,
                           verify::Verifier& verifier)
    : folder_(std::move(folder)),
      options_(options),
      verifier_(verifier),
      option_files_(option_files(options, verifier)) {
  if (folder_.empty()) throw CannotRun(code::output_needs_name);
  if (!folder_.ends_with('/')) folder_ += '/';
  if (!inputs.is_one_path() && !inputs.is_live()) require_distinct_outputs(inputs);
  if (options.force) {
    for (batch::Inputs rest = inputs; const auto input = rest.next();) {
      if (takes(*input, options_)) originals_.insert(identity_of(input->path));
    }
  }
  stamper_.emplace(options, verifier);
}

BatchStamper::~BatchStamper() { sync_names(folder_); }

/// As `cp` names it, but a folder gives its content and not its own name.
std::string BatchStamper::output_of(const batch::Input& input) const {
  return folder_ + input.path.substr(input.is_named() ? input.path.rfind('/') + 1 : input.below_folder);
}

void BatchStamper::require_distinct_outputs(batch::Inputs inputs) const {
  std::map<std::string, std::string> by_output;
  while (const auto input = inputs.next()) {
    if (input->path.ends_with('/') || !takes(*input, options_)) continue;
    const auto [earlier, is_new] = by_output.emplace(output_of(*input), input->path);
    if (!is_new)
      throw CannotRun(code::outputs_collide,
                      {{"first", earlier->second}, {"second", input->path}, {"path", earlier->first}});
  }
}

Report BatchStamper::stamp_or_throw(const batch::Input& input) {
  if (input.path == standard_stream) throw CannotRun(code::output_needs_name);
  InputFile original(input.path);
  std::string output = output_of(input);
  const document::Format& format = format_for(original, output, options_);
  refuse_archive(input, format, options_);
  if (!format.is_document) output += formats::plain().ending;
  const bool exists = path_exists(output);
  if (exists) {
    // Were an original replaced, a second run could not tell that it has been stamped.
    if (is_same_file(output, input.path) || originals_.contains(identity_of(output)))
      throw CannotRun(code::output_is_input, {{"path", output}});
    check_destination({output, Overwrite::allowed}, option_files_);
  }
  Report report = begin_report(original, *stamper_, verifier_);
  if (report.verdict() != Verdict::valid) return report;
  if (exists && !options_.force) {
    const std::optional<Result> earlier = find_own_stamp(format, original, output, *stamper_);
    if (!earlier) throw CannotRun(code::output_not_ours, {{"path", output}});
    report.results.front().signed_at = earlier->signed_at;
    report.results.front().location = earlier->location;
    report.notices.push_back({code::already_stamped, {{"path", output}}});
    report.output = output;
    return report;
  }
  make_folder(output.substr(0, output.rfind('/') + 1));
  stamp_as(format, original,
           {.path = output,
            .overwrite = options_.force ? Overwrite::allowed : Overwrite::never,
            .syncs_name = input.is_live},
           options_, *stamper_, report);
  return report;
}

std::optional<Report> BatchStamper::stamp(const batch::Input& input, const Turn& turn) {
  // Of two with one output, the earlier gets it, whichever thread is faster.
  if (input.follows_namesake) turn();
  try {
    return takes(input, options_) ? std::optional(stamp_or_throw(input)) : std::nullopt;
  } catch (const std::exception&) {
    if (stamper_->key_has_failed()) throw;
    return report_of_exception(input.path);
  }
}

}  // namespace hrss::stamp
