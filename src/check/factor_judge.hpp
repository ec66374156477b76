#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lmsr/check.hpp"

namespace lmsr::detail {

/// Judges Lyndon factorisations. People write one down in several ways. Each answer rules out the
/// ways under which it is wrong, so one way must hold for a whole check.
class FactorJudge {
 public:
  /// The examples give the factors b, an, an and a of banana, counted from 0.
  enum class Convention : std::uint8_t {
    starts,              ///< 0 1 3 5, and perhaps the end 6
    ends,                ///< 1 3 5 6
    last_letters,        ///< 0 2 4 5
    spans,               ///< 0 1 1 3 3 5 5 6
    closed_spans,        ///< 0 0 1 2 3 4 5 5
    starts_and_lengths,  ///< 0 1 1 2 3 2 5 1
    factors,             ///< b an an a
  };

  explicit FactorJudge(const CheckOptions& options)
      : alphabet_(options.alphabet), base_(static_cast<Symbol>(options.base)) {}

  /// The kind of failure, or nothing for a right answer.
  std::optional<std::string_view> fault_in(WordView s, std::string_view answer);
  /// The right answer in the first convention that is still possible.
  [[nodiscard]] std::string right_answer(WordView s) const;
  /// The earlier cases that ruled out the conventions under which this answer is right.
  [[nodiscard]] std::vector<std::string> precedents(WordView s, std::string_view answer) const;

 private:
  static constexpr std::size_t conventions = static_cast<std::size_t>(Convention::factors) + 1;

  [[nodiscard]] std::array<bool, conventions> fitting(WordView s, std::string_view answer) const;
  [[nodiscard]] std::vector<Word> factors_in(std::string_view answer) const;

  Alphabet alphabet_;
  Symbol base_;
  /// For each convention that is no longer possible, the case that showed it.
  std::array<std::optional<std::string>, conventions> ruled_out_by_;
};

}  // namespace lmsr::detail
