#include "quantum/algorithms/beyond/doubling.hpp"

#include <algorithm>

#include "quantum/algorithms/base_case.hpp"
#include "quantum/algorithms/beyond/least_window.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/algorithms/tuning.hpp"

namespace lmsr::detail::quantum {
namespace {

/// The start of the least substring of a greater length, given that of a smaller length.
Index lengthened(Machine& m, const Input& s, Index start, Index length, Index longer,
                 const DoublingParameters& parameters) {
  return m.stage(least_substring_stage(longer), [&] {
    const Pattern least = sampled(m, s.substring(start, length), parameters.sample_error);
    return least_candidate(m, s, least, std::max<Index>(length / 2, 1), longer,
                           parameters.blocks_error);
  });
}

}  // namespace

Index doubling_lmsr_with(Machine& m, const Input& s, const DoublingParameters& parameters) {
  Index length = std::clamp<Index>(parameters.first_length, 1, s.size());
  Index start = least_window(m, s, length, parameters.first_error).start;
  for (const Index step : UnequalRounds(parameters.later_lengths.size())) {
    const Index longer = std::clamp<Index>(parameters.later_lengths[step], 1, s.size());
    start = lengthened(m, s, start, length, longer, parameters);
    length = longer;
  }
  return lengthened(m, s, start, length, s.size(), parameters);
}

Index doubling_lmsr(Machine& m, const Input& s, double error) {
  const auto parameters = m.tuning().doubling(m, s.size(), error);
  if (s.size() == 0 || !parameters.has_value()) return classical_lmsr(m, s);
  return doubling_lmsr_with(m, s, parameters.value());
}

}  // namespace lmsr::detail::quantum
