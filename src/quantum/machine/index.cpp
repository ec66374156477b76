#include "quantum/machine/index.hpp"

#include <stdexcept>

namespace lmsr::detail {

void Index::require_rounding_allowed() {
  if (!may_round) throw std::overflow_error("an index reached 2^53, where it would be rounded");
}

}  // namespace lmsr::detail
