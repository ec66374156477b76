#include "verify/trusted/statements/statements.hpp"

namespace lmsr::verify::shipped {
namespace {

Term greatest() { return variable("greatest"); }

/// One lane of Highway's operations, of any width, as its reference defines them.
namespace hn {
Term Min(Term a, Term b) { return spec::min(a, b); }
Term Add(Term a, Term b) { return choose(a + b <= greatest(), a + b, a + b - greatest() - 1); }
Term SaturatedAdd(Term a, Term b) { return spec::min(a + b, greatest()); }
Term SaturatedSub(Term a, Term b) { return spec::max(a - b, 0); }
Formula Lt(Term a, Term b) { return a < b; }
Term IfThenElse(Formula mask, Term yes, Term no) { return choose(mask, yes, no); }
}  // namespace hn

#include "classical/filter-inl.hpp"

}  // namespace

Formula VectorFilter::takes_a_step(Term k) const {
  const Formula kept = still_kept(start[k], borrow[k + 1] == 0, best[k], Term(1));
  return borrow[k] == next_borrow(start[k], borrow[k + 1], best[k], Term(1)) ||
         (has_successor(best[k], greatest()) && borrow[k] == choose(kept, 0, 1)) || borrow[k] == 0;
}

Formula VectorFilter::is_sound_from(Term k) const {
  const auto from_k = [&](const spec::Sequence<Term>& digits) {
    return spec::String{n - k, [&](Term i) { return digits[k + i]; }};
  };
  return borrow[k] == 0 || (borrow[k] == 1 && spec::less(from_k(best), from_k(start)));
}

}  // namespace lmsr::verify::shipped
