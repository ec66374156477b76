#pragma once

#include <gmock/gmock.h>

#include <cmath>
#include <string>
#include <vector>

#include "check/families.hpp"
#include "lmsr/check.hpp"
#include "lmsr/word.hpp"
#include "quantum/profiles/profiles.hpp"
#include "spec/answers.hpp"
#include "utility/random.hpp"

namespace lmsr::test {

using Position = std::optional<std::size_t>;

/// Every string over the letters with a length from `shortest` to `longest`.
inline std::vector<Word> strings(std::string_view letters, std::size_t shortest,
                                 std::size_t longest) {
  std::vector<Word> all;
  for (std::size_t n = shortest; n <= longest; ++n) {
    for (Word& word : detail::all_strings(to_word(letters), n)) all.push_back(std::move(word));
  }
  return all;
}

/// Some members of each hard family.
inline std::vector<Word> hard_strings(std::size_t length, std::uint64_t seeds = 2) {
  std::vector<Word> all;
  for (const std::string_view family : families()) {
    for (std::uint64_t seed = 0; seed < seeds; ++seed)
      all.push_back(to_word(family_member(family, length, seed)));
  }
  return all;
}

inline std::string text(WordView word) { return {word.begin(), word.end()}; }

inline std::size_t lmsr_of(const Word& s) {
  return static_cast<std::size_t>(spec::lmsr(spec::view(s)));
}

inline Position position(std::optional<spec::Int> value) {
  return value ? Position(static_cast<std::size_t>(*value)) : std::nullopt;
}

/// The tuned profile, kept from reading the whole input as it would at a test's lengths.
inline detail::Profile searching_profile(
    double reading_advantage = detail::tuned_profile().reading_advantage) {
  detail::Profile profile = detail::tuned_profile();
  profile.reads_whole_input = false;
  profile.reading_advantage = reading_advantage;
  if (reading_advantage == 0) profile.longest_read_substring = 0;
  return profile;
}

/// The share of the seeds below `runs` for which `holds` does.
template <class F>
double frequency(std::uint64_t runs, const F& holds) {
  double count = 0;
  for (std::uint64_t seed = 0; seed < runs; ++seed) count += holds(seed) ? 1 : 0;
  return count / static_cast<double>(runs);
}

/// By Hoeffding's inequality, a frequency strays this far to one side of its probability with
/// probability at most 1e-9. That is the false-alarm rate of each check that uses it.
inline double margin(std::uint64_t runs) {
  return std::sqrt(std::log(1e9) / (2 * static_cast<double>(runs)));
}

}  // namespace lmsr::test
