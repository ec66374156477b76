// String sensitivity by prefix doubling, and the witnesses of the paper's lower bounds.
#include <algorithm>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "lmsr/rotation.hpp"
#include "lmsr/strings.hpp"

namespace lmsr {
namespace {

/// A name or a start. Half the usual width halves the memory.
using Name = std::uint32_t;

/// Names for the substrings of one length: equal substrings share a name below `count`.
struct Names {
  std::vector<Name> at;
  Name count = 0;

  [[nodiscard]] bool distinct() const { return count == at.size(); }
};

Names letter_names(WordView s) {
  if (s.size() >= std::numeric_limits<Name>::max())
    throw std::length_error("sensitivity takes lengths below 2^32 - 1");
  Word letters(s.begin(), s.end());
  std::ranges::sort(letters);
  letters.erase(std::ranges::unique(letters).begin(), letters.end());
  Names names{.at = {}, .count = static_cast<Name>(letters.size())};
  names.at.reserve(s.size());
  for (const Symbol c : s) {
    names.at.push_back(static_cast<Name>(std::ranges::lower_bound(letters, c) - letters.begin()));
  }
  return names;
}

/// The starts, grouped by name with a counting sort.
std::vector<Name> grouped_starts(const Names& names) {
  std::vector<Name> next(names.count + 1, 0);
  for (const std::size_t name : names.at) ++next[name + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Name> starts(names.at.size());
  for (Name i = 0; i < starts.size(); ++i) starts[next[names.at[i]]++] = i;
  return starts;
}

/// Names for the substrings that are `extra` longer, at most twice as long. O(n).
Names lengthened(const Names& names, std::size_t extra) {
  const auto n = static_cast<Name>(names.at.size());
  Names longer{.at = std::vector<Name>(n), .count = 0};
  // The table holds, for each name of a tail, the last head seen with it and the name of that pair.
  std::vector<std::pair<Name, Name>> seen(names.count, {n, 0});
  for (const std::size_t i : grouped_starts(names)) {
    auto& [head, name] = seen[names.at[(i + extra) % n]];
    if (std::exchange(head, names.at[i]) != names.at[i]) name = longer.count++;
    longer.at[i] = name;
  }
  return longer;
}

}  // namespace

std::optional<std::size_t> sensitivity(WordView s) {
  if (s.empty()) return std::nullopt;
  Names names = letter_names(s);
  if (names.distinct()) return 1;
  std::size_t tied = 1;  // The length that `names` describes, at which some substrings are equal.
  const auto try_extend = [&](std::size_t extra) {
    Names longer = lengthened(names, extra);
    if (longer.distinct()) return false;
    names = std::move(longer);
    tied += extra;
    return true;
  };
  while (try_extend(tied)) {
    if (tied >= s.size()) return std::nullopt;
  }
  for (std::size_t extra = tied / 2; extra > 0; extra /= 2) try_extend(extra);
  return tied + 1;
}

std::vector<std::vector<std::size_t>> sensitive_blocks(WordView s) {
  if (letter_names(s).count > 2) throw std::invalid_argument("the string is not binary");
  const std::size_t n = s.size();
  const std::optional<std::size_t> b = sensitivity(s);
  if (!b) return {};
  const std::size_t k = least_rotation(s);
  const Symbol zero = s[k];
  std::vector<std::vector<std::size_t>> blocks((n / *b - 1) / 4);
  for (std::size_t group = 0; group < blocks.size(); ++group) {
    // Writing 1 0^2B at `start` moves the least rotation to start + 1 (erratum E8).
    std::size_t start = k + (4 * group + 1) * *b;
    while ((start + 1) % n % 2 == k % 2) ++start;
    for (std::size_t i = start; i <= start + 2 * *b; ++i) {
      if ((s[i % n] == zero) == (i == start)) blocks[group].push_back(i % n);
    }
    std::ranges::sort(blocks[group]);
  }
  return blocks;
}

WorstCase worst_case_string(std::size_t n) {
  WorstCase worst{.string = Word(n, 1), .blocks = {}};
  for (std::size_t odd = 1; odd < n; odd += 2) worst.blocks.push_back({odd});
  return worst;
}

}  // namespace lmsr
