#include "verify/shipped/statements.hpp"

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

Term digit(Term k) { return applied("start", k); }
Term limit(Term k) { return applied("best", k); }

}  // namespace

Term borrow(Term k) { return applied("borrow", k); }

Formula borrow_is_sound(Term k, Term n) {
  const auto from_k = [&](Term (*at)(Term)) {
    return spec::String{n - k, [=](Term i) { return at(k + i); }};
  };
  return borrow(k) == 0 || (borrow(k) == 1 && spec::less(from_k(limit), from_k(digit)));
}

void vector_filter(spec::World<Term>& w, Term n) {
  w.assume("the lane starts at 0", borrow(n) == 0);
  w.assume("each digit takes a narrow step or a wide one, or starts afresh",
           spec::all(0, n, [](Term k) {
             const Formula kept = still_kept(digit(k), borrow(k + 1) == 0, limit(k), Term(1));
             return borrow(k) == next_borrow(digit(k), borrow(k + 1), limit(k), Term(1)) ||
                    (has_successor(limit(k), greatest()) && borrow(k) == choose(kept, 0, 1)) ||
                    borrow(k) == 0;
           }));
  w.conclude(borrow_is_sound(0, n));
}

}  // namespace lmsr::verify::shipped
