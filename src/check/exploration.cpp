#include "check/exploration.hpp"

#include <utility>

#include "check/alphabet.hpp"
#include "check/comparison_tree.hpp"

namespace lmsr::detail {
namespace {

constexpr std::size_t paths_per_run = 50'000;

Position position_of(char letter) { return static_cast<Position>(letter - 'a'); }

class Explorer {
 public:
  Explorer(Program& program, const CheckOptions& options, const Replay& replay)
      : program_(&program),
        options_(&options),
        letters_(letters_of(options.alphabet)),
        replay_(&replay) {}

  std::optional<std::string> run() {
    std::vector<ComparisonTree::Branch> batch;
    for (std::size_t n = 1; n <= options_->exhaustive; ++n) {
      ComparisonTree tree(n, letters_.size());
      while (take(tree, batch)) {
        std::optional<std::string> obstacle = follow(tree, batch);
        if ((obstacle || unplayed_.size() >= paths_per_run) && !replayed()) return std::nullopt;
        if (obstacle) return obstacle;
      }
    }
    replayed();
    return std::nullopt;
  }

 private:
  static bool take(ComparisonTree& tree, std::vector<ComparisonTree::Branch>& batch) {
    batch.clear();
    for (std::optional<ComparisonTree::Branch> next;
         batch.size() < paths_per_run && (next = tree.take());)
      batch.push_back(std::move(*next));
    return !batch.empty();
  }

  bool replayed() { return (*replay_)(std::exchange(unplayed_, {})); }

  void plan_replay(Word ranks) {
    if (std::cmp_greater_equal(std::ranges::max(ranks), letters_.size())) return;
    for (Symbol& c : ranks) c = letters_[static_cast<std::size_t>(c)];
    unplayed_.push_back({std::move(ranks), {}, every_short_string});
  }

  [[nodiscard]] PathAnswer answer_in(std::string_view text) const {
    PathAnswer answer;
    if (text.starts_with('[')) {
      std::ranges::transform(text.substr(1), std::back_inserter(answer.spelling), position_of);
    } else if (const std::optional<Word> number = integers_in(text);
               number && number->size() == 1 && number->front() >= 0) {
      answer.offset = number->front() - static_cast<Symbol>(options_->base);
    }
    return answer;
  }

  std::optional<std::string> follow(ComparisonTree& tree,
                                    std::span<const ComparisonTree::Branch> batch) {
    std::vector<std::string> lines;
    for (const auto& branch : batch) {
      std::string& line = lines.emplace_back();
      for (const Symbol rank : branch.string) line += static_cast<char>('a' + rank);
      plan_replay(branch.string);
    }
    const Transcript traced = program_->trace(lines, options_->timeout);
    if (traced.breakdown) return traced.breakdown->what;
    std::vector<Compared> compared;
    for (std::size_t i = 0; i < batch.size(); ++i) {
      const std::string_view line = traced.answers.at(i);
      const std::size_t space = std::min(line.find(' '), line.size());
      compared.clear();
      for (std::size_t k = 0; k + 1 < space; k += 2)
        compared.emplace_back(position_of(line[k]), position_of(line[k + 1]));
      const std::optional<KnownOrder> known = tree.follow(batch[i], compared);
      if (!known) return "it does not make the same comparisons each time";
      const PathAnswer answer = answer_in(line.substr(std::min(space + 1, line.size())));
      if (auto wrong =
              counterexample(*known, answer, options_->order, options_->ties == Ties::any)) {
        plan_replay(std::move(*wrong));
        return "its answer depends on more than its comparisons";
      }
    }
    return std::nullopt;
  }

  Program* program_;
  const CheckOptions* options_;
  WordView letters_;
  const Replay* replay_;
  std::vector<Case> unplayed_;
};

}  // namespace

std::optional<std::string> explore_comparisons(Program& program, const CheckOptions& options,
                                               const Replay& replay) {
  if (options.problem != Problem::rotation || options.symmetry != Symmetry::none)
    return "comparisons are followed only for a rotation without a symmetry";
  if (options.randomized || program.starts_per_line())
    return "comparisons are not followed with --randomized or --one-per-run";
  return Explorer(program, options, replay).run();
}

}  // namespace lmsr::detail
