#include "quantum/algorithms/base_case.hpp"

#include "lmsr/rotation.hpp"

namespace lmsr::detail::quantum {

Index classical_lmsr(Machine& m, const Text& s) {
  return m.stage("read the whole string", [&] { return Index(lmsr::two_pointer(s.read_all())); });
}

}  // namespace lmsr::detail::quantum
