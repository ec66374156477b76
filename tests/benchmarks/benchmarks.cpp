// The timings from which run.py forms its ratios. Names are GROUP/INPUT/CONTENDER.
#include <benchmark/benchmark.h>

#include <fstream>
#include <functional>
#include <map>

#include "lmsr/check.hpp"
#include "lmsr/quantum.hpp"
#include "lmsr/rotation.hpp"
#include "lmsr/strings.hpp"
#include "utility/random.hpp"

namespace {

using Strings = std::vector<std::string>;

constexpr std::size_t large = 10'000'000;

std::string random_over(std::string_view letters, std::size_t n, std::uint64_t seed = 1) {
  lmsr::detail::Random random(seed);
  std::string s(n, 0);
  for (char& c : s)
    c = letters.empty() ? static_cast<char>(random.below(256))
                        : letters[random.below(letters.size())];
  return s;
}

/// piece(0), piece(1) and so on, cut to n characters.
std::string joined(std::size_t n, const std::function<std::string(std::size_t)>& piece) {
  std::string s;
  for (std::size_t k = 0; s.size() < n; ++k) s += piece(k);
  s.resize(n);
  return s;
}

std::string near_periodic(std::size_t n) {
  std::string s = joined(n, [](std::size_t) { return "ACGTAAG"; });
  s[n / 3] = 'T';
  return s;
}

std::string fibonacci(std::size_t n) {
  std::string s = "ab";
  for (std::size_t previous = 1; s.size() < n;) s.append(s, 0, std::exchange(previous, s.size()));
  s.resize(n);
  return s;
}

/// A least start, then many that tie with it for `tie` characters.
std::string ties(std::size_t tie, bool predictable) {
  const std::string tail = random_over("cdef", large / tie + 1);
  const std::string head = "a" + std::string(tie - 1, 'b');
  return joined(large,
                [&](std::size_t k) { return head + (k == 0 ? 'b' : tail[predictable ? 0 : k]); });
}

/// Numbers of `width` bytes that count down, so that the best start changes at each.
std::string countdown(std::size_t width, std::size_t zeros) {
  return joined(large, [=](std::size_t k) {
    std::string number(zeros, '\0');
    for (std::size_t digit = width; digit-- > 0;)
      number += static_cast<char>(255 - (k >> (7 * digit)) % 128);
    return number;
  });
}

/// The worst input that a hill-climbing search over repeating templates found. Runs of 255 saturate
/// the filter, so that it skips nothing, and the last byte makes the branches unpredictable.
std::string saturating_ties() {
  const std::string last = random_over("\1\2", large / 7 + 1);
  return joined(large, [&](std::size_t k) { return '\0' + std::string(5, '\xFF') + last[k]; });
}

/// A telomere, in which one unit in 200 is a variant.
std::string telomere() {
  lmsr::detail::Random random(1);
  return joined(large, [&](std::size_t) { return random.below(200) == 0 ? "TCAGGG" : "TTAGGG"; });
}

/// The longest run of a, and then many that are nearly as long.
std::string nearly_tied_runs() {
  lmsr::detail::Random random(1);
  return joined(large, [&](std::size_t k) {
    if (k == 0) return std::string(40, 'a');
    return random.below(2) == 0 ? std::string(33, 'a') + 'b' : std::string(34, 'a') + 'c';
  });
}

Strings many(std::size_t shortest, std::size_t longest) {
  lmsr::detail::Random random(0);
  Strings all;
  for (std::uint64_t seed = 1; seed <= 20'000; ++seed)
    all.push_back(random_over("ACGT", shortest + random.below(longest - shortest + 1), seed));
  return all;
}

std::map<std::string, std::function<Strings()>> scan_inputs() {
  std::map<std::string, std::function<Strings()>> inputs{
      {"random bytes", [] { return Strings{random_over("", large)}; }},
      {"random DNA", [] { return Strings{random_over("ACGT", large)}; }},
      {"random binary", [] { return Strings{random_over("01", large)}; }},
      {"one letter", [] { return Strings{std::string(large, 'a')}; }},
      {"periodic with a defect", [] { return Strings{near_periodic(large)}; }},
      {"Fibonacci", [] { return Strings{fibonacci(large)}; }},
      {"Thue-Morse", [] { return Strings{lmsr::family_member("thue-morse", large, 1)}; }},
      {"TTAGGG with variants", [] { return Strings{telomere()}; }},
      {"nearly tied runs", [] { return Strings{nearly_tied_runs()}; }},
      {"ties of 2", [] { return Strings{ties(2, true)}; }},
      {"ties of 8", [] { return Strings{ties(8, true)}; }},
      {"ties of 16", [] { return Strings{ties(16, true)}; }},
      {"ties of 33", [] { return Strings{ties(33, true)}; }},
      {"near-ties of 17", [] { return Strings{ties(17, false)}; }},
      {"ties at byte 255", [] { return Strings{saturating_ties()}; }},
      {"countdown", [] { return Strings{countdown(4, 1)}; }},
      {"countdown after ties", [] { return Strings{countdown(3, 8)}; }},
      {"falling runs",
       [] {
         return Strings{joined(large, [](std::size_t k) { return std::string(k + 1, 'a') + 'b'; })};
       }},
      {"DNA of 3", [] { return many(3, 3); }},
      {"DNA of 6", [] { return many(6, 6); }},
      {"DNA of 6 to 31", [] { return many(6, 31); }},
      {"DNA of 100 to 400", [] { return many(100, 400); }},
      {"DNA of 600", [] { return many(600, 600); }},
      {"8 equal letters", [] { return Strings(20'000, "aaaaaaaa"); }},
      {"9 equal letters", [] { return Strings(20'000, "aaaaaaaaa"); }},
  };
  for (const std::string genome : {"M13", "pUC19", "phiX174"}) {
    std::string s;
    if (std::ifstream(LMSR_DATA "/" + genome + ".txt") >> s)
      inputs[genome] = [s] { return Strings{s}; };
  }
  return inputs;
}

template <class Make, class Run>
void add(const std::string& name, const Make& make, const Run& run) {
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    const auto input = make();
    while (state.KeepRunning()) run(input);
  })->UseRealTime();
}

template <class Scan>
void add_scan(const std::string& name, const std::function<Strings()>& make, Scan scan) {
  add(name, make, [=](const Strings& strings) {
    for (const std::string& s : strings) benchmark::DoNotOptimize(scan(s));
  });
}

void add_scans() {
  for (const auto& [name, make] : scan_inputs()) {
    const std::string prefix = "scan/" + name;
    add_scan(prefix + "/fast", make, [](const std::string& s) { return lmsr::least_rotation(s); });
    add_scan(prefix + "/booth", make, [](const std::string& s) { return lmsr::booth(s); });
    add_scan(prefix + "/duval", make, [](const std::string& s) { return lmsr::duval(s); });
    add_scan(prefix + "/two-pointer", make,
             [](const std::string& s) { return lmsr::two_pointer(s); });
    // std::string::find is memchr. It must find nothing, so that it reads every byte.
    const auto without_ones = [made = make] {
      Strings strings = made();
      for (std::string& s : strings) std::ranges::replace(s, '\1', '\2');
      return strings;
    };
    add_scan(prefix + "/memchr", without_ones, [](const std::string& s) { return s.find('\1'); });
  }
}

/// Against the two-pointer scan alone.
template <class Make, class Less = lmsr::CharacterLess>
void add_pair(const std::string& name, const Make& make, Less less = {}) {
  add("pair/" + name + "/fast", make,
      [=](const auto& s) { benchmark::DoNotOptimize(lmsr::least_rotation(s, less)); });
  add("pair/" + name + "/two-pointer", make,
      [=](const auto& s) { benchmark::DoNotOptimize(lmsr::two_pointer(s, less)); });
}

template <class T>
void add_integers() {
  for (const std::size_t values : {std::size_t{4}, SIZE_MAX}) {
    add_pair(
        std::to_string(8 * sizeof(T)) + " bits, " + (values == 4 ? "four values" : "any values"),
        [values] {
          lmsr::detail::Random random(1);
          std::vector<T> s(large);
          for (T& c : s) c = static_cast<T>(random.below(values));
          return s;
        });
  }
}

void add_pairs() {
  add_integers<std::int16_t>();
  add_integers<std::int32_t>();
  add_integers<std::int64_t>();
  add_pair("greatest rotation of DNA", [] { return random_over("ACGT", large); }, std::greater<>());
  add_pair("greatest rotation of bytes", [] { return random_over("", large); }, std::greater<>());
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    add_pair("Fibonacci " + std::to_string(seed), [seed] {
      lmsr::detail::Random random(seed);
      std::string s = fibonacci(large - random.below(large / 2));
      std::ranges::rotate(s, s.begin() + static_cast<std::ptrdiff_t>(random.below(s.size())));
      return s;
    });
  }
}

void add_simulations() {
  constexpr std::size_t n = 1 << 20;
  add_scan(
      "simulation/random DNA/two-pointer", [] { return Strings{random_over("ACGT", n)}; },
      [](const std::string& s) { return lmsr::two_pointer(s); });
  for (const auto& [name, run] : {std::pair("basic", &lmsr::quantum::basic_rotation),
                                  {"improved", &lmsr::quantum::improved_rotation}}) {
    const auto simulate = [algorithm = run](const lmsr::Word& s) {
      for (std::uint64_t seed = 0; seed < 4; ++seed)
        benchmark::DoNotOptimize(algorithm(s, {.seed = seed}));
    };
    add(
        std::string("simulation/random DNA/4 ") + name,
        [] { return lmsr::to_word(random_over("ACGT", n)); }, simulate);
    add(
        std::string("simulation/near-periodic/4 ") + name,
        [] { return lmsr::to_word(near_periodic(n)); }, simulate);
  }
}

void add_linear() {
  for (const std::size_t n : {5'000'000U, 50'000'000U}) {
    const auto make = [n] { return lmsr::Word(n, 'a'); };
    const std::string suffix = '/' + std::to_string(n);
    add("linear/period" + suffix, make,
        [](const lmsr::Word& s) { benchmark::DoNotOptimize(lmsr::period(s)); });
    add("linear/match" + suffix, make, [](const lmsr::Word& s) {
      lmsr::Word pattern(s.size() / 2, 'a');
      pattern[pattern.size() / 2] = 'b';
      benchmark::DoNotOptimize(lmsr::first_occurrence(s, pattern));
    });
    add("linear/cycles" + suffix, make, [](const lmsr::Word& s) {
      benchmark::DoNotOptimize(lmsr::equal_cycles(std::vector{s, s}));
    });
  }
}

}  // namespace

int main(int argc, char** argv) {
  add_scans();
  add_pairs();
  add_simulations();
  add_linear();
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
