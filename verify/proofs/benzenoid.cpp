// The proofs of spec/lemmas/benzenoid.hpp.
#include "verify/proofs/lmsr.hpp"
#include "verify/proofs/proofs.hpp"

namespace lmsr::verify::proofs {
namespace {

TermString turned(const TermString& s, Term k) { return part(s, k, s.size()); }

Formula has_greatest_rotation(const TermString& s) {
  return any(0, s.size(), [&](Term k) { return tops(rotation(s, k), s); });
}

/// The greatest rotation is the least under the opposite order.
constexpr Lemma greatest_exists = [](Proof& p, const TermString& s) {
  const TermString negated{s.size(), [&](Term i) { return 0 - s[i]; }};
  p.given(0 < s.size());
  p.claim(has_greatest_rotation(s));
  const Term k = p.obtain(any(0, s.size(), [&](Term i) { return is_lmsr(negated, i); }),
                          by(lmsr_exists(negated)));
  p.have(tops(rotation(s, k), s),
         [&](Term i) { p.qed(by(lmsr_is_least(negated, k, i, s.size()))); });
};

constexpr Lemma greater_tops_too = [](Proof& p, const TermString& t, const TermString& u,
                                      const TermString& s) {
  p.given(t.size() == s.size() && u.size() == s.size() && tops(u, s) && less_or_equal(u, t));
  p.claim(tops(t, s));
  const Term k = p.fix();
  p.have(less_or_equal(rotation(s, k), u), by(tops(u, s)));
  p.qed(by(order_is_linear(t, u, turned(s, k))));
};

/// What tops a string is at least each of its rotations.
constexpr Lemma top_is_no_smaller = [](Proof& p, const TermString& t, const TermString& u,
                                       const TermString& s) {
  p.given(0 < s.size() && t.size() == s.size() && u.size() == s.size() && tops(t, s) &&
          is_rotation_of(u, s));
  p.claim(less_or_equal(u, t));
  const Term k = p.obtain(is_rotation_of(u, s));
  p.have(less_or_equal(rotation(s, k), t), by(tops(t, s)));
  p.qed(by(order_is_strict(u, turned(s, k)), order_is_linear(t, turned(s, k), u)));
};

/// u is v turned by `shift`. So what t is to v, it is to u.
constexpr Lemma turning_keeps = [](Proof& p, const TermString& t, const TermString& u,
                                   const TermString& v, Term shift) {
  const Term n = t.size();
  p.given(u.size() == n && v.size() == n && within(shift, 1 - n, n) && tops(t, v));
  const Formula is_turned = p.given(equal(u, rotation(v, shift)));
  p.claim(tops(t, u) && implies(is_rotation_of(t, v), is_rotation_of(t, u)));
  p.have(tops(t, u), [&](Term k) {
    const TermString same = turned(v, mod(k + shift, n));
    p.have(less_or_equal(same, t), by(tops(t, v)));
    p.have(equal(rotation(u, k), same), by(is_turned));
    p.qed(by(order_is_strict(turned(u, k), same), order_is_linear(t, same, turned(u, k))));
  });
  p.suppose(is_rotation_of(t, v));
  const Term k = p.obtain(is_rotation_of(t, v));
  p.have(equal(t, rotation(u, mod(k - shift, n))), by(is_turned));
};

}  // namespace

void prove(Proof& p, const spec::CanonicalCodeExists<Term>& lemma) {
  const TermString& code = lemma.code;
  const TermString mirror = text(reversed(code));
  const TermString forwards =
      turned(code, p.obtain(has_greatest_rotation(code), by(greatest_exists(code))));
  const TermString backwards =
      turned(mirror, p.obtain(has_greatest_rotation(mirror), by(greatest_exists(mirror))));
  // The greater of the two tops both walks.
  p.in_case(less_or_equal(backwards, forwards), [&] {
    p.have(is_rotation_of(forwards, code), by(equal(forwards, forwards)));
    p.have(is_canonical_code(code, forwards), by(greater_tops_too(forwards, backwards, mirror)));
  });
  p.have(is_rotation_of(backwards, mirror), by(equal(backwards, backwards)));
  p.have(is_canonical_code(code, backwards),
         by(order_is_strict(forwards, backwards), greater_tops_too(backwards, forwards, code)));
}
template Theorem prove_lemma<spec::CanonicalCodeExists<Term>>(const Goal&);

void prove(Proof& p, const spec::CanonicalCodeIsInvariant<Term>& lemma) {
  const TermString& t = lemma.t;
  const Term k = lemma.k;
  const auto walking = [&](const TermString& along, const TermString& against) {
    const TermString walk = turned(along, k);
    const TermString back = text(reversed(walk));
    p.have(equal(walk, walk) && equal(back, rotation(against, 0 - k)));
    p.have(is_canonical_code(walk, t),
           by(turning_keeps(t, walk, along, k), turning_keeps(t, back, against, 0 - k)));
    // Two canonical codes each top the other.
    p.suppose(is_canonical_code(lemma.code, walk));
    p.have(less_or_equal(walk, t), by(tops(t, along)));
    p.qed(by(top_is_no_smaller(walk, t, along), top_is_no_smaller(walk, t, against),
             order_is_strict(walk, t)));
  };
  p.show(lemma.forwards, [&] { walking(lemma.code, text(reversed(lemma.code))); });
  p.show(lemma.backwards, [&] { walking(text(reversed(lemma.code)), lemma.code); });
}
template Theorem prove_lemma<spec::CanonicalCodeIsInvariant<Term>>(const Goal&);

}  // namespace lmsr::verify::proofs
