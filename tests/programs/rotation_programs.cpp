// Least-rotation programs for `lmsr check` to judge. `rotation_programs NAME` is one of them:
// `right`, `quadratic`, or one with a fault of its own kind. None of them uses the library.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <map>
#include <random>
#include <string>
#include <vector>

namespace {

using Text = const std::string&;
using Offset = std::int64_t;

Offset size(Text s) { return std::ssize(s); }
int at(Text s, Offset i) {
  return static_cast<unsigned char>(s[static_cast<std::size_t>(i % size(s))]);
}

struct Quirks {
  /// Rotations that agree this far are taken as equal.
  Offset patience = INT64_MAX;
  Offset overshoot = 0;
  std::function<int(int)> rank = [](int c) { return c; };
};

Offset scan(Text s, const Quirks& quirks = {}) {
  Offset best = 0;
  for (Offset rival = 1, k = 0; rival < size(s) && k < std::min(size(s), quirks.patience);) {
    const int order = quirks.rank(at(s, rival + k)) - quirks.rank(at(s, best + k));
    if (order < 0) best = std::max(best + k + 1, rival);
    if (order != 0) rival = order < 0 ? best + 1 : rival + k + 1 + (k > 2 ? quirks.overshoot : 0);
    k = order == 0 ? k + 1 : 0;
  }
  return best;
}

/// Booth's algorithm on the first `characters` of ss, with table entries of this type.
template <class Entry = Offset>
Offset booth(Text s, Offset characters, int most_links = INT32_MAX) {
  std::vector<Entry> border(2 * s.size() + 2, 0);
  const auto entry = [&](Offset length) {
    return std::max<Offset>(0, border[static_cast<std::size_t>(length)]);
  };
  Offset start = 0;
  for (Offset next = 1; next < characters; ++next) {
    Offset length = entry(next - start);
    for (int links = 0; length >= 0 && at(s, next) != at(s, start + length); ++links) {
      if (at(s, next) < at(s, start + length)) start = next - length;
      length = length == 0 || links == most_links ? -1 : entry(length);
    }
    border[static_cast<std::size_t>(next - start + 1)] = static_cast<Entry>(length + 1);
  }
  return start;
}

Offset last_lyndon_factor(Text s) {
  Offset start = 0;
  for (Offset k = 1; k < size(s); ++k) {
    if (s.compare(static_cast<std::size_t>(k), s.size(), s, static_cast<std::size_t>(start)) < 0)
      start = k;
  }
  return start;
}

Offset naive(Text s, bool later_wins) {
  Offset best = 0;
  for (Offset k = 1; k < size(s); ++k) {
    Offset i = 0;
    while (i < size(s) && at(s, k + i) == at(s, best + i)) ++i;
    if (i == size(s) ? later_wins : at(s, k + i) < at(s, best + i)) best = k;
  }
  return best;
}

/// Finds each mismatch by binary search on one polynomial hash. The modulus 0 stands for 2^64.
template <std::uint64_t Modulus>
Offset hashed(Text s, std::uint64_t base) {
  const auto reduced = [](std::uint64_t x) {
    return Modulus == 0 ? x : x % std::max<std::uint64_t>(Modulus, 1);
  };
  std::vector<std::uint64_t> prefix{0};
  std::vector<std::uint64_t> power{1};
  for (Offset i = 0; i < 2 * size(s); ++i) {
    prefix.push_back(reduced(prefix.back() * base + static_cast<std::uint64_t>(at(s, i))));
    power.push_back(reduced(power.back() * base));
  }
  const auto hash = [&](std::size_t from, std::size_t n) {
    return reduced(prefix[from + n] + Modulus * Modulus - prefix[from] * power[n]);
  };
  std::size_t best = 0;
  for (std::size_t k = 1; k < s.size(); ++k) {
    std::size_t equal = 0;
    for (std::size_t step = 1 << 20; step > 0; step /= 2) {
      if (equal + step <= s.size() && hash(k + equal, step) == hash(best + equal, step))
        equal += step;
    }
    if (equal < s.size() && s[(k + equal) % s.size()] < s[(best + equal) % s.size()]) best = k;
  }
  return static_cast<Offset>(best);
}

/// From the environment, so that the checker cannot know it.
std::uint64_t chosen_base() {
  const char* const given = std::getenv("BASE");  // NOLINT(concurrency-mt-unsafe)
  return given == nullptr ? 911'382'323 : std::stoull(given);
}

/// Compares each rotation with the best so far, for at most so many characters.
Offset by_memcmp(Text s, std::size_t most) {
  const std::string twice = s + s;
  std::size_t best = 0;
  for (std::size_t k = 1; k < s.size(); ++k) {
    if (twice.compare(k, std::min(most, s.size()), twice, best, std::min(most, s.size())) < 0)
      best = k;
  }
  return static_cast<Offset>(best);
}

/// Tries only the starts of runs, so that it is quadratic on (ab)^k bb but not on one letter.
Offset skips_runs(Text s) {
  const std::string twice = s + s;
  std::size_t best = 0;
  for (std::size_t k = 1; k < s.size(); ++k) {
    if (s[k] != s[k - 1] && twice.compare(k, s.size(), twice, best, s.size()) < 0) best = k;
  }
  return static_cast<Offset>(best);
}

Offset counts_its_cases(Text s) {
  static std::uint16_t stamp = 0;  // NOLINT(misc-const-correctness): it is changed below.
  return ++stamp == 0 ? 0 : scan(s);
}

bool one_letter(Text s) { return s.size() > 1 && s.find_first_not_of(s[0]) == std::string::npos; }

Offset repeats_after(Text s) { return static_cast<Offset>((s + s).find(s, 1)); }

/// Right with this probability, and otherwise one off.
Offset flaky(Text s, double chance) {
  // NOLINTNEXTLINE(misc-const-correctness): it is changed below.
  static std::mt19937_64 engine(std::hash<std::string>()(s));  // Each batch has its own first case.
  return (scan(s) + (static_cast<double>(engine()) < chance * 0x1p64 ? 0 : 1)) % size(s);
}

Offset remembers_its_last_answer(Text s) {
  static Offset previous = 0;  // NOLINT(misc-const-correctness): it is changed below.
  previous = one_letter(s) ? previous % size(s) : scan(s);
  return previous;
}

Offset hang() {
  while (std::cout.good()) std::cin.clear();
  return 0;
}

std::map<std::string, std::function<Offset(Text)>> programs() {
  return {
      {"right", [](Text s) { return scan(s); }},
      {"quadratic", [](Text s) { return naive(s, false); }},
      {"quadratic-past-runs", skips_runs},
      {"right-5-in-6", [](Text s) { return flaky(s, 5.0 / 6); }},
      {"right-1-in-2-on-ties",
       [](Text s) { return flaky(s, s.size() > 20 && repeats_after(s) < size(s) ? 0.5 : 1); }},

      {"booth-without-wrapping", [](Text s) { return booth(s, size(s)); }},
      {"booth-wrapping-once", [](Text s) { return booth(s, size(s) + 1); }},
      {"booth-one-failure-link", [](Text s) { return booth(s, 2 * size(s), 1); }},
      {"booth-8-bit-table", [](Text s) { return booth<std::int8_t>(s, 2 * size(s)); }},
      {"booth-16-bit-table", [](Text s) { return booth<std::uint16_t>(s, 2 * size(s)); }},
      {"duval-stops-early", last_lyndon_factor},
      {"larger-offset", [](Text s) { return naive(s, true); }},
      {"larger-offset-when-long",
       [](Text s) { return scan(s) + (size(s) > 5000 ? repeats_after(s) % size(s) : 0); }},
      {"minus-one-on-ties", [](Text s) { return one_letter(s) ? -1 : scan(s); }},
      {"counts-from-one", [](Text s) { return scan(s) + 1; }},
      {"16-bit-offset", [](Text s) { return scan(s) % 65536; }},
      {"first-least-letter", [](Text s) { return std::ranges::min_element(s) - s.begin(); }},
      {"greatest-rotation", [](Text s) { return scan(s, {.rank = std::negate<>()}); }},
      {"skips-one-too-far", [](Text s) { return scan(s, {.overshoot = 1}); }},
      {"gives-up-after-64", [](Text s) { return scan(s, {.patience = 64}); }},
      {"gives-up-after-100000", [](Text s) { return scan(s, {.patience = 100'000}); }},
      {"z-as-sentinel",
       [](Text s) { return scan(s, {.rank = [](int c) { return std::min<int>(c, 'y'); }}); }},
      {"signed-char",
       [](Text s) { return scan(s, {.rank = [](int c) { return c < 128 ? c : c - 256; }}); }},
      {"ignores-case", [](Text s) { return scan(s, {.rank = [](int c) { return c | ' '; }}); }},
      {"hash-modulo-2^64", [](Text s) { return hashed<0>(s, 1'000'003); }},
      {"hash-modulo-10^9+7", [](Text s) { return hashed<1'000'000'007>(s, chosen_base()); }},
      {"quadratic-gives-up-after-100000", [](Text s) { return by_memcmp(s, 100'000); }},
      {"one-off-at-500", [](Text s) { return scan(s.substr(0, size(s) == 500 ? 499 : s.size())); }},
      {"one-off-at-5000",
       [](Text s) { return scan(s.substr(0, size(s) == 5000 ? 4999 : s.size())); }},
      {"one-off-at-100000",
       [](Text s) { return scan(s.substr(0, size(s) == 100'000 ? 99'999 : s.size())); }},
      {"16-bit-case-counter", counts_its_cases},
      {"one-ordering-of-six", [](Text s) { return s == "cfbead" ? 0 : scan(s); }},
      {"drops-a-vector-tail",
       [](Text s) { return size(s) > 32 && scan(s) >= size(s) / 32 * 32 ? 0 : scan(s); }},
      {"line-buffer-of-4096", [](Text s) { return scan(s.substr(0, 4095)); }},
      {"keeps-state", remembers_its_last_answer},
      {"crashes-on-empty", [](Text s) { return s.empty() ? (std::abort(), 0) : scan(s); }},
      {"crashes-when-long", [](Text s) { return size(s) > 300'000 ? (std::abort(), 0) : scan(s); }},
      {"hangs-on-a-tie", [](Text s) { return s == "abcabc" ? hang() : scan(s); }},
  };
}

}  // namespace

int main(int argc, char** argv) {
  const auto all = programs();
  const auto chosen = all.find(argc == 2 ? argv[1] : "");
  if (chosen == all.end()) return 2;
  // Fully buffered, so that a crash or a hang loses earlier answers.
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  for (std::string line; std::getline(std::cin, line);) std::cout << chosen->second(line) << '\n';
}
