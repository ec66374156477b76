// The proof of lyndon_run in lmsr/detail/duval.hpp, which two functions call.
#pragma once

#include "verify/proofs/code.hpp"
#include "verify/proofs/necklace.hpp"
#include "verify/proofs/periods.hpp"

namespace lmsr::verify::proofs {

/// Every proper suffix of these characters loses, so that they are a Lyndon word.
inline Formula is_factor(const TermString& s, Term from, Term length) {
  return all(from + 1, from + length, [&](Term j) { return loses(s, from, j, from + length); });
}

/// The variables of lyndon_run.
struct Run {
  TermString s = code::input();
  Term from = variable("from");
  Term echo = variable("echo");
  Term next = variable("next");

  auto parts() { return std::tie(s, from, echo, next); }

  [[nodiscard]] Term length() const { return next - echo; }
  [[nodiscard]] Term end() const { return next - mod(next - from, length()); }
  [[nodiscard]] Formula has_factor() const { return is_factor(s, from, length()); }
  [[nodiscard]] Formula is_necklace() const { return is_necklace_prefix(s, from, next); }
  [[nodiscard]] Formula echoes() const { return agree(s, from, from + length(), echo - from); }
  /// s[from, next) is a Lyndon word of the run's length, some copies of it, and a prefix of it.
  [[nodiscard]] Formula is_sound() const {
    return within(echo, from, next) && has_factor() && is_necklace() && echoes();
  }
  /// The run stops at `to`, or at a character that is smaller than the one a period before.
  [[nodiscard]] Formula stops(Term to) const {
    return next == to || (next < to && around(s, next) < around(s, echo));
  }
};

inline constexpr Lemma run_starts = [](Proof& p, const TermString& s, Term from) {
  p.claim(Run{s, from, from, from + 1}.is_sound());
};

/// Of the run's borders, the longest is followed by the greatest character.
inline constexpr Lemma echo_is_greatest = [](Proof& p, const Run& run, Term j) {
  const auto& [s, from, echo, next] = run;
  const Term d = run.length();
  p.given(run.is_sound() && within(j, from + 1, next + 1));
  const Formula is_border = p.given(agree(s, from, j, next - j));
  p.claim(around(s, from + next - j) <= around(s, echo));
  p.in_case(j < from + d, [&] {
    p.have(loses(s, from, j, from + d), by(run.has_factor()));
    p.contradiction(by(is_border));
  });
  p.in_case(j == from + d);
  // The border occurs one copy earlier too, where the echo follows it.
  p.have(!smaller(s, j - d, from, next - (j - d)), by(run.is_necklace()));
  p.qed(by(is_border, run.echoes()));
};

/// An equal character lengthens the echo. A greater one makes all that was read one Lyndon word.
inline constexpr Lemma run_goes_on = [](Proof& p, const Run& run) {
  const TermString& s = run.s;
  const Term from = run.from;
  const Term next = run.next;
  const Formula is_greater = around(s, run.echo) < around(s, next);
  const Run fresh{s, from, from, next + 1};
  const Run longer{s, from, run.echo + 1, next + 1};
  p.given(run.is_sound() && around(s, run.echo) <= around(s, next));
  p.claim(implies(is_greater, fresh.is_sound()) && implies(!is_greater, longer.is_sound()));
  const auto each_suffix = [&](Term j) {
    p.in_case(loses(s, from, j, next));
    p.have(agree(s, from, j, next - j), by(suffix_loses_or_agrees(s, from, j, next)));
    p.have(around(s, from + next - j) <= around(s, run.echo), by(echo_is_greatest(run, j)));
    p.qed(by(agree(s, from, j, next - j)));
  };
  p.have(longer.is_necklace(), each_suffix);
  p.in_case(!is_greater, [&] { p.have(longer.is_sound(), by(run.echoes())); });
  p.have(fresh.has_factor(), each_suffix);
  p.have(fresh.is_sound());
};

/// The run ends after a whole number of copies, at least one, and less than one before `next`.
inline constexpr Lemma run_ends = [](Proof& p, const Run& run) {
  const Term d = run.length();
  p.given(within(run.echo, run.from, run.next));
  p.claim(run.from + d <= run.end() && within(run.next - run.end(), 0, d) &&
          divides(d, run.end() - run.from));
  p.qed(by(Theorem::remainder(run.echo - run.from, d),
           remainder_leaves_multiple(run.echo - run.from, d),
           remainder_leaves_multiple(run.next - run.from, d)));
};

/// From the start of any copy, the run agrees with its first.
inline constexpr Lemma copy_agrees = [](Proof& p, const Run& run, Term copy) {
  const Term d = run.length();
  p.given(run.is_sound() && run.from <= copy && divides(d, copy - run.from));
  p.claim(agree(run.s, run.from, copy, run.next - copy));
  p.have(repeats(endless(run.s), run.from, run.next - d, d), by(run.echoes()));
  const Term x = p.fix();
  p.qed(by(period_repeats(endless(run.s), run.from, run.next, d, run.from + x, copy + x)));
};

inline CodeProof of_lyndon_run() {
  const Run run;
  const Term n = run.s.size();
  const Term to = variable("to");
  const Term compared = variable("comparisons") - variable("old comparisons");
  CodeProof proof = of_ring();
  proof.contract("lyndon_run",
                 {variable("s.length") == n && run.from < to && to <= 2 * n,
                  run.is_sound() && run.stops(to) && variable("result.length") == run.length() &&
                      variable("result.end") == run.end() && compared <= run.next - run.from});
  proof.because("lyndon_run", [=] { return by(run_starts(run.s, run.from)); });
  proof.loop("lyndon_run",
             {.invariant = run.is_sound() && run.next <= to && compared < run.next - run.from,
              .measure = to - run.next,
              .why = [=] { return by(run_goes_on(run), run_ends(run)); }});
  return proof;
}

}  // namespace lmsr::verify::proofs
