#include "verify/proofs/function/candidates.hpp"

#include <algorithm>
#include <bitset>
#include <unordered_set>

#include "utility/random.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::function {
namespace {

constexpr std::size_t most_samples = 2048;
using Bits = std::bitset<most_samples>;
using Column = std::vector<Int>;

/// Keeps the first of equal expressions.
template <class T>
std::vector<T> distinct(std::vector<T> all) {
  std::unordered_set<std::uint32_t> seen;
  std::erase_if(all, [&](T each) { return !seen.insert(each->id).second; });
  return all;
}

/// The sums and differences of up to three terms, the simplest first.
std::vector<Term> forms_of(std::span<const Term> terms) {
  std::vector<std::pair<Term, std::size_t>> last{{0, 0}};
  std::vector<Term> forms;
  for (int count = 1; count <= 3; ++count) {
    for (const auto& [form, next] : std::exchange(last, {})) {
      for (std::size_t i = next; i < terms.size(); ++i) {
        for (const Term longer : {form + terms[i], form - terms[i]})
          last.emplace_back(forms.emplace_back(simplified(longer)), i + 1);
      }
    }
  }
  return forms;
}

/// The variables of a head by their kinds. A variable holds letters if some segment computes it
/// from one.
struct Variables {
  Variables(const Paths& paths, Cut head) {
    std::set<std::string> of_letters;
    for (std::size_t round = 0; round <= paths.loops.size(); ++round) {
      for (const Segment& segment : paths.segments) {
        for (const auto& [name, term] : segment.update) {
          const auto is_of_letters = [&](const std::string& other) {
            return of_letters.contains(other);
          };
          if (!positions_in(term).empty() || std::ranges::any_of(names_in(term), is_of_letters))
            of_letters.insert(name);
        }
      }
    }
    const code::State& arrival = std::ranges::find(paths.segments, head, &Segment::to)->update;
    const std::set<std::string> live = live_variables(paths).at(head);
    for (const std::string& name : live) {
      const Sort sort = arrival.at(name)->sort;
      std::vector<Term>& plain = of_letters.contains(name) ? letters : numbers;
      (sort == Sort::table ? tables : plain).push_back(variable(name, sort));
    }
  }

  std::vector<Term> numbers;
  std::vector<Term> letters;
  std::vector<Term> tables;
};

/// The templates, at one head.
class Miner {
 public:
  Miner(const Paths& paths, Cut head, std::vector<std::vector<Visit>>& runs)
      : paths_(&paths), head_(head), own_(paths, head) {
    for (std::vector<Visit>& run : runs) {
      for (Visit& sample : run) {
        if (sample.cut == head) samples_.push_back(&sample);
      }
    }
    detail::Random random(2);
    for (std::size_t i = 1; i < samples_.size(); ++i)
      std::swap(samples_[i], samples_[random.below(i + 1)]);
    if (samples_.empty()) return;
    find_twins();
    find_guards();
    find_matches();
  }

  std::vector<Clause> clauses(const Annotations& measures) {
    if (samples_.empty()) return {{false}};
    std::vector<Formula> units;
    for (const auto& [name, twin] : twins_) units.push_back(variable(name) == Term(twin));
    for (const Term v : own_.letters)
      units.push_back(least_letter() <= v && v <= greatest_letter());
    std::vector<std::pair<Formula, Bits>> open;
    for (const Formula literal : distinct(literals(measures))) {
      const Bits bits = bits_of(literal);
      if (bits.all() && literal->op != Op::number) units.push_back(literal);
      if (bits.any() && !bits.all() && !same(literal, Formula(false)))
        open.emplace_back(literal, bits);
    }
    add_bounds(units);
    add_tables(units);
    std::vector<Clause> all;
    for (const Formula unit : distinct(units)) all.push_back({unit});
    add_disjunctions(open, all);
    return all;
  }

 private:
  struct Match {
    Term a;
    Term b;
    Term length;
  };

  /// A term's value in each sample. Those of variables are kept.
  Column column(Term term) {
    const Sum sum = sum_of(term);
    Column total(samples_.size(), sum.constant);
    for (const auto& [id, part] : sum.parts) {
      Column& known = columns_[id];
      for (std::size_t i = known.size(); i < samples_.size(); ++i)
        known.push_back(evaluate(part.first, *samples_[i]));
      for (std::size_t i = 0; i < total.size(); ++i)
        total[i] += part.second * std::clamp<Int>(known[i], -(1LL << 40), 1LL << 40);
    }
    Session::current().spend(100);
    return total;
  }
  std::ranges::minmax_result<Int> range_of(Term term) {
    const Column values = column(term);
    return {std::ranges::min(values), std::ranges::max(values)};
  }

  bool always(Formula formula, std::size_t count = most_samples) {
    return std::ranges::all_of(std::span(samples_).first(std::min(count, samples_.size())),
                               [&](Visit* each) { return evaluate(formula, *each) != 0; });
  }

  /// Samples are repeated where there are too few.
  Bits bits_of(Formula formula) {
    Bits bits;
    for (std::size_t i = 0; i < most_samples; ++i)
      bits[i] =
          i < samples_.size() ? evaluate(formula, *samples_[i]) != 0 : bits[i - samples_.size()];
    return bits;
  }

  /// A variable that the length or another variable decides is replaced by its twin. So is one that
  /// holds a letter, or the difference of two.
  void find_twins() {
    std::vector<Term> bases{0, n_, 2 * n_, 3 * n_, 4 * n_};
    for (const Term v : own_.numbers) {
      const auto base = std::ranges::find_if(
          bases, [&](Term each) { return range_of(v - each).min == range_of(v - each).max; });
      if (base != bases.end()) {
        twins_.emplace(v->name, simplified(*base + range_of(v - *base).min));
      } else {
        variables_.push_back(bases.emplace_back(v));
      }
    }
    std::vector<Term> reads;
    for (const Term form : own_.letters.empty() ? std::vector<Term>() : forms_of(variables_)) {
      for (const Int shift : {0, 1, -1}) {
        if (sum_of(form).parts.size() <= 2)
          reads.insert(reads.end(), {letter(form + shift), 0 - letter(form + shift)});
      }
    }
    for (const Term v : own_.letters) {
      for (std::size_t i = 0; i <= reads.size() && !twins_.contains(v->name); ++i) {
        const Term first = i == 0 ? Term(0) : reads[i - 1];
        const auto second =
            std::ranges::find_if(reads, [&](Term each) { return always(v == first + each); });
        if (second != reads.end()) twins_.emplace(v->name, simplified(first + *second));
      }
    }
  }

  /// The function's own tests, as far as they can be said in this head's variables.
  void find_guards() {
    std::set<std::string> allowed{"n"};
    for (const Term v : variables_) allowed.insert(v->name);
    for (const Segment& segment : paths_->segments) {
      for (const Formula decision : segment.decisions) {
        const Formula guard = simplified(Formula(substitute(decision, twins_)));
        if (!std::ranges::includes(allowed, names_in(guard))) continue;
        guards_.push_back(guard);
        if (segment.from == head_ && !goes_on_ && same(decision, segment.decisions.front()))
          goes_on_ = guard;
      }
    }
    guards_ = distinct(guards_);
  }

  /// The matches that always hold, start at a variable, and end where the function compares two
  /// letters.
  void find_matches() {
    std::set<std::uint32_t> seen;
    for (const Formula guard : guards_) {
      const std::vector<Term> places = positions_in(guard);
      for (std::size_t side = 0; places.size() == 2 && side < 2; ++side) {
        for (const Term v : variables_) {
          for (const Term a : {v - 1, v, v + 1}) {
            const Match match{simplified(a), simplified(places[1 - side] - places[side] + a),
                              simplified(places[side] - a)};
            if (range_of(match.length).max < 3 ||
                !always(holds(Notion::same, {match.a, match.b, match.length})))
              continue;
            if (seen.insert(simplified(match.a + match.b + 100 * match.length)->id).second)
              matches_.push_back(match);
            break;
          }
        }
      }
    }
  }

  std::vector<Formula> literals(const Annotations& measures) {
    std::vector<Formula> plain;
    std::vector<Formula> of_strings;
    std::vector<std::pair<Term, Term>> spans;
    const bool of_rotations = compares_rotations();
    const auto compare = [&](Term x, Term y) {
      plain.insert(plain.end(), {x < y, x <= y, x == y});
    };
    const auto compare_letters = [&](Term p, Term q) {
      of_strings.insert(of_strings.end(), {letter(p) < letter(q), letter(q) < letter(p)});
    };
    for (const Formula guard : guards_) {
      const std::vector<Term> places = positions_in(guard);
      if (places.empty()) plain.push_back(guard);
      if (places.size() == 2) compare_letters(places[0], places[1]);
    }
    for (const auto& [a, b, length] : matches_) {
      spans.insert(spans.end(), {{a, b}, {b, a}});
      compare(answer(), a);
      compare(answer(), b);
      plain.push_back(length <= 0);
      of_strings.push_back(holds(Notion::same, {a, b, length}));
      if (!own_.tables.empty())
        of_strings.insert(of_strings.end(), {holds(Notion::run, {a, b + length, length}),
                                             holds(Notion::run, {a, b + length + 1, 0})});
    }
    for (const Term x : variables_) {
      compare(answer(), x);
      plain.insert(plain.end(), {x <= 0, x < n_});
      if (matches_.empty() || of_rotations) of_strings.push_back(holds(Notion::best, {x}));
      for (const Term y : variables_) {
        if (x->id < y->id) compare(x, y);
        if (!same(x, y)) spans.emplace_back(x, y);
      }
    }
    for (const auto& [before, now] : outer_measures(measures)) compare(before, now);
    if (!own_.tables.empty() || of_rotations) spans.clear();
    for (const auto& [a, b] : spans) {
      if (range_of(b - a).min < 0 || range_of(b - a).max < 4) continue;
      of_strings.insert(of_strings.end(),
                        {holds(Notion::necklace, {a, b}), holds(Notion::necklace, {a, b + 1})});
      compare_letters(a, b);
    }
    for (const Formula each : plain) of_strings.insert(of_strings.begin(), {each, !each});
    for (Formula& each : of_strings) each = simplified(each);
    return of_strings;
  }

  /// Each part of the measures of the loops around this one, as its round began and as it is now.
  [[nodiscard]] std::vector<std::pair<Term, Term>> outer_measures(
      const Annotations& measures) const {
    std::vector<std::pair<Term, Term>> parts;
    for (const Cut outer : paths_->loops.at(head_).around) {
      for (std::size_t i = 0; i < measures.at(outer).measure.size(); ++i)
        parts.emplace_back(at_round_start(outer, i),
                           Term(substitute(measures.at(outer).measure[i], twins_)));
    }
    return parts;
  }

  [[nodiscard]] bool compares_rotations() const {
    bool found = false;
    for (const Segment& segment : paths_->segments)
      for_each_node(segment.condition, [&](Expr e) {
        found = found || (atom_at(e) != nullptr && atom_at(e)->symbol == Notion::less);
      });
    return found;
  }

  /// Adds form <= qn + d, for the least q that fits and the next.
  void add_bounds(std::vector<Formula>& units) {
    for (const Term form : forms_of(variables_)) {
      for (Int q = -2, found = 0; q <= 4 && found < 2; ++q) {
        const Int d = range_of(form - q * n_).max;
        if (d < -3 || d > 2) continue;
        ++found;
        for (Int slack = d; slack <= std::max<Int>(d, 0) + 1; ++slack)
          units.push_back(simplified(form <= q * n_ + slack));
      }
    }
    for (const Term v : variables_) units.push_back(simplified(v <= 6 * n_ + 6));
  }

  /// Adds that a table holds the longest border of each prefix of s[start, end).
  void add_tables(std::vector<Formula>& units) {
    const Term l = any_index();
    const auto holds_everywhere = [&](Formula formula) {
      return std::ranges::all_of(
          std::span(samples_).first(std::min<std::size_t>(400, samples_.size())),
          [&](Visit* sample) {
            return spec::all(Int{0}, 2 * sample->value_of(n_) + 1, [&](Int i) {
              return sample->set(l->name, i), evaluate(formula, *sample) != 0;
            });
          });
    };
    for (const Term table : own_.tables) {
      for (const Term start : variables_) {
        for (const Term v : variables_) {
          // The three numbers of a variant shift the end, the index and the entry.
          for (Int variant = 0; variant < 12 && range_of(v - start).max >= 3; ++variant) {
            const Formula each = spec::implies(
                1 <= l && l <= simplified(v + variant % 3 - 1 - start),
                holds(Notion::run,
                      {start, start + l, select(table, l - variant / 3 % 2) + variant / 6}));
            if (holds_everywhere(each)) units.push_back(each);
          }
        }
      }
    }
  }

  /// Adds the clauses of two literals. One of three has the loop's condition, and speaks of the
  /// answer.
  void add_disjunctions(const std::vector<std::pair<Formula, Bits>>& open,
                        std::vector<Clause>& all) {
    const Bits on = goes_on_ ? bits_of(*goes_on_) : Bits();
    std::vector<bool> has_answer;
    for (const auto& [literal, bits] : open)
      has_answer.push_back(names_in(literal).contains(answer()->name));
    for (std::size_t i = 0; i < open.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const auto& [f, of_f] = open[i];
        const auto& [g, of_g] = open[j];
        if (same(f, !g)) continue;
        if ((of_f | of_g).all()) {
          all.push_back({g, f});
        } else if ((has_answer[i] || has_answer[j]) && (of_f | of_g | on).all() &&
                   !(of_f | on).all() && !(of_g | on).all()) {
          all.push_back({goes_on_.value(), g, f});
        }
      }
    }
    std::ranges::stable_sort(all, {}, &Clause::size);
  }

  const Paths* paths_;
  Cut head_;
  Variables own_;
  Term n_ = code::input().size();
  std::vector<Visit*> samples_;
  std::map<std::uint32_t, Column> columns_;
  Meanings twins_;
  /// The numbers that have no twin.
  std::vector<Term> variables_;
  std::vector<Formula> guards_;
  std::optional<Formula> goes_on_;
  std::vector<Match> matches_;
};

/// Each distinct round of the loop, as the rise of each variable by its id.
std::set<std::map<std::uint32_t, Int>> rounds_of(const Paths& paths, Cut head,
                                                 const std::vector<Term>& variables,
                                                 std::vector<std::vector<Visit>>& runs) {
  std::set<std::map<std::uint32_t, Int>> rounds;
  for (std::vector<Visit>& run : runs) {
    Visit* last = nullptr;
    for (Visit& sample : run) {
      if (sample.cut != head && !paths.loops.at(sample.cut).around.contains(head)) last = nullptr;
      if (sample.cut != head) continue;
      std::map<std::uint32_t, Int> rises;
      for (const Term v : last == nullptr ? std::vector<Term>() : variables)
        rises[v->id] = std::clamp<Int>(sample.value_of(v), -(1LL << 40), 1LL << 40) -
                       std::clamp<Int>(last->value_of(v), -(1LL << 40), 1LL << 40);
      if (std::exchange(last, &sample) != nullptr) rounds.insert(rises);
    }
  }
  return rounds;
}

}  // namespace

std::vector<Term> guess_measure(const Paths& paths, Cut head,
                                std::vector<std::vector<Visit>>& runs) {
  std::vector<Term> variables = Variables(paths, head).numbers;
  const auto rounds = rounds_of(paths, head, variables, runs);
  std::erase_if(variables, [&](Term v) {
    return std::ranges::all_of(rounds, [&](const auto& round) { return round.at(v->id) == 0; });
  });
  std::vector<std::pair<Term, Column>> forms;
  for (const Term form : forms_of(variables)) {
    Column& rises = forms.emplace_back(form, Column()).second;
    const Sum sum = sum_of(form);
    for (const auto& round : rounds) {
      rises.push_back(0);
      for (const auto& [id, part] : sum.parts) rises.back() += part.second * round.at(id);
    }
    if (std::ranges::min(rises) > 0) return {form};
  }
  for (const auto& [first, its_rises] : forms) {
    for (const auto& [second, others] :
         std::ranges::min(its_rises) == 0 ? forms : decltype(forms)()) {
      if (std::ranges::equal(its_rises, others, [](Int a, Int b) { return a > 0 || b > 0; }))
        return {first, second};
    }
  }
  return {};
}

std::vector<Clause> guess_clauses(const Paths& paths, Cut head, const Annotations& measures,
                                  std::vector<std::vector<Visit>>& runs) {
  return Miner(paths, head, runs).clauses(measures);
}

}  // namespace lmsr::verify::function
