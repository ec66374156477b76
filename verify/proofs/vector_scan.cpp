// The proof of src/classical/scan-inl.hpp, short-inl.hpp and in_word.hpp. k is LMSR(s).
// A word stands for the start at which it was read.
#include "verify/proofs/code.hpp"
#include "verify/proofs/lmsr.hpp"

namespace lmsr::verify::proofs {
namespace {

Formula differ(const TermString& s, Term i, Term j, Term x) {
  return around(s, i + x) != around(s, j + x);
}

/// A tie of `known` characters goes on as far as the one at a and b, which are where it has got to.
constexpr Lemma tie_goes_on = [](Proof& p, const TermString& s, Term i, Term j, Term known, Term a,
                                 Term b, Term limit) {
  const Term n = s.size();
  const Term more = mismatch(s, a, b, limit);
  p.given(0 < n && 0 <= known && 0 <= limit && (a == i + known || a + n == i + known) &&
          (b == j + known || b + n == j + known));
  const Formula tie = p.given(agree(s, i, j, known));
  p.claim(within(more, 0, limit + 1) && implies(more < limit, differ(s, i, j, known + more)) &&
          agree(s, i, j, known + more));
  const auto is_the_same_place = [&](Term x) {
    return by(Theorem::remainder(a + x, n), Theorem::remainder(b + x, n));
  };
  p.have(implies(more < limit, differ(s, i, j, known + more)), is_the_same_place(more));
  p.have(agree(s, i, j, known + more), [&](Term x) {
    p.in_case(x < known, by(tie));
    p.have(!differ(s, a, b, x - known));
    p.qed(is_the_same_place(x - known));
  });
};

/// How a tie of m characters between an earlier and a later start ends, and whom that rules out.
constexpr Lemma tie_decides = [](Proof& p, const TermString& s, Term k, Term earlier, Term later,
                                 Term m) {
  const Term n = s.size();
  const auto at = [&](Term i) { return s[choose(i < n, i, i - n)]; };
  p.given(is_lmsr(s, k) && within(earlier, 0, later) && later < n && within(m, 0, n + 1) &&
          agree(s, earlier, later, m));
  p.given(implies(m < n, differ(s, earlier, later, m)));
  const Formula later_wins = at(later + m) < at(earlier + m);
  p.claim(implies(m == n, k < later) &&
          implies(m < n && later_wins, !within(k, earlier, earlier + m + 1)) &&
          implies(m < n && !later_wins, !within(k, later, later + m + 1)));
  p.in_case(m == n, by(lmsr_is_before_a_tie(s, k, earlier, later)));
  p.have(at(earlier + m) == around(s, earlier + m) && at(later + m) == around(s, later + m));
  p.qed(by(agreement_is_symmetric(s, earlier, later, m),
           lmsr_is_not_after_loser(s, k, earlier, later, m),
           lmsr_is_not_after_loser(s, k, later, earlier, m)));
};

void add_ties(CodeProof& proof) {
  const TermString s = code::input();
  const Term n = s.size();
  const auto [earlier, later, known, k, a, b, result] =
      variables("earlier", "later", "known", "k", "a", "b", "result");
  proof.contract("tie_length",
                 {earlier < later && later < n && known <= n && agree(s, earlier, later, known),
                  result <= n && agree(s, earlier, later, result) &&
                      implies(result < n, differ(s, earlier, later, result))});
  for (const Term limit : {variable("s.word_length"), variable("straight")}) {
    proof.loop("tie_length",
               {.invariant = k <= n && agree(s, earlier, later, k), .measure = n - k, .why = [=] {
                  return by(tie_goes_on(s, earlier, later, k, a, b, limit));
                }});
  }
}

void add_scan(CodeProof& proof) {
  const TermString s = code::input();
  const Term n = s.size();
  const Term k = lmsr_of(s);
  const auto [best, rival, set_aside, result] =
      variables("scan.best", "scan.rival", "set_aside", "result");
  const auto [old_best, old_rival, word_length, chunk] =
      variables("old scan.best", "old scan.rival", "s.word_length", "s.chunk");
  const auto is_in_range = [](const std::string& depth) {
    return within(variable(depth + "characters"), 1, 17);
  };

  const Formula is_sound = (k == set_aside || k == best || k >= rival) && best < rival &&
                           rival <= 2 * n && (set_aside == n || set_aside < min(best, n)) &&
                           implies(best < n, variable("best_word") == best) &&
                           is_in_range("depth.");
  const Formula has_rival = is_sound && rival < n;
  const Formula stays_sound = is_sound && old_rival <= rival;
  const Formula moves_on = is_sound && old_rival < rival;
  const auto member = [&](const std::string& name, const code::Contract& contract, int loops = 0) {
    proof.contract("VectorScan::" + name, contract);
    for (; loops > 0; --loops)
      proof.loop("VectorScan::" + name, {.invariant = stays_sound, .measure = n - rival});
  };
  const auto because = [&](const std::string& name, const CodeProof::Why& why) {
    proof.because("VectorScan::" + name, why);
  };

  proof.contract("Depth::adapt", {is_in_range("") && variable("examined") <= 256, is_in_range("")});

  member("winner", {is_sound, implies(k == set_aside || k == best, result == k) &&
                                  implies(best < n, result <= best)});
  because("winner", [=] { return by(tie_decides(s, k, set_aside, best, variable("tie_length"))); });

  member("restart",
         {has_rival && variable("restarts") < 4, stays_sound && variable("long_ties_won") == 0});

  member("break_tie", {has_rival && agree(s, best, rival, word_length), moves_on});
  because("break_tie",
          [=] { return by(tie_decides(s, k, old_best, old_rival, variable("tie_length"))); });

  // The start with the greater word is not k.
  member("duel", {has_rival && variable("word") == rival, moves_on});
  because("duel", [=] {
    return by(lmsr_is_least(s, k, old_best, word_length),
              lmsr_is_least(s, k, old_rival, word_length),
              order_is_strict(part(s, old_best, word_length), part(s, old_rival, word_length)));
  });

  // The primitives skip only starts that exceed the best, and k exceeds none.
  const CodeProof::Why k_is_not_skipped = [=] { return by(lmsr_is_least(s, k, old_best, n)); };
  member("skip_short_runs", {is_sound, stays_sound});
  because("skip_short_runs", k_is_not_skipped);

  const Term from = variable("from");
  member("scan_chunk",
         {is_sound && from <= rival && rival <= from + chunk && from + chunk + 16 <= n,
          is_sound && from + chunk <= rival});
  because("scan_chunk", k_is_not_skipped);
  proof.loop("VectorScan::scan_chunk",
             {.invariant = stays_sound && implies(within(k, rival, from + chunk),
                                                  Formula(variable("kept.has_focus", Sort::truth))),
              .measure = variable("kept.count")});

  member("go_unfiltered", {is_sound, stays_sound}, /*loops=*/1);
  const Term long_ties_won = variable("long_ties_won");
  member("seek_long_tie", {has_rival && long_ties_won < 1000, moves_on});
  proof.loop("VectorScan::seek_long_tie",
             {.invariant = stays_sound &&
                           (old_rival < rival || !Formula(variable("tied_long", Sort::truth))),
              .measure = n - rival});
  member("escape_long_ties", {is_sound, stays_sound && long_ties_won == 0});
  // The loop ends, because each round either moves the rival on or is an escape, and no escape
  // follows another.
  proof.loop(
      "VectorScan::settle_all",
      {.invariant = stays_sound, .measure = 2 * (n - rival) + choose(0 < long_ties_won, 1, 0)});
  member("settle_all", {is_sound, is_sound && n <= rival}, /*loops=*/1);

  proof.contract("scan_from", {variable("first") <= k, result == k});
}

constexpr Lemma lmsr_has_least_four = [](Proof& p, const TermString& s, Term k, Term least) {
  p.given(4 <= s.size() && is_lmsr(s, k) && !smaller(s, k, least, 4));
  p.claim(mismatch(s, k, least, 4) == 4);
  p.qed(by(lmsr_ties(s, k, least, 4)));
};

/// By the exclusion rule, no earlier start agrees with k in all but the last character.
constexpr Lemma lmsr_has_least_key = [](Proof& p, const TermString& s, Term k, Term i) {
  const Term length = s.size() - 1;
  p.given(is_lmsr(s, k) && within(i, 0, s.size()) && i != k);
  p.claim(precedes(s, k, i, length) && !precedes(s, i, k, length));
  p.qed(by(lmsr_ties(s, k, i, length), agreement_is_symmetric(s, k, i, length),
           lmsr_excludes(s, k, i, length)));
};

void add_short_strings(CodeProof& proof) {
  const TermString s = code::input();
  const Term n = s.size();
  const Term k = lmsr_of(s);
  const auto [from, least, next] = variables("from", "least", "k");

  const Formula is_short = variable("s.word_length") == 8 && within(n, 9, 513);
  const Formula holds_lmsr = within(k, variable("result.first"), variable("result.last") + 1);
  const Formula is_taken = Formula(variable("keys.has_focus", Sort::truth));
  for (const auto& [function, shortest] : {std::pair("among_all", 9), {"among_sifted", 67}}) {
    proof.contract(function, {is_short && shortest <= n, holds_lmsr});
    proof.loop(function,
               {.invariant = from <= n && implies(k < from, is_taken), .measure = n - from});
    proof.because(function, [=] {
      return by(lmsr_is_least(s, k, variable("outermost.first"), n),
                lmsr_has_least_four(s, k, least));
    });
  }

  proof.loop(
      "least_rotation_in_word",
      {.invariant = within(least, 0, next) && next <= n && implies(k < next, least == k),
       .measure = n - next,
       .why = [=] { return by(lmsr_has_least_key(s, k, least), lmsr_has_least_key(s, k, next)); }});
}

}  // namespace

CodeProver of_vector_scan() {
  CodeProof proof;
  proof.focus("", "Lanes", lmsr_of(code::input()));
  add_ties(proof);
  add_scan(proof);
  add_short_strings(proof);
  return proof.prover();
}

}  // namespace lmsr::verify::proofs
