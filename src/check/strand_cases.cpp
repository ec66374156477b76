#include <algorithm>

#include "check/alphabet.hpp"
#include "check/groups.hpp"

namespace lmsr::detail {
namespace {

Word image_of(const Word& s, Symmetry symmetry) {
  return symmetry == Symmetry::reverse ? Word(s.rbegin(), s.rend()) : reverse_complement(s);
}

}  // namespace

// A string has a part that is its own image, and then two letters that are not. The part starts
// with a run of the best letter. So the best rotations of both strands start with the whole part.
std::vector<Case> strand_cases(const CheckOptions& options) {
  Word letters = options.symmetry == Symmetry::reverse ? letters_of(options.alphabet)
                                                       : letters_of(Alphabet::dna);
  if (options.order == Order::greatest) std::ranges::reverse(letters);
  Random random(options.seed);
  std::vector<Case> cases;
  for (const std::size_t n : {12U, 22U, 40U, 70U, 134U, 262U, 300U, 1030U, 4102U, 65542U}) {
    if (n > options.max_length || (options.quick && n > 300)) break;
    Word s{letters[0], letters[0], letters[0], letters[1]};
    while (s.size() < n / 2 - 1) s.push_back(letters[1 + random.below(2)]);
    const Word half = image_of(s, options.symmetry);
    s.insert(s.end(), half.begin(), half.end());
    s.insert(s.end(), {letters[2], letters[options.symmetry == Symmetry::reverse ? 3 : 2]});
    for (const Word& strand : {s, image_of(s, options.symmetry)})
      cases.push_back({rotated(strand, random.below(n)), {}, "close-strands"});
  }
  return cases;
}

}  // namespace lmsr::detail
