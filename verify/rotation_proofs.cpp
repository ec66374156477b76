#include <array>
#include <compare>

#include "lmsr/detail/two_pointer.hpp"
#include "spec/rotation.hpp"
#include "verify/logic/forks.hpp"
#include "verify/proofs.hpp"

namespace lmsr::verify::proofs {
namespace {

using spec::iff;
using spec::implies;

/// The rotations of a string of length n, at offsets in [0, n).
struct Rotations {
  Term n = Term::variable("n");

  /// For x in [0, 2n).
  [[nodiscard]] Term wrap(Term x) const { return choose(x < n, x, x - n); }
  [[nodiscard]] Term at(Term x) const { return Term::apply("s", {wrap(x)}); }
  [[nodiscard]] Formula is_offset(Term a) const { return within(a, 0, n); }

  /// The first index at which two rotations differ, or n.
  [[nodiscard]] static Term mismatch(Term a, Term b) {
    return Term::apply("mismatch", {choose(a < b, a, b), choose(a < b, b, a)});
  }
  /// The definition of `mismatch`, with its "for every earlier index" taken at x.
  [[nodiscard]] Formula defined(Term a, Term b, Term x) const {
    const Term k = mismatch(a, b);
    return implies(is_offset(a) && is_offset(b),
                   within(k, 0, n + 1) && implies(k < n, at(a + k) != at(b + k)) &&
                       implies(within(x, 0, k), at(a + x) == at(b + x)));
  }

  /// Of the substrings at a and b, for a length up to n.
  [[nodiscard]] static Formula equal(Term a, Term b, Term length) {
    return mismatch(a, b) >= length;
  }
  [[nodiscard]] Formula less(Term a, Term b, Term length) const {
    const Term k = mismatch(a, b);
    return k < length && at(a + k) < at(b + k);
  }
  /// k = LMSR(s), with its "for every offset" taken at i.
  [[nodiscard]] Formula is_lmsr_against(Term k, Term i) const {
    return is_offset(k) && implies(is_offset(i), implies(i < k, less(k, i, n)) && !less(i, k, n));
  }
};

/// What it takes to see that a mismatch after `matched` characters rules out the offset k, if k is
/// within that many of the loser: the offset as far after the winner is smaller.
Formula elimination_facts(const Rotations& s, Term k, Term winner, Term loser, Term matched) {
  const Term past = k - loser;
  const Term smaller = s.wrap(winner + past);
  return s.is_lmsr_against(k, smaller) && s.defined(smaller, k, matched - past) &&
         s.defined(winner, loser, past + Rotations::mismatch(smaller, k)) &&
         s.defined(winner, loser, matched);
}

/// The integer type with which the shipped scan is run. Comparing two forks the path.
class Forking {
 public:
  Forking(int value) : term_(value) {}  // NOLINT(*-explicit-*)
  Forking(Term term, Forks& forks) : term_(term), forks_(&forks) {}

  [[nodiscard]] Term term() const { return term_; }
  friend Forking operator+(const Forking& a, const Forking& b) {
    return {a.term_ + b.term_, *a.forks_};
  }
  friend bool operator<(const Forking& a, const Forking& b) {
    return a.forks_->decide(a.term_ < b.term_);
  }

 private:
  Term term_;
  Forks* forks_ = nullptr;
};

/// Stands for detail::Ring, and records whether its contract is kept.
struct ForkingRing {
  const Rotations* s = nullptr;
  Forks* forks = nullptr;
  Formula in_bounds = true;

  std::weak_ordering compare(const Forking& i, const Forking& j) {
    in_bounds = in_bounds && within(i.term(), 0, s->n + s->n) && within(j.term(), 0, s->n + s->n);
    if (forks->decide(s->at(i.term()) < s->at(j.term()))) return std::weak_ordering::less;
    return forks->decide(s->at(j.term()) < s->at(i.term())) ? std::weak_ordering::greater
                                                            : std::weak_ordering::equivalent;
  }
};

using Scan = detail::Scan<Forking>;

Formula invariant(const Rotations& s, Term k, const Scan& scan) {
  const Term best = scan.best.term();
  const Term rival = scan.rival.term();
  const Term matched = scan.matched.term();
  return within(best, 0, rival) && (k == best || k >= rival) && within(matched, 0, s.n + 1) &&
         (matched == 0 || (rival < s.n && Rotations::equal(best, rival, matched)));
}

/// Grows with every step and stays below 3n, which bounds the comparisons.
Term progress(const Scan& scan) {
  return scan.best.term() + scan.rival.term() + scan.matched.term();
}

}  // namespace

void exclusion_rule(World& w, Int /*length*/) {
  const Rotations s;
  const Term b = Term::variable("B");
  const Term i = Term::variable("i");
  const Term j = Term::variable("j");
  w.assume("i < j <= i + B and B <= n", within(i, 0, j) && j < s.n && j <= i + b && b <= s.n);
  w.assume("s[i..i+B) = s[j..j+B)", Rotations::equal(i, j, b));
  // If j beats i, then the offset as far again after j beats j.
  const Term next = s.wrap(j + j - i);
  w.assume("first mismatches", s.defined(i, j, Rotations::mismatch(j, next) + j - i) &&
                                   s.defined(j, next, Rotations::mismatch(i, j) + i - j));
  w.conclude(!(s.is_lmsr_against(j, i) && s.is_lmsr_against(j, next)));
}

void early_answer(World& w, Int /*length*/) {
  const Rotations s;
  const Term b = Term::variable("B");
  const Term k = Term::variable("k");
  const Term second = Term::variable("second");
  const Term answer = Term::variable("lmsr");
  w.assume("k, k' are offsets and B <= n", s.is_offset(k) && s.is_offset(second) && b <= s.n);
  w.assume("the answer is LMSR(s)", s.is_lmsr_against(answer, k));
  w.assume("k' is least apart from k", answer == k || !s.less(answer, second, b));
  w.assume("cmp_B(k, k') = 1", s.less(k, second, b));
  const std::array pairs{std::pair(k, second), std::pair(k, answer), std::pair(second, answer)};
  Formula facts = true;
  for (const auto& [p, q] : pairs) {
    for (const auto& [u, v] : pairs) facts = facts && s.defined(p, q, Rotations::mismatch(u, v));
  }
  w.assume("first mismatches", facts);
  w.conclude(answer == k);
}

void elimination_step(World& w, Int /*length*/) {
  const Rotations s;
  const Term k = Term::variable("lmsr");
  const Term winner = Term::variable("winner");
  const Term loser = Term::variable("loser");
  const Term matched = Term::variable("matched");
  w.assume("all are below n", s.is_offset(winner) && s.is_offset(loser) && s.is_offset(matched));
  w.assume("the rotations agree so far", Rotations::equal(winner, loser, matched));
  w.assume("then the winner is smaller", s.at(winner + matched) < s.at(loser + matched));
  w.assume("k = LMSR(s)", elimination_facts(s, k, winner, loser, matched));
  w.conclude(!within(k, loser, loser + matched + 1));
}

// detail::two_pointer is `while (scan.running(n)) scan.step(s); return scan.best;`. This runs the
// shipped `running` and `step` from an arbitrary state that meets the invariant.
void two_pointer_scan(World& w, Int /*length*/) {
  const Rotations s;
  const Term k = Term::variable("lmsr");
  const Term best = Term::variable("best");
  const Term rival = Term::variable("rival");
  const Term matched = Term::variable("matched");
  // If the two rotations are equal, then so are those at k and as far before k.
  const Term twin = k + best - rival;
  w.assume("k = LMSR(s)",
           elimination_facts(s, k, best, rival, matched) &&
               elimination_facts(s, k, rival, best, matched) && s.is_lmsr_against(k, twin) &&
               s.defined(twin, k, 0) &&
               s.defined(best, rival, s.wrap(k - rival + Rotations::mismatch(twin, k))));
  w.conclude(invariant(s, k, Scan()) && progress(Scan()) >= 0);

  Forks forks;
  const Scan before{{best, forks}, {rival, forks}, {matched, forks}};
  w.assume("the invariant holds", invariant(s, k, before));
  do {
    Scan scan = before;
    ForkingRing ring{.s = &s, .forks = &forks};
    const bool running = scan.running({s.n, forks});
    if (running) scan.step(ring);
    const Formula goes_on = ring.in_bounds && invariant(s, k, scan) &&
                            progress(before) < progress(scan) && progress(before) < s.n + s.n + s.n;
    w.conclude(implies(forks.condition(), running ? goes_on : scan.best.term() == k));
  } while (forks.advance());
}

void tie_rotations(World& w, Int n) {
  const auto plain = w.string("letter", n);
  const Rotations s{.n = n};
  w.assume("the function is the string",
           spec::all(0, n, [&](Int i) { return s.at(i) == plain[i]; }));
  const auto is_mismatch = [&](Int a, Int b) {
    return spec::any(0, n + 1, [&](Int k) {
      return Rotations::mismatch(a, b) == k &&
             spec::is_first(k, 0, n, [&](Int x) { return plain[a + x] != plain[b + x]; });
    });
  };
  for (const Int a : w.each("a", 0, n)) {
    w.assume("mismatch is the first mismatch",
             spec::all(0, n, [&](Int b) { return is_mismatch(a, b); }));
    w.conclude(iff(spec::is_lmsr(plain, a),
                   spec::all(-1, n + 1, [&](Int i) { return s.is_lmsr_against(a, i); })));
    for (const Int b : w.each("b", 0, n)) {
      w.conclude(spec::all(-1, n + 2, [&](Int x) { return s.defined(a, b, x); }));
      w.conclude(spec::all(0, n + 1, [&](Int l) {
        const auto u = plain.substring(a, l);
        const auto v = plain.substring(b, l);
        return iff(s.less(a, b, l), spec::less(u, v)) &&
               iff(Rotations::equal(a, b, l), spec::equal(u, v));
      }));
    }
  }
}

}  // namespace lmsr::verify::proofs
