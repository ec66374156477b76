// lmsr::verify::rotation: the answer of each path must be right on every string that takes it, and
// runs on real bytes check the paths.
#include <fmt/format.h>

#include <utility>

#include "check/comparison_tree.hpp"
#include "check/display.hpp"
#include "check/own_code/real_strings.hpp"

namespace lmsr::verify {
namespace {

constexpr std::size_t paths_per_replay = 32768;
/// Up to this length, every ordering is run on real bytes too. There are 47,293.
constexpr std::size_t longest_enumerated = 7;

Ranks ranks_of(const Trace& trace) {
  const std::string ranks = trace.ranks.str();
  return {ranks.begin(), ranks.end()};
}

detail::PathAnswer answer_of(const Trace& trace) {
  if (trace.end == Trace::End::offset) return {trace.number};
  detail::PathAnswer answer;
  if (trace.end != Trace::End::string || std::cmp_not_equal(trace.number, trace.input.size))
    return answer;
  for (const char symbol : trace.answer.str())
    answer.spelling.push_back(static_cast<detail::Position>(symbol - 'a'));
  return answer;
}

/// Stops at a path whose answer is wrong, and reports a string on which it is.
void report_every_path(std::size_t n, Ties ties, const Sandbox::Calls& calls) {
  const Trace* trace = nullptr;
  const auto run = [&](std::span<const Word> one) {
    std::vector<std::vector<detail::Compared>> compared(1);
    trace = &calls.on_symbols(
        one[0], [&](std::size_t i, std::size_t j) { compared[0].emplace_back(i, j); });
    return compared;
  };
  detail::for_each_path(n, n, 1, run, [&](std::size_t /*run*/, const detail::KnownOrder& known) {
    const auto wrong = counterexample(known, answer_of(*trace), Order::least, ties == Ties::any);
    Trace reported = wrong ? calls.on_symbols(*wrong, [](std::size_t, std::size_t) {}) : *trace;
    reported.is_suspect = wrong.has_value();
    calls.report(reported);
    return !wrong;
  });
}

/// Whether an answer on symbols is right for the ranks that they had.
bool is_right(const Trace& trace, Ties ties) {
  const Ranks ranks = ranks_of(trace);
  detail::KnownOrder all(ranks.size());
  for (std::size_t i = 0; i < ranks.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      all.learn(static_cast<detail::Position>(i), static_cast<detail::Position>(j),
                ranks[i] <=> ranks[j]);
  }
  return !counterexample(all, answer_of(trace), Order::least, ties == Ties::any);
}

/// Each member that finds the function wrong says how in the result.
class Examination {
 public:
  Examination(const Subject& subject, Ties ties, Result& result)
      : subject_(subject), ties_(ties), real_(subject_, ties), result_(&result) {}

  void run(std::size_t bound) {
    for (std::size_t n = 1; n <= bound; result_->checked = n++) {
      const bool was_reading_bytes = real_.reads_bytes;
      if (!real_.reads_bytes && !are_paths_right(n)) return;
      // Shorter strings have then had too few spellings.
      for (std::size_t shorter = 1; real_.reads_bytes && !was_reading_bytes && shorter < n;
           ++shorter) {
        result_->checked = shorter - 1;
        if (!real_.are_right(all_orderings(shorter), *result_)) return;
        result_->checked = shorter;
      }
      if ((real_.reads_bytes || n <= longest_enumerated) &&
          !real_.are_right(all_orderings(n), *result_))
        return;
    }
    if (!real_.are_right(mixed_lengths(bound), *result_)) result_->checked = 0;
  }

  [[nodiscard]] std::vector<std::string> caveats() const {
    std::vector<std::string> all;
    if (subject_.observed.uses_a_sentinel)
      all.emplace_back("it uses a sentinel, so this is only for letters from 0x01 to 0x7E");
    if (real_.reads_bytes)
      all.emplace_back(
          "it does more than compare characters, so each ordering was run in a few spellings, "
          "which does not cover every alphabet");
    return all;
  }

 private:
  /// Whether every path of this length has the right answer. It is also true if the function turns
  /// out to read bytes, since its paths then say nothing.
  bool are_paths_right(std::size_t n) {
    Sandbox paths(subject_,
                  [&](const Sandbox::Calls& calls) { report_every_path(n, ties_, calls); });
    std::vector<RealStrings::Input> replays;
    for (bool more = true; more && !real_.reads_bytes;) {
      const std::optional<Trace> trace = paths.next();
      if (trace && (trace->is_suspect || trace->end == Trace::End::fault))
        return is_false_alarm(ranks_of(*trace));
      if (trace) replays.push_back({ranks_of(*trace), trace->comparison_count});
      more = trace.has_value();
      if (more && replays.size() < paths_per_replay) continue;
      if (!real_.are_right([&](const auto& visit) { std::ranges::for_each(replays, visit); },
                           *result_))
        return false;
      replays.clear();
    }
    return true;
  }

  /// A path is wrong on this string. If a real call is not, the function's memory or the bytes that
  /// it reads make the difference.
  bool is_false_alarm(const Ranks& suspect) {
    if (!real_.are_right([&](const auto& visit) { visit({suspect}); }, *result_)) return false;
    Sandbox again(subject_, [&](const Sandbox::Calls& calls) {
      calls.report(calls.on_symbols(suspect, [](std::size_t, std::size_t) {}));
    });
    if (is_right(again.next().value(), ties_)) {
      if (!real_.are_right(mixed_lengths(suspect.size()), *result_)) return false;
      throw Undecided(detail::does_not_repeat_itself);
    }
    return real_.reads_bytes = true;
  }

  Subject subject_;
  Ties ties_;
  RealStrings real_;
  Result* result_;
};

}  // namespace

std::ostream& operator<<(std::ostream& out, const Result& result) {
  if (result.holds()) {
    out << "right on every string up to length " << result.checked;
    for (const std::string& caveat : result.caveats) out << "; " << caveat;
    return out;
  }
  if (result.counterexample)
    return out << "wrong on \"" << detail::printable(*result.counterexample)
               << "\": " << result.reason;
  return out << "undecided after length " << result.checked << ": " << result.reason;
}

}  // namespace lmsr::verify

lmsr::verify::Result lmsr::detail::verify_rotation(const verify::UserFunction& function,
                                                   const verify::Options& options) {
  using verify::Clock;
  if (options.bound < 1 || options.bound > verify::max_code_bound) {
    throw std::invalid_argument(
        fmt::format("the bound must be from 1 to {}", verify::max_code_bound));
  }
  if (!(options.timeout > 0 && options.timeout <= 1e8))
    throw std::invalid_argument("the timeout must be above 0 and at most 1e8 seconds");
  const Clock::time_point deadline =
      Clock::now() +
      std::chrono::ceil<Clock::duration>(std::chrono::duration<double>(options.timeout));
  verify::Result result;
  verify::Examination examination({&function, deadline}, options.ties, result);
  try {
    examination.run(options.bound);
  } catch (const verify::Undecided& undecided) {
    result.reason = undecided.what();
  }
  result.caveats = examination.caveats();
  return result;
}
