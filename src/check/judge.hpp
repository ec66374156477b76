#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "check/cases.hpp"
#include "check/factor_judge.hpp"

namespace lmsr::detail {

/// The smallest offset of the least or the greatest rotation, from 0.
std::size_t best_offset(WordView s, Order order);
/// The least or the greatest string among the rotations of s and of its image under the symmetry.
Word canonical_form(WordView s, const CheckOptions& options);
/// The starts of the Lyndon factors, from the options' base.
std::vector<std::size_t> factor_starts(WordView s, const CheckOptions& options);

/// Reads a program's answers and says what is wrong with them.
class Judge {
 public:
  explicit Judge(const CheckOptions& options);

  /// The kind of failure, or nothing for a right answer. Any bytes are a valid argument.
  /// Unless the options say, the first answer of only one form fixes the form for the rest.
  std::optional<std::string_view> fault_in(const Case& asked, std::string_view answer);

  /// A right answer, in the form that the program uses.
  [[nodiscard]] std::string right_answer(const Case& asked) const;

  /// An earlier case whose answer ruled out the only conventions under which this answer is right.
  [[nodiscard]] std::vector<std::string> precedents(const Case& asked,
                                                    std::string_view answer) const {
    return options_.problem == Problem::lyndon ? factors_.precedents(asked.text, answer)
                                               : std::vector<std::string>();
  }

 private:
  std::optional<std::string_view> fault_in_rotation(const Word& s, std::string_view answer);

  CheckOptions options_;
  FactorJudge factors_;
};

}  // namespace lmsr::detail
