#include "quantum/algorithms/paper/compare.hpp"

#include <algorithm>

#include "quantum/algorithms/paper/search_first.hpp"

namespace lmsr::detail::quantum {

Oracle mismatches(const Text& s, const Text& t) {
  return Oracle(std::min(s.size(), t.size()), [s, t](auto i) { return s[i] != t[i]; });
}

int compare(Machine& m, const Text& s, const Text& t, double error) {
  const Index n = std::min(s.size(), t.size());
  const Index k =
      m.common_prefix(s, t, [&] { return search_first(m, mismatches(s, t), error).value_or(n); });
  if (k != n) return s[k] < t[k] ? -1 : 1;
  if (s.size() == t.size()) return 0;
  return s.size() < t.size() ? -1 : 1;
}

bool equal(Machine& m, const Text& s, const Text& t, double error) {
  return !any(m, mismatches(s, t), error);
}

}  // namespace lmsr::detail::quantum
