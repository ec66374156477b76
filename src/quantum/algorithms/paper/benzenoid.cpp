#include "quantum/algorithms/paper/benzenoid.hpp"

#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/rotation.hpp"

namespace lmsr::detail::quantum {

CanonicalStart canonical_code(Machine& m, const Text& code, const Text& reverse, double error) {
  const Index n = code.size();
  const Index i = m.stage("the code", [&] { return basic_lmsr(m, code, 0.45 * error); });
  const Index i_r = m.stage("its reverse", [&] { return basic_lmsr(m, reverse, 0.45 * error); });
  const bool reversed = m.stage("the reverse wins", [&] {
    return compare(m, reverse.substring(i_r, n), code.substring(i, n), 0.09 * error) < 0;
  });
  return {.reversed = reversed, .offset = reversed ? i_r : i};
}

}  // namespace lmsr::detail::quantum
