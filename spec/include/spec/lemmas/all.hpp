// The one list of the lemmas. Each row becomes a claim, and is fuzzed.
#pragma once

#include <cstddef>

#include "spec/lemmas/benzenoid.hpp"
#include "spec/lemmas/counter.hpp"
#include "spec/lemmas/lower_bounds.hpp"
#include "spec/lemmas/matching.hpp"
#include "spec/lemmas/rotation.hpp"

namespace lmsr::spec {

/// How far a lemma is checked without its proof.
struct Effort {
  /// The greatest lengths of the usual bounded check and of the deep one.
  Int normal = 0;
  Int deep = 0;
  /// The least length at which the hypotheses can hold, and that at which a witness is sought.
  Int least = 1;
  Int witness = 12;
  /// How many of its leading numbers get a query for each value.
  std::size_t own_queries = 1;
  /// About how long the deep bound takes.
  double seconds = 8;
  Int longest_fuzzed = 128;
};

/// Without `IsProved`, the lemma is only checked up to a bound.
template <template <class> class Lemma, bool IsProved = true>
struct Listed {
  const char* name = "";
  /// The lemma's place in the paper.
  const char* source = "";
  const char* summary = "";
  Effort effort;
};

/// Calls visit(row) for each lemma.
void for_each_lemma(const auto& visit) {
  visit(Listed<ExclusionRule>{"exclusion-rule",
                              "Lemma 5.1",
                              "Of two overlapping prefixes of SCR, the later is not LMSR",
                              {.normal = 16, .deep = 24, .least = 4}});
  visit(Listed<WideExclusionRule>{"exclusion-rule-wide",
                                  "Lemma 5.1, E9",
                                  "The same for 1 <= B <= n and i < j <= i + B",
                                  {.normal = 14, .deep = 18, .least = 2}});
  visit(Listed<PropositionE1>{
      "proposition-e1",
      "Proposition E.1",
      "If SCR starts with aba, the rotation at ba is at most the one after it",
      {.normal = 10, .deep = 14, .least = 4}});
  visit(Listed<LmsrIsUnique>{
      "lmsr-unique", "Definition 2.1", "Exactly one offset is LMSR", {.normal = 8, .deep = 11}});
  visit(Listed<ScrIgnoresRotation>{"scr-invariant",
                                   "Definition 2.1",
                                   "Every rotation has the same SCR",
                                   {.normal = 14, .deep = 20}});
  visit(Listed<LeastSubstringIsScrPrefix>{"scr-prefix",
                                          "Section 5.1.1",
                                          "The least substring of length B is the prefix of SCR",
                                          {.normal = 14, .deep = 19}});
  visit(Listed<BlockComparatorIsStrictOrder>{
      "block-comparator",
      "Eq. (7), E2",
      "The repaired comparator is a strict total order, at every length up to n",
      {.normal = 6, .deep = 7, .least = 2, .own_queries = 2}});
  visit(Listed<BlockCandidatesContainLmsr>{"block-candidates",
                                           "Algorithm 5",
                                           "LMSR is the candidate of its block",
                                           {.normal = 14, .deep = 21}});
  visit(Listed<EarlyAnswerIsLmsr>{"early-answer",
                                  "Algorithm 6",
                                  "The early answer is LMSR",
                                  {.normal = 7, .deep = 9, .least = 2, .own_queries = 2}});
  visit(Listed<DoublingLemma>{"doubling",
                              "Beyond the paper",
                              "The least extension in a block is at its first or last occurrence",
                              {.normal = 14, .deep = 18, .least = 6}});
  visit(Listed<EliminationRule>{"two-pointer-elimination",
                                "Theorem 2.1",
                                "A mismatch after k characters rules out k + 1 starts",
                                {.normal = 9, .deep = 11, .least = 2}});
  visit(Listed<SkipRule>{"skip-rule",
                         "The vector scan",
                         "A start whose first characters exceed another's is not LMSR",
                         {.normal = 12, .deep = 17, .least = 2}});

  visit(Listed<CounterRule>{"counter-rule",
                            "The circuits",
                            "A counter finds whether some suffix is below a prefix of a necklace",
                            {.normal = 6, .deep = 8, .witness = 6}});
  visit(Listed<CounterThreshold>{
      "counter-threshold",
      "The circuits",
      "Cutting a threshold and repeating its period keeps which texts have a suffix below it",
      {.normal = 6, .deep = 8, .witness = 6}});

  visit(Listed<SmallSampleExists, /*IsProved=*/false>{
      "sample-exists",
      "Theorem 4.2",
      "Some sample has at most floor(log2 n) checkpoints",
      {.normal = 15, .deep = 16, .seconds = 26, .longest_fuzzed = 12}});
  visit(Listed<HalvingGivesSmallSample>{
      "sample-size",
      "Theorem 4.2",
      "Algorithm 4 needs at most floor(log2 n) checkpoints if it always halves the survivors",
      {.normal = 5, .deep = 8, .witness = 8}});
  visit(Listed<SamplingKeepsInvariant>{
      "sampling-invariant",
      "Algorithm 4, E3",
      "A repaired step keeps every survivor covering every checkpoint",
      {.normal = 9, .deep = 13, .own_queries = 2}});
  visit(Listed<SamplingMakesProgress>{
      "sampling-progress",
      "Algorithm 4, E3",
      "Each choice of a step removes a survivor, and one at least halves them",
      {.normal = 9, .deep = 11, .least = 4, .own_queries = 2}});
  visit(Listed<SamplingEndsInSample>{"sampling-result",
                                     "Algorithm 4, E3",
                                     "The repaired loop stops only at a sample",
                                     {.normal = 16, .deep = 24, .own_queries = 2}});
  visit(Listed<SampleKeepsMatches>{"sample-keeps-matches",
                                   "Definition 4.1",
                                   "Every match passes the sample",
                                   {.normal = 8, .deep = 14, .own_queries = 0, .seconds = 1}});
  visit(Listed<AperiodicRicochet>{
      "ricochet",
      "Lemma D.1, E5",
      "An offset that passes the sample excludes the others in its window",
      {.normal = 11, .deep = 15, .least = 4, .own_queries = 2}});
  visit(Listed<PeriodicRicochet>{"ricochet-periodic",
                                 "Lemma D.2",
                                 "It excludes those that differ from it modulo the period",
                                 {.normal = 12, .deep = 18, .least = 4, .own_queries = 2}});
  visit(Listed<PeriodicityTest>{"periodicity",
                                "Section 4.3.1, E4",
                                "The repaired test finds the period exactly if it is at most n/2",
                                {.normal = 32, .deep = 69}});
  visit(Listed<SurvivorsGivePeriod>{"survivors-period",
                                    "Appendix D.1, E7",
                                    "A sample's survivors are one period apart",
                                    {.normal = 16, .deep = 26, .own_queries = 2}});
  visit(Listed<AperiodicBlockSearch>{
      "block-search-aperiodic",
      "Appendix D.2.1, E6",
      "With one survivor, only the outermost passing offsets can match",
      {.normal = 11, .deep = 13, .least = 6, .own_queries = 2}});
  visit(Listed<PeriodicBlockClasses>{"block-search-classes",
                                     "Appendix D.2.2, E7",
                                     "A match is congruent to an outermost passing offset",
                                     {.normal = 12, .deep = 16, .least = 6, .own_queries = 2}});
  visit(Listed<PeriodicBlockSearch>{"block-search-periodic",
                                    "Appendix D.2.2, E7",
                                    "Breaks of the period give the leftmost and rightmost match",
                                    {.normal = 14, .deep = 25, .least = 2, .own_queries = 2}});

  visit(Listed<SensitiveBlocks>{
      "sensitive-blocks",
      "Lemma 6.3, E8",
      "Writing 1 0^2B anywhere moves LMSR to those zeros, if C(x) <= B",
      {.normal = 25, .deep = 27, .least = 25, .witness = 25, .own_queries = 2}});
  visit(Listed<SensitiveBlocksAreMany>{
      "sensitive-blocks-count",
      "Lemma 6.3, E8",
      "So floor(n/4B - 1/4) disjoint blocks each change the parity of LMSR",
      {.normal = 14, .deep = 20, .witness = 25, .own_queries = 2}});
  visit(Listed<WorstCaseString>{"worst-case-string",
                                "Lemma 6.6",
                                "Flipping any odd position of 1^n makes LMSR odd",
                                {.normal = 14, .deep = 23}});
  visit(
      Listed<SearchReducesToLmsr>{"search-reduction",
                                  "Appendix F",
                                  "A string has a 0 exactly if its least rotation starts with one",
                                  {.normal = 16, .deep = 29}});
  visit(Listed<CanonicalCodeExists>{"benzenoid-exists",
                                    "Section 7.1",
                                    "Some start and direction give the canonical code",
                                    {.normal = 6, .deep = 9}});
  visit(Listed<CanonicalCodeIsInvariant>{
      "benzenoid-invariant",
      "Section 7.1",
      "The canonical code is the same from every start and direction",
      {.normal = 10, .deep = 15}});
}

}  // namespace lmsr::spec
