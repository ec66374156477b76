// Runs of the compiled public functions on long structured strings. They reach the code around the
// proved text, which no proof reads. They are seeded, and their budgets are in work.
#pragma once

#include "lmsr/word.hpp"
#include "utility/random.hpp"
#include "verify/trusted/claim/claim.hpp"

namespace lmsr::verify::shipped {

/// Calls the code on a string, and throws if it is wrong or over its budget. The string's letters
/// lie in [-2, 2). The generator is for the trial's other choices.
using Trial = std::function<void(WordView s, detail::Random& random)>;

/// The lengths of the strings: each up to `dense`, and those around each power of two after that.
struct Reach {
  std::size_t dense;
  std::size_t longest;
  /// How many strings each length gets. They take the families in turn.
  std::size_t strings;
};

/// The shortest strings come first, and the first failure ends the runs.
std::function<Runs()> runs_of(Trial trial, Reach reach);

/// Throws, with these words as the reason.
void require(bool holds, std::string_view otherwise);

// The judges of answers. Each takes linear time, and calls no shipped code.

void require_lmsr(WordView s, std::size_t offset);
void require_lyndon_factorization(WordView s, std::span<const std::size_t> starts);

}  // namespace lmsr::verify::shipped
