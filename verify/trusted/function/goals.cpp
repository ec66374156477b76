#include "verify/trusted/function/goals.hpp"

namespace lmsr::verify::function {
namespace {

const Annotation& annotation_at(Cut cut, const Annotations& annotations) {
  static const Annotation none;
  return annotations.contains(cut) ? annotations.at(cut) : none;
}

Formula is_right(const Segment& segment, const Statement& statement) {
  const Term n = code::input().size();
  if (!segment.result) return false;
  if (segment.result_size) return *segment.result_size == n && is_best(*segment.result);
  const Term offset = *segment.result - statement.base;
  return statement.takes_any_tie ? spec::within(offset, 0, n) && is_best(offset)
                                 : offset == answer();
}

Formula measure_rises(const Segment& segment, const Annotations& annotations) {
  const std::vector<Term>& measure = annotation_at(segment.to, annotations).measure;
  Formula rises = false;
  for (std::size_t i = measure.size(); i-- > 0;) {
    const Term before = segment.from == segment.to ? measure[i] : at_round_start(segment.to, i);
    const Term now(substitute(measure[i], state_after(segment, annotations)));
    rises = (before < now && now < 20 * code::input().size() + 20) || (before == now && rises);
  }
  return rises;
}

}  // namespace

Formula is_best(Term offset) {
  const auto s = code::input();
  return spec::all(0, s.size(), [&](Term i) {
    return spec::around(s, answer() + i) == spec::around(s, offset + i);
  });
}

Formula Statement::hypotheses() const {
  return 0 < code::input().size() && spec::is_lmsr(code::input(), answer()) && coverage();
}

Formula Statement::coverage() const {
  Formula all = longest ? code::input().size() <= *longest : Formula(true);
  if (alphabet.range)
    all = all && least_letter() == alphabet.range->first &&
          greatest_letter() == alphabet.range->second;
  return all;
}

code::State state_after(const Segment& segment, const Annotations& annotations) {
  code::State state = segment.update;
  const std::vector<Term>& measure = annotation_at(segment.from, annotations).measure;
  for (std::size_t i = 0; i < measure.size(); ++i)
    state.emplace(at_round_start(segment.from, i)->name, measure[i]);
  return state;
}

std::vector<Duty> duties_of(const Paths& paths, const Segment& segment,
                            const Annotations& annotations, const Statement& statement) {
  std::vector<Duty> duties = segment.duties;
  if (segment.to == exit_cut) {
    duties.push_back(
        {{"the answer is right", segment.condition, is_right(segment, statement)}, segment.place});
  } else if (segment.to == segment.from ||
             (segment.from != entry_cut &&
              paths.loops.at(segment.from).around.contains(segment.to))) {
    duties.push_back(
        {{"the loop ends", segment.condition, measure_rises(segment, annotations)}, segment.place});
  }
  return duties;
}

Formula with_instances(Formula part, std::span<const Term> indices) {
  Formula all = part;
  for (const Term index : indices) {
    const Formula instance(substitute(part, {{any_index()->name, index}}));
    if (!same(instance, part)) all = all && instance;
  }
  return all;
}

Goal goal_of(const Paths& paths, const Segment& segment, const Annotations& annotations,
             const Statement& statement, std::span<const Term> indices) {
  Goal goal{"line " + std::to_string(segment.place.line), statement.hypotheses(), true};
  // Nothing is known at the entry, whatever the annotations say of it.
  if (segment.from != entry_cut) {
    for (const Formula part : annotation_at(segment.from, annotations).invariant)
      goal.hypotheses = goal.hypotheses && with_instances(part, indices);
  }
  for (const Duty& duty : duties_of(paths, segment, annotations, statement))
    goal.conclusion = goal.conclusion && spec::implies(duty.goal.hypotheses, duty.goal.conclusion);
  const code::State after = state_after(segment, annotations);
  for (const Formula part : annotation_at(segment.to, annotations).invariant)
    goal.conclusion =
        goal.conclusion && spec::implies(segment.condition, Formula(substitute(part, after)));
  return goal;
}

}  // namespace lmsr::verify::function
