#include "verify/search.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/wrapping.hpp"
#include "batch/zip_folder.hpp"
#include "messages/files.hpp"
#include "messages/ofd.hpp"
#include "messages/running.hpp"

namespace hrss::verify {
namespace {

/// A file on its way to a report.
struct Candidate {
  std::string path;
  /// By the user, and not met in a folder.
  bool is_named = false;
  /// Null outside any.
  batch::ZipFolder* archive = nullptr;
  /// A detached signature protects the archive that it is in.
  bool is_in_original = false;
  /// In an archive, whose sender chose the name: only its ending does not count, for the sake of macOS's `._` files.
  bool is_hidden = false;
};

Message not_opened(const Message& cause) { return {code::archive_not_opened, {}, {cause}}; }

bool is_hidden(std::string_view path_in_archive) { return path_in_archive.find("/.") != std::string_view::npos; }

bool may_hold_anything(const InputFile& head) {
  return formats::kind_of(head).is_container() || seal::kind_of(head.head()) != seal::Kind::unknown ||
         from_wrapped_head(head.head()) || as_text(head.head()).find("-----BEGIN ") != std::string_view::npos;
}

/// A document or an archive under a signature's name says nothing of the file beside it.
bool is_detached(batch::Folder& folder, const std::string& path, batch::ZipFolder* archive) {
  if (!folder.has_file(path) || is_read_once(path)) return false;
  try {
    InputFile file = folder.open(path);
    if (archive != nullptr) archive->allowance().read_member(file);
    return !formats::Unwrapped(file).kind().is_container();
  } catch (const Error&) {
    return false;
  }
}

class Searcher {
 public:
  Searcher(const Search& search, Verifier& verifier, const Turn& turn, const batch::ReportSink& sink,
           batch::Folder& outermost)
      : search_(search), verifier_(verifier), turn_(turn), sink_(sink), outermost_(outermost) {}

  void take(const Candidate& candidate) {
    Report report = begin_report(candidate.path);
    std::optional<InputFile> file;
    std::optional<formats::Unwrapped> content;
    std::optional<batch::ZipFolder> archive;
    std::optional<Message> disguise;
    try {
      const std::vector<Case> cases = seal::cases_or_stop(search_.steps, [&]() -> std::vector<Case> {
        file.emplace(folder_of(candidate).open(candidate.path));
        const bool may_be_document =
            !file->is_seekable() && (formats::kind_of(*file).is_container() || from_wrapped_head(file->head()));
        file->seekable_view(may_be_document ? limits::evidence_bytes : search_.size_limit);
        file->take_in_if_small();
        unwrap(candidate, *file, content);
        if (!content->kind().is_zip) return read(candidate, *content);
        open_archive(candidate, content->file(), archive);
        return {};
      });
      if (content) disguise = content->disguise();
      if (!cases.empty()) report.results = verifier_.judge(cases, turn_);
      if (candidate.archive != nullptr) candidate.archive->allowance().count_results(cases.size());
      for (Result& result : report.results) {
        if (disguise) result.steps.front().outcome.also(Outcome::indeterminate(*disguise));
      }
      if (!cases.empty() && file) report.file_sm3 = verifier_.file_sm3(*file);
    } catch (const CannotRun& error) {
      give_up(report, error.message());
    } catch (const std::exception& error) {
      give_up(report, {code::internal_error, {{"reason", error.what()}}});
    }
    if (archive) return take_members(candidate, *archive, disguise);
    report.results.empty() || is_judged_as_original(candidate, report) ? ignore(candidate) : give(std::move(report));
  }

 private:
  batch::Folder& folder_of(const Candidate& candidate) {
    return candidate.archive != nullptr ? *candidate.archive : outermost_;
  }

  [[nodiscard]] bool is_expected(const Candidate& candidate) const {
    if (candidate.is_hidden) return false;
    return candidate.is_named || std::ranges::any_of(search_.endings, [&](std::string_view ending) {
             return has_ending(candidate.path, ending);
           });
  }

  /// Its detached signature lies beside it, and has a report of its own.
  bool is_original(const Candidate& candidate) {
    const auto lies_beside = [&](std::string_view ending) {
      return is_detached(folder_of(candidate), candidate.path + std::string(ending), candidate.archive);
    };
    return candidate.is_in_original ||
           (!candidate.is_named && std::ranges::any_of(formats::signature_endings(), lies_beside));
  }

  bool is_judged_as_original(const Candidate& candidate, const Report& report) {
    const Step* fault = report.results.front().first_fault();
    if (fault == nullptr) return false;
    const Code why = fault->outcome.message()->code;
    return (why == code::not_signed || why == code::archive_not_opened) && is_original(candidate);
  }

  static void unwrap(const Candidate& candidate, InputFile& file, std::optional<formats::Unwrapped>& content) {
    if (candidate.archive != nullptr) candidate.archive->allowance().read_member(file);
    content.emplace(file);
    if (candidate.archive != nullptr) candidate.archive->allowance().open_member(*content);
  }

  /// None for a file of another kind.
  std::vector<Case> read(const Candidate& candidate, formats::Unwrapped& content) {
    content.refuse_other_archive();
    return is_expected(candidate) || search_.takes(content) ? search_.read(content, folder_of(candidate))
                                                            : std::vector<Case>{};
  }

  void open_archive(const Candidate& candidate, const InputFile& file, std::optional<batch::ZipFolder>& archive) const {
    try {
      archive.emplace(file, candidate.archive);
    } catch (const Malformed& damage) {
      // What else is wrong with a ZIP says nothing of the documents in it.
      const bool is_document = formats::document_called(candidate.path) != nullptr && is_expected(candidate);
      if (is_document || (candidate.is_named && damage.message().code != code::zip_ambiguous)) throw;
      throw Undecided(not_opened(damage.message()));
    } catch (const Undecided& obstacle) {
      throw Undecided(not_opened(obstacle.message()));
    }
  }

  /// Why it could not be looked at, if so.
  std::optional<Message> take_member(const Candidate& member) {
    try {
      member.archive->allowance().visit_member();
      const auto head = member.archive->head_if_large(member.path);
      if (head && !is_expected(member) && !may_hold_anything(*head)) return std::nullopt;
      member.archive->require_readable(member.path);
    } catch (const CannotRun&) {
      throw;
    } catch (const Error& obstacle) {
      return obstacle.message();
    }
    take(member);
    return std::nullopt;
  }

  void take_members(const Candidate& candidate, batch::ZipFolder& archive, const std::optional<Message>& disguise) {
    const std::size_t reports_before = reports_;
    const bool is_in_original = !candidate.is_hidden && is_original(candidate);
    std::optional<Message> gap = archive.gap();
    for (const std::string& path : archive.paths()) {
      if (archive.allowance().bytes() == 0) {
        gap = gap.value_or(batch::Allowance::exhausted());
        break;
      }
      if (auto obstacle = take_member(
              {path, false, &archive, is_in_original, is_hidden(std::string_view(path).substr(candidate.path.size()))});
          obstacle && !gap)
        gap = obstacle;
    }
    if (disguise && reports_ > reports_before) return stop(candidate, Outcome::indeterminate(*disguise));
    if (gap && !is_in_original) return stop(candidate, Outcome::indeterminate(not_opened(*gap)));
    if (reports_ > reports_before) return;
    is_expected(candidate) && !is_in_original ? stop(candidate, Outcome::failed(search_.nothing_inside))
                                              : ignore(candidate);
  }

  [[nodiscard]] Report begin_report(const std::string& path) const {
    return {.command = search_.command,
            .file = path,
            .verified_at = verifier_.now(),
            .notices = verifier_.notices(),
            .names_anchors = verifier_.names_anchors()};
  }

  void give_up(Report& report, const Message& error) {
    report.error = error;
    report.results = verifier_.judge({seal::stopped_case(search_.steps, Outcome::indeterminate(error))});
  }

  void stop(const Candidate& candidate, const Outcome& format) {
    Report report = begin_report(candidate.path);
    report.results = verifier_.judge({seal::stopped_case(search_.steps, format)});
    give(std::move(report));
  }

  void give(Report report) {
    ++reports_;
    sink_(std::move(report));
  }

  /// A .docx is one ignored file, and not as many as it has members.
  void ignore(const Candidate& candidate) {
    if (candidate.archive == nullptr) sink_(std::nullopt);
  }

  const Search& search_;
  Verifier& verifier_;
  const Turn& turn_;
  const batch::ReportSink& sink_;
  batch::Folder& outermost_;
  std::size_t reports_ = 0;
};

}  // namespace

batch::FileJob job_of(Search search, Verifier& verifier) {
  return [search = std::move(search), &verifier](const batch::Input& input, const Turn& turn,
                                                 const batch::ReportSink& sink) {
    if (input.is_live) verifier.follow_clock();
    batch::Disk disk;
    batch::Memory memory(input.content.value_or(ByteView()));
    batch::Folder& folder = input.content ? static_cast<batch::Folder&>(memory) : disk;
    Searcher(search, verifier, turn, sink, folder).take({input.path, input.is_named()});
  };
}

Report report_on(const std::string& path, const batch::FileJob& job) {
  std::optional<Report> all;
  job({path}, {}, [&](std::optional<Report> report) {
    if (!report || !all) {
      if (report) all = std::move(report);
      return;
    }
    all->results.insert(all->results.end(), report->results.begin(), report->results.end());
    if (!all->error) all->error = report->error;
  });
  all.value().file = path;
  return std::move(*all);
}

}  // namespace hrss::verify
