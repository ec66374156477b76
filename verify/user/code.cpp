// lmsr::verify::rotation: Z3 checks the answer on each path against the specification.
#include <fmt/format.h>

#include "spec/answers.hpp"
#include "verify/logic/solver.hpp"
#include "verify/user/explorer.hpp"

namespace lmsr::verify {
namespace {

using spec::Int;
using spec::known;
using verify::known;

constexpr std::size_t paths_per_query = 128;

/// Whether a path's answer is right on s. `is_offset` says that of an offset in range.
template <class I>
spec::Truth<I> is_right(const Trace& trace, const spec::Sequence<I>& s,
                        const std::vector<spec::Truth<I>>& is_offset) {
  const Int n = std::ssize(is_offset);
  const auto at = [&](I k) { return is_offset[static_cast<std::size_t>(known(k))]; };
  if (trace.end == Trace::End::offset && spec::within(trace.number, 0, n)) return at(trace.number);
  if (trace.end != Trace::End::string || trace.number != n) return false;
  const spec::String answer{
      s.size(), [&](I i) { return s[trace.positions[static_cast<std::size_t>(known(i))]]; }};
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
        ties_(ties),
        s_{n, [](Term i) { return variable(fmt::format("s{}", known(i))); }},
        is_offset_(right_offsets(s_, n, ties)) {}

  /// Notes in the result a string on which one of the paths fails, if there is one.
  bool refutes(std::span<const Trace> traces, Result& result) const {
    Formula fails = false;
    for (const Trace& trace : traces) {
      fails = fails || (turn_out(trace.made(), false, s_) &&
                        !(turn_out(trace.made(), true, s_) && is_right(trace, s_, is_offset_)));
    }
    if (!model(fails, 0)) return false;
    std::optional<std::vector<Int>> letters;
    for (Int count = 1; !letters; ++count) letters = model(fails, count);
    explain(traces, *letters, result);
    return true;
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

  /// Replays the model on the plain specification.
  void explain(std::span<const Trace> traces, const std::vector<Int>& letters,
               Result& result) const {
    const spec::Sequence<Int> s{n_, spec::view(letters).at};
    const auto taken = std::ranges::find_if(traces, [&](const Trace& each) {
      return turn_out(each.made(), false, s) && turn_out(each.made(), true, s);
    });
    if (taken == traces.end() || is_right(*taken, s, right_offsets(s, n_, ties_)))
      throw Undecided("Z3's model does not replay on the specification");
    const auto spelt = [&](Int length, const auto& position) {
      std::string text;
      for (Int i = 0; i < length; ++i) text += static_cast<char>('a' + s[position(i)]);
      return text;
    };
    const Int k = spec::lmsr(s);
    result.counterexample = spelt(n_, std::identity());
    if (taken->end == Trace::End::fault) {
      result.reason = taken->reason.data();
    } else if (taken->end == Trace::End::offset) {
      result.reason =
          fmt::format("it returns {}, where the least rotation starts at {}", taken->number, k);
    } else if (taken->number != n_) {
      result.reason = fmt::format("it returns a string of length {}", taken->number);
    } else {
      result.reason = fmt::format(
          "it returns {}, where the least rotation is {}",
          spelt(n_, [&](Int i) { return taken->positions[static_cast<std::size_t>(i)]; }),
          spelt(n_, [&](Int i) { return k + i; }));
    }
  }

  Int n_;
  Ties ties_;
  spec::Sequence<Term> s_;
  std::vector<Formula> is_offset_;
};

/// Whether the function is right on every string of this length. If not, the result says why.
bool is_right_at(const UserFunction& function, std::size_t n, Ties ties, Result& result) {
  Explorer explorer(function, n);
  const Length length(static_cast<Int>(n), ties);
  for (bool more = true; more;) {
    std::vector<Trace> traces;
    while (more && traces.size() < paths_per_query) {
      const std::optional<Trace> trace = explorer.next();
      if (trace && trace->end == Trace::End::undecided) throw Undecided(trace->reason.data());
      if (trace) traces.push_back(*trace);
      more = trace && trace->end != Trace::End::fault;
    }
    if (length.refutes(traces, result)) return false;
    // The paths after a fault were never run.
    if (!traces.empty() && traces.back().end == Trace::End::fault)
      throw Undecided(traces.back().reason.data());
  }
  return true;
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const Result& result) {
  if (result.holds()) return out << "right on every string up to length " << result.checked;
  if (result.counterexample)
    return out << "wrong on \"" << *result.counterexample << "\": " << result.reason;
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
  try {
    while (result.checked < options.bound) {
      const verify::Session session(verify::Binders::expanded, deadline);
      if (!verify::is_right_at(function, result.checked + 1, options.ties, result)) break;
      ++result.checked;
    }
  } catch (const verify::Undecided& undecided) {
    result.reason = undecided.what();
  }
  return result;
}
