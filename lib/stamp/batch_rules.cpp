#include "stamp/batch_rules.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/unwrapped.hpp"
#include "messages/files.hpp"
#include "messages/running.hpp"

namespace hrss::stamp {
namespace {

bool is_called_document(const std::string& path) { return formats::document_called(path) != nullptr; }

/// Nothing is stamped inside an archive, and one that may hold documents is not passed over in silence.
bool may_hold_documents(formats::Unwrapped& content) {
  if (!content.kind().is_zip) return content.kind().is_container();
  const auto outline = zip::find_outline(content.file().view());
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

}  // namespace

bool takes(const batch::Input& input, const StampOptions& options) {
  if (input.is_named()) return true;
  return !input.is_other &&
         (options.detached ? !has_ending(input.path, formats::plain().ending) : is_or_holds_document(input.path));
}

void refuse_archive(const batch::Input& input, const document::Format& format, const StampOptions& options) {
  if (!format.is_document && !options.detached && !input.is_named()) throw Undecided(code::archive_not_opened);
}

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

}  // namespace hrss::stamp
