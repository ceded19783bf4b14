#include "stamp/batch_stamper.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/table.hpp"
#include "formats/unwrapped.hpp"
#include "messages/batches.hpp"
#include "messages/files.hpp"
#include "messages/running.hpp"
#include "stamp/stamped_copy.hpp"
#include "zip/layout.hpp"

namespace hrss::stamp {
namespace {

/// The same for each name of a file.
std::string identity_of(const std::string& path) {
  std::error_code missing;
  return std::filesystem::weakly_canonical(path, missing);
}

bool is_called_document(const std::string& path) { return formats::document_called(path) != nullptr; }

/// Nothing is stamped inside an archive, and one that may hold documents is not passed over in silence.
bool may_hold_documents(formats::Unwrapped& content) {
  if (!content.kind().is_zip) return content.kind().is_container();
  const auto outline = zip::find_outline(content.file().descriptor());
  return outline && std::ranges::any_of(outline->names, is_called_document, &zip::StoredName::bytes);
}

bool is_or_holds_document(const std::string& path) {
  if (is_called_document(path)) return true;
  try {
    InputFile file(path);
    formats::Unwrapped content(file);
    return may_hold_documents(content);
  } catch (const Error&) {
    return true;
  }
}

Report stopped(const std::string& path, Outcome format) {
  return {.command = "stamp",
          .file = path,
          .verified_at = current_time(),
          .results = {seal::stopped_at_format(seal::step::of_seal(), std::move(format)).result}};
}

Report not_run(const std::string& path, const Message& error) {
  Report report = stopped(path, Outcome::indeterminate(error));
  report.error = error;
  return report;
}

/// For the exception that is being handled, with the verdict that its exit code stands for.
Report report_of_exception(const std::string& path) {
  try {
    throw;
  } catch (const CannotRun& error) {
    return not_run(path, error.message());
  } catch (const Undecided& obstacle) {
    return stopped(path, Outcome::indeterminate(obstacle.message()));
  } catch (const Error& refusal) {
    return stopped(path, Outcome::failed(refusal.message()));
  } catch (const std::exception& error) {
    return not_run(path, {code::internal_error, {{"reason", error.what()}}});
  }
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
  if (!inputs.is_one_path()) require_distinct_outputs(inputs);
  if (options.force) {
    for (batch::Inputs rest = inputs; const auto input = rest.next();) {
      if (takes(*input)) originals_.insert(identity_of(input->path));
    }
  }
  stamper_.emplace(options, verifier);
}

BatchStamper::~BatchStamper() { sync_names(folder_); }

bool BatchStamper::takes(const batch::Input& input) const {
  if (input.is_named()) return true;
  return !input.is_other &&
         (options_.detached ? !has_ending(input.path, formats::plain().ending) : is_or_holds_document(input.path));
}

/// As `cp` names it, but a folder gives its content and not its own name.
std::string BatchStamper::output_of(const batch::Input& input) const {
  return folder_ + input.path.substr(input.is_named() ? input.path.rfind('/') + 1 : input.below_folder);
}

void BatchStamper::require_distinct_outputs(batch::Inputs inputs) const {
  std::map<std::string, std::string> by_output;
  while (const auto input = inputs.next()) {
    if (input->path.ends_with('/') || !takes(*input)) continue;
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
  if (!format.is_document && !options_.detached && !input.is_named()) throw Undecided(code::archive_not_opened);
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
           {.path = output, .overwrite = options_.force ? Overwrite::allowed : Overwrite::never, .syncs_name = false},
           *stamper_, report);
  return report;
}

std::optional<Report> BatchStamper::stamp(const batch::Input& input) {
  try {
    return takes(input) ? std::optional(stamp_or_throw(input)) : std::nullopt;
  } catch (const std::exception&) {
    if (stamper_->key_has_failed()) throw;
    return report_of_exception(input.path);
  }
}

}  // namespace hrss::stamp
