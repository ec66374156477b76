#include "verify/proofs/patterns.hpp"

#include <algorithm>

#include "spec/logic.hpp"

namespace lmsr::verify::proofs {
namespace {

constexpr std::int64_t most_turns = 5;

Term probe() { return variable("the bound variable"); }

bool mentions_probe(Expr e) {
  struct Known : std::unordered_map<std::uint32_t, bool> {};
  auto& known = Session::current().cache<Known>();
  if (const auto found = known.find(e->id); found != known.end()) return found->second;
  const bool mentions = same(e, probe()) || std::ranges::any_of(e->operands(), mentions_probe);
  return known[e->id] = mentions;
}

/// A sum of multiples of terms, in which the branch has settled each choice and each wrap.
class Sum {
 public:
  Sum(Branch& branch, bool wraps) : branch_(&branch), wraps_(wraps) {}

  void add(Expr e, std::int64_t factor) {
    const std::vector<Expr>& a = e->arguments;
    if (e->op == Op::number) {
      constant_ += factor * e->value;
    } else if (e->op == Op::add || e->op == Op::subtract) {
      add(a[0], factor);
      add(a[1], e->op == Op::add ? factor : -factor);
    } else if (e->op == Op::multiply && a[0]->op == Op::number) {
      add(a[1], factor * a[0]->value);
    } else if (same(e, probe())) {
      probes += factor;
    } else if (e->op == Op::mod && wraps_ && !mentions_probe(a[1])) {
      add_wrapped(e, factor);
    } else if (mentions_probe(e)) {
      is_linear = false;
    } else if (e->op == Op::choose) {
      add(a[branch_->value(a[0]) != 0 ? 1 : 2], factor);
    } else {
      add_whole(e, factor);
    }
  }

  /// The sum without the probe, times a sign.
  [[nodiscard]] Term term(std::int64_t sign) const {
    Term total = sign * constant_;
    for (const auto& [id, part] : parts_) {
      const auto& [e, factor] = part;
      if (factor == 0) continue;
      const Term multiple = std::abs(factor) == 1 ? e : std::abs(factor) * e;
      const Term added = same(total, Term(0)) ? multiple : total + multiple;
      total = factor * sign < 0 ? total - multiple : added;
    }
    return total;
  }

  std::int64_t probes = 0;
  bool is_linear = true;
  /// The length around which the probe is read.
  std::optional<Term> modulus;

 private:
  void add_whole(Expr e, std::int64_t factor) {
    parts_.try_emplace(e->id, Term(e), 0).first->second.second += factor;
  }

  void add_wrapped(Expr e, std::int64_t factor) {
    if (mentions_probe(e)) {
      modulus = Term(e->arguments[1]);
    } else if (const auto turns = turns_of(e, *branch_);
               turns && branch_->is_a_length(e->arguments[1])) {
      add(e->arguments[1], -factor * *turns);
    } else {
      add_whole(e, factor);
      return;
    }
    add(e->arguments[0], factor);
  }

  Branch* branch_;
  bool wraps_;
  std::int64_t constant_ = 0;
  std::map<std::uint32_t, std::pair<Term, std::int64_t>> parts_;
};

}  // namespace

std::optional<std::int64_t> turns_of(Expr remainder, Branch& branch) {
  const std::int64_t i = branch.value(remainder->arguments[0]);
  const std::int64_t n = branch.value(remainder->arguments[1]);
  if (n <= 0) return std::nullopt;
  const std::int64_t turns = (i - spec::mod(i, n)) / n;
  return std::abs(turns) <= most_turns ? std::optional(turns) : std::nullopt;
}

std::vector<Slot> slots_of(Expr application) {
  std::vector<Slot> slots;
  const std::span<const Expr> operands = application->operands();
  for (std::size_t i = 0; i < (application->op == Op::mod ? 1 : operands.size()); ++i) {
    if (operands[i]->sort != Sort::integer) continue;
    slots.push_back(
        {Branch::function_of(application), i, Term(operands[i]), application->op == Op::symbol});
  }
  return slots;
}

std::vector<Slot> patterns_of(Term binder) {
  std::vector<Slot> patterns;
  std::unordered_set<std::uint32_t> seen;
  const std::function<void(Expr, bool)> visit = [&](Expr e, bool in_index) {
    if (!mentions_probe(e) || !seen.insert(e->id).second) return;
    if (e->binds() || e->op == Op::symbol || e->op == Op::select ||
        (e->op == Op::mod && !in_index)) {
      std::ranges::copy_if(slots_of(e), std::back_inserter(patterns),
                           [](const Slot& slot) { return mentions_probe(slot.operand); });
    }
    for (const Expr operand : e->operands()) visit(operand, in_index || e->op == Op::symbol);
  };
  visit(definition_at(binder, {probe()}), false);
  return patterns;
}

std::optional<Term> match(const Slot& pattern, Term operand,
                          std::pair<std::int64_t, std::int64_t> range, Branch& branch) {
  Sum difference(branch, pattern.wraps);
  difference.add(pattern.operand, 1);
  // Where both wrap, the operand's own turns do not matter.
  difference.add(difference.modulus && operand->op == Op::mod ? operand->arguments[0] : operand,
                 -1);
  if (!difference.is_linear || std::abs(difference.probes) != 1) return std::nullopt;
  const std::int64_t sign = -difference.probes;
  const auto is_in_range = [&] {
    return spec::within(branch.value(difference.term(sign)), range.first, range.second);
  };
  if (!is_in_range() && difference.modulus && branch.value(*difference.modulus) > 0) {
    const std::int64_t n = branch.value(*difference.modulus);
    const std::int64_t past = branch.value(difference.term(sign)) - range.first;
    const std::int64_t turns = (past - spec::mod(past, n)) / n;
    if (std::abs(turns) > most_turns) return std::nullopt;
    difference.add(*difference.modulus, -sign * turns);
  }
  return is_in_range() ? std::optional(difference.term(sign)) : std::nullopt;
}

}  // namespace lmsr::verify::proofs
