#include "verify/trusted/shipped/classical_runs.hpp"

#include <array>
#include <limits>

#include "lmsr/rotation.hpp"
#include "verify/trusted/shipped/runs.hpp"

namespace lmsr::verify::shipped {
namespace {

/// Past every threshold of the scan, and past what 16 bits can count of the string written twice.
constexpr Reach long_strings{.dense = 160, .longest = 1U << 17, .strings = 15};

/// The string in letters of this type, in the same order. They lie at both ends of its range, and
/// on both sides of its middle, where a mistaken sign shows.
template <class Letter>
std::vector<Letter> spelt_in(WordView s) {
  // By default a char is ordered as an unsigned one.
  using Ordered = std::conditional_t<std::same_as<Letter, char>, unsigned char, Letter>;
  using Limits = std::numeric_limits<Ordered>;
  constexpr Ordered middle = Limits::is_signed ? 0 : Limits::max() / 2 + 1;
  constexpr std::array<Ordered, 4> letters{Limits::min(), middle - 1, middle, Limits::max()};
  std::vector<Letter> spelt;
  spelt.reserve(s.size());
  for (const Symbol c : s)
    spelt.push_back(static_cast<Letter>(letters.at(static_cast<std::size_t>(c + 2))));
  return spelt;
}

/// `judge(s, call(letters, less))`, with the default order and with one that counts its calls.
std::function<Runs()> scalar_runs(Int factor, const auto& call, const auto& judge) {
  const Trial trial = [=](WordView s, detail::Random& random) {
    // A comparison is up to two calls.
    Int calls_left = 2 * factor * std::ssize(s);
    judge(s, call(s, [&](Symbol a, Symbol b) {
            require(--calls_left >= 0, "it makes too many comparisons");
            return a < b;
          }));
    judge(s, random.below(2) == 0 ? call(spelt_in<std::int8_t>(s), CharacterLess())
                                  : call(spelt_in<char>(s), CharacterLess()));
  };
  return runs_of(trial, long_strings);
}

template <class... Letters>
void scan_in_each(WordView s) {
  Word negated;
  for (const Symbol c : s) negated.push_back(-c);
  const std::size_t least = least_rotation(s);
  const std::size_t greatest = greatest_rotation(s);
  require_lmsr(s, least);
  require_lmsr(negated, greatest);
  const auto scan = [&](const auto& letters) {
    require(least_rotation(letters) == least && greatest_rotation(letters) == greatest &&
                least_rotation(letters, std::greater<>()) == greatest,
            "the answer is wrong in letters of another width or sign");
  };
  (scan(spelt_in<Letters>(s)), ...);
  require(least_rotation(spelt_in<char>(s)) == least, "the answer is wrong in chars");
}

}  // namespace

std::function<Runs()> two_pointer_runs(Int factor) {
  return scalar_runs(
      factor, [](const auto& s, const auto& less) { return lmsr::two_pointer(s, less); },
      &require_lmsr);
}

std::function<Runs()> booth_runs(Int factor) {
  return scalar_runs(
      factor, [](const auto& s, const auto& less) { return lmsr::booth(s, less); }, &require_lmsr);
}

std::function<Runs()> duval_runs(Int factor) {
  return scalar_runs(
      factor, [](const auto& s, const auto& less) { return lmsr::duval(s, less); }, &require_lmsr);
}

std::function<Runs()> lyndon_runs(Int factor) {
  return scalar_runs(
      factor, [](const auto& s, const auto& less) { return lyndon_factorization(s, less); },
      &require_lyndon_factorization);
}

std::function<Runs()> vector_scan_runs() {
  const Trial trial = [](WordView s, detail::Random&) {
    scan_in_each<std::int8_t, std::uint8_t, std::int16_t, std::uint16_t, std::int32_t,
                 std::uint32_t, std::int64_t, std::uint64_t>(s);
  };
  // Bytes have a path of their own up to 512.
  return runs_of(trial, {.dense = 600, .longest = long_strings.longest, .strings = 15});
}

}  // namespace lmsr::verify::shipped
