#include <algorithm>
#include <set>
#include <utility>

#include "check/alphabet.hpp"
#include "check/benzenoids.hpp"
#include "check/groups.hpp"
#include "check/orderings.hpp"

namespace lmsr::detail {
namespace {

using Cases = std::vector<Case>;

/// Every string over `letters` up to `longest`.
struct Exhaustive {
  Word letters;
  std::size_t longest;
};

bool has_cases(const Word& letters) { return std::ranges::includes(letters, to_word("ABab")); }

std::vector<Exhaustive> exhaustive_sets(const CheckOptions& options, bool few) {
  const Word& all = letters_of(options.alphabet);
  const std::size_t last = all.size() - 1;
  const Word ends{all[0], all[last / 2], all[last]};
  // Two letters in both cases show a function that folds the case too late.
  const Word cased = options.alphabet == Alphabet::dna ? to_word("ACac") : to_word("ABab");
  const bool mixes_cases = options.ignore_case || has_cases(all);
  if (few) {
    std::vector<Exhaustive> sets{{{all[0], all[1]}, 7}, {{all[0], all[1], all[2]}, 4}, {ends, 3}};
    // Pairs show numbers that are ordered as text, or joined into one.
    if (is_numeric(options.alphabet)) sets.push_back({all, 2});
    if (mixes_cases) sets.push_back({cased, 4});
    return sets;
  }
  std::vector<Exhaustive> sets{{{all[0], all[1]}, 16},
                               {{all[0], all[1], all[2]}, 10},
                               {{all[0], all[1], all[2], all[3]}, 7},
                               {ends, 7},
                               {{all[last - 1], all[last]}, 9},
                               {all, 2}};
  if (mixes_cases) sets.push_back({cased, 6});
  return sets;
}

bool spelt_in(const Word& word, const Word& letters) {
  return std::ranges::all_of(word,
                             [&](Symbol c) { return std::ranges::binary_search(letters, c); });
}

Cases short_benzenoids(std::size_t hexagons) {
  std::set<Word> codes;
  for (const std::string& code : all_benzenoids(hexagons)) {
    for (std::size_t k = 0; k < code.size(); ++k) codes.insert(rotated(to_word(code), k));
  }
  Cases cases;
  for (const Word& code : codes) cases.push_back({code, {}, every_short_string});
  return cases;
}

/// The cases of one size: the length, with the pattern's for a match, or the number of hexagons.
Cases short_cases(const CheckOptions& options, bool few, std::size_t size) {
  if (options.problem == Problem::benzenoid)
    return size <= (few ? 5U : 8U) ? short_benzenoids(size) : Cases();
  Cases cases;
  std::vector<Word> done;  // The letters of the sets so far, which overlap.
  const bool matching = options.problem == Problem::match;
  for (const auto& [letters, longest] : exhaustive_sets(options, few)) {
    if (size + (matching && longest > 3 ? longest / 4 : 0) > longest) continue;
    for (Word& word : all_strings(letters, size)) {
      if (std::ranges::any_of(done, [&](const Word& some) { return spelt_in(word, some); }))
        continue;
      for (std::size_t m = 1; matching && m < size; ++m) {
        const auto cut = word.end() - static_cast<std::ptrdiff_t>(m);
        cases.push_back({{word.begin(), cut}, {cut, word.end()}, every_short_string});
      }
      if (!matching) cases.push_back({std::move(word), {}, every_short_string});
    }
    done.push_back(letters);
  }
  const Word& all = letters_of(options.alphabet);
  if (options.distinct && size > 3 && size <= std::min<std::size_t>(few ? 6 : 8, all.size())) {
    cases.clear();
    Word word(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(size));
    do {
      cases.push_back({word, {}, every_short_string});
    } while (std::ranges::next_permutation(word).found);
  }
  return cases;
}

Cases empty_cases(const CheckOptions& options) {
  const Word letter{letters_of(options.alphabet).front()};
  if (options.problem != Problem::match) return {{{}, {}, every_short_string}};
  return {{{}, {}, every_short_string},
          {letter, {}, every_short_string},
          {{}, letter, every_short_string}};
}

}  // namespace

std::vector<Group> short_groups(const CheckOptions& options, bool few) {
  std::vector<Group> groups;
  const auto add_short = [&](std::size_t from, std::size_t to) {
    groups.push_back({false, [=] {
                        Cases cases;
                        for (std::size_t size = from; size <= to; ++size) {
                          for (Case& each : short_cases(options, few, size)) {
                            if (each.text.size() <= options.max_length)
                              cases.push_back(std::move(each));
                          }
                        }
                        return cases;
                      }});
  };
  add_short(1, 4);
  if (options.empty) groups.push_back({false, [=] { return empty_cases(options); }});
  // Keys are held against those of shorter strings too.
  add_short(options.problem == Problem::key ? 1 : 5, 8);
  for (std::size_t size = 9; size <= 16; ++size) add_short(size, size);
  return groups;
}

std::vector<Group> ordering_groups(const CheckOptions& options, std::size_t longest) {
  std::vector<Group> groups;
  const WordView all = letters_of(options.alphabet);
  for (std::size_t length = 1; length <= longest; ++length) {
    for (Symbol ranks = 1; std::cmp_less_equal(ranks, std::min(length, all.size())); ++ranks) {
      for (Symbol first = 0; first < ranks; ++first) {
        const auto orderings = [=] {
          Cases cases;
          Word prefix{first};
          for_each_ordering(prefix, length, ranks, [&](Word word) {
            for (Symbol& c : word) c = all[static_cast<std::size_t>(c)];
            cases.push_back({std::move(word), {}, every_short_string});
          });
          return cases;
        };
        groups.push_back({false, orderings});
      }
    }
  }
  if (options.problem != Problem::key) return groups;
  const auto together = [groups] {
    Cases cases;
    for (const Group& group : groups) std::ranges::move(group.cases(), std::back_inserter(cases));
    return cases;
  };
  return {{false, together}};
}

}  // namespace lmsr::detail
