#include "check/vectors.hpp"

#include <fmt/format.h>

#include "check/alphabet.hpp"

namespace lmsr::detail {
namespace {

struct Known {
  Problem problem;
  std::string_view id;
  std::string text;
  std::string_view pattern;
  std::string_view catches;
};

std::vector<Known> known_faults() {
  using enum Problem;
  return {
      {rotation, "empty", "", "", "a crash on the empty string"},
      {rotation, "one-character", "a", "", "a loop that assumes a second character"},
      {rotation, "booth-1980", "alfa", "", "Booth's algorithm as first printed"},
      {rotation, "booth-1980-corrected", "aaba", "", "the first correction of Booth's algorithm"},
      {rotation, "duval-stops-early", "caba", "", "a Duval loop that stops too early"},
      {rotation, "larger-offset", "baba", "", "the right rotation at the larger offset"},
      {rotation, "negative-offset", "aa", "", "offset -1 where all rotations tie"},
      {rotation, "8-bit-table", std::string(129, 'a') + "ba", "",
       "a failure table of 8-bit entries"},
      {rotation, "signed-char", "a\xC3\xA9", "", "bytes from 0x80 ordered first, as signed char"},
      {rotation, "utf-16-order", "\xF0\x90\x80\x80\xEF\xBF\xBD", "",
       "UTF-16 units compared or counted"},
      {period, "half-length", "abab", "", "a period of exactly n/2 missed (erratum E4)"},
      {period, "almost-one-letter", "aaab", "", "a period that breaks at the end (erratum E4)"},
      {period, "not-a-divisor", "ababa", "", "a period assumed to divide the length"},
      {match, "empty-pattern", "a", "", "a crash on the empty pattern"},
      {match, "longer-pattern", "a", "aa", "a pattern that runs past the end, or wraps"},
      {match, "two-pass-one-matches", "aaaaaaabb", "aaaaaaab",
       "any passing offset taken (erratum E6)"},
      {match, "two-classes", "aaabaaabb", "aaabaaab",
       "a block dropped for two classes (erratum E7)"},
      {sample, "one-character", "a", "", "no offset for n = 1 (erratum E10)"},
      {sample, "lowered-bound", "ababab", "",
       "an offset dropped without a checkpoint (erratum E3)"},
      {lyndon, "empty", "", "", "a crash on the empty string"},
      {lyndon, "equal-factors", "banana", "", "equal factors in a row joined into one"},
      {lyndon, "unfinished-copy", "aabaaba", "", "the rest after the last whole copy dropped"},
      {benzenoid, "benzene", "6", "", "the digit 6 refused"},
      {benzenoid, "phenanthrene", "1535", "", "the least rotation taken for the greatest"},
      {benzenoid, "mirror-image", "512523", "", "the reverse direction ignored"},
  };
}

}  // namespace

std::vector<TestVector> test_vectors(const CheckOptions& options) {
  std::vector<TestVector> vectors;
  for (const auto& [problem, id, text, pattern, catches] : known_faults()) {
    if (problem != options.problem) continue;
    Case asked{decode(text, Alphabet::unicode).value(), to_word(pattern), "known"};
    if (options.alphabet != Alphabet::lower && problem != Problem::benzenoid)
      asked = asked.respelt(options.alphabet);
    vectors.push_back({std::string(id), asked, std::string(catches)});
  }
  for (const Family& family : all_families()) {
    for (const std::size_t n : {6U, 17U, 66U, 258U, 1026U, 4098U, 65538U, 1'000'000U}) {
      if (n > options.max_length) break;
      Random random(options.seed * 1'000'003 + n);
      const std::size_t variant = random.below(4);
      const Placement placement = n > 66 ? Placement::last : Placement::anywhere;
      vectors.push_back({fmt::format("{}-{}", family.name, n),
                         family_case(family, n, placement, variant, options, random),
                         std::string(family.catches)});
    }
  }
  return vectors;
}

}  // namespace lmsr::detail
