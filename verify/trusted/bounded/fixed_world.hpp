// A statement at one length: its characters are variables, and all else is written out.
#pragma once

#include <map>

#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/claim/statement.hpp"

namespace lmsr::verify {

class FixedWorld : public spec::World<Term> {
 public:
  using Wanted = std::function<bool(const spec::Instance<Int>&)>;

  FixedWorld(Statement statement, Int length) : statement_(statement), length_(length) {}

  void run() { World::run(statement_.symbolic, length_); }

  /// Takes a model of the formula, with few letters if it can, and runs the statement on its plain
  /// values. Gives the first instance that is wanted, and throws Undecided if there is none.
  [[nodiscard]] Example replay(Formula satisfiable, const Wanted& wanted) const;

 private:
  std::function<Term(Term)> unknown(const spec::Unknown<Term>& sequence) override;

  Statement statement_;
  Int length_;
  std::map<std::pair<Kind, std::string>, std::vector<Term>> unknowns_;
};

/// Characters from 0 to 25 as letters, and others as numbers in parentheses.
std::string in_letters(std::span<const Int> characters);
/// The indices at which a subset has a positive entry.
std::vector<Int> members_of(std::span<const Int> subset);

}  // namespace lmsr::verify
