#include "check/conditions.hpp"

#include <algorithm>
#include <numeric>

#include "check/alphabet.hpp"
#include "check/judge.hpp"
#include "check/keys.hpp"

namespace lmsr::detail {
namespace {

/// The string with its ties broken, in such a way that its best rotation stays where it is.
Word without_repeats(const Word& s, const CheckOptions& options, Random& random) {
  std::vector<std::size_t> positions(s.size());
  std::iota(positions.begin(), positions.end(), 0);
  std::ranges::rotate(
      positions, positions.begin() + static_cast<std::ptrdiff_t>(best_offset(s, options.order)));
  if (options.order == Order::greatest) std::ranges::reverse(positions);
  std::ranges::stable_sort(positions, {}, [&](std::size_t i) { return s[i]; });

  Word letters = letters_of(options.alphabet);
  while (letters.size() > s.size())
    letters.erase(letters.begin() + static_cast<std::ptrdiff_t>(random.below(letters.size())));
  // A longer string has numbers, which are spread evenly over their range.
  const Symbol step = (letters.back() - letters.front()) / std::max<Symbol>(std::ssize(s) - 1, 1);
  Word distinct(s.size());
  for (std::size_t rank = 0; rank < s.size(); ++rank)
    distinct[positions[rank]] = letters.size() == s.size()
                                    ? letters[rank]
                                    : letters.front() + step * static_cast<Symbol>(rank);
  return distinct;
}

void mix_cases(Word& s, Random& random) {
  for (Symbol& c : s) {
    // The signs between the two cases would make the string inadmissible.
    if ('Z' < c && c < 'a') c = 'a';
    if ('a' <= (c | 0x20) && (c | 0x20) <= 'z' && random.below(2) == 0) c ^= 0x20;
  }
}

}  // namespace

std::vector<Case> prepared(std::vector<Case> cases, const CheckOptions& options) {
  Random random(options.seed);
  for (Case& each : cases) {
    if (options.distinct && each.family != every_short_string && !is_admissible(each, options) &&
        !each.text.empty() &&
        (is_numeric(options.alphabet) || each.text.size() <= letters_of(options.alphabet).size()))
      each.text = without_repeats(each.text, options, random);
  }
  cases = with_relatives(std::move(cases), options);
  for (Case& each : cases) {
    if (options.ignore_case && each.family != every_short_string) mix_cases(each.text, random);
  }
  if (options.distinct || options.ignore_case)
    std::erase_if(cases, [&](const Case& each) { return !is_admissible(each, options); });
  return cases;
}

}  // namespace lmsr::detail
