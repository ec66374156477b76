// Boundary-edges codes to test with.
#pragma once

#include <string>
#include <vector>

#include "lmsr/word.hpp"

namespace lmsr::detail {

/// A code for every placement, up to translation, of every benzenoid with this many hexagons.
std::vector<std::string> all_benzenoids(std::size_t hexagons);

/// A chain of turns.size() + 2 hexagons, which bends as the symbols say modulo 3, but never so far
/// that it could touch itself.
std::string benzenoid_chain(WordView turns);

}  // namespace lmsr::detail
