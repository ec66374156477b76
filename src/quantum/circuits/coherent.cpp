#include "quantum/circuits/coherent.hpp"

#include <algorithm>
#include <bit>

#include "quantum/circuits/counter.hpp"

namespace lmsr::detail {
namespace {

constexpr Coherent conjunction{.kept = 1, .toffolis = 1};

/// Each iteration shifts the flag's phase, undoes the state, shifts the phase where all coins are
/// 0, and makes the state again.
Coherent amplified(Coherent state, double iterations) {
  if (iterations == 0) return state;
  const double zero_test = state.coins - 1;
  state.toffolis += 2 * iterations * (state.toffolis + zero_test);
  state.rotations += 2 * iterations * (state.rotations + 1);
  state.borrowed = std::max(state.borrowed, zero_test);
  return state;
}

}  // namespace

Coherent Coherent::operator+(const Coherent& next) const {
  return {kept + next.kept, coins + next.coins, toffolis + next.toffolis,
          rotations + next.rotations, std::max(borrowed, next.borrowed)};
}

Coherent Coherent::operator*(double copies) const {
  return {kept * copies, coins * copies, toffolis * copies, rotations * copies, borrowed};
}

Coherent uniform_index(double size) {
  const double qubits = index_qubits(Index::floor(size));
  return {.kept = qubits, .coins = qubits, .rotations = uniform_rotations(size)};
}

// A counter starts so that its top bit is set by a majority.
Coherent vote(const Coherent& call, int votes) {
  const double carries = std::bit_width(static_cast<unsigned>(votes / 2));
  return Coherent{.kept = carries + 1} + (call + conjunction * carries) * votes;
}

Coherent attempt(const SearchPlan& plan, const Pass& pass, std::size_t depth,
                 const Coherent& call) {
  const Voting& voting = plan.voting;
  Coherent state = uniform_index(plan.oracle.size) +
                   (voting.rounds.empty() ? call : vote(call, voting.rounds.front()));
  for (std::size_t round = 1; round <= depth; ++round)
    state = amplified(state, 1) + vote(call, voting.rounds[round]) + conjunction;
  if (pass.kind == Pass::Kind::sweep) return state;
  if (!voting.rounds.empty()) state = state + vote(call, voting.check) + conjunction;
  if (damped(pass)) state = state + Coherent{.kept = 1, .coins = 1, .rotations = 1} + conjunction;
  return amplified(state, pass.iterations);
}

}  // namespace lmsr::detail
