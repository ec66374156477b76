// The function runs natively, once for each path. At a cut the invariant becomes a goal, and every
// living variable is replaced by a symbol of which only the invariant is known. A path ends where
// it meets a cut for the second time. Cuts are counted and the counts bounded, so the function
// ends.
#include "verify/kernel/code.hpp"

#include <execinfo.h>

#include <algorithm>
#include <map>
#include <set>

#include "verify/kernel/symbolic.hpp"
#include "verify/logic/forks.hpp"

namespace lmsr::verify {
namespace {

using spec::within;
using symbolic::Index;

constexpr std::size_t most_forks = 100;

Term length() { return variable("n"); }
Term size_max() { return variable("SIZE_MAX"); }
spec::Sequence<Term> input() {
  return {length(), [](Term i) { return applied("s", i); }};
}

struct PathEnds {};

/// What lasts from one path to the next.
struct Exploration {
  const Code* code;
  const CodeHints* hints;
  Forks forks;
  std::vector<Goal> goals;
  /// A place is the call stack, and where the arguments are among the variables.
  using Place = std::pair<std::vector<void*>, std::vector<std::uint32_t>>;
  std::map<Place, Formula> invariants;
};

class Path;
thread_local Path* current = nullptr;

class Path {
 public:
  explicit Path(Exploration& all) : all_(&all) {
    current = this;
    all_->forks.restate(sizes());
  }
  Path(const Path&) = delete;
  Path& operator=(const Path&) = delete;
  ~Path() { current = nullptr; }

  std::vector<const Index*> alive;

  void require(Formula needed) { required_ = required_ && needed; }

  bool decide(Formula condition) {
    if (condition->op == Op::number) return condition->value != 0;
    if (++forks_ > most_forks) throw Undecided("a loop neither compares nor puts out anything");
    const bool way = all_->forks.decide(condition);
    const Formula untaken = !all_->forks.condition();
    const std::optional<Theorem> offered = all_->hints->attempt(untaken);
    if (offered && same(offered->formula(), untaken)) throw PathEnds();
    return way;
  }

  /// Makes a goal of what was required since the last one.
  void settle(const std::string& where) {
    Goal goal{"from " + from_ + " to " + where, 0, all_->forks.condition(), required_};
    const auto is_twin = [&](const Goal& other) {
      return same(other.hypotheses, goal.hypotheses) && same(other.conclusion, goal.conclusion);
    };
    if (std::ranges::none_of(all_->goals, is_twin)) all_->goals.push_back(goal);
    required_ = true;
  }

  void cut(Cut::Kind kind, std::initializer_list<const Index*> arguments) {
    Cut cut{kind, {}, {}};
    std::vector<Expr> symbols{cut.comparisons, cut.outputs};
    std::vector<Expr> values{comparisons_, outputs_};
    for (const Index* each : alive) {
      cut.variables.push_back(
          variable('v' + std::to_string(cut.variables.size()), each->term->sort));
      symbols.push_back(cut.variables.back());
      values.push_back(std::exchange(each->term, cut.variables.back()));
    }
    Exploration::Place place{call_stack(), {cut.variables.back()->id}};
    for (const Index* each : arguments) {
      cut.arguments.push_back(each->term);
      place.second.push_back(each->term->id);
    }
    // The hint is asked once, so that what is assumed is what was required.
    if (!all_->invariants.contains(place))
      all_->invariants.emplace(place, all_->hints->invariant(cut));
    const Formula invariant = all_->invariants.at(place);
    require(Formula(replace(invariant, symbols, values)));
    const std::string name = kind == Cut::Kind::comparison ? "a comparison" : "an output";
    settle(name);
    if (!passed_.insert(place).second) throw PathEnds();
    from_ = name;
    comparisons_ = cut.comparisons;
    outputs_ = cut.outputs;
    all_->forks.restate(sizes() && invariant);
  }

  void count_output() { require(within(outputs_ = outputs_ + 1, 1, length() + 1)); }

  /// A comparison is a call of the comparator, with the opposite call if that follows a no.
  bool less(Term a, Term b) {
    const bool opposite = refused_ && same(refused_->first, b) && same(refused_->second, a);
    if (!opposite) comparisons_ = comparisons_ + 1;
    const bool smaller = decide(a < b);
    refused_ = smaller || opposite ? std::nullopt : std::optional(std::pair(a, b));
    return smaller;
  }

  /// Ring's own paths are settled here, so that only their result multiplies the later ones.
  std::weak_ordering watch(const Index& i, const Index& j,
                           const std::function<std::weak_ordering()>& compare) {
    cut(Cut::Kind::comparison, {&i, &j});
    const Formula before = all_->forks.condition();
    const Term a = spec::around(input(), i.term);
    const Term b = spec::around(input(), j.term);
    const Term counted = comparisons_;
    refused_.reset();
    const std::weak_ordering order = compare();
    const Formula result = (a < b && std::is_lt(order)) || (a == b && std::is_eq(order)) ||
                           (b < a && std::is_gt(order));
    require(result && within(comparisons_, counted + 1,
                             all_->code->comparisons_per_character * length() + 1));
    settle("its result");
    all_->forks.restate(before && result);
    return order;
  }

 private:
  static Formula sizes() {
    return 0 <= length() && 4 * length() <= size_max() && 65535 <= size_max();
  }

  static std::vector<void*> call_stack() {
    std::vector<void*> frames(1024);
    frames.resize(
        static_cast<std::size_t>(backtrace(frames.data(), static_cast<int>(frames.size()))));
    if (frames.size() < 4) throw Undecided("the call stack cannot be read");
    return frames;
  }

  Exploration* all_;
  std::string from_ = "the start";
  Formula required_ = true;
  Term comparisons_ = 0;
  Term outputs_ = 0;
  std::optional<std::pair<Term, Term>> refused_;
  std::set<Exploration::Place> passed_;
  std::size_t forks_ = 0;
};

}  // namespace

std::vector<Goal> goals_of(const Code& code, const CodeHints& hints) {
  Exploration all{&code, &hints, {}, {}, {}};
  do {
    Path path(all);
    try {
      path.require(code.run(input()));
      path.settle("the end");
    } catch (const PathEnds&) {  // NOLINT(*-empty-catch): its goals have been made.
    }
  } while (all.forks.advance());
  return all.goals;
}

namespace symbolic {

Index::Index(Term initial) : term(initial) {
  if (term->op == Op::number && term->value < 0) throw Undecided("a size is negative");
  current->alive.push_back(this);
}

Index::~Index() { std::erase(current->alive, this); }

Index Index::unwrapped(Term value) {
  current->require(within(value, 0, size_max() + 1));
  return Index(value);
}

Index operator%(const Index& a, const Index& b) {
  current->require(0 < b.term);
  return Index(mod(a.term, b.term));
}

bool operator<(const Index& a, const Index& b) { return current->decide(a.term < b.term); }
bool operator==(const Index& a, const Index& b) { return current->decide(a.term == b.term); }

Table::Entry Table::operator[](const Index& i) {
  current->require(within(i.term, 0, size.term));
  return {this, i};
}

void Table::Entry::operator=(const Index& value) const {  // NOLINT(*-assign-*)
  table->entries.term = store(table->entries.term, i.term, value.term);
}

void Table::push_back(const Index& value) {
  current->cut(Cut::Kind::output, {&value});
  current->count_output();
  entries.term = store(entries.term, size.term, value.term);
  ++size;
}

Term Reader::operator[](const Index& i) const {
  current->require(within(i.term, 0, length()));
  return input()[i.term];
}

bool Comparator::operator()(Term a, Term b) const { return current->less(a, b); }

std::weak_ordering watch(const Index& i, const Index& j,
                         const std::function<std::weak_ordering()>& compare) {
  return current->watch(i, j, compare);
}

}  // namespace symbolic
}  // namespace lmsr::verify
