#include "check/families.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>
#include <string>

#include "check/alphabet.hpp"
#include "lmsr/rotation.hpp"

namespace lmsr::detail {
namespace {

Symbol rank_below(std::size_t count, Random& random) {
  return static_cast<Symbol>(random.below(count));
}

Word uniform(std::size_t n, std::size_t letters, Random& random) {
  Word word(n);
  for (Symbol& c : word) c = rank_below(letters, random);
  return word;
}

/// A random number from 1 to `most`. Every order of magnitude is about as likely.
std::size_t any_scale(std::size_t most, Random& random) {
  const std::size_t top = std::size_t{2}
                          << random.below(static_cast<std::size_t>(std::bit_width(most | 1)));
  return 1 + random.below(std::clamp<std::size_t>(most, 1, top));
}

Word repeated(Word root, std::size_t n) {
  const std::size_t d = root.size();
  root.resize(n);
  for (std::size_t i = d; i < n; ++i) root[i] = root[i - d];
  return root;
}

Word binary(std::size_t n, std::size_t /*letters*/, Random& random) {
  return uniform(n, 2, random);
}

Word one_letter(std::size_t n, std::size_t /*letters*/, Random& random) {
  return repeated({rank_below(3, random)}, n);
}

template <Symbol Rank>
Word one_defect(std::size_t n, std::size_t /*letters*/, Random& random) {
  Word word(n, 1);
  word[random.below(n)] = Rank;
  return word;
}

Word periodic(std::size_t n, std::size_t /*letters*/, Random& random) {
  const std::size_t d = any_scale(n / 2, random);
  return repeated(uniform(d, 3, random), n - n % d);
}

/// Two or three copies, so that rotations tie at the largest scale.
Word few_copies(std::size_t n, std::size_t /*letters*/, Random& random) {
  const std::size_t copies = n % 2 != 0 && n % 3 == 0 ? 3 : std::min<std::size_t>(n, 2);
  return repeated(uniform(n / copies, 3, random), n - n % copies);
}

Word periodic_with_defects(std::size_t n, std::size_t /*letters*/, Random& random) {
  const std::size_t d = 1 + any_scale(std::min<std::size_t>(n / 4, 64), random);
  Word word = repeated(uniform(std::min(n, d), 2, random), n);
  for (std::size_t defects = random.below(3); defects > 0; --defects) {
    Symbol& c = word[random.below(n)];
    c = (c + 1 + rank_below(2, random)) % 3;
  }
  return word;
}

Word fibonacci(std::size_t n, std::size_t /*letters*/, Random& /*random*/) {
  Word word{0, 1};
  for (std::size_t previous = 1; word.size() < n;) {
    const std::size_t size = word.size();
    word = repeated(word, size + previous);
    previous = size;
  }
  word.resize(n);
  return word;
}

Word thue_morse(std::size_t n, std::size_t /*letters*/, Random& /*random*/) {
  Word word(n);
  for (std::size_t i = 0; i < n; ++i) word[i] = std::popcount(i) % 2;
  return word;
}

/// The Lyndon words whose length divides the order, in ascending order.
Word de_bruijn(std::size_t n, std::size_t /*letters*/, Random& /*random*/) {
  const auto order = static_cast<std::size_t>(std::bit_width((n - 1) | 1));
  Word word;
  for (Word lyndon{0}; !lyndon.empty();) {
    if (order % lyndon.size() == 0) word.insert(word.end(), lyndon.begin(), lyndon.end());
    lyndon = repeated(std::move(lyndon), order);
    while (!lyndon.empty() && lyndon.back() == 1) lyndon.pop_back();
    if (!lyndon.empty()) lyndon.back() = 1;
  }
  word.resize(n);
  return word;
}

Word long_runs(std::size_t n, std::size_t /*letters*/, Random& random) {
  const std::size_t run = std::max<std::size_t>(n / (1 + any_scale(n / 4, random)), 2);
  Word word;
  while (word.size() < n) {
    word.resize(word.size() + run - random.below(3), 0);
    word.push_back(1 + rank_below(2, random));
  }
  word.resize(n);
  return word;
}

/// Copies of a least rotation, which differ only in their last characters.
Word near_ties(std::size_t n, std::size_t /*letters*/, Random& random) {
  constexpr std::array<std::size_t, 6> copies{2, 2, 2, 3, 4, 5};
  const std::size_t d = std::max<std::size_t>(n / copies[random.below(copies.size())], 1);
  const Word root = uniform(d, 2, random);
  Word word = repeated(rotated(root, least_rotation(root)), n);
  std::fill(word.end() - static_cast<std::ptrdiff_t>(n % d), word.end(), 2);
  word[d * (1 + random.below(n / d)) - 1] = 2;
  return word;
}

Word sorted(std::size_t n, std::size_t letters, Random& random) {
  Word word(n);
  for (std::size_t i = 0; i < n; ++i) word[i] = static_cast<Symbol>(i * letters / n);
  if (random.below(2) == 0) std::ranges::reverse(word);
  return word;
}

/// The string (ab)^k bb.
Word alternating(std::size_t n, std::size_t /*letters*/, Random& /*random*/) {
  Word word = repeated({0, 1}, n);
  for (std::size_t i = n - std::min<std::size_t>(n, 2); i < n; ++i) word[i] = 1;
  return word;
}

constexpr std::array<Family, 15> table{{
    {"random", "letters compared in the wrong order, or one used as a sentinel", uniform, true},
    {"binary", "a wrong step after a short partial match", binary},
    {"one-letter", "a loop that never meets a mismatch; quadratic time", one_letter},
    {"one-greater-letter", "a narrow match counter or table; quadratic time", one_defect<2>},
    {"one-smaller-letter", "a narrow offset, or a position that is never looked at", one_defect<0>},
    {"periodic", "a tie broken towards the larger offset", periodic, false, true},
    {"few-copies", "a tie that is only seen, or lost, at full length", few_copies},
    {"periodic-with-defects", "a period assumed to go on past its end", periodic_with_defects,
     false, true},
    {"fibonacci", "a failure link followed once instead of repeatedly", fibonacci},
    {"thue-morse", "a polynomial hash modulo a power of two", thue_morse},
    {"de-bruijn", "a fixed-length prefix taken to decide the order", de_bruijn},
    {"long-runs", "a run that wraps around the end, or the first longest run taken", long_runs,
     false, true},
    {"near-ties", "a comparison that gives up early", near_ties},
    {"sorted", "a best start that changes at every letter, or never", sorted, true},
    {"alternating", "quadratic time where only runs of one letter are skipped", alternating},
}};

/// Picks three letters of the alphabet: its lowest, its highest, some from both ends, or any.
std::array<Symbol, 3> three_of(WordView letters, Random& random) {
  const std::size_t last = letters.size() - 1;
  const std::size_t middle = 1 + random.below(last - 1);
  const std::array<std::array<std::size_t, 3>, 4> picks{
      {{0, 1, 2},
       {last - 2, last - 1, last},
       {0, middle, last},
       {random.below(middle), middle, middle + 1 + random.below(last - middle)}}};
  const auto [low, mid, high] = picks[random.below(picks.size())];
  return {letters[low], letters[mid], letters[high]};
}

}  // namespace

std::span<const Family> all_families() { return table; }

const Family& family_named(std::string_view name) {
  const auto* const found = std::ranges::find(table, name, &Family::name);
  if (found == table.end()) throw std::invalid_argument("there is no family " + std::string(name));
  return *found;
}

Word member(const Family& family, std::size_t n, WordView letters, Placement placement,
            Random& random) {
  if (n == 0) return {};
  Word word = family.make(n, letters.size(), random);
  const std::array<Symbol, 3> three = three_of(letters, random);
  const WordView spelling = family.wide ? letters : WordView(three);
  for (Symbol& c : word) c = spelling[static_cast<std::size_t>(c)];
  if (placement == Placement::unmoved) return word;
  const std::size_t start = placement == Placement::anywhere
                                ? random.below(word.size())
                                : least_rotation(word) + (placement == Placement::last ? 1 : 0);
  std::ranges::rotate(word, word.begin() + static_cast<std::ptrdiff_t>(start));
  return word;
}

std::vector<Word> all_strings(WordView letters, std::size_t length) {
  std::vector<Word> words(1);
  for (std::size_t i = 0; i < length; ++i) {
    std::vector<Word> longer;
    longer.reserve(words.size() * letters.size());
    for (const Word& word : words) {
      for (const Symbol c : letters) longer.emplace_back(word).push_back(c);
    }
    words = std::move(longer);
  }
  return words;
}

}  // namespace lmsr::detail

namespace lmsr {

std::span<const std::string_view> families() {
  static const auto names = [] {
    std::array<std::string_view, detail::table.size()> list;
    std::ranges::transform(detail::table, list.begin(), &detail::Family::name);
    return list;
  }();
  return names;
}

std::string family_member(std::string_view family, std::size_t length, std::uint64_t seed,
                          Alphabet alphabet) {
  detail::Random random(seed);
  const auto placement = static_cast<detail::Placement>(random.below(4));
  return detail::encode(detail::member(detail::family_named(family), length,
                                       detail::letters_of(alphabet), placement, random),
                        alphabet);
}

}  // namespace lmsr
