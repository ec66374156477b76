// lmsr::verify::rotation: Z3 checks the answer on each path against the specification, and
// runs on real bytes check the paths.
#include <fmt/format.h>

#include "spec/answers.hpp"
#include "verify/logic/solver.hpp"
#include "verify/user/real_strings.hpp"

namespace lmsr::verify {
namespace {

using spec::Int;
using spec::known;
using verify::known;

constexpr std::size_t paths_per_query = 128;
constexpr std::size_t paths_per_replay = 4096;
/// Up to this length, every ordering is run on real bytes too. There are 47,293.
constexpr std::size_t longest_enumerated = 7;

/// Whether a path's answer is right on s. `is_offset` says that of an offset in range.
template <class I>
spec::Truth<I> is_right(const Trace& trace, const spec::Sequence<I>& s,
                        const std::vector<spec::Truth<I>>& is_offset) {
  const Int n = std::ssize(is_offset);
  const auto at = [&](I k) { return is_offset[static_cast<std::size_t>(known(k))]; };
  if (trace.end == Trace::End::offset && spec::within(trace.number, 0, n)) return at(trace.number);
  if (trace.end != Trace::End::string || trace.number != n) return false;
  const spec::String answer{
      s.size(),
      [&](I i) { return s[trace.answer.bytes[static_cast<std::size_t>(known(i))] - 'a']; }};
  return spec::any(0, s.size(),
                   [&](I k) { return at(k) && spec::equal(answer, spec::rotation(s, k)); });
}

template <class I>
std::vector<spec::Truth<I>> right_offsets(const spec::Sequence<I>& s, Int n, Ties ties) {
  std::vector<spec::Truth<I>> all;
  for (Int k = 0; k < n; ++k)
    all.push_back(ties == Ties::any ? spec::starts_least_substring(s, I(k), s.size())
                                    : spec::is_lmsr(s, I(k)));
  return all;
}

class Length {
 public:
  Length(Int n, Ties ties)
      : n_(n),
        s_{n, [](Term i) { return variable(fmt::format("s{}", known(i))); }},
        is_offset_(right_offsets(s_, n, ties)) {}

  /// A string of few letters on which one of the paths fails, if there is one.
  [[nodiscard]] std::optional<Ranks> counterexample(std::span<const Trace> traces) const {
    Formula fails = false;
    for (const Trace& trace : traces) {
      fails = fails || (turn_out(trace.made(), false, s_) &&
                        !(turn_out(trace.made(), true, s_) && is_right(trace, s_, is_offset_)));
    }
    std::optional<Ranks> letters;
    for (Int count = model(fails, 0) ? 1 : 0; count > 0 && !letters; ++count)
      letters = model(fails, count);
    return letters;
  }

 private:
  /// A string of so many letters, or of any number for 0.
  [[nodiscard]] std::optional<std::vector<Int>> model(Formula formula, Int letters) const {
    Solver solver;
    solver.add(formula);
    for (Int i = 0; letters > 0 && i < n_; ++i) solver.add(spec::within(s_[i], 0, letters));
    if (!solver.satisfiable()) return std::nullopt;
    std::vector<Int> values;
    for (Int i = 0; i < n_; ++i) values.push_back(solver.value(s_[i]));
    return values;
  }

  Int n_;
  spec::Sequence<Term> s_;
  std::vector<Formula> is_offset_;
};

/// The string of the least letters that takes this path.
Ranks least_on(const Trace& path) {
  Ranks ranks(path.input.size);
  for (std::size_t round = 0; round < ranks.size(); ++round) {
    for (const auto& [i, j, smaller, inferred] : path.made()) {
      Int& greater = ranks[smaller ? j : i];
      greater = std::max(greater, smaller ? ranks[i] + 1 : ranks[j]);
    }
  }
  return ranks;
}

void report_every_path(std::size_t n, const Sandbox::Calls& calls) {
  OrderPaths paths(n);
  const Sandbox::Less less = [&](std::size_t i, std::size_t j, Trace& trace) {
    const bool smaller = paths.less(i, j);
    trace.pair_count = paths.made().size();
    trace.pairs[trace.pair_count - 1] = paths.made().back();
    return smaller;
  };
  do calls.report(calls.on_symbols(n, less));
  while (paths.advance());
}

/// Each member that finds the function wrong says how in the result.
class Examination {
 public:
  Examination(const UserFunction& function, Ties ties, Result& result)
      : function_(&function), ties_(ties), real_(function, ties, habits_), result_(&result) {}

  void run(std::size_t bound, Clock::time_point deadline) {
    for (std::size_t n = 1; n <= bound; result_->checked = n++) {
      const Session session(Binders::expanded, deadline);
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
    const Session session(Binders::expanded, deadline);
    if (!real_.are_right(mixed_lengths(bound), *result_)) result_->checked = 0;
  }

  [[nodiscard]] std::vector<std::string> caveats() const {
    std::vector<std::string> all;
    if (habits_.uses_a_sentinel)
      all.emplace_back("it uses a sentinel, so this is only for letters from 0x01 to 0x7E");
    if (real_.reads_bytes)
      all.emplace_back(
          "it does more than compare characters, so each ordering was run in a few spellings, "
          "which does not cover every alphabet");
    return all;
  }

 private:
  /// Also true if the paths turn out to say nothing, because the function reads bytes.
  bool are_paths_right(std::size_t n) {
    Sandbox paths(*function_, habits_,
                  [&](const Sandbox::Calls& calls) { report_every_path(n, calls); });
    const Length length(static_cast<Int>(n), ties_);
    std::vector<RealStrings::Input> replays;
    for (bool more = true; more && !real_.reads_bytes;) {
      std::vector<Trace> traces;
      while (more && traces.size() < paths_per_query) {
        const std::optional<Trace> trace = paths.next();
        if (trace) traces.push_back(*trace);
        if (trace) replays.push_back({least_on(*trace), trace->comparison_count});
        more = trace && trace->end != Trace::End::fault;
      }
      if (const std::optional<Ranks> suspect = length.counterexample(traces))
        return is_false_alarm(*suspect);
      // The paths after a fault were never run.
      if (!traces.empty() && traces.back().end == Trace::End::fault)
        throw Undecided(traces.back().reason.data());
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
    Sandbox again(*function_, habits_, [&](const Sandbox::Calls& calls) {
      calls.report(calls.on_symbols(suspect.size(), [&](std::size_t i, std::size_t j, Trace&) {
        return suspect[i] < suspect[j];
      }));
    });
    const spec::Sequence<Int> s{std::ssize(suspect), spec::view(suspect).at};
    if (is_right(again.next().value(), s, right_offsets(s, s.size(), ties_))) {
      if (!real_.are_right(mixed_lengths(suspect.size()), *result_)) return false;
      throw Undecided("the function does not do the same each time it gets the same string");
    }
    return real_.reads_bytes = true;
  }

  const UserFunction* function_;
  Ties ties_;
  Habits habits_;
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
    return out << "wrong on \"" << escaped(*result.counterexample) << "\": " << result.reason;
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
  verify::Examination examination(function, options.ties, result);
  try {
    examination.run(options.bound, deadline);
  } catch (const verify::Undecided& undecided) {
    result.reason = undecided.what();
  }
  result.caveats = examination.caveats();
  return result;
}
