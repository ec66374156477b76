#include "quantum/algorithms/paper/sampling.hpp"

#include "quantum/algorithms/paper/search_first.hpp"
#include "quantum/algorithms/parameters.hpp"
#include "quantum/algorithms/tuning.hpp"

namespace lmsr::detail::quantum {
namespace {

/// An index in [q, p + n) at which the copies of s at offsets p and r differ.
Found witness(Machine& m, const Text& s, Index p, Index q, Index r, double error) {
  const Oracle y(s.size(), [&](Index k) { return s[k] != s[p + k - r] && p + k >= q; });
  const Found k = m.search(y, error);
  return k.has_value() ? Found(p + *k) : std::nullopt;
}

}  // namespace

Oracle survivors(Machine& m, const Text& s, const Sample& sample) {
  return Oracle(s.size() / 2, [&m, s, sample](Index j) {
    const Oracle contradicts(sample.size, [&](Index k) {
      const Index i = sample.indices[k];
      const bool is_covered = j <= i && i < j + s.size();
      return s[i - j] != sample.characters[k] && is_covered;
    });
    return !any(m, contradicts, m.profile().nested_error);
  });
}

Sample deterministic_sample(Machine& m, const Text& s, double error) {
  Sample sample;
  if (s.size() <= 3) return sample;  // There is one offset, so nothing to exclude (E10).
  const SamplingParameters parameters = m.tuning().sampling(s.size(), error);
  const double epsilon = parameters.epsilon;
  m.stores(parameters.rounds, parameters.rounds);
  for (const Index l : m.attempts(parameters.rounds, parameters.out_of_rounds)) {
    sample.size = l;  // Costing starts at the last round.
    const Oracle x = survivors(m, s, sample);
    const Index p = search_first(m, x, epsilon).value_or(0);  // Line 10
    const Index q = search_last(m, x, epsilon).value_or(0);   // Line 11
    if (m.shortcut(p >= q)) break;
    Index r = q;
    Found i = witness(m, s, p, q, r, epsilon);  // Line 15
    if (!m.shortcut(i.has_value())) {
      // Lines 17 to 25 (E3): turn to the survivor before q, but keep to indices that q covers too.
      const Oracle before_q(x.size(), [&](Index j) { return m.ask(x, j) && j < q; });
      r = search_last(m, before_q, epsilon).value_or(p);
      if (m.shortcut(r == p)) break;
      i = witness(m, s, p, q, r, epsilon);
      if (!i.has_value()) break;
    }
    const Index kept = m.coin() ? p : r;  // Line 27
    sample.indices.push_back(*i);
    sample.characters.push_back(s[*i - kept]);
    sample.size = l + 1;
  }
  sample.delta = search_first(m, survivors(m, s, sample), epsilon).value_or(0);
  return sample;
}

}  // namespace lmsr::detail::quantum
