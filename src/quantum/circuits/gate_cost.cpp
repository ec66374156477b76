#include "quantum/circuits/gate_cost.hpp"

#include <algorithm>
#include <cmath>

namespace lmsr::detail {
namespace {

bool has_circuit(const Oracle& oracle) {
  try {
    stored_bits(oracle, 1);
    return true;
  } catch (const NestedSearch&) {
    return false;
  }
}

}  // namespace

Coherent GateCost::call_of(const Oracle& oracle) {
  GateCost inner(model_, estimates_);
  inner.is_nested_ = true;
  under(inner, [&] { test(oracle, 0); });
  stored_letters_ = std::max(stored_letters_, inner.stored_letters_);
  // An estimate: a read works out an address modulo the length, undoes that, and compares the
  // letter.
  const double address = index_qubits(Index::floor(model_.length));
  const double look_up = model_.memory == Memory::table ? 2 * model_.length : 1;
  const Coherent read{.kept = 2 * model_.bits,
                      .toffolis = look_up + 4 * address + 2 * model_.bits,
                      .borrowed = 2 * address};
  return inner.kept_ + read * std::max(inner.bill().queries - inner.in_parts_, 0.0);
}

void GateCost::add(const Coherent& part, double times) {
  if (is_nested_) {
    kept_ = kept_ + part * times;
  } else {
    total_ = {std::max(total_.qubits, part.kept + part.borrowed),
              total_.toffolis + times * part.toffolis, total_.rotations + times * part.rotations};
  }
}

Index GateCost::uniform(Index count) {
  if (is_nested_) add(uniform_index(count.real()), repeats());
  return WorstCase::uniform(count);
}

bool GateCost::ask(const Oracle& oracle, Index i, int votes) {
  if (is_nested_) add(votes == 1 ? call_of(oracle) : vote(call_of(oracle), votes), repeats());
  if (!is_nested_ && shape(oracle).error > 0) add(call_of(oracle), repeats() * votes);
  in_parts_ += repeats() * votes * circuit(oracle).queries;
  return WorstCase::ask(oracle, i, votes);
}

Found GateCost::search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) {
  const Queries before = bill().queries;
  const double calls = budget.calls;
  const Found found = WorstCase::search(oracle, plan, budget);
  in_parts_ += bill().queries - before;
  // A budget pays for so many runs of the schedule. Searches that share their passes have one in
  // all.
  const double times =
      budget.repeats *
      (plan.resumes ? 1 : std::ceil((calls - budget.calls) / plan.worst_calls - 1e-9));

  if (!estimates_ || (!is_nested_ && plan.oracle.error == 0 && has_circuit(oracle))) {
    stored_letters_ = std::max(stored_letters_, stored_bits(oracle, model_.bits));
    for (const Pass& pass : plan.passes) {
      const Resources one = search_resources(oracle, pass, model_.bits, model_.memory);
      add({.kept = one.qubits, .toffolis = one.toffolis, .rotations = one.rotations}, times);
    }
    return found;
  }
  const Coherent call = call_of(oracle);
  const double index = index_qubits(oracle.size());
  // Inside another search, the result so far is copied on, and a threshold is compared with it.
  const Coherent carried{.kept = index, .toffolis = 3 * index};
  for (const Pass& pass : plan.passes) {
    for (std::size_t depth = pass.first_depth(); depth <= pass.depth; ++depth) {
      add(attempt(plan, pass, depth, call), times);
      if (is_nested_) add(carried, times);
      if (plan.oracle.error > 0) add(call, times * plan.voting.check);
    }
  }
  return found;
}

void GateCost::store(Index letters, Index indices) {
  const double bits =
      letters.real() * model_.bits + indices.real() * index_qubits(Index::floor(2 * model_.length));
  double& most = indices == 0 ? stored_letters_ : stored_lists_;
  most = std::max(most, bits);
}

}  // namespace lmsr::detail
