#pragma once

#include "quantum/algorithms/observer.hpp"

namespace lmsr::fuzz {

/// Throws a Finding where a step breaks the contract that the proofs of whole algorithms assume.
/// It pays for what it reads, so it is for runs under ErrorFree, whose bill means nothing.
class Referee final : public detail::quantum::Observer {
 public:
  using Text = detail::Text;
  using Index = detail::Index;
  using Sample = detail::quantum::Sample;
  using Pattern = detail::quantum::Pattern;

  void least_substring(const Text& s, Index length, Index answer) override;
  void second_least_substring(const Text& s, Index length, Index k, Index answer) override;
  void sampling_round(const Text& s, const Sample& sample) override;
  void deterministic_sample(const Text& s, const Sample& sample, bool stopped) override;
  void prepare(const Pattern& pattern) override;
  void leftmost_match(const Text& text, const Pattern& pattern, const detail::quantum::Block& block,
                      detail::Found answer) override;
  void least_candidate(const Text& s, const Pattern& pattern, Index width, Index length,
                       Index answer) override;
  void block_candidate(const Text& s, const Text& pattern, const detail::quantum::Block& block,
                       Index answer) override;
  void first_duel(const Text& s, const Text& pattern, detail::Pair rivals, Index winner) override;
  void duel(const Text& s, detail::Pair rivals, Index reach, Index winner) override;

  /// The steps that have been held to their contracts.
  [[nodiscard]] std::size_t steps() const { return steps_; }

 private:
  void hold(bool contract, std::string_view step, const Text& s);

  std::size_t steps_ = 0;
};

}  // namespace lmsr::fuzz
