// The classical algorithms against the specification.
#include <hwy/targets.h>

#include <bit>
#include <numeric>

#include "conformance/expected.hpp"
#include "fuzz/finding.hpp"
#include "fuzz/targets.hpp"
#include "lmsr/applications.hpp"
#include "lmsr/rotation.hpp"
#include "lmsr/strings.hpp"
#include "spec/answers.hpp"

namespace lmsr::fuzz {
namespace {

namespace expected = detail::expected;

void check_rotations(const Word& s) {
  const std::size_t right = expected::offset(s);
  expect("booth", s, right, booth(s));
  expect("duval", s, right, duval(s));
  expect("two_pointer", s, right, two_pointer(s));
  Word negated = s;
  for (Symbol& c : negated) c = -c;
  expect("greatest_rotation", s, right, greatest_rotation(negated));
}

void check_lyndon(const Word& s) {
  std::vector<std::size_t> starts = lyndon_factorization(s);
  starts.push_back(s.size());
  expect("the first Lyndon factor's start", s, std::size_t{0}, starts.front());
  Word previous;
  for (std::size_t k = 0; k + 1 < starts.size(); ++k) {
    const WordView view = WordView(s).subspan(starts[k], starts[k + 1] - starts[k]);
    const Word factor(view.begin(), view.end());
    const bool lyndon =
        expected::offset(factor) == 0 &&
        (factor.size() == 1 || expected::offset(rotated(factor, 1)) + 1 == factor.size());
    expect("a Lyndon factor, no greater than the one before", s, true,
           lyndon && (k == 0 || factor <= previous));
    previous = factor;
  }
}

void check_sample(const Word& s, ByteChoices& choices) {
  Sample sample = deterministic_sample(s);
  const bool small = sample.checkpoints.size() < static_cast<std::size_t>(std::bit_width(s.size()));
  if (!small || !expected::is_sample(s, sample))
    throw Finding("deterministic_sample", shown(s), "a small sample", shown(sample));
  if (!sample.checkpoints.empty()) sample.checkpoints.back() = choices.below(2 * s.size());
  sample.delta += choices.below(2);
  expect("is_deterministic_sample of " + shown(sample), s, expected::is_sample(s, sample),
         is_deterministic_sample(s, sample));
}

void check_sensitivity(const Word& s) {
  const std::optional<spec::Int> right = spec::sensitivity(spec::view(s));
  expect("sensitivity", s, right ? std::optional(static_cast<std::size_t>(*right)) : std::nullopt,
         lmsr::sensitivity(s));
}

}  // namespace

void classical(Bytes bytes) {
  ByteChoices choices(bytes);
  const Word s = structured(choices, 100);
  check_rotations(s);
  check_lyndon(s);
  check_sample(s, choices);
  if (s.size() <= 40) check_sensitivity(s);
  expect("period", s, expected::period(s), lmsr::period(s));
  const Word text = text_near(s, 1 + choices.below(200), choices);
  expect("first_occurrence", std::pair(text, s), expected::first_occurrence(text, s),
         first_occurrence(text, s));
  expect("compare", std::pair(text, s), spec::order(spec::view(text), spec::view(s)),
         lmsr::compare(text, s));
  const std::vector<Word> cycles{s, text, rotated(text, choices.below(text.size()))};
  const auto pair = spec::equal_cycles(cycles);
  expect("equal_cycles", std::pair(text, s), pair ? std::optional<IndexPair>(*pair) : std::nullopt,
         equal_cycles(cycles));
}

void vector(Bytes bytes) {
  ByteChoices choices(bytes);
  Word letters(256);
  std::iota(letters.begin(), letters.end(), 0);
  const Word s = detail::structured_word(choices, letters, choices.below(2) == 0 ? 256 : 1500);
  // The string ends with its allocation, so that the sanitizer sees a read past it.
  const std::size_t misalignment = choices.below(64);
  std::vector<unsigned char> buffer(misalignment + s.size());
  const std::span<unsigned char> view = std::span(buffer).subspan(misalignment);
  std::ranges::transform(s, view.begin(), [](Symbol c) { return static_cast<unsigned char>(c); });
  const std::size_t right = expected::offset(s);
  static const std::vector<std::int64_t> targets = hwy::SupportedAndGeneratedTargets();
  for (const std::int64_t target : targets) {
    hwy::SetSupportedTargetsForTest(target);
    const std::size_t got = least_rotation(view);
    hwy::SetSupportedTargetsForTest(0);
    expect(hwy::TargetName(target), s, right, got);
  }
}

}  // namespace lmsr::fuzz
