#include "pdf/history.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/file_view.hpp"
#include "base/limits.hpp"
#include "messages/format.hpp"
#include "messages/limits.hpp"
#include "messages/pdf.hpp"
#include "pdf/certification.hpp"
#include "pdf/changes.hpp"
#include "pdf/repair.hpp"

namespace hrss::pdf {
namespace {

using Ranges = std::vector<std::optional<SignedRange>>;

/// Goes back from the last revision, comparing each with the one before. A change counts against all signatures before
/// it, even if a later revision undoes it, so the first one that is found ends the work.
class History {
 public:
  History(const Source& source, const Form& form, const Ranges& ranges, std::uint64_t last)
      : source_(source), form_(form), ranges_(ranges), reached_(last) {}

  /// For all that follows the revision with this end. Ends must come in descending order.
  const Outcome& since(std::uint64_t marker) {
    try {
      if (marker < reached_ && outcome_.is_passed()) with_qpdf([&] { go_back_to(marker); });
    } catch (const CannotRun&) {
      throw;
    } catch (const Error& error) {
      if (is_limit(error.message().code)) throw;
      outcome_ = Outcome::indeterminate({code::revision_unreadable, {}, {error.message()}});
    }
    return outcome_;
  }

  /// Of the revisions that since() has gone through.
  [[nodiscard]] const Liberties& liberties() const { return liberties_; }

 private:
  void go_back_to(std::uint64_t marker) {
    if (!after_) {
      after_ = open(reached_);
      graph_.emplace(*after_, form_.tree);
    }
    const std::vector<RevisionEnd> later = find_revisions(source_.file, marker, reached_);
    // Refuse at once what would only run into the limit later.
    if (later.size() * after_->places().size() > limits::pdf_comparison_steps) spend(limits::pdf_comparison_steps + 1);
    for (std::size_t i = later.size(); i-- > 0 && outcome_.is_passed();) {
      std::unique_ptr<Revision> before = open(i > 0 ? later[i - 1].marker : marker);
      const Outcome step = check_step(*before);
      if (step.is_fault() || outcome_.warnings().empty()) outcome_ = step;
      after_ = std::move(before);
    }
    reached_ = marker;
  }

  std::unique_ptr<Revision> open(std::uint64_t end) {
    auto revision = std::make_unique<Revision>(source_, end, Revision::Repairs::stream_lengths);
    // Opening reads each earlier trailer too.
    spend(revision->places().size() + 20 * ++opened_);
    return revision;
  }

  void spend(std::size_t steps) {
    steps_ += steps;
    if (steps_ > limits::pdf_comparison_steps)
      throw Malformed(code::limit_pdf_comparison, {{"limit", limits::pdf_comparison_steps}});
  }

  /// Also those that were laid out to run on into whatever would be appended.
  [[nodiscard]] std::vector<int> changed_objects(const Revision& before) const {
    std::vector<Place> places;
    std::ranges::set_symmetric_difference(before.places(), after_->places(), std::back_inserter(places));
    std::vector<int> numbers;
    std::ranges::transform(places, std::back_inserter(numbers), &Place::number);
    for (const Place& place : before.places()) {
      if (graph_->end_of(place.number) > before.end()) numbers.push_back(place.number);
    }
    return numbers;
  }

  /// Readers make different things of a damaged object. One that was signed so is the signer's own doing.
  void require_readable(const std::vector<int>& changed) const {
    for (const auto& [number, complaint] : graph_->complaints()) {
      if (complaint.is_unreadable || std::ranges::find(changed, number) != changed.end())
        throw Malformed(code::pdf_damaged, {{"reason", complaint.reason}});
    }
  }

  Outcome check_step(Revision& before) {
    const std::vector<int> changed = changed_objects(before);
    require_readable(changed);
    RevisionPair pair{
        before, *after_, form_.tree, graph_->above(changed), {}, [&](std::size_t steps) { spend(steps); }};
    bool adds_time_stamp = false;
    for (std::size_t i = 0; i < ranges_.size(); ++i) {
      const FoundSignature& signature = form_.signatures[i];
      if (!ranges_[i] || ranges_[i]->revision.marker < after_->end()) continue;
      // An authority stamps whatever anyone sends it, so nobody answers for a time stamp's appearance.
      if (signature.is_time_stamp && !signature.location.stamps.empty()) continue;
      pair.signed_later.insert(signature.own_objects.begin(), signature.own_objects.end());
      pair.later_values.insert(signature.holder);
      if (signature.is_time_stamp && ranges_[i]->revision.marker == after_->end()) adds_time_stamp = true;
    }
    spend(pair.affected.size() + pair.signed_later.size());
    // Before the comparison, which would read them unobserved.
    graph_->extend(before, changed);
    if (const auto number = graph_->out_of_sight(before.end()))
      fail_as_damaged("object " + std::to_string(*number) + " is beyond what the table can list");
    Outcome outcome = check_changes(pair, form_.drawing);
    if (outcome.is_passed() && is_restricted_ && !changed.empty()) liberties_.take_in(pair, adds_time_stamp);
    before.take_complaints();
    after_->take_complaints();
    return outcome.is_passed() ? outcome.also(check_all_listed(source_.file, before, *after_, *graph_)) : outcome;
  }

  const Source& source_;
  const Form& form_;
  const Ranges& ranges_;
  std::uint64_t reached_;
  std::unique_ptr<Revision> after_;
  std::optional<ObjectGraph> graph_;
  Outcome outcome_ = Outcome::passed();
  bool is_restricted_ =
      std::ranges::any_of(form_.signatures, [](const FoundSignature& each) { return each.permissions.has_value(); });
  Liberties liberties_;
  std::size_t opened_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace

std::vector<Outcome> check_history(const Source& source, const Form& form, const Ranges& ranges) {
  const FileView file = source.file;
  const RevisionEnd last = find_last_revision(file).value_or(RevisionEnd{});
  std::uint64_t end = last.line;
  std::multimap<std::uint64_t, std::size_t, std::greater<>> latest_first;
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    if (!ranges[i]) continue;
    end = std::max(end, ranges[i]->end);
    latest_first.emplace(ranges[i]->revision.marker, i);
  }
  History history(source, form, ranges, last.marker);
  std::vector<Outcome> outcomes(ranges.size(), Outcome::skipped(code::not_parsed));
  for (const auto& [marker, i] : latest_first) {
    outcomes[i] = history.since(marker);
    outcomes[i].also(history.liberties().check(form.signatures[i])).also(check_order(form.signatures, i));
    if (file.size() > end)
      outcomes[i].also(Outcome::indeterminate({code::bytes_after_revision, {{"count", file.size() - end}}}));
    outcomes[i].note({{"signed_bytes", ranges[i]->end}});
  }
  return outcomes;
}

}  // namespace hrss::pdf
