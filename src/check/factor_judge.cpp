#include "check/factor_judge.hpp"

#include <algorithm>

#include "check/alphabet.hpp"
#include "check/expected.hpp"

namespace lmsr::detail {
namespace {

using Notation = FactorJudge::Convention;

constexpr std::string_view between_numbers = " \t\r,;()[]|";

/// The starts of the factors, and then the string's end.
Word factor_edges(WordView s) {
  const std::vector<std::size_t> starts = expected::lyndon_starts(s);
  Word edges(starts.begin(), starts.end());
  edges.push_back(std::ssize(s));
  return edges;
}

Word numbers_for(const Word& edges, Notation notation, Symbol base) {
  Word numbers;
  for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
    const Symbol start = edges[i] + base;
    const Symbol end = edges[i + 1] + base;
    if (notation != Notation::ends && notation != Notation::last_letters) numbers.push_back(start);
    if (notation == Notation::ends || notation == Notation::spans) numbers.push_back(end);
    if (notation == Notation::last_letters || notation == Notation::closed_spans)
      numbers.push_back(end - 1);
    if (notation == Notation::starts_and_lengths) numbers.push_back(end - start);
  }
  return numbers;
}

std::vector<Word> cut_at(const Word& edges, WordView s) {
  std::vector<Word> factors;
  for (std::size_t i = 0; i + 1 < edges.size(); ++i)
    factors.emplace_back(s.begin() + edges[i], s.begin() + edges[i + 1]);
  return factors;
}

}  // namespace

// Factors of numbers stand between bars or brackets. Other factors stand between any characters
// that are no letters.
std::vector<Word> FactorJudge::factors_in(std::string_view answer) const {
  std::vector<Word> factors(1);
  while (is_numeric(alphabet_) && !answer.empty()) {
    const std::size_t end = std::min(answer.find_first_of("|;])"), answer.size());
    factors.push_back(
        integers_in(answer.substr(0, end), between_numbers).value_or(Word{INT64_MIN}));
    answer.remove_prefix(std::min(end + 1, answer.size()));
  }
  for (const Symbol c : decode(answer, alphabet_).value_or(Word())) {
    if (is_letter(c, alphabet_)) {
      factors.back().push_back(c);
    } else {
      factors.emplace_back();
    }
  }
  std::erase(factors, Word());
  return factors;
}

std::array<bool, FactorJudge::conventions> FactorJudge::fitting(WordView s,
                                                                std::string_view answer) const {
  const Word edges = factor_edges(s);
  const std::optional<Word> numbers = integers_in(answer, between_numbers);
  std::array<bool, conventions> fits{};
  for (std::size_t i = 0; i + 1 < conventions; ++i)
    fits[i] = numbers == numbers_for(edges, static_cast<Convention>(i), base_);
  Word with_end = numbers_for(edges, Convention::starts, base_);
  with_end.push_back(edges.back() + base_);
  fits.front() = fits.front() || numbers == with_end;
  fits.back() = factors_in(answer) == cut_at(edges, s);
  return fits;
}

std::optional<std::string_view> FactorJudge::fault_in(WordView s, std::string_view answer) {
  const std::array fits = fitting(s, answer);
  bool is_right = false;
  for (std::size_t i = 0; i < conventions; ++i)
    is_right = is_right || (fits[i] && !ruled_out_by_[i]);
  if (is_right) {
    for (std::size_t i = 0; i < conventions; ++i) {
      if (!fits[i] && !ruled_out_by_[i]) ruled_out_by_[i] = encode(s, alphabet_);
    }
    return std::nullopt;
  }
  const std::optional<Word> numbers = integers_in(answer, between_numbers);
  const bool may_be_factors = !ruled_out_by_.back() && !factors_in(answer).empty();
  if (may_be_factors && (!numbers || is_numeric(alphabet_))) return "wrong-answer";
  if (!numbers) return "malformed-output";
  const auto is_outside = [&](Symbol k) { return k < base_ || k > std::ssize(s) + base_; };
  return std::ranges::any_of(*numbers, is_outside) ? "out-of-range" : "wrong-answer";
}

std::string FactorJudge::right_answer(WordView s) const {
  const auto convention = static_cast<Convention>(
      std::ranges::find(ruled_out_by_, std::optional<std::string>()) - ruled_out_by_.begin());
  const Word edges = factor_edges(s);
  if (convention != Convention::factors)
    return encode(numbers_for(edges, convention, base_), Alphabet::ints);
  std::string line;
  for (const Word& factor : cut_at(edges, s)) {
    if (!line.empty()) line += is_numeric(alphabet_) ? " | " : " ";
    line += encode(factor, alphabet_);
  }
  return line;
}

std::vector<std::string> FactorJudge::precedents(WordView s, std::string_view answer) const {
  const std::array fits = fitting(s, answer);
  std::vector<std::string> lines;
  for (std::size_t i = 0; i < conventions; ++i) {
    if (fits[i] && ruled_out_by_[i] && std::ranges::count(lines, *ruled_out_by_[i]) == 0)
      lines.push_back(*ruled_out_by_[i]);
  }
  return lines;
}

}  // namespace lmsr::detail
