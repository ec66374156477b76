#include "quantum/algorithms/beyond/tournament.hpp"

#include <algorithm>

#include "quantum/algorithms/base_case.hpp"
#include "quantum/algorithms/beyond/alignments.hpp"
#include "quantum/algorithms/beyond/least_window.hpp"
#include "quantum/algorithms/paper/block_search.hpp"
#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/search_first.hpp"
#include "quantum/algorithms/planning.hpp"
#include "quantum/algorithms/tuning.hpp"

namespace lmsr::detail::quantum {
namespace {

/// The starts that predict the window, if there are any. After sqrt(w) reads, no column has more
/// than sqrt(w) dissenters. So one search leaves that many, and as many more reads settle it.
Alignments identify(Machine& m, const Text& window, const Alignments& all, double error) {
  Alignments left = all;
  const Index reads = all.reads_before_search();
  for ([[maybe_unused]] const Index read : m.rounds(reads)) {
    if (m.shortcut(left.agree())) break;
    left = left.having(left.best_column(), window[left.best_column()]);
  }
  if (m.shortcut(left.agree())) return left;
  const Found column = m.search(mismatches(window, left.majority()), error);
  left = column.has_value() ? left.having(*column, window[*column]) : left.having_majority();
  for ([[maybe_unused]] const Index read : m.rounds_billed_as(all.reads_after_search())) {
    if (m.shortcut(left.agree())) break;
    left = left.having(left.best_column(), window[left.best_column()]);
  }
  return left;
}

/// Step 2: the block's first occurrence of the pattern, if it has one.
Index block_candidate(Machine& m, const Input& s, const Alignments& all, const Block& block,
                      const TournamentParameters& parameters) {
  const Text window = s.substring(block.from + block.width - 1, block.width + 1);
  const Alignments left = identify(m, window, all, parameters.window_error);
  if (m.shortcut(!left.are_tied())) return block.from + left.first();
  // The starts that are left lie a period apart, so the place where the text leaves that period
  // decides between them.
  const Probe probe = left.probe();
  const Oracle breaks(block.width - 1, [&](auto k) {
    return window[k * probe.step + probe.from] != probe.letters[k];
  });
  return block.from +
         left.first_after(
             search_first(m, breaks, parameters.break_error).value_or(block.width - 1));
}

/// One round of the knock-out. Player i stands for block i of `span` starts.
struct Round {
  List<Index> players;
  Index count;
  Index span;
};

/// A wrong player is held to its block, so that it cannot beat LMSR(s).
Index player(const Round& round, Index i, Index n) {
  const Block block = block_number(i, round.span, n);
  // This is no std::clamp, because rounding can make the block empty when a length past 2^53 is
  // costed.
  return std::max(block.from, std::min(round.players[i], block.to - 1));
}

/// Picks, of two rivals that are at most `reach` apart, the one that can be LMSR(s).
Index duel(Machine& m, const Input& s, const Text& u, Index left, Index right, Index reach,
           double error) {
  // By the exclusion rule, the right rival can be LMSR(s) only if the least substring u does not
  // occur at the left one.
  if (reach <= u.size()) return equal(m, s.substring(left, u.size()), u, error) ? left : right;
  return compare(m, s.substring(right, reach), s.substring(left, reach), error) < 0 ? right : left;
}

/// Neighbours meet, and the last of an odd number has a bye.
Round next_round(Machine& m, const Input& s, const Text& u, const Round& round, double error) {
  const Index n = s.size();
  List<Index> winners = play_all(m, round.count / 2, [&](Index i) {
    return duel(m, s, u, player(round, 2 * i, n), player(round, 2 * i + 1, n),
                std::min(2 * round.span, n), error);
  });
  if (round.count % 2 == 1) winners.push_back(round.players[round.count - 1]);
  return {.players = winners, .count = ceil_div(round.count, 2), .span = 2 * round.span};
}

/// Step 3: the candidates duel in rounds, until one is left.
Index knock_out(Machine& m, const Input& s, const Text& u, const Round& first,
                const TournamentParameters& parameters) {
  Round round = first;
  const Index last = parameters.duel_errors.size() - 1;
  for (const Index played : UnequalRounds(first.count)) {
    if (round.count == 1) break;
    round = next_round(m, s, u, round, parameters.duel_errors.at(std::min(played, last)));
  }
  return player(round, 0, s.size());
}

}  // namespace

Index tournament_lmsr_with(Machine& m, const Input& s, const TournamentParameters& parameters) {
  const Index n = s.size();
  const Index width = std::clamp<Index>(parameters.block_width, 1, n / 2);
  const Index blocks = ceil_div(n, width);
  const Alignments all(m, least_window(m, s, 2 * width, parameters.least_error).text,
                       width);  // Step 1
  const List<Index> candidates = m.stage("a candidate for each block", [&] {
    return play_all(m, blocks, [&](Index i) {
      return block_candidate(m, s, all, block_number(i, width, n), parameters);
    });
  });
  const Round first = {.players = candidates, .count = blocks, .span = width};
  return m.stage("knock-out", [&] { return knock_out(m, s, all.pattern(), first, parameters); });
}

Index tournament_lmsr(Machine& m, const Input& s, double error) {
  const auto parameters = m.tuning().tournament(m, s.size(), error);
  if (s.size() < 2 || !parameters.has_value()) return classical_lmsr(m, s);
  return tournament_lmsr_with(m, s, parameters.value());
}

}  // namespace lmsr::detail::quantum
