// The real operations of verify/trusted/code/library/lanes.cpp, for each instruction set.
#include <algorithm>
#include <array>
#include <limits>
#include <memory>

#include "check/families.hpp"
#include "classical/packed.hpp"
#include "fuzz/highway.hpp"
#include "lmsr/rotation.hpp"
#include "tests/contracts/bench.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "tests/contracts/lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#ifndef LMSR_LANES_ONCE
#define LMSR_LANES_ONCE
namespace lmsr::test {
namespace {

constexpr const char* size_type = code::types::size;

/// Sets a structured input of about this length, and gives it in lanes that keep its order after
/// the flip. The focus is the least rotation, near it, or anywhere.
template <class Lane>
std::vector<Lane> stored_input(Bench& bench, std::size_t length, Lane flip) {
  detail::Random& random = bench.random;
  const detail::Family& family =
      detail::all_families()[random.below(detail::all_families().size())];
  Word s =
      member(family, length, Word{0, 1, 2, 3},
             random.below(3) == 0 ? detail::Placement::last : detail::Placement::anywhere, random);
  s.resize(length);
  bench.set_input(s, (two_pointer(s) + (random.below(2) == 0 ? 0 : random.below(length))) % length);
  constexpr Lane greatest = std::numeric_limits<Lane>::max();
  const Lane least = std::array<Lane, 3>{0, greatest / 2 - 1, greatest - 3}.at(random.below(3));
  std::vector<Lane> stored;
  stored.reserve(length);
  for (const Symbol c : s)
    stored.push_back(static_cast<Lane>((least + static_cast<Lane>(c)) ^ flip));
  return stored;
}

/// Adds sizes that are small, near the focus, near the end or anywhere.
void add_sizes(Bench& bench) {
  const std::size_t n = bench.input.size();
  for (int k = 0; k < 4; ++k) {
    bench.add(size_type, bench.random.below(18));
    bench.add(size_type, bench.focus_index -
                             bench.random.below(std::min<std::size_t>(bench.focus_index, 70) + 1));
    bench.add(size_type, n - bench.random.below(std::min<std::size_t>(n, 9)));
    bench.add(size_type, bench.random.below(n));
  }
}

/// Takes every start as short-inl.hpp does, if the contract allows that, and asks for the
/// outermost.
void take_keys(Bench& bench, const Twins& s) {
  const std::size_t n = bench.input.size();
  const auto size = [&](std::size_t i) { return bench.add(size_type, i); };
  const auto word = [&](std::size_t i) { return bench.apply(".word", {s, size(i)}).value(); };
  const auto finish = [&](const Twins& keys) {
    const Twins outermost = bench.apply(".outermost", {keys}).value();
    bench.add(outermost.symbolic, outermost.real);
  };
  const std::optional<Twins> no_keys = bench.apply("keys_by_eight", {s});
  if (!no_keys) return;
  Twins keys = *no_keys;
  for (std::size_t step = 0; step < n; step += 8) {
    const std::size_t from = std::min(step, n - 8);
    keys =
        bench
            .apply(".take_eight", {keys, size(from), word(from), word(from + 8 < n ? from + 8 : 0)})
            .value();
  }
  finish(keys);
  const std::optional<Twins> four = bench.apply("least_four", {s});
  if (!four) return;
  keys = bench.apply("keys_by_one", {s}).value();
  for (std::size_t from = 0; from < n - 3; from += 64)
    keys = bench.apply(".take_among_64", {keys, s, size(std::min(from, n - 67)), *four}).value();
  for (std::size_t start = n - 3; start < n; ++start)
    keys = bench.apply(".take", {keys, size(start), word(start)}).value();
  finish(keys);
}

template <std::size_t N>
std::function<void()> in_word(Bench& bench) {
  using Real = detail::InWord<N>;
  add_basic_types(bench);
  // The contract's word and chunk play no part here.
  bench.type<Real>(
      "Lanes", [](const Real&) { return Parts{{"word_length", number(1)}, {"chunk", number(1)}}; });
  bench.type<std::uint64_t>("a rotation's key");
  bench.operation(".size", [](const Real& s) { return s.size(); });
  bench.operation(".rotation_key", [](const Real& s, std::size_t k) { return s.rotation_key(k); });
  bench.operation(".offset_of", [](const Real& s, std::uint64_t key) { return s.offset_of(key); });
  bench.operation("std::min", [](std::uint64_t a, std::uint64_t b) { return std::min(a, b); });
  return [&] {
    const auto flip = static_cast<std::uint8_t>(bench.random.below(256));
    bench.add("Lanes", Real(stored_input(bench, N, flip).data(), flip));
    for (std::size_t k = 0; k <= N; ++k) bench.add(size_type, k);
    bench.explore(80, N);
  };
}

}  // namespace
}  // namespace lmsr::test
#endif

HWY_BEFORE_NAMESPACE();
namespace lmsr::detail::HWY_NAMESPACE {
namespace {

#include "classical/primitives-inl.hpp"

using std::size_t;
using std::uint64_t;
using test::Bench;
using test::number;
using test::Parts;

template <class Real>
void add_words(Bench& bench) {
  bench.type<Real>("Lanes", [](const Real& s) HWY_ATTR {
    return Parts{{"word_length", number(s.word_length())}, {"chunk", number(s.chunk())}};
  });
  bench.type<uint64_t>("std::uint64_t");
  test::add_comparisons<uint64_t>(bench);
  bench.operation(".size", [](const Real& s) { return s.size(); });
  bench.operation(".word_length", [](const Real& s) { return s.word_length(); });
  bench.operation(".wrap", [](const Real& s, size_t i) { return s.wrap(i); });
  bench.operation(".order", [](const Real& s, size_t i, size_t j) { return s.order(i, j); });
  bench.operation(".word", [](const Real& s, size_t i) { return s.word(i); });
  bench.operation(".straight_word", [](const Real& s, size_t i) { return s.straight_word(i); });
  bench.operation(".wrapped_word", [](const Real& s, size_t past) { return s.wrapped_word(past); });
  bench.operation(".first_difference",
                  [](const Real& s, uint64_t a, uint64_t b) { return s.first_difference(a, b); });
}

template <class Real>
void add_vectors(Bench& bench) {
  using Kept = decltype(std::declval<Real>().filter(0, 0, 0));
  bench.type<Kept>("some starts of a chunk", [&bench](const Kept& kept) HWY_ATTR {
    Parts parts{{"count", number(kept.size())}, {"has_focus", test::flag(false)}};
    if (!kept.empty()) parts["first"] = number(kept.first());
    for (Kept left = kept; !left.empty(); left.drop_first()) {
      if (left.first() == bench.focus_index) parts["has_focus"] = test::flag(true);
    }
    return parts;
  });
  bench.operation(".chunk", [](const Real& s) HWY_ATTR { return s.chunk(); });
  bench.operation(".are_too_many",
                  [](const Real& s, size_t kept) HWY_ATTR { return s.are_too_many(kept); });
  bench.operation(".common_prefix", [](const Real& s, size_t a, size_t b, size_t limit)
                                        HWY_ATTR { return s.common_prefix(a, b, limit); });
  bench.operation(".filter", [](const Real& s, size_t best, size_t from, size_t depth)
                                 HWY_ATTR { return s.filter(best, from, depth); });
  bench.operation(".after_short_runs",
                  [](const Real& s, size_t best, size_t from, size_t worth)
                      HWY_ATTR { return s.after_short_runs(best, from, worth); });
  bench.operation(".size", [](const Kept& kept) HWY_ATTR { return kept.size(); });
  bench.operation(".empty", [](const Kept& kept) HWY_ATTR { return kept.empty(); });
  bench.operation(".first", [](const Kept& kept) HWY_ATTR { return kept.first(); });
  bench.operation(".drop_first", [](Kept& kept) HWY_ATTR { kept.drop_first(); });
}

/// The contract has one type for both. Code that mixed up their members would not compile.
struct Keys {
  std::optional<KeysByEight> by_eight;
  std::optional<KeysByOne> by_one;

  template <class T>
  static T& held(std::optional<T>& keys) {
    if (!keys) throw test::NotApplicable();
    return *keys;
  }
};

void add_keys(Bench& bench) {
  using Real = Lanes<std::uint8_t, true>;
  bench.type<Keys>("the least keys");
  bench.type<std::uint32_t>("four characters");
  bench.type<Outermost>("Outermost", [](const Outermost& starts) {
    return Parts{{"first", number(starts.first)}, {"last", number(starts.last)}};
  });
  bench.operation("starts_with_a_repeat",
                  [](const Real& s) HWY_ATTR { return starts_with_a_repeat(s); });
  bench.operation("keys_by_eight",
                  [](const Real& s) HWY_ATTR { return Keys{keys_by_eight(s), {}}; });
  bench.operation("keys_by_one", [](const Real& s) HWY_ATTR { return Keys{{}, keys_by_one(s)}; });
  bench.operation("least_four", [&bench](const Real& s) HWY_ATTR {
    const std::uint32_t four = least_four(s);
    size_t start = 0;
    while (start < s.size() && s.word(start) >> 32 != four) ++start;
    bench.witness("least four", start);
    return four;
  });
  bench.operation(".take", [](Keys& keys, size_t start, uint64_t word)
                               HWY_ATTR { Keys::held(keys.by_one).take(start, word); });
  bench.operation(".take_eight",
                  [](Keys& keys, size_t from, uint64_t word, uint64_t next)
                      HWY_ATTR { Keys::held(keys.by_eight).take_eight(from, word, next); });
  bench.operation(".take_among_64",
                  [](Keys& keys, const Real& s, size_t from, std::uint32_t four)
                      HWY_ATTR { Keys::held(keys.by_one).take_among_64(s, from, four); });
  bench.operation(".outermost", [](const Keys& keys) HWY_ATTR {
    return keys.by_one ? keys.by_one->outermost() : keys.by_eight.value().outermost();
  });
  bench.operation(".first", [](const Outermost& starts) { return starts.first; });
  bench.operation(".last", [](const Outermost& starts) { return starts.last; });
}

template <class Lane>
std::function<void()> lanes_of(Bench& bench) {
  using Real = Lanes<Lane, true>;
  test::add_basic_types(bench);
  add_words<Real>(bench);
  add_vectors<Real>(bench);
  if constexpr (sizeof(Lane) == 1) add_keys(bench);
  return [&bench] {
    constexpr Lane greatest = std::numeric_limits<Lane>::max();
    const Lane flip =
        std::array<Lane, 4>{0, greatest, greatest / 2, greatest / 2 + 1}.at(bench.random.below(4));
    const size_t n = 8 / sizeof(Lane) + bench.random.below(bench.random.below(4) == 0 ? 24 : 800);
    const std::vector<Lane> stored = test::stored_input(bench, n, flip);
    const test::Twins s = bench.add("Lanes", Real(stored.data(), n, flip));
    test::add_sizes(bench);
    bench.explore(200, test::Wide{2} * n);
    if (sizeof(Lane) == 1) test::take_keys(bench, s);
    bench.explore(40, test::Wide{2} * n);
  };
}

void add_scenarios(std::vector<test::Scenario>* all, const char* target) {
  all->insert(all->end(), {{target, lanes_of<std::uint8_t>, 50},
                           {target, lanes_of<std::uint16_t>, 10},
                           {target, lanes_of<std::uint32_t>, 10},
                           {target, lanes_of<std::uint64_t>, 10}});
}

}  // namespace
}  // namespace lmsr::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmsr::detail {
namespace {

HWY_EXPORT(add_scenarios);

void add_scenarios_here(std::vector<test::Scenario>* all, const char* target) {
  HWY_DYNAMIC_DISPATCH(add_scenarios)(all, target);
}

}  // namespace
}  // namespace lmsr::detail

std::vector<lmsr::test::Scenario> lmsr::test::lanes_scenarios() {
  std::vector<Scenario> all{{"two bytes", in_word<2>, 10},
                            {"five bytes", in_word<5>, 20},
                            {"eight bytes", in_word<8>, 20}};
  fuzz::on_each_target([&](const char* target) { detail::add_scenarios_here(&all, target); });
  return all;
}
#endif
