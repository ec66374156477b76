// The proof of lyndon_starts in lmsr/detail/duval.hpp.
#include "verify/proofs/lyndon_run.hpp"

namespace lmsr::verify::proofs {
namespace {

/// The starts that have been put out, and where their factors end.
struct Factors {
  TermString s;
  Term count;
  Term table;
  Term end;

  auto parts() { return std::tie(s, count, table, end); }

  [[nodiscard]] TermString starts() const {
    return {count, [entries = table](Term k) { return select(entries, k); }};
  }
  [[nodiscard]] Formula are_right() const {
    return within(count, 0, end + 1) && is_lyndon_factorization(s, starts(), end);
  }
  [[nodiscard]] auto last() const {
    return substring(s, starts()[count - 1], end - starts()[count - 1]);
  }
  [[nodiscard]] Formula exceed_the_rest() const {
    return count == 0 || less(substring(s, end, s.size() - end), last());
  }
  [[nodiscard]] Formula admit(Term length) const {
    return count == 0 || less_or_equal(substring(s, end, length), last());
  }
  [[nodiscard]] Factors with(Term length) const {
    return {s, count + 1, store(table, count, end), end + length};
  }
};

/// s[from, end) is copies of one Lyndon word, which is greater than the rest of s.
Formula is_run(const TermString& s, Term from, Term length, Term end) {
  return 0 < length && from + length <= end && end <= s.size() && divides(length, end - from) &&
         is_factor(s, from, length) && agree(s, from, from + length, end - from - length) &&
         less(substring(s, end, s.size() - end), substring(s, from, length));
}

constexpr Lemma stopped_run_is_run = [](Proof& p, const Run& run) {
  p.given(run.is_sound() && run.stops(run.s.size()));
  p.claim(is_run(run.s, run.from, run.length(), run.end()));
  p.recall(by(run_ends(run)));
  const TermString& s = run.s;
  const Term tail = run.next - run.end();
  p.have(agree(s, run.from, run.from + run.length(), run.end() - run.from - run.length()),
         by(run.echoes()));
  // The rest starts with a proper prefix of the word, and then ends or has a smaller character.
  p.have(
      around(s, run.from + tail) == around(s, run.echo),
      by(Theorem::remainder(run.end() - run.length() - run.from, run.length()),
         repeats(endless(s), run.from, run.echo, run.length()),
         period_repeats(endless(s), run.from, run.next, run.length(), run.from + tail, run.echo)));
  p.have(agree(s, run.from, run.end(), tail), by(copy_agrees(run, run.end())));
};

constexpr Lemma rest_admits_its_prefix = [](Proof& p, const Factors& done, Term length) {
  p.given(done.exceed_the_rest() && within(length, 0, done.s.size() - done.end + 1));
  p.claim(done.admit(length));
};

constexpr Lemma factor_is_lyndon = [](Proof& p, const TermString& s, Term from, Term length) {
  p.given(0 < length && is_factor(s, from, length));
  p.claim(is_lyndon(substring(s, from, length)));
  p.have(loses(s, from, from + p.fix(), from + length), by(is_factor(s, from, length)));
};

constexpr Lemma output_is_right = [](Proof& p, const Factors& done, Term length) {
  p.given(done.are_right() && done.admit(length) && 0 < length &&
          is_factor(done.s, done.end, length));
  p.claim(done.with(length).are_right());
  p.have(is_lyndon(substring(done.s, done.end, length)),
         by(factor_is_lyndon(done.s, done.end, length)));
  p.qed(by(done.are_right()));
};

/// After one copy is put out, the others are a run.
constexpr Lemma run_shrinks = [](Proof& p, const TermString& s, Term from, Term length, Term end) {
  const Term second = from + length;
  p.given(is_run(s, from, length, end) && second < end);
  p.claim(is_run(s, second, length, end) &&
          less_or_equal(substring(s, second, length), substring(s, from, length)));
  const Formula copies_agree = agree(s, from, second, end - from - length);
  p.have(divides(length, end - second) && second + length <= end,
         by(Theorem::remainder(end - second, length)));
  p.have(is_factor(s, second, length), [&](Term j) {
    p.have(loses(s, from, j - length, second), by(is_factor(s, from, length)));
    p.qed(by(copies_agree));
  });
  p.qed(by(copies_agree, less(substring(s, end, s.size() - end), substring(s, from, length))));
};

}  // namespace

CodeProver of_lyndon_starts() {
  const Run run;
  const TermString s = run.s;
  const Term from = run.from;
  const Term length = variable("run.length");
  const Term end = variable("run.end");
  const Term comparisons = variable("comparisons");
  const Factors done{s, variable("starts.size"), variable("starts.entries", Sort::table), from};
  CodeProof proof = of_lyndon_run();
  proof.loop("lyndon_starts", {.invariant = done.are_right() && done.exceed_the_rest() &&
                                            from <= s.size() && comparisons <= 2 * from,
                               .measure = s.size() - from,
                               .why = [=] {
                                 return by(run_ends(run), stopped_run_is_run(run),
                                           rest_admits_its_prefix(done, run.length()));
                               }});
  proof.loop("lyndon_starts", {.invariant = done.are_right() && comparisons <= 2 * end &&
                                            ((is_run(s, from, length, end) && done.admit(length)) ||
                                             (from == end && done.exceed_the_rest())),
                               .measure = end - from,
                               .why = [=] {
                                 return by(output_is_right(done, length),
                                           run_shrinks(s, from, length, end));
                               }});
  return proof.prover();
}

}  // namespace lmsr::verify::proofs
