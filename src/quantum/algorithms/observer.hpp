#pragma once

#include "quantum/algorithms/block_search.hpp"

namespace lmsr::detail::quantum {

/// Hears what each step of an algorithm returned, and can tell it nothing. The tests and fuzzers
/// hold error-free runs to spec/contracts.hpp with it. Each method is named after its step.
class Observer {
 public:
  virtual ~Observer() = default;

  virtual void least_substring(const Text& s, Index length, Index answer) = 0;
  virtual void second_least_substring(const Text& s, Index length, Index k, Index answer) = 0;
  /// The sample's last checkpoint has just been added.
  virtual void sampling_round(const Text& s, const Sample& sample) = 0;
  /// It has `stopped`, or else has run out of rounds.
  virtual void deterministic_sample(const Text& s, const Sample& sample, bool stopped) = 0;
  virtual void prepare(const Pattern& pattern) = 0;
  virtual void leftmost_match(const Text& text, const Pattern& pattern, const Block& block,
                              Found answer) = 0;
  virtual void least_candidate(const Text& s, const Pattern& pattern, Index width, Index length,
                               Index answer) = 0;
  virtual void block_candidate(const Text& s, const Text& pattern, const Block& block,
                               Index answer) = 0;
  virtual void first_duel(const Text& s, const Text& pattern, Pair rivals, Index winner) = 0;
  virtual void duel(const Text& s, Pair rivals, Index reach, Index winner) = 0;
};

}  // namespace lmsr::detail::quantum
