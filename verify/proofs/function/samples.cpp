#include "verify/proofs/function/samples.hpp"

#include "check/families.hpp"
#include "lmsr/rotation.hpp"

namespace lmsr::verify::function {
namespace {

class Interpreter {
 public:
  Interpreter(const Program& program, const Paths& paths, const Annotations& annotations,
              Order order)
      : program_(&program), paths_(&paths), order_(order) {
    const std::map<Cut, std::set<std::string>> live = live_variables(paths);
    for (const Segment& segment : paths.segments) {
      code::State& update = updates_.emplace_back(state_after(segment, annotations));
      std::erase_if(update, [&](const auto& each) {
        return segment.update.contains(each.first) && !live.at(segment.to).contains(each.first);
      });
    }
  }

  /// Gives the answer as the real function would. Throws NotProved if a duty fails, or the run does
  /// not end.
  Word run(const Word& letters, const std::function<void(const Visit&)>& visit) const {
    const Int sign = order_ == Order::least ? 1 : -1;
    std::vector<Int> s;
    for (const Int c : letters) s.push_back(sign * c);
    Visit sample(s, program_->alphabets.front());
    const Segment* taken = nullptr;
    for (std::size_t steps = 0; steps < 100 + 8 * s.size() * s.size(); ++steps) {
      taken = &next(sample, letters);
      if (taken->to == exit_cut) return result_of(*taken, sample, letters);
      sample.apply(updates_[static_cast<std::size_t>(taken - paths_->segments.data())]);
      sample.cut = taken->to;
      visit(sample);
    }
    throw NotProved(open_goal("the loop ends"), taken == nullptr ? Place() : taken->place,
                    {suspect(letters)});
  }

 private:
  static Suspect suspect(const Word& letters) {
    const std::set used(letters.begin(), letters.end());
    Suspect made{letters.size()};
    for (const Int c : letters)
      made.ranks.emplace(made.ranks.size(), std::distance(used.begin(), used.find(c)));
    return made;
  }

  const Segment& next(Visit& sample, const Word& letters) const {
    const auto is_true = [&](Formula formula) { return evaluate(formula, sample) != 0; };
    for (const Segment& segment : paths_->segments) {
      if (segment.from != sample.cut || !std::ranges::all_of(segment.decisions, is_true)) continue;
      for (const auto& [goal, place] : segment.duties) {
        if (!is_true(goal.conclusion))
          throw NotProved(open_goal(goal.name), place, {suspect(letters)});
      }
      return segment;
    }
    throw Undecided("no segment goes on from a state");
  }

  static Word result_of(const Segment& last, Visit& sample, const Word& letters) {
    const Int result = evaluate(last.result.value(), sample);
    if (!last.result_size) return {result};
    Word spelt;
    for (Int i = 0; i < std::min(evaluate(*last.result_size, sample), 2 * std::ssize(letters)); ++i)
      spelt.push_back(
          letters[static_cast<std::size_t>(spec::mod(result + i, std::ssize(letters)))]);
    return spelt;
  }

  const Program* program_;
  const Paths* paths_;
  Order order_;
  std::vector<code::State> updates_;
};

std::vector<Word> sample_strings() {
  std::vector<Word> strings;
  for (std::size_t n = 1; n <= 7; ++n)
    std::ranges::move(detail::all_strings(n <= 4 ? Word{1, 2, 3} : Word{1, 2}, n),
                      std::back_inserter(strings));
  detail::Random random(1);
  for (int i = 0; i < 200; ++i) {
    Word& s = strings.emplace_back(5 + random.below(12));
    const std::size_t period = 1 + random.below(6);
    for (std::size_t k = 0; k < s.size(); ++k)
      s[k] = k < period ? 1 + static_cast<Int>(random.below(3)) : s[k - period];
    for (std::size_t defects = random.below(3); defects > 0; --defects) {
      const std::size_t at = random.below(s.size());
      s[at] = 1 + static_cast<Int>(random.below(4));
    }
  }
  return strings;
}

}  // namespace

Visit::Visit(std::vector<Int> s, const Alphabet& alphabet)
    : s_(std::make_shared<const std::vector<Int>>(std::move(s))) {
  const auto [least, greatest] = alphabet.range.value_or(std::pair<Int, Int>());
  numbers_ = {{"n", std::ssize(*s_)},
              {answer()->name, static_cast<Int>(duval(*s_))},
              {least_letter()->name, least},
              {greatest_letter()->name, greatest}};
}

Int Visit::value_of(Expr variable) {
  const auto found = numbers_.find(variable->name);
  return found == numbers_.end() ? 0 : found->second;
}

// A table keeps only its first entries, and repeats the last of those.
Int Visit::entry_of(Expr table, Int index) {
  const std::vector<Int>& entries = tables_.at(table->name);
  return entries[static_cast<std::size_t>(std::clamp<Int>(index, 0, std::ssize(entries) - 1))];
}

void Visit::apply(const code::State& update) {
  Visit before = *this;
  for (const auto& [name, term] : update) {
    if (term->sort != Sort::table) {
      numbers_[name] = evaluate(term, before);
    } else if (term->op != Op::symbol || term->name != name) {
      std::vector<Int>& entries = tables_[name];
      entries.clear();
      while (entries.size() < 3 * s_->size() + 8)
        entries.push_back(evaluate_entry(term, std::ssize(entries), before));
    }
  }
}

std::strong_ordering Visit::order(Int i, Int j, Int length) const {
  for (Int k = 0; k < std::min(length, std::ssize(*s_)); ++k) {
    if (at(i + k) != at(j + k)) return at(i + k) <=> at(j + k);
  }
  return std::strong_ordering::equal;
}

Int Visit::meaning_of(Notion symbol, const std::array<Int, 3>& arguments) {
  const Int n = std::ssize(*s_);
  if (symbol == Notion::letter) return at(arguments[0]);
  if (symbol == Notion::remainder) return spec::mod(arguments[0], n);
  // The limits keep a wild guess from taking long, or from overflowing.
  const Int a = std::clamp<Int>(arguments[0], -9 * n - 99, 9 * n + 99);
  const Int b = std::clamp<Int>(arguments[1], -9 * n - 99, 9 * n + 99);
  const auto is_equal = [&](Int i, Int j, Int length) { return std::is_eq(order(i, j, length)); };
  const auto each_suffix = [&](const auto& is_fine) {
    return spec::all(a + 1, b, is_fine) ? 1 : 0;
  };
  switch (symbol) {
    case Notion::best: return is_equal(a, value_of(answer()), n) ? 1 : 0;
    case Notion::less: return std::is_lt(order(a, b, n)) ? 1 : 0;
    case Notion::same: return is_equal(a, b, arguments[2]) ? 1 : 0;
    case Notion::necklace:
      return each_suffix([&](Int j) {
        return std::is_lt(order(a, j, b - j)) ||
               (is_equal(a, j, b - j) && is_equal(a, a + b - j, j - a));
      });
    default: break;
  }
  const Int period = spec::first(1, b - a, [&](Int d) { return is_equal(a, a + d, b - a - d); });
  return a < b && arguments[2] == b - a - period
             ? each_suffix([&](Int j) { return std::is_lteq(order(a, j, b - j)); })
             : 0;
}

std::map<Cut, std::set<std::string>> live_variables(const Paths& paths) {
  std::map<Cut, std::set<std::string>> live{{exit_cut, {}}};
  for (std::map<Cut, std::set<std::string>> before; live != before;) {
    before = live;
    for (const Segment& segment : paths.segments) {
      std::vector<Expr> used{segment.condition, segment.result.value_or(0),
                             segment.result_size.value_or(0)};
      for (const Duty& duty : segment.duties) used.push_back(duty.goal.conclusion);
      for (const std::string& name : live[segment.to]) used.push_back(segment.update.at(name));
      for (const Expr e : used) live[segment.from].merge(names_in(e));
      std::erase_if(live[segment.from],
                    [](const std::string& name) { return name.find('#') == std::string::npos; });
    }
  }
  return live;
}

Word answer_on(const Program& program, const Paths& paths, const Word& letters) {
  return Interpreter(program, paths, {}, Order::least).run(letters, [](const Visit&) {});
}

void compare_with_real_runs(const Program& program, const Paths& paths, const Question& question) {
  const Interpreter interpreter(program, paths, {}, question.order);
  for (const auto& [letters, real] : question.runs) {
    if (interpreter.run(letters, [](const Visit&) {}) != real)
      throw NotProved(
          "our reading of the function does not give its real answers. That is a fault of lmsr, so "
          "please report it",
          program.code.front().place);
  }
}

std::vector<std::vector<Visit>> sample_runs(const Program& program, const Paths& paths,
                                            const Annotations& annotations, Order order) {
  const Interpreter interpreter(program, paths, annotations, order);
  std::vector<std::vector<Visit>> runs;
  for (const Word& letters : sample_strings()) {
    runs.emplace_back();
    interpreter.run(letters, [&](const Visit& sample) { runs.back().push_back(sample); });
  }
  return runs;
}

}  // namespace lmsr::verify::function
