#include "spec/lemmas/sampling.hpp"
#include "verify/proofs.hpp"

namespace lmsr::verify::proofs {
namespace {

using spec::iff;
using spec::implies;

/// A pattern of length m with a sample, and a text.
struct Sampled {
  Term m = Term::variable("m");
  /// floor(m/2).
  Term half = Term::variable("half");
  Term delta = Term::variable("delta");
  Term d = Term::variable("d");

  static Term p(Term i) { return Term::apply("p", {i}); }
  static Term t(Term i) { return Term::apply("t", {i}); }
  static Formula is_checkpoint(Term i) { return Term::apply("checkpoint", {i}) == 1; }
  static Formula is_multiple_of_d(Term x) { return Term::apply("multiple", {x}) == 1; }

  /// All that the proofs use of divisibility.
  [[nodiscard]] Formula small_multiple_is_zero(Term x) const {
    return implies(is_multiple_of_d(x) && Term(0) - d < x && x < d, x == 0);
  }
  /// Definition 4.1 (2) for offset j, where i is the checkpoint that it says exists.
  [[nodiscard]] Formula excludes(Term j, Term i) const {
    return implies(within(j, 0, half) && !is_multiple_of_d(j - delta),
                   is_checkpoint(i) && within(i, j, j + m) && p(i - j) != p(i - delta));
  }
  /// Offset j of the text passes the sample, with its "for every checkpoint" taken at i.
  [[nodiscard]] Formula passes_at(Term j, Term i) const {
    return implies(is_checkpoint(i), t(j + i - delta) == p(i - delta));
  }
  /// The pattern occurs at j, with its "for every position" taken at k.
  [[nodiscard]] Formula occurs_at(Term j, Term k) const {
    return implies(within(k, 0, m), t(j + k) == p(k));
  }
};

/// Nothing matches at an offset j' of j's window that `differs` from j.
void window_has_no_match(World& w, Formula (*differs)(const Sampled&, Term distance)) {
  const Sampled s;
  const Term j = Term::variable("j");
  const Term other = Term::variable("other");
  const Term i = Term::variable("i");
  const Term offset = other - j + s.delta;
  w.assume("half = floor(m/2)", within(s.m - s.half - s.half, 0, 2) && within(s.delta, 0, s.half));
  w.assume("the checkpoints are a sample", s.excludes(offset, i));
  w.assume("j passes the sample", s.passes_at(j, i));
  w.assume("j' is in the window", within(other, j - s.delta, j - s.delta + s.half));
  w.assume("j' differs from j", differs(s, other - j));
  w.conclude(!s.occurs_at(other, i - offset));
}

}  // namespace

void ricochet(World& w, Int /*length*/) {
  window_has_no_match(w, [](const Sampled& s, Term distance) {
    return s.m < s.d + s.d && distance != 0 && s.small_multiple_is_zero(distance);
  });
}

void periodic_ricochet(World& w, Int /*length*/) {
  window_has_no_match(
      w, [](const Sampled&, Term distance) { return !Sampled::is_multiple_of_d(distance); });
}

void tie_samples(World& w, Int m) {
  const auto p = w.string("pattern", m);
  const auto t = w.string("text", 2 * m);
  w.assume("the functions are the strings", spec::all(0, 2 * m, [&](Int i) {
             return Sampled::t(i) == t[i] && (i >= m || Sampled::p(i) == p[i]);
           }));
  for (const Int d : w.each("d", 1, m + 1)) {
    w.assume("multiples are multiples", spec::all(-m, m + 1, [&](Int x) {
               return iff<Formula>(Sampled::is_multiple_of_d(x), x % d == 0);
             }));
    for (const Int delta : w.each("delta", 0, m / 2)) {
      const Sampled s{.m = m, .half = m / 2, .delta = delta, .d = d};
      const spec::Sample<Term> sample = spec::arbitrary_sample(w, m, delta);
      w.assume("checkpoints are the sample's", spec::all(0, 2 * m, [&](Int i) {
                 return iff(Sampled::is_checkpoint(i),
                            !sample.everywhere([&](Int k) { return k != i; }));
               }));
      w.conclude(spec::all(-m, m + 1, [&](Int x) { return s.small_multiple_is_zero(x); }));
      w.conclude(iff(spec::is_sample(p, d, sample), spec::all(-1, m, [&](Int j) {
                       return spec::any(0, 2 * m, [&](Int i) { return s.excludes(j, i); });
                     })));
      w.conclude(spec::all(0, m + 1, [&](Int j) {
        return iff(spec::passes(t, p, sample, j),
                   spec::all(0, 2 * m, [&](Int i) { return s.passes_at(j, i); })) &&
               iff(spec::occurs_at(t, p, j),
                   spec::all(-1, m + 1, [&](Int k) { return s.occurs_at(j, k); }));
      }));
    }
  }
}

}  // namespace lmsr::verify::proofs
