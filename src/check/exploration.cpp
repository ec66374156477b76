#include "check/exploration.hpp"

#include <utility>

#include "check/alphabet.hpp"
#include "check/comparison_tree.hpp"
#include "utility/undecided.hpp"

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
    std::optional<std::string> obstacle;
    try {
      for (std::size_t n = 1; n <= options_->exhaustive && !has_failed_; ++n) {
        for_each_path(
            n, letters_.size(), paths_per_run,
            [&](std::span<const Word> strings) { return trace(strings); },
            [&](std::size_t run, const KnownOrder& known) { return judge(answers_[run], known); });
      }
    } catch (const verify::Undecided& undecided) {
      obstacle = undecided.what();
    }
    return replayed() ? obstacle : std::nullopt;
  }

 private:
  /// Runs the planned cases for real, and says whether all so far have passed.
  bool replayed() {
    has_failed_ = has_failed_ || !(*replay_)(std::exchange(unplayed_, {}));
    return !has_failed_;
  }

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

  std::vector<std::vector<Compared>> trace(std::span<const Word> strings) {
    std::vector<std::string> lines;
    for (const Word& string : strings) {
      std::string& line = lines.emplace_back();
      for (const Symbol rank : string) line += static_cast<char>('a' + rank);
      plan_replay(string);
    }
    const Transcript traced = program_->trace(lines, options_->timeout);
    if (traced.breakdown) throw verify::Undecided(traced.breakdown->what);
    std::vector<std::vector<Compared>> compared;
    answers_.clear();
    for (const std::string_view line : traced.answers) {
      const std::size_t space = std::min(line.find(' '), line.size());
      compared.emplace_back();
      for (std::size_t k = 0; k + 1 < space; k += 2)
        compared.back().emplace_back(position_of(line[k]), position_of(line[k + 1]));
      answers_.push_back(answer_in(line.substr(std::min(space + 1, line.size()))));
    }
    return compared;
  }

  /// Whether the walk goes on after this path.
  bool judge(const PathAnswer& answer, const KnownOrder& known) {
    if (auto wrong = counterexample(known, answer, options_->order, options_->ties == Ties::any)) {
      plan_replay(std::move(*wrong));
      throw verify::Undecided("its answer depends on more than its comparisons");
    }
    return unplayed_.size() < paths_per_run || replayed();
  }

  Program* program_;
  const CheckOptions* options_;
  WordView letters_;
  const Replay* replay_;
  std::vector<Case> unplayed_;
  /// The answers of the runs that were traced last.
  std::vector<PathAnswer> answers_;
  bool has_failed_ = false;
};

}  // namespace

std::optional<std::string> explore_comparisons(Program& program, const CheckOptions& options,
                                               const Replay& replay) {
  if (options.problem != Problem::rotation || options.symmetry != Symmetry::none)
    return "comparisons are followed only for a rotation without a symmetry";
  if (options.distinct || options.ignore_case)
    return "comparisons are not followed with --distinct or --ignore-case";
  if (options.randomized || program.starts_per_line())
    return "comparisons are not followed with --randomized or --one-per-run";
  return Explorer(program, options, replay).run();
}

}  // namespace lmsr::detail
