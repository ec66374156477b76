// `first` and `fold` with every case written out, for a fixed length. No proof uses these.
// Each throws Undecided if its range has no fixed limits.
#pragma once

#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify::expanded {

Term first(Term from, Term to, const Condition& holds);
Formula at_first(Term from, Term to, const Condition& holds, const Condition& then,
                 Formula otherwise);
Term fold(Term from, Term to, Term value, const std::function<Term(Term, Term)>& step);

/// f(i), for each value that i can have.
Term by_cases(Term i, const std::function<Term(std::int64_t)>& f);
/// The nearest value in [least, most], which therefore has fixed limits.
Term clamped(Term i, std::int64_t least, std::int64_t most);

}  // namespace lmsr::verify::expanded
