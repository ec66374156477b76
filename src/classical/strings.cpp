// Comparison, periods and matching (Knuth, Morris and Pratt, 1977), and samples (Vishkin, 1990).
#include "lmsr/strings.hpp"

#include <algorithm>
#include <numeric>

namespace lmsr {
namespace {

/// Given that `length` characters of the pattern have matched, how many match after one more.
std::size_t extend(WordView pattern, const std::vector<std::size_t>& border, std::size_t length,
                   Symbol next) {
  while (length > 0 && pattern[length] != next) length = border[length];
  return pattern[length] == next ? length + 1 : 0;
}

/// For each prefix length, the length of that prefix's longest proper border.
std::vector<std::size_t> borders(WordView s) {
  std::vector<std::size_t> border(s.size() + 1, 0);
  for (std::size_t i = 1; i < s.size(); ++i) border[i + 1] = extend(s, border, border[i], s[i]);
  return border;
}

}  // namespace

int compare(WordView s, WordView t) {
  const auto order = std::lexicographical_compare_three_way(s.begin(), s.end(), t.begin(), t.end());
  return static_cast<int>(std::is_gt(order)) - static_cast<int>(std::is_lt(order));
}

std::optional<std::size_t> period(WordView s) {
  const std::size_t d = s.size() - borders(s)[s.size()];
  return d > 0 && d <= s.size() / 2 ? std::optional(d) : std::nullopt;
}

std::optional<std::size_t> first_occurrence(WordView text, WordView pattern) {
  const std::vector<std::size_t> border = borders(pattern);
  std::size_t end = 0;
  for (std::size_t length = 0; length < pattern.size(); ++end) {
    if (end == text.size()) return std::nullopt;
    length = extend(pattern, border, length, text[end]);
  }
  return end - pattern.size();
}

Sample deterministic_sample(WordView s) {
  const std::size_t offsets = std::max<std::size_t>(s.size() / 2, 1);
  const std::optional<std::size_t> d = period(s);
  std::vector<std::size_t> survivors(d.value_or(offsets));
  std::iota(survivors.begin(), survivors.end(), 0);
  Sample sample;
  while (survivors.size() > 1) {
    const std::size_t p = survivors.front();
    const std::size_t q = survivors.back();
    // In a periodic string a survivor stands for its whole class, all of which must cover i (E11).
    // A mismatch lies before p + n, since q - p is less than the period.
    std::size_t i = d ? offsets - 1 : q;
    while (s[i - p] == s[i - q]) ++i;
    const auto holding = [&](Symbol c) {
      return std::ranges::count_if(survivors, [&](std::size_t j) { return s[i - j] == c; });
    };
    const Symbol rarer = holding(s[i - p]) <= holding(s[i - q]) ? s[i - p] : s[i - q];
    std::erase_if(survivors, [&](std::size_t j) { return s[i - j] != rarer; });
    sample.checkpoints.push_back(i);
  }
  sample.delta = survivors.front();
  return sample;
}

bool is_deterministic_sample(WordView s, const Sample& sample) {
  const std::size_t offsets = std::max<std::size_t>(s.size() / 2, 1);
  const auto covers = [&](std::size_t j, std::size_t i) { return j <= i && i - j < s.size(); };
  const auto inside = [&](std::size_t i) { return covers(sample.delta, i); };
  if (sample.delta >= offsets || !std::ranges::all_of(sample.checkpoints, inside)) return false;
  const std::size_t d = period(s).value_or(offsets);
  const auto& all = sample.checkpoints;
  auto last = all.begin();  // Neighbouring offsets tend to fall to neighbouring checkpoints.
  for (std::size_t j = 0; j < offsets; ++j) {
    if (j % d == sample.delta % d) continue;
    const auto excludes = [&](std::size_t i) {
      return covers(j, i) && s[i - j] != s[i - sample.delta];
    };
    last = std::find_if(last, all.end(), excludes);
    if (last == all.end()) last = std::ranges::find_if(all, excludes);
    if (last == all.end()) return false;
  }
  return true;
}

}  // namespace lmsr
