#include "quantum/algorithms/beyond/untied_answer.hpp"

#include "quantum/algorithms/beyond/least_window.hpp"

namespace lmsr::detail::quantum {

Found answer_unless_tied(Machine& m, const Input& s, Index b,
                         const ImprovedParameters& parameters) {
  const Index k = least_window(m, s, b, parameters.least_error).start;
  const Found second = m.stage("second least substring",
                               [&] { return rival_of(m, s, k, b, parameters.second_error); });
  if (m.shortcut(!second.has_value())) return Found(k);
  const bool is_less = m.stage(
      "the second is less", [&] { return precedes(s.substring(*second, b), s.substring(k, b)); });
  return m.shortcut(is_less) ? second : std::nullopt;
}

}  // namespace lmsr::detail::quantum
