#include "quantum/algorithms/paper/rotation.hpp"

#include <algorithm>

#include "quantum/algorithms/base_case.hpp"
#include "quantum/algorithms/beyond/untied_answer.hpp"
#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/minimum.hpp"
#include "quantum/algorithms/planning.hpp"
#include "quantum/algorithms/tuning.hpp"
#include "quantum/machine/subroutine.hpp"

namespace lmsr::detail::quantum {
namespace {

/// Eq. (8): whether i comes before j if `excluded` comes last, and `is_less` says so otherwise.
auto excluding(Found excluded, auto i, Index j, auto is_less) {
  // NOLINTNEXTLINE(*-nested-conditional-operator): an oracle has no `if`.
  return !excluded.has_value() ? is_less : j == *excluded ? i != j : is_less && i != *excluded;
}

/// The start of the least substring of this length, by cmp_B of Eq. (5).
Index least_start(Machine& m, const Input& s, Index length, Found excluded, double error) {
  const bool reads_threshold = m.profile().reads_thresholds;
  const Index longest_read = m.profile().longest_read_substring;
  const Comparator cmp = [&](Index j, double) {
    const Text threshold =
        reads_threshold ? s.substring(j, length).memorized() : s.substring(j, length);
    const auto by_reading = [&s, length, excluded, j, threshold](auto i) {
      return quantum::excluding(excluded, i, j, precedes(s.substring(i, length), threshold));
    };
    const auto by_search = [&m, &s, length, excluded, j, threshold](Index i) {
      const int order = compare(m, s.substring(i, length), threshold, m.profile().nested_error);
      return quantum::excluding(excluded, i, j, order < 0);
    };
    return length <= longest_read ? Oracle(s.size(), by_reading) : Oracle(s.size(), by_search);
  };
  return minimum(m, s.size(), cmp, error);
}

Index least_substring(Machine& m, const Input& s, Index length, double error) {
  return m.stage(least_substring_stage(length),
                 [&] { return quantum::least_start(m, s, length, std::nullopt, error); });
}

/// Algorithm 6, lines 5 to 8.
Found early_answer(Machine& m, const Input& s, Index b, const ImprovedParameters& parameters) {
  if (parameters.needs_a_tie) return answer_unless_tied(m, s, b, parameters);
  const Index k = least_substring(m, s, b, parameters.least_error);  // Line 5
  const Index second = m.stage("second least substring", [&] {
    return quantum::least_start(m, s, b, Found(k), parameters.second_error);  // Line 6
  });
  const bool is_unique = m.stage("the least is unique", [&] {
    return precedes(s.substring(k, b), s.substring(second, b));  // Line 7
  });
  return m.shortcut(is_unique) ? Found(k) : std::nullopt;
}

}  // namespace

Pattern sampled(Machine& m, const Text& pattern, double error) {
  return m.stage("deterministic sample", [&] { return prepare(m, pattern, error); });
}

Index least_candidate(Machine& m, const Input& s, const Pattern& p, Index width, Index length,
                      double error) {
  const Index n = s.size();
  const Index blocks = ceil_div(n, width);
  const Subroutine<Index> h(m, [&](Index i, double each_error) {
    return leftmost_match(m, s, p, block_number(i, width, n), each_error).value_or(n);
  });
  const double half = 0.5 * m.profile().nested_error;
  const Comparator cmp = [&](Index j, double threshold_error) {
    const Index h_j = h(j, threshold_error);
    return Oracle(blocks, [&m, &s, &h, h_j, length, half](Index i) {
      const Index h_i = h(i, half);
      const int order = compare(m, s.substring(h_i, length), s.substring(h_j, length), half);
      return order < 0 || (order == 0 && h_i < h_j);
    });
  };
  const Index i = m.stage("least block", [&] { return minimum(m, blocks, cmp, 0.99 * error); });
  return m.stage("its candidate", [&] { return h(i, 0.01 * error) % n; });
}

Index basic_lmsr_with(Machine& m, const Input& s, const BasicParameters& parameters) {
  const Index b = std::clamp<Index>(parameters.prefix_length, 1, s.size());
  const Index l = std::clamp<Index>(parameters.block_width, 1, std::max<Index>(b / 2, 1));
  const Index i_star = least_substring(m, s, b, parameters.prefix_error);         // Line 5
  const Pattern p = sampled(m, s.substring(i_star, b), parameters.sample_error);  // Line 6
  return least_candidate(m, s, p, l, s.size(), parameters.blocks_error);          // Lines 7 and 8
}

Index basic_lmsr(Machine& m, const Input& s, double error) {
  const auto parameters = m.tuning().basic(m, s.size(), error);
  if (s.size() == 0 || !parameters.has_value()) return classical_lmsr(m, s);
  return basic_lmsr_with(m, s, parameters.value());
}

Index improved_lmsr_with(Machine& m, const Input& s, const ImprovedParameters& parameters) {
  const Index b = std::clamp<Index>(parameters.prefix_length, 1, s.size());  // Line 4
  const Found early = early_answer(m, s, b, parameters);
  if (early.has_value()) return *early;
  return m.stage("BasicLMSR", [&] { return basic_lmsr(m, s, parameters.basic_error); });  // Line 10
}

Index improved_lmsr(Machine& m, const Input& s, double error) {
  const Index longest_read = m.tuning().improved_base_case(m.profile());
  if (s.size() == 0 || s.size() <= longest_read) return classical_lmsr(m, s);
  return for_its_alphabet(m, s, [&](Index letters) {
    return improved_lmsr_with(m, s, m.tuning().improved(s.size(), letters, error));
  });
}

}  // namespace lmsr::detail::quantum
