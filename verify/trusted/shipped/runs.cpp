#include "verify/trusted/shipped/runs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>
#include <stdexcept>

#include "check/families.hpp"

namespace lmsr::verify::shipped {
namespace {

std::set<std::size_t> lengths_within(const Reach& reach) {
  std::set<std::size_t> lengths;
  for (std::size_t n = 1; n <= reach.dense; ++n) lengths.insert(n);
  for (std::size_t power = 2; power <= reach.longest; power *= 2)
    lengths.insert({power * 3 / 4, power - 1, power, power + 1, power + power / 16});
  return lengths;
}

/// The Z algorithm: for each i, how many letters s shares with its suffix from i.
std::vector<std::size_t> shared_with_suffixes(WordView s) {
  std::vector<std::size_t> shared(s.size());
  // The match at `furthest` reaches furthest to the right.
  for (std::size_t i = 1, furthest = 0; i < s.size(); ++i) {
    const std::size_t end = furthest + shared[furthest];
    if (i < end) shared[i] = std::min(shared[i - furthest], end - i);
    while (i + shared[i] < s.size() && s[shared[i]] == s[i + shared[i]]) ++shared[i];
    if (i + shared[i] > end) furthest = i;
  }
  return shared;
}

/// The least rotation by which s returns to itself, or 0 if some rotation is smaller than s.
std::size_t period_if_least(WordView s) {
  Word twice(s.begin(), s.end());
  twice.insert(twice.end(), s.begin(), s.end());
  const std::vector<std::size_t> shared = shared_with_suffixes(twice);
  for (std::size_t i = 1; i < s.size(); ++i) {
    if (shared[i] >= s.size()) return i;
    if (twice[i + shared[i]] < twice[shared[i]]) return 0;
  }
  return s.size();
}

}  // namespace

std::function<Runs()> runs_of(Trial trial, Reach reach) {
  return [trial = std::move(trial), reach] {
    constexpr std::array<Symbol, 4> letters{-2, -1, 0, 1};
    constexpr std::size_t longest_shown = 256;
    const std::span<const detail::Family> families = detail::all_families();
    detail::Random random(1);
    Runs runs;
    for (const std::size_t n : lengths_within(reach)) {
      for (std::size_t k = 0; k < reach.strings; ++k) {
        const detail::Family& family =
            families[static_cast<std::size_t>(runs.count++) % families.size()];
        // The other placements ask the shipped code where the least rotation is.
        const Word s = detail::member(family, n, letters, detail::Placement::anywhere, random);
        runs.longest = std::max<Int>(runs.longest, std::ssize(s));
        try {
          trial(s, random);
        } catch (const std::bad_alloc&) {
          throw;  // That may lie in the machine.
        } catch (const std::exception& fault) {
          runs.counterexample = {{"n", std::ssize(s)},
                                 {"family", std::string(family.name)},
                                 {"fault", std::string(fault.what())}};
          if (s.size() <= longest_shown) runs.counterexample->push_back({"letters", s});
          return runs;
        }
      }
    }
    return runs;
  };
}

void require(bool holds, std::string_view otherwise) {
  if (!holds) throw std::runtime_error(std::string(otherwise));
}

void require_lmsr(WordView s, std::size_t offset) {
  if (offset >= s.size() || offset >= period_if_least(rotated(s, offset)))
    throw std::runtime_error(fmt::format("the answer {} is not LMSR", offset));
}

void require_lyndon_factorization(WordView s, std::span<const std::size_t> starts) {
  require(!starts.empty() && starts.front() == 0, "no factor starts at 0");
  WordView before;
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const std::size_t end = k + 1 < starts.size() ? starts[k + 1] : s.size();
    require(starts[k] < end && end <= s.size(), "the factors do not cut the string");
    const WordView factor = s.subspan(starts[k], end - starts[k]);
    require(period_if_least(factor) == factor.size(), "a factor is no Lyndon word");
    require(k == 0 || !std::ranges::lexicographical_compare(before, factor), "the factors rise");
    before = factor;
  }
}

}  // namespace lmsr::verify::shipped
