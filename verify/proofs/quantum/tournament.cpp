// The proof of the tournament.
//
// It follows only k = LMSR(s), and lets every other player be wrong. Step 1 finds the least
// substring u, which occurs at k. By the exclusion rule, u occurs no earlier in the block of k. So
// step 2, which gives a block's first occurrence of u, makes k the player of its block. In step 3
// each player is held to its own block, so the rival of k lies within `reach` of it. A rival on the
// right cannot be smaller than k. A rival on the left cannot tie with k, again by the exclusion
// rule. So k wins its duel, and is the player of the block of twice the span. The last block is the
// whole string.
//
// The contract of Alignments has three parts that the code lacks. "from" is the first start of the
// block of k. "answer" is the first occurrence of u in that block, counted from there.
// "are_complete" says that no start which predicts that block's window has been ruled out.
#include "verify/proofs/counting.hpp"
#include "verify/proofs/quantum/parts.hpp"

namespace lmsr::verify::proofs {
namespace {

Formula flag(const std::string& name) { return Formula(variable(name, Sort::truth)); }

/// The invariant of the knock-out: the round's blocks cover the starts, none of them is empty, and
/// k is the player of its own.
Formula lmsr_still_plays(const TermString& s, const std::string& round) {
  const Term count = variable(round + ".count");
  const Term span = variable(round + ".span");
  const Term players = variable(round + ".players.entries", Sort::table);
  return 0 < span && 0 < count && variable(round + ".players.size") == count &&
         within(count * span - s.size(), 0, span) &&
         select(players, block_of(lmsr_of(s), span)) == lmsr_of(s);
}

// The next four lemmas are the arithmetic of blocks. Z3 needs them since products are not linear.

/// Block i ends no later than block j starts.
constexpr Lemma blocks_are_ordered = [](Proof& p, Term i, Term j, Term span) {
  p.given(i < j && 0 <= span);
  p.claim(i * span + span <= j * span);
  p.qed(by(product_is_nonnegative(j - i - 1, span)));
};

/// Block i, of `count` that cover n starts, has a start.
constexpr Lemma block_is_not_empty = [](Proof& p, Term i, Term span, Term count, Term n) {
  p.given(within(i, 0, count) && within(count * span - n, 0, span));
  p.claim(within(i * span, 0, n));
  p.qed(by(blocks_are_ordered(i, count, span), product_is_nonnegative(i, span)));
};

/// Twice the span needs half the blocks.
constexpr Lemma blocks_halve = [](Proof& p, Term span, Term count, Term halved, Term n) {
  p.given(within(count * span - n, 0, span) && within(halved * 2 - count, 0, 2));
  p.claim(within(halved * (2 * span) - n, 0, 2 * span));
  p.have(halved * (2 * span) == (halved * 2) * span);
  p.in_case(halved * 2 == count, by((halved * 2) * span == count * span));
  p.qed(by((halved * 2) * span == (count + 1) * span, (count + 1) * span == count * span + span));
};

/// k is in the left or the right block of its pair, and `player` leaves it there.
constexpr Lemma pair_holds_start = [](Proof& p, Term k, Term span, Term count) {
  const Term left = 2 * block_of(k, 2 * span);
  p.given(0 < span && within(k, 0, count * span));
  p.claim((left + 1) * span == left * span + span && 0 <= left * span &&
          block_of(k, span) == choose(k < left * span + span, left, left + 1) &&
          within(k, left * span, left * span + 2 * span));
  const Term own = block_of(k, span);
  p.have(within(k, own * span, own * span + span), by(start_is_in_its_block(k, span, count)));
  p.have(count * (2 * span) == 2 * (count * span) &&
         block_of(k, 2 * span) * (2 * span) == left * span);
  p.have(0 <= left * span && within(k, left * span, left * span + 2 * span),
         by(start_is_in_its_block(k, 2 * span, count)));
  p.have((left + 1) * span == left * span + span);
  p.qed(by(blocks_are_ordered(own, left, span), blocks_are_ordered(left, own, span),
           blocks_are_ordered(own, left + 1, span), blocks_are_ordered(left + 1, own, span)));
};

/// A left rival within reach has neither the least substring u, nor as small a one of that reach.
constexpr Lemma lmsr_beats_left = [](Proof& p, const TermString& s, Term k, const TermString& u,
                                     Term left, Term reach) {
  p.given(0 < s.size() && is_lmsr(s, k) && within(left, 0, k) && k <= left + reach &&
          reach <= s.size());
  const Formula occurs = p.given(matches(endless(s), u, k));
  p.claim(smaller(s, k, left, reach) && (u.size() < reach || !matches(endless(s), u, left)));
  p.have(smaller(s, k, left, reach),
         by(lmsr_ties(s, k, left, reach), agreement_is_symmetric(s, k, left, reach),
            lmsr_excludes(s, k, left, reach)));
  p.suppose(reach <= u.size() && matches(endless(s), u, left));
  p.have(agree(s, left, k, reach), by(occurs));
  p.contradiction(by(lmsr_excludes(s, k, left, reach)));
};

/// A copy of a pattern occurs wherever the pattern does.
constexpr Lemma copy_matches = [](Proof& p, const TermString& t, const TermString& u,
                                  const TermString& copy, Term j) {
  p.given(matches(t, u, j) && equal(copy, u));
  p.claim(matches(t, copy, j));
};

/// Step 2: the candidate of the block of k is the first occurrence of u there.
void add_candidates(CodeProof& proof) {
  const TermString s = code::input();
  const auto [from, width, answer, result] =
      variables("all.from", "all.width", "all.answer", "result");
  const TermString window = text_named("window");

  // Reading the true window never rules out a start that predicts it.
  const Formula is_its_window =
      flag("all.are_complete") && matches(endless(s), window, from + width - 1);
  const Formula has_its_block = variable("result.from") == from &&
                                variable("result.width") == width &&
                                variable("result.answer") == answer;
  proof.contract("identify", {0 < width && window.size() == width + 1,
                              has_its_block && flag("result.agree") &&
                                  implies(is_its_window, flag("result.are_complete"))});
  const Formula stays_complete = implies(is_its_window, flag("left.are_complete"));
  proof.loop("identify",
             {.invariant = stays_complete, .measure = variable("reads") - variable("read")});
  proof.loop("identify", {.invariant = stays_complete, .measure = variable("left.count")});

  proof.contract("block_candidate", {0 < s.size() && 0 < width && variable("block.width") == width,
                                     implies(flag("all.are_complete") &&
                                                 variable("block.from") == from && answer < width,
                                             result == from + answer)});
}

/// Step 3: k wins each of its duels, and each round leaves fewer blocks.
void add_knock_out(CodeProof& proof) {
  const TermString s = code::input();
  const Term n = s.size();
  const Term k = lmsr_of(s);
  const TermString u = text_named("u");
  const auto [result, left, right, reach, span, count] =
      variables("result", "left", "right", "reach", "round.span", "round.count");

  proof.contract(
      "duel", {is_least_substring(s, u) && 0 <= left && within(reach, 0, n + 1),
               implies(left == k || (right == k && left < k && k <= left + reach), result == k)});
  proof.because("duel", [=] {
    return by(lmsr_ties(s, k, right, reach), lmsr_beats_left(s, k, u, left, reach));
  });

  const Term pair = block_of(k, 2 * span);
  proof.contract("next_round",
                 {is_least_substring(s, u) && lmsr_still_plays(s, "round") && 1 < count,
                  lmsr_still_plays(s, "result") && variable("result.count") < count});
  proof.focus("next_round", "play_all", pair);
  proof.because("next_round", [=] {
    return by(start_is_in_its_block(k, span, count), pair_holds_start(k, span, count),
              blocks_halve(span, count, variable("quotient"), n),
              block_is_not_empty(2 * variable("play"), span, count, n));
  });

  const Term rounds_left = variable("first.count") - variable("played");
  proof.contract("knock_out", {is_least_substring(s, u) && lmsr_still_plays(s, "first") &&
                                   0 < variable("parameters.duel_errors.size"),
                               result == k});
  proof.loop("knock_out", {.invariant = lmsr_still_plays(s, "round") && 0 <= variable("played") &&
                                        count <= rounds_left,
                           .measure = rounds_left,
                           .why = [=] { return by(start_is_in_its_block(k, span, count)); }});
}

}  // namespace

void add_tournament(CodeProof& proof) {
  add_candidates(proof);
  add_knock_out(proof);
  const TermString s = code::input();
  const Term k = lmsr_of(s);
  const Term width = variable("width");
  const Term block = block_of(k, width);
  proof.focus("tournament_lmsr_with", "Alignments", block * width);
  proof.focus("tournament_lmsr_with", "play_all", block);
  proof.because("tournament_lmsr", [=] {
    const TermString u = text_named("least_window.text");
    return by(start_is_in_its_block(k, width, variable("blocks")),
              lmsr_leads_its_block(s, k, u, block * width, width),
              copy_matches(endless(s), u, text_named("all.pattern"), k));
  });
}

}  // namespace lmsr::verify::proofs
