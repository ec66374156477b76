// What is claimed of the functions in src/quantum/algorithms/, where no search errs.
// The formulas name a function's parameters, as verify/trusted/code/goals.hpp describes.
#pragma once

#include <tuple>

#include "spec/rotation.hpp"
#include "spec/sample.hpp"
#include "verify/trusted/code/goals.hpp"

namespace lmsr::verify::shipped {

// The code's values, by the names of their variables.

inline spec::Sequence<Term> text_named(const std::string& name) {
  return {variable(name + ".size"), [name](Term i) { return applied(name + ".letters", i); }};
}

inline Condition solutions_named(const std::string& name) {
  return [name](Term i) { return Formula(applied(name + ".holds", i, Sort::truth)); };
}

/// The paper's i_k and c_k for k below `size`, as tables.
struct Checkpoints {
  Term size;
  Term indices;
  Term characters;

  [[nodiscard]] auto listed(Term table) const {
    return spec::String{size, [table](Term k) { return select(table, k); }};
  }
  [[nodiscard]] spec::Sample<Term> with_delta(Term delta) const {
    return spec::listed(delta, listed(indices), size);
  }
  /// Eq. (3): the condition that an offset contradicts no checkpoint of the sample.
  [[nodiscard]] Condition survivors(const spec::Sequence<Term>& s) const {
    return
        [*this, s](Term j) { return spec::fits(s, listed(indices), listed(characters), size, j); };
  }
  [[nodiscard]] Formula are_letters_of(const spec::Sequence<Term>& s, Term delta) const {
    return spec::all(
        0, size, [&](Term k) { return select(characters, k) == s[select(indices, k) - delta]; });
  }
  /// Whether the checkpoints are a deterministic sample with the offset delta, and delta is their
  /// first survivor.
  [[nodiscard]] Formula sample(const spec::Sequence<Term>& s, Term delta) const {
    return spec::is_sample(s, spec::period_of(s), with_delta(delta)) && are_letters_of(s, delta) &&
           delta < spec::period_of(s);
  }
  auto parts() { return std::tie(size, indices, characters); }
};

inline Checkpoints checkpoints_named(const std::string& sample) {
  return {variable(sample + ".size"), variable(sample + ".indices.entries", Sort::table),
          variable(sample + ".characters.entries", Sort::table)};
}

inline Formula lists_are_full(const std::string& sample) {
  const Term size = variable(sample + ".size");
  return variable(sample + ".indices.size") == size &&
         variable(sample + ".characters.size") == size;
}

inline Formula is_sample_of(const spec::Sequence<Term>& s, const std::string& sample) {
  return lists_are_full(sample) && checkpoints_named(sample).sample(s, variable(sample + ".delta"));
}

/// The period, if it leads from delta to a second survivor, and else none.
inline Term period_found(const spec::Sequence<Term>& s, Term delta) {
  return choose(delta + spec::period_of(s) < s.size() / 2, spec::period_of(s), -1);
}

inline Formula is_prepared(const std::string& pattern) {
  const spec::Sequence<Term> s = text_named(pattern + ".text");
  return 0 < s.size() && is_sample_of(s, pattern + ".sample") &&
         variable(pattern + ".period") == period_found(s, variable(pattern + ".sample.delta"));
}

/// The first of the starts [from, to) at which the pattern occurs, or none.
inline Term leftmost(const spec::Sequence<Term>& text, const spec::Sequence<Term>& pattern,
                     Term from, Term to) {
  const Term j = spec::first_match(spec::suffix(text, from), pattern, to - from);
  return choose(j < to - from, from + j, -1);
}

/// Each contract has the name of its function. A Found is -1 for none.
namespace contract {

inline Term result() { return variable("result"); }

inline code::Contract search_first() {
  return {.postcondition = spec::finds_first(result(), variable("x.size"), solutions_named("x"))};
}

inline code::Contract search_last() {
  return {.postcondition = spec::finds_last(result(), variable("x.size"), solutions_named("x"))};
}

inline code::Contract any() {
  return {.result = spec::any(0, variable("x.size"), solutions_named("x"))};
}

inline code::Contract compare() {
  const auto s = text_named("s");
  const auto t = text_named("t");
  return {.result = choose(spec::less(s, t), -1, choose(spec::less(t, s), 1, 0))};
}

inline code::Contract equal() {
  const auto s = text_named("s");
  const auto t = text_named("t");
  return {.precondition = s.size() == t.size(), .result = spec::equal(s, t)};
}

inline code::Contract deterministic_sample() {
  return {.postcondition = is_sample_of(text_named("s"), "result")};
}

inline code::Contract prepare() {
  const auto pattern = text_named("pattern");
  return {0 < pattern.size(),
          is_prepared("result") && spec::equal(text_named("result.text"), pattern)};
}

inline code::Contract leftmost_match() {
  const auto text = text_named("text");
  const auto pattern = text_named("p.text");
  const Term from = variable("block.from");
  const Term to = variable("block.to");
  const Term width = variable("block.width");
  return {.precondition = is_prepared("p") && 0 < text.size() && 0 <= from && to <= from + width &&
                          0 < width && width <= spec::max(pattern.size() / 2, 1),
          .result = leftmost(text, pattern, from, to)};
}

/// The contract of each of the four rotation algorithms, whatever parameters its tuning gives.
inline code::Contract finds_lmsr() {
  return {.postcondition = spec::is_lmsr(code::input(), result())};
}

}  // namespace contract
}  // namespace lmsr::verify::shipped
