// The classical algorithms against the specification.
#include <bit>
#include <numeric>

#include "check/alphabet.hpp"
#include "check/expected.hpp"
#include "fuzz/finding.hpp"
#include "fuzz/highway.hpp"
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
  expect("is_greatest_offset", s, true,
         spec::is_greatest_offset(spec::view(negated), static_cast<spec::Int>(right)));
}

void check_lyndon(const Word& s) {
  const std::vector<std::size_t> starts = lyndon_factorization(s);
  const std::vector<spec::Int> right = spec::lyndon_starts(spec::view(s));
  expect("lyndon_factorization", s, Word(right.begin(), right.end()),
         Word(starts.begin(), starts.end()));
}

/// The offset of the least or greatest rotation of these letters, as integers of type T.
template <class T>
void check_scan(const Word& s, ByteChoices& choices) {
  // The string ends with its allocation, so that the sanitizer sees a read past it.
  std::vector<T> buffer(choices.below(64) + s.size());
  const std::span<T> view = std::span(buffer).last(s.size());
  const std::uint64_t spread = choices.below(2) == 0 ? 1 : 0x0101'0101'0101'0101;
  std::ranges::transform(s, view.begin(), [&](Symbol c) {
    return static_cast<T>(static_cast<std::uint64_t>(c) * spread);
  });
  const bool greatest = choices.below(2) == 1;
  Word ordered(view.begin(), view.end());
  if (greatest) std::ranges::transform(ordered, ordered.begin(), std::bit_not<>());
  const std::size_t right = expected::offset(ordered, 64);
  on_each_target([&](const char* target) {
    expect(target, s, right, greatest ? greatest_rotation(view) : least_rotation(view));
  });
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
  const std::size_t kind = choices.below(8);
  const Word s = detail::structured_word(choices, letters, kind < 2 ? 256 : 3000);
  switch (kind) {
    case 1: return check_scan<signed char>(s, choices);
    case 3: return check_scan<std::uint16_t>(s, choices);
    case 4: return check_scan<std::int32_t>(s, choices);
    case 5: return check_scan<std::uint32_t>(s, choices);
    case 6: return check_scan<std::int64_t>(s, choices);
    default: return check_scan<unsigned char>(s, choices);
  }
}

void canonical(Bytes bytes) {
  ByteChoices choices(bytes);
  const auto symmetry = static_cast<Symmetry>(choices.below(3));
  const auto order = static_cast<Order>(choices.below(2));
  const Word s = detail::structured_word(
      choices, detail::letters_of(choices.below(2) == 0 ? Alphabet::dna : Alphabet::iupac), 60);
  Word image = symmetry == Symmetry::reverse_complement ? detail::reverse_complement(s) : s;
  if (symmetry == Symmetry::reverse) std::ranges::reverse(image);
  const Word form = canonical_form(s, symmetry, order);
  const bool right =
      order == Order::least
          ? spec::is_least_form(spec::view(s), spec::view(image), spec::view(form))
          : spec::is_greatest_form(spec::view(s), spec::view(image), spec::view(form));
  if (!right)
    throw Finding("canonical_form", shown(s), "the best rotation of it and its image", shown(form));
  on_each_target([&](const char* target) {
    std::string lower(s.begin(), s.end());
    for (char& c : lower) c |= 'a' - 'A';
    lower = canonical_form(lower, symmetry, order);
    for (char& c : lower) c ^= 'a' - 'A';
    expect(target, s, form, to_word(lower));
    expect(target, s, form,
           to_word(canonical_form(std::string(s.begin(), s.end()), symmetry, order)));
  });
}

}  // namespace lmsr::fuzz
