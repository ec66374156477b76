// Runs a function's segments on real strings.
#pragma once

#include <memory>

#include "verify/proofs/function/vocabulary.hpp"

namespace lmsr::verify::function {

/// The variables at a cut, in a run on one string.
class Visit final : public World {
 public:
  Visit(std::vector<Int> s, const Alphabet& alphabet);

  Int value_of(Expr variable) override;
  Int entry_of(Expr table, Int index) override;
  Int meaning_of(Notion symbol, const std::array<Int, 3>& arguments) override;

  void set(const std::string& name, Int value) { numbers_[name] = value; }
  /// Sets these variables all at once.
  void apply(const code::State& update);

  Cut cut = entry_cut;

 private:
  [[nodiscard]] Int at(Int i) const {
    return (*s_)[static_cast<std::size_t>(spec::mod(i, std::ssize(*s_)))];
  }
  [[nodiscard]] std::strong_ordering order(Int i, Int j, Int length) const;

  std::shared_ptr<const std::vector<Int>> s_;
  std::map<std::string, Int, std::less<>> numbers_;
  std::map<std::string, std::vector<Int>, std::less<>> tables_;
};

/// For each head, the variables that matter from there on, tables included.
std::map<Cut, std::set<std::string>> live_variables(const Paths& paths);

/// What the segments give on this string: the offset, or the letters of the rotation. Throws
/// NotProved if a duty fails.
Word answer_on(const Program& program, const Paths& paths, const Word& letters);

/// Runs the segments on the strings that the real function was run on. Throws NotProved if a duty
/// fails there, or if an answer differs.
void compare_with_real_runs(const Program& program, const Paths& paths, const Question& question);

/// The visits to heads in runs on some hundred short strings, many of which nearly repeat. The
/// variables include those that remember the measures.
std::vector<std::vector<Visit>> sample_runs(const Program& program, const Paths& paths,
                                            const Annotations& annotations, Order order);

}  // namespace lmsr::verify::function
