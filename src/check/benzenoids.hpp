// Boundary-edges codes to test with.
#pragma once

#include <string>
#include <vector>

namespace lmsr::detail {

/// A code for every placement, up to translation, of every benzenoid with this many hexagons.
std::vector<std::string> all_benzenoids(std::size_t hexagons);

}  // namespace lmsr::detail
