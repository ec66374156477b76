#include "check/keys.hpp"

#include <unordered_map>

#include "check/alphabet.hpp"
#include "check/judge.hpp"

namespace lmsr::detail {
namespace {

std::vector<Word> relatives_of(const Word& s, const CheckOptions& options) {
  Random random(options.seed + s.size());
  const Word& letters = letters_of(options.alphabet);
  const bool complements = options.symmetry == Symmetry::reverse_complement;
  std::vector all{rotated(s, 1),
                  rotated(s, random.below(s.size())),
                  complements ? reverse_complement(without_case(s, options.alphabet))
                              : Word(s.rbegin(), s.rend()),
                  s,
                  s,
                  s};
  // The three near misses swap two neighbours, change one letter, and add one letter.
  const auto change = std::ranges::adjacent_find(std::span(all[3]).subspan(random.below(s.size())),
                                                 std::not_equal_to<>());
  if (std::to_address(change) != std::to_address(all[3].end())) std::iter_swap(change, change + 1);
  Symbol& changed = all[4][random.below(s.size())];
  changed = letters[changed == letters.back() ? 0 : letters.size() - 1];
  if (s.size() < options.max_length) all[5].push_back(s.back());
  std::erase(all, s);
  return all;
}

}  // namespace

std::vector<Case> with_relatives(std::vector<Case> cases, const CheckOptions& options) {
  if (options.problem != Problem::key) return cases;
  std::vector<Case> all;
  for (const Case& each : cases) {
    all.push_back(each);
    if (each.family == every_short_string || each.text.empty()) continue;
    for (Word& relative : relatives_of(each.text, options)) {
      Case related{std::move(relative), {}, each.family};
      if (is_admissible(related, options)) all.push_back(std::move(related));
    }
  }
  return all;
}

std::vector<Clash> clashes_in(std::span<const Case> cases, std::span<const std::string> keys,
                              const CheckOptions& options) {
  std::vector<Clash> clashes;
  const auto note = [&](Clash clash) {
    if (std::ranges::find(clashes, clash.kind, &Clash::kind) == clashes.end())
      clashes.push_back(clash);
  };
  // The first case that has each.
  std::unordered_map<std::string, std::size_t> by_form;
  std::unordered_map<std::string_view, std::size_t> by_key;
  std::vector<std::size_t> first_relative;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const std::string form = encode(canonical_form(cases[i].text, options), options.alphabet);
    first_relative.push_back(by_form.try_emplace(form, i).first->second);
    const std::size_t namesake = by_key.try_emplace(keys[i], i).first->second;
    if (keys[first_relative[i]] != keys[i]) note({"different-keys", first_relative[i], i});
    if (first_relative[namesake] != first_relative[i]) note({"same-key", namesake, i});
  }
  return clashes;
}

}  // namespace lmsr::detail
