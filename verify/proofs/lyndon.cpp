// Hints for lyndon_starts in lmsr/detail/duval.hpp.
#include "verify/proofs/code.hpp"
#include "verify/proofs/lyndon_run.hpp"

namespace lmsr::verify::proofs::lyndon_code {
namespace {

Text s() { return text("s"); }
Term n() { return variable("n"); }

/// The starts that have been put out, and where their factors end.
struct Factors {
  Term count;
  Term table;
  Term end;

  [[nodiscard]] Text starts() const {
    return {count, [*this](Term k) { return select(table, k); }};
  }
  [[nodiscard]] Formula are_right() const {
    return within(count, 0, end + 1) && is_lyndon_factorization(s(), starts(), end);
  }
  [[nodiscard]] auto last() const {
    return substring(s(), starts()[count - 1], end - starts()[count - 1]);
  }
  [[nodiscard]] Formula exceed_the_rest() const {
    return count == 0 || less(substring(s(), end, n() - end), last());
  }
  [[nodiscard]] Formula admit(Term length) const {
    return count == 0 || less_or_equal(substring(s(), end, length), last());
  }
  [[nodiscard]] Factors with(Term length) const {
    return {count + 1, store(table, count, end), end + length};
  }
};

/// s[from, end) is copies of one Lyndon word, which is greater than the rest of s.
Formula is_run(Term from, Term length, Term end) {
  return 0 < length && from + length <= end && end <= n() && divides(length, end - from) &&
         is_factor(s(), from, length) && agree(s(), from, from + length, end - from - length) &&
         less(substring(s(), end, n() - end), substring(s(), from, length));
}

code::Annotations annotations() {
  const auto [from, length, end] = variables("from", "run.length", "run.end");
  const Factors done{variable("starts.size"), variable("starts.entries", Sort::table), from};
  const Term comparisons = variable("comparisons");
  code::Annotations all = run_annotations();
  all.loops["lyndon_starts"] = {
      {done.are_right() && done.exceed_the_rest() && from <= n() && comparisons <= 2 * from,
       n() - from},
      {done.are_right() && comparisons <= 2 * end &&
           ((is_run(from, length, end) && done.admit(length)) ||
            (from == end && done.exceed_the_rest())),
       end - from}};
  return all;
}

Theorem stopped_run_is_run(const Run& run0) {
  return lemma({run0.from, run0.echo, run0.next}, [](Proof& p, Term from, Term echo, Term next) {
    const Run run{from, echo, next};
    p.suppose(run_invariant(s(), run) && stops(s(), run, n()));
    p.close(is_factor(s(), from, next) && is_necklace_prefix(s(), from, next));
    p.use(run_ends(run));
    p.use(copies_agree(s(), run));
    return is_run(from, run.length(), run.end());
  });
}

Theorem rest_admits_its_prefix(const Factors& done0, Term length0) {
  return lemma({done0.count, done0.table, done0.end, length0},
               [](Proof& p, Term count, Term table, Term end, Term length) {
                 const Factors done{count, table, end};
                 p.suppose(done.exceed_the_rest() && within(length, 0, n() - end + 1));
                 return done.admit(length);
               });
}

Theorem factor_is_lyndon(Term from0, Term length0) {
  return lemma({from0, length0}, [](Proof& p, Term from, Term length) {
    const auto word = substring(s(), from, length);
    p.suppose(0 < length && is_factor(s(), from, length));
    p.close(is_factor(s(), from, length));
    const auto is_greater = [&](Term j) { return less(word, substring(word, j, length - j)); };
    p.have_all(1, length, is_greater, [&](Proof& q, Term j) {
      q.close(j);
      q.instantiate(is_factor(s(), from, length), from + j);
      q.consider({mismatch(s(), from, from + j, length - j)});
    });
    return is_lyndon(word);
  });
}

Theorem output_is_right(const Factors& done0, Term length0) {
  return lemma({done0.count, done0.table, done0.end, length0}, [](Proof& p, Term count, Term table,
                                                                  Term end, Term length) {
    const Factors done{count, table, end};
    p.suppose(done.are_right() && done.admit(length) && 0 < length && is_factor(s(), end, length));
    p.use(factor_is_lyndon(end, length));
    p.close(is_factor(s(), end, length) && is_lyndon(substring(s(), end, length)) &&
            agree(s(), end, end, length));
    return done.with(length).are_right();
  });
}

/// After one copy is put out, the others are a run, or else the rest is smaller than it.
Theorem run_shrinks(Term from0, Term length0, Term end0) {
  return lemma({from0, length0, end0}, [](Proof& p, Term from, Term length, Term end) {
    const Term second = from + length;
    p.suppose(is_run(from, length, end) && second < end);
    p.close(is_factor(s(), from, length));
    p.use(Theorem::remainder(end - second, length));
    p.have(second + length <= end);
    const auto still_loses = [&](Term j) { return loses(s(), second, j, second + length); };
    p.have_all(second + 1, second + length, still_loses,
               [&](Proof& q, Term j) { q.instantiate(is_factor(s(), from, length), j - length); });
    return is_run(second, length, end) &&
           less_or_equal(substring(s(), second, length), substring(s(), from, length));
  });
}

void steps(Proof& p, const code::Obligation& at) {
  if (at.function == "lyndon_run") return run_steps(p, at);
  if (at.after_loop == 0) {
    return p.use(lemma({filled(0)},
                       [](Proof& /*q*/, Term table) { return Factors{0, table, 0}.are_right(); }));
  }
  const auto [count, table, from] = values_in(at.there, "starts.size", "starts.entries", "from");
  const Factors done{count, table, from};
  if (at.after_loop == 1) {
    const Run run = called_run(from);
    p.use(run_ends(run));
    p.use(stopped_run_is_run(run));
    return p.use(rest_admits_its_prefix(done, run.length()));
  }
  const auto [length, end] = values_in(at.there, "run.length", "run.end");
  p.use(output_is_right(done, length));
  p.use(run_shrinks(from, length, end));
}

}  // namespace

CodeScript script() { return {annotations, steps}; }

}  // namespace lmsr::verify::proofs::lyndon_code
