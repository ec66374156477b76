// How often the tuned Algorithm 6 reads all of a random DNA string. That is too rare for some
// dozens of simulated runs to show, and too costly to leave out of the mean.
#include <algorithm>
#include <cstdint>
#include <iostream>
#include <limits>
#include <random>
#include <vector>

#include "quantum/algorithms/tuning.hpp"
#include "quantum/profiles/profiles.hpp"

namespace {

constexpr std::size_t letters_per_word = 32;
constexpr std::size_t length = std::size_t{1} << 24;
constexpr int strings = 100'000;

/// Whether the least substring of `b` letters occurs twice. Each word packs 32 letters.
bool least_is_tied(const std::vector<std::uint64_t>& words, std::size_t b) {
  std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
  int times = 0;
  for (std::size_t w = 0; w < words.size(); ++w) {
    const std::uint64_t next = words[w + 1 == words.size() ? 0 : w + 1];
    const auto from = [&](std::size_t k) { return words[w] << 2 * k | next >> 1 >> (63 - 2 * k); };
    // At this length, the least substring starts with six zeros but for a chance of e^-3000.
    const std::uint64_t bits = from(0) | from(1) | from(2) | from(3) | from(4) | from(5);
    if ((~(bits | bits >> 1) & 0x5555'5555'5555'5555) == 0) continue;
    for (std::size_t k = 0; k < letters_per_word; ++k) {
      const std::uint64_t substring = from(k) >> (64 - 2 * b);
      if (substring <= least) times = substring < least ? 1 : times + 1;
      least = std::min(least, substring);
    }
  }
  return times > 1;
}

}  // namespace

int main() {
  using namespace lmsr::detail;
  const auto parameters = tuned_profile().tuning->improved(length, 4, bounded_error);
  std::mt19937_64 random(1);
  std::vector<std::uint64_t> words(length / letters_per_word);
  int ties = 0;
  for (int k = 0; k < strings; ++k) {
    std::ranges::generate(words, std::ref(random));
    ties += least_is_tied(words, parameters.prefix_length.count()) ? 1 : 0;
  }
  std::cout << strings << ' ' << ties << ' ' << parameters.least_error << '\n';
}
