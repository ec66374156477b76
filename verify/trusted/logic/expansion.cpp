#include "verify/trusted/logic/expansion.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "spec/logic.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::expanded {
namespace {

/// Each value that a term can have, and when it has it. Z3 finds these far easier than arithmetic.
using Cases = std::map<std::int64_t, Formula>;

const Cases& cases_of(Expr e);

Cases cases_by_operands(Expr e) {
  Cases all;
  const auto add = [&](std::int64_t value, Formula when) {
    const auto [entry, is_new] = all.emplace(value, when);
    if (!is_new) entry->second = entry->second || when;
  };
  if (e->op == Op::number) {
    add(e->value, true);
  } else if (e->op == Op::choose) {
    const Formula condition(e->arguments[0]);
    for (const auto& [value, when] : cases_of(e->arguments[1])) add(value, condition && when);
    for (const auto& [value, when] : cases_of(e->arguments[2])) add(value, !condition && when);
  } else if (e->op == Op::add || e->op == Op::subtract) {
    for (const auto& [a, first] : cases_of(e->arguments[0])) {
      for (const auto& [b, second] : cases_of(e->arguments[1]))
        add(e->op == Op::add ? a + b : a - b, first && second);
    }
  } else {
    throw Undecided("a range has no fixed limits");
  }
  return all;
}

const Cases& cases_of(Expr e) {
  auto& known = Session::current().cache<std::unordered_map<std::uint32_t, Cases>>();
  if (const auto found = known.find(e->id); found != known.end()) return found->second;
  return known.emplace(e->id, cases_by_operands(e)).first->second;
}

/// Each index that may lie in [from, to), and when it does.
std::vector<std::pair<Term, Formula>> indices(Term from, Term to) {
  std::vector<std::pair<Term, Formula>> all;
  if (from->op == Op::number && to->op == Op::number) {
    const Formula always = true;
    for (std::int64_t i = from->value; i < to->value; ++i) all.emplace_back(i, always);
    return all;
  }
  const auto is_at_most = [](Term limit, std::int64_t i) {
    Formula some = false;
    for (const auto& [value, when] : cases_of(limit)) some = value <= i ? some || when : some;
    return some;
  };
  for (auto i = cases_of(from).begin()->first, end = cases_of(to).rbegin()->first; i < end; ++i) {
    all.emplace_back(i, is_at_most(from, i) && !is_at_most(to, i));
  }
  return all;
}

/// Each index that may be the first, with the condition that it holds.
std::vector<std::pair<Term, Formula>> hits(Term from, Term to, const Condition& holds) {
  std::vector<std::pair<Term, Formula>> found;
  for (const auto& [i, in_range] : indices(from, to)) {
    const Formula hit = in_range && holds(i);
    if (!same(hit, Formula(false))) found.emplace_back(i, hit);
    if (same(hit, Formula(true))) break;
  }
  return found;
}

}  // namespace

Term first(Term from, Term to, const Condition& holds) {
  Term k = spec::max(from, to);
  auto all = hits(from, to, holds);
  std::ranges::reverse(all);
  for (const auto& [i, hit] : all) k = choose(hit, i, k);
  return k;
}

Formula at_first(Term from, Term to, const Condition& holds, const Condition& then,
                 Formula otherwise) {
  // The disjunction is built from the left, so that ranges with one start share their formulas.
  Formula found = false;
  Formula none = true;
  bool is_any = true;
  for (const auto& [i, hit] : hits(from, to, holds)) {
    const Formula here = then(i);
    is_any = is_any && same(here, Formula(true));
    if (!is_any) found = found || (none && hit && here);
    none = none && !hit;
    if (is_any) found = !none;
  }
  return found || (none && otherwise);
}

Term fold(Term from, Term to, Term value, const std::function<Term(Term, Term)>& step) {
  for (const auto& [i, in_range] : indices(from, to))
    value = choose(in_range, step(value, i), value);
  return value;
}

Term by_cases(Term i, const std::function<Term(std::int64_t)>& f) {
  if (i->op == Op::number) return f(i->value);
  const Cases& all = cases_of(i);
  Term result = f(all.begin()->first);
  for (const auto& [value, condition] : all) result = choose(condition, f(value), result);
  return result;
}

Term clamped(Term i, std::int64_t least, std::int64_t most) {
  Term result = most;
  for (std::int64_t value = most - 1; value >= least; --value)
    result = choose(i <= value, value, result);
  return result;
}

}  // namespace lmsr::verify::expanded
