// Faults that show only on long input.
#include <cmath>
#include <tuple>

#include "check/expected.hpp"
#include "fuzz/highway.hpp"
#include "fuzz/long_string.hpp"
#include "fuzz/targets.hpp"
#include "lmsr/rotation.hpp"
#include "lmsr/strings.hpp"
#include "quantum/algorithms/beyond/doubling.hpp"
#include "quantum/algorithms/beyond/tournament.hpp"
#include "quantum/algorithms/paper/matching.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/profiles/profiles.hpp"
#include "quantum/runs/conversions.hpp"
#include "quantum/simulator/error_free.hpp"

namespace lmsr::fuzz {
namespace {

namespace expected = detail::expected;

using Integers = std::tuple<char, signed char, unsigned char, std::byte, char8_t, char16_t,
                            char32_t, wchar_t, short, unsigned short, int, unsigned, long,
                            unsigned long, long long, unsigned long long>;

/// The four letters become values of T that lie around 0, or around the sign bit, or far apart.
template <class T>
void check_as(const LongString& given, ByteChoices& choices) {
  constexpr std::uint64_t sign_bit = std::uint64_t{1} << (8 * sizeof(T) - 1);
  const std::uint64_t first =
      std::array{0 - std::uint64_t{2}, sign_bit - 2, std::uint64_t{1}}[choices.below(3)];
  const std::uint64_t step = first == 1 ? sign_bit / 2 + 1 : 1;
  std::vector<T> s;
  for (const Symbol c : given.letters)
    s.push_back(static_cast<T>(first + static_cast<std::uint64_t>(c) * step));
  const auto check = [&](auto less) {
    const auto greater = [&](T a, T b) { return less(b, a); };
    const std::pair right(duval(s, less), duval(s, greater));
    on_each_target([&](const char* target) {
      expect(fmt::format("{} on {} bytes", target, sizeof(T)), given.description, right,
             std::pair(least_rotation(s, less), greatest_rotation(s, less)));
    });
  };
  const std::size_t order = choices.below(3);
  if (order == 0) check(CharacterLess());
  if (order == 1) check(std::less<>());
  if (order == 2)
    check(std::greater<T>());  // NOLINT(*-transparent-functors): both kinds take the scan.
}

}  // namespace

void long_classical(Bytes bytes) {
  ByteChoices choices(bytes);
  const std::size_t kind = choices.below(std::tuple_size_v<Integers> + 1);
  const LongString given = long_string(choices, 18);
  std::size_t number = 0;
  std::apply(
      [&]<class... T>(T...) { ((kind == number++ ? check_as<T>(given, choices) : void()), ...); },
      Integers());
  if (kind < number) return;
  const auto& [s, description] = given;
  const std::size_t k = expected::offset(s, 0);
  expect("booth", description, k, booth(s));
  expect("canonical_form", description, true,
         canonical_form(s, Symmetry::reverse, Order::greatest) == expected::canonical_code(s, 0));
  expect("period", description, expected::period(s, 0), lmsr::period(s));
  const WordView pattern =
      WordView(s).subspan(k, std::min(near_a_threshold(choices, 17), s.size() - k));
  expect("first_occurrence", description, expected::first_occurrence(s, pattern, 0),
         first_occurrence(s, pattern));
  expect("deterministic_sample", description, true,
         is_deterministic_sample(s, deterministic_sample(s)));
}

void long_quantum(Bytes bytes) {
  namespace algorithms = detail::quantum;
  ByteChoices choices(bytes);
  const std::size_t algorithm = choices.below(6);
  const LongString given = long_string(choices, choices.below(64) == 63 ? 17 : 12);
  const Word& s = given.letters;
  if (s.size() < 64) return;
  // No search errs. The coins are fair, so Algorithm 4 runs out of rounds with less than this.
  constexpr double error = 1e-21;
  detail::Random random(choices.below(256));
  detail::ErrorFree interpreter(random);
  detail::Machine m(interpreter, detail::paper_profile());
  const detail::Text text(m, s);
  const auto root = static_cast<std::size_t>(std::sqrt(static_cast<double>(s.size())));
  const std::size_t width = root + choices.below(root);
  const auto check = [&](std::string_view name, detail::Index answer) {
    expect(fmt::format("{} with blocks of {}", name, width), given.description,
           expected::offset(s, 0), answer.count());
  };
  const auto check_found = [&](std::string_view name, std::optional<std::size_t> right,
                               detail::Found answer) {
    expect(name, given.description, right, detail::position(answer));
  };
  const std::size_t from = choices.below(s.size() - width);
  switch (algorithm) {
    case 0:
      return check("basic",
                   algorithms::basic_lmsr_with(m, text, {2 * width, width, error, error, error}));
    case 1:
      return check("tournament",
                   algorithms::tournament_lmsr_with(
                       m, text, {width, error, error, error, std::vector(20, error)}));
    case 2:
      return check("improved",
                   algorithms::improved_lmsr_with(m, text, {width, error, error, error, m.coin()}));
    case 3:
      return check("doubling", algorithms::doubling_lmsr_with(
                                   m, text, {width, {s.size() / 2}, error, error, error}));
    case 4:
      return check_found("period", expected::period(s, 0), algorithms::period(m, text, error));
    default:
      return check_found("match",
                         expected::first_occurrence(s, WordView(s).subspan(from, width), 0),
                         algorithms::first_occurrence(m, text, text.substring(from, width), error));
  }
}

}  // namespace lmsr::fuzz
