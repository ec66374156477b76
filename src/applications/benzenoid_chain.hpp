#pragma once

#include <string>

#include "lmsr/word.hpp"

namespace lmsr::detail {

/// The code of a chain of turns.size() + 2 hexagons, which bends as the symbols say modulo 3, but
/// never so far that it could touch itself.
std::string benzenoid_chain(WordView turns);

}  // namespace lmsr::detail
