#pragma once

#include "spec/world.hpp"
#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify {

/// One text, instantiated for the kernel and Z3, and for the replay of Z3's models.
struct Statement {
  spec::Statement<Term> symbolic = nullptr;
  spec::Statement<spec::Int> plain = nullptr;
};

template <template <class> class Lemma>
inline constexpr Statement statement_of{spec::stated<Lemma, Term>, spec::stated<Lemma, spec::Int>};

/// Both instances of a function template.
// NOLINTBEGIN(bugprone-macro-parentheses): a template's name cannot stand in parentheses.
#define LMSR_STATEMENT(name) \
  ::lmsr::verify::Statement { name<::lmsr::verify::Term>, name<::lmsr::spec::Int> }
// NOLINTEND(bugprone-macro-parentheses)

}  // namespace lmsr::verify
