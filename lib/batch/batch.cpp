#include "batch/batch.hpp"

#include <mutex>
#include <set>
#include <utility>

#include "base/input_file.hpp"

namespace hrss::batch {
namespace {

/// Remembers more file names than can be at work together, and yet not all: a co-process may run for years.
class RecentNames {
 public:
  bool meets_again(const std::string& path) {
    constexpr std::size_t generation = 10'000;
    if (newer_.size() == generation) older_ = std::exchange(newer_, {});
    const std::string name = path.substr(path.rfind('/') + 1);
    return !newer_.insert(name).second || older_.contains(name);
  }

 private:
  std::set<std::string> newer_;
  std::set<std::string> older_;
};

}  // namespace

Inputs::Inputs(std::vector<std::string> paths, const std::optional<std::string>& list,
               std::optional<std::string> left_out, Reading reading)
    : paths_(std::move(paths)),
      list_(list ? NameList(*list, reading) : NameList()),
      left_out_(std::move(left_out)),
      is_one_path_(!list && paths_.size() == 1),
      is_batch_(!is_one_path_ || is_folder(paths_.front())) {}

std::size_t Inputs::count() const {
  std::size_t count = 0;
  for (Inputs rest = *this; rest.next();) ++count;
  return count;
}

std::optional<Input> Inputs::next() {
  while (true) {
    if (auto found = walk_ ? walk_->next() : std::nullopt) {
      return Input{std::move(found->path), found->kind == FolderWalk::Kind::unreadable ? 0 : below_folder_,
                   found->kind == FolderWalk::Kind::other};
    }
    walk_.reset();
    auto path = paths_taken_ < paths_.size() ? paths_[paths_taken_++] : list_.next();
    if (!path) return std::nullopt;
    if (*path == standard_stream || !is_folder(*path)) return Input{std::move(*path)};
    walk_.emplace(*path, left_out_);
    below_folder_ = path->size() + (path->ends_with('/') ? 0 : 1);
  }
}

void run_batch(Inputs inputs, std::size_t jobs, const FileJob& job,
               const std::function<Delivery(std::optional<Report>)>& present) {
  // An archive of any size holds back no more reports than this: it then waits for its turn.
  constexpr std::size_t most_held = 64;
  // Once a run has failed, every waiting task has its turn at once.
  std::mutex delivering;
  const auto deliver = [&](const std::vector<Delivery>& held) {
    const std::lock_guard lock(delivering);
    for (const Delivery& each : held) each();
  };
  RecentNames recent;
  run_in_order(inputs.is_batch() ? jobs : 1, [&]() -> Task {
    auto input = inputs.next();
    if (!input) return nullptr;
    input->is_live = inputs.is_live();
    input->follows_namesake = input->is_live && recent.meets_again(input->path);
    return [&job, &present, &deliver, input = std::move(*input)](const Turn& turn) -> Delivery {
      if (input.is_other) return present(std::nullopt);
      std::vector<Delivery> held;
      job(input, turn, [&](std::optional<Report> report) {
        held.push_back(present(std::move(report)));
        if (held.size() < most_held) return;
        turn();
        deliver(std::exchange(held, {}));
      });
      return [&deliver, held = std::move(held)] { deliver(held); };
    };
  });
}

}  // namespace hrss::batch
