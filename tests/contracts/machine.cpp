// The real operations of texts.cpp, machine.cpp and alignments.cpp in verify/trusted/code/library/.
#include "verify/trusted/code/library/machine.hpp"

#include <memory>
#include <variant>

#include "check/families.hpp"
#include "quantum/algorithms/base_case.hpp"
#include "quantum/algorithms/beyond/alignments.hpp"
#include "quantum/algorithms/paper/minimum.hpp"
#include "quantum/algorithms/planning.hpp"
#include "quantum/algorithms/stages.hpp"
#include "quantum/algorithms/tuning.hpp"
#include "quantum/machine/subroutine.hpp"
#include "quantum/profiles/profiles.hpp"
#include "quantum/simulator/sampler.hpp"
#include "tests/contracts/bench.hpp"

namespace lmsr::detail::quantum {
namespace {

using test::Bench;
using test::flag;
using test::just;
using test::NotApplicable;
using test::number;
using test::Part;
using test::Parts;
using test::Twins;
using test::Wide;
namespace code = verify::code;
namespace types = code::types;

/// The contracts speak of a run in which no search errs. With fewer than 10^6 searches at this
/// error, the test's false-alarm rate is below 10^-6 for fresh seeds.
constexpr double negligible = 1e-12;

Wide wide(Index i) { return static_cast<std::int64_t>(i.real()); }
Index index_of(Wide i) { return static_cast<std::int64_t>(i); }

/// A machine, which is either the outermost one or that of a search inside another.
struct Computer {
  explicit Computer(std::uint64_t seed)
      : random(seed),
        sampler(seed),
        nested(random),
        machine(seed % 2 == 0 ? static_cast<Interpreter&>(sampler) : nested,
                seed % 4 < 2 ? paper_profile() : tuned_profile()) {}

  Random random;
  Sampler sampler;
  ErrorFree nested;
  Machine machine;
};

// Numbers and lists.

/// Past 2^53 the real operation must throw, which the contract leaves out.
Index unless_too_great(double size, FunctionRef<Index()> compute) {
  if (std::abs(size) < 0x1p53) return compute();
  try {
    compute();
  } catch (const std::overflow_error&) {
    throw NotApplicable();
  }
  throw std::logic_error("an Index was rounded");
}

void add_indices(Bench& bench) {
  test::add_basic_types(bench);
  bench.type<Index>(types::index, [](Index i) { return just(wide(i)); });
  test::add_comparisons<Index>(bench);
  bench.operation("+", [](Index a, Index b) {
    return unless_too_great(a.real() + b.real(), [&] { return a + b; });
  });
  bench.operation("-", [](Index a, Index b) {
    return unless_too_great(a.real() - b.real(), [&] { return a - b; });
  });
  bench.operation("*", [](Index a, Index b) {
    return unless_too_great(a.real() * b.real(), [&] { return a * b; });
  });
  bench.operation("%", [](Index a, Index b) {
    return unless_too_great((a / b).real() * b.real(), [&] { return a % b; });
  });
  bench.operation("/", [](Index a, Index b) { return a / b; });
  bench.operation("ceil_div", [](Index a, Index b) { return ceil_div(a, b); });
  bench.operation("std::min", [](Index a, Index b) { return std::min(a, b); });
  bench.operation("std::max", [](Index a, Index b) { return std::max(a, b); });
  bench.operation("std::max<Index>", [](Index a, Index b) { return std::max<Index>(a, b); });
  bench.operation("std::clamp<Index>",
                  [](Index a, Index b, Index c) { return std::clamp<Index>(a, b, c); });
}

template <class T>
void add_list(Bench& bench, const char* name) {
  bench.type<List<T>>(name, [](const List<T>& list) {
    const auto at = [list](Wide i) { return wide(list.at(index_of(i))); };
    return Parts{{"size", number(wide(list.size()))}, {"entries", {{0, at}, 0, wide(list.size())}}};
  });
  bench.operation(name, [] { return List<T>(); });
  bench.operation(".size", [](const List<T>& list) { return list.size(); });
  bench.operation("[]", [](const List<T>& list, Index i) { return list[i]; });
  bench.operation(".push_back", [](List<T>& list, T entry) { list.push_back(entry); });
}

void add_other_values(Bench& bench) {
  bench.type<int>(types::natural, just);
  bench.type<int>(types::integer, just);
  bench.type<Character>(types::character, just);
  bench.type<double>(types::error);
  test::add_comparisons<int>(bench);
  test::add_comparisons<Character>(bench);
  bench.operation("-", [](int a) { return -a; });
  bench.operation("*", [](double a, double b) { return a * b; });
  bench.operation("/", [](double a, double b) { return a / b; });

  bench.type<std::nullopt_t>(types::none);
  bench.type<Found>(types::found, [](Found i) { return just(wide(i.value_or(-1))); });
  bench.operation("std::nullopt", [] { return std::nullopt; });
  bench.operation("Found", [](Index i) { return Found(i); });
  bench.operation(".has_value", [](Found i) { return i.has_value(); });
  bench.operation(".value_or", [](Found i, Index other) { return i.value_or(other); });
  bench.operation("*", [](Found i) { return i.value(); });  // It throws where * is undefined.

  add_list<Index>(bench, types::indices);
  add_list<Character>(bench, types::characters);
  bench.type<List<double>>(types::errors, [](const List<double>& list) {
    return Parts{{"size", number(wide(list.size()))}};
  });
  bench.operation(".size", [](const List<double>& list) { return list.size(); });
  bench.operation(".at", [](const List<double>& list, Index i) { return list.at(i); });
}

// Texts.

/// Its letters are compared a little past both ends.
Parts parts_of(const Text& text, Machine& m, const std::string& prefix = "") {
  const Index far = std::int64_t{1} << 40;
  const Wide size = wide(text.size());
  const auto at = [text, size](Wide i) -> Wide { return size == 0 ? 0 : text[index_of(i)]; };
  return {{prefix + "size", number(size)},
          {prefix + "letters", {{0, at}, size == 0 ? 0 : -3, size == 0 ? 0 : size + 3}},
          {prefix + "start",
           number(wide(text.substring(far / 2, 0).start_in(Text::of_length(m, far)) - far / 2))}};
}

void add_texts(Bench& bench, Machine& m) {
  for (const char* name : {types::text, types::whole})
    bench.type<Text>(name, [&m](const Text& text) { return parts_of(text, m); });
  bench.type<Machine*>(types::machine);
  bench.operation(".size", [](const Text& s) { return s.size(); });
  bench.operation("[]", [](const Text& s, Index i) { return s[i]; });
  bench.operation(".substring", [](const Text& s, Index from, Index length) {
    return s.substring(from, length);
  });
  bench.operation(".memorized", [](const Text& s) { return s.memorized(); });
  bench.operation(".start_in", [](const Text& s, const Text& whole) { return s.start_in(whole); });
  bench.operation("precedes", [](const Text& s, const Text& t) { return precedes(s, t); });
  bench.operation("least_suffix",
                  [](const Text& s, Index length) { return least_suffix(s, length); });
  bench.operation("classical_lmsr",
                  [](Machine* on, const Text& s) { return classical_lmsr(*on, s); });
}

// Routines.

/// A lambda that looks its result up by its first argument, if it has one.
struct Lambda {
  std::string_view result_type;
  std::vector<int> results;

  [[nodiscard]] int at(Wide i) const {
    return results[static_cast<std::size_t>(i < 0 ? -i : i) % results.size()];
  }
  /// The real one, for an operation that wants this result.
  [[nodiscard]] auto giving(std::string_view type) const {
    if (type != result_type) throw NotApplicable();
    return [*this](Index i = 0) { return at(wide(i)); };
  }
  [[nodiscard]] auto of_indices() const {
    return [f = giving(types::index)](Index i = 0) { return Index(f(i)); };
  }
};

void add_lambda(Bench& bench, const char* type) {
  const bool is_test = type == std::string_view(types::boolean);
  Lambda real{type, std::vector<int>(1 + bench.random.below(40))};
  const std::size_t rarity = 1 + bench.random.below(6);
  for (int& each : real.results) {
    each = is_test ? static_cast<int>(bench.random.below(rarity) == 0)
                   : static_cast<int>(bench.random.below(5)) - 1;
  }
  code::Value symbolic{types::lambda};
  symbolic.call = [=, symbol = bench.symbol_for({0, [real](Wide i) { return real.at(i); }})](
                      std::span<const code::Value> arguments) {
    const verify::Term i = arguments.empty() ? 0 : arguments[0].term();
    return code::Value{type,
                       applied(symbol, i, is_test ? verify::Sort::truth : verify::Sort::integer)};
  };
  bench.add(symbolic, real);
}

/// It orders so many elements by random keys.
void add_comparator(Bench& bench, std::int64_t count) {
  Lambda keys{types::index, std::vector<int>(64)};
  for (int& each : keys.results) each = static_cast<int>(bench.random.below(20));
  code::Value symbolic{types::comparator};
  symbolic.call = [count, symbol = bench.symbol_for({0, [keys](Wide i) { return keys.at(i); }})](
                      std::span<const code::Value> arguments) {
    return code::oracle_value(
        count, applied(symbol, verify::argument()) < applied(symbol, arguments[0].term()));
  };
  bench.add(symbolic, Comparator([count, key = keys.of_indices()](Index j, double) {
              return Oracle(count, [key, j](Index i) { return key(i) < key(j); });
            }));
}

void add_searches(Bench& bench, Machine& machine) {
  bench.type<Lambda>(types::lambda);
  bench.type<Comparator>(types::comparator);
  bench.type<int>("votes");
  bench.type<Oracle>(types::oracle, [&machine](const Oracle& x) {
    const auto at = [&machine, x](Wide i) -> Wide { return machine.ask(x, index_of(i)) ? 1 : 0; };
    return Parts{{"size", number(wide(x.size()))}, {"holds", {{0, at}, 0, wide(x.size())}}};
  });
  bench.operation("Oracle", [](Index size, const Lambda& test) {
    return Oracle(size, [f = test.giving(types::boolean)](Index i) { return f(i) == 1; });
  });
  bench.operation(".size", [](const Oracle& x) { return x.size(); });
  bench.operation(".coin", [](Machine* m) { return m->coin(); });
  bench.operation(".ask", [](Machine* m, const Oracle& x, Index i) { return m->ask(x, i); });
  bench.operation(
      ".ask", [](Machine* m, const Oracle& x, Index i, int votes) { return m->ask(x, i, votes); });
  bench.operation(".votes",
                  [](Machine* m, const Oracle& x, double) { return m->votes(x, negligible); });
  bench.operation(".search",
                  [](Machine* m, const Oracle& x, double) { return m->search(x, negligible); });
  bench.operation(".exists",
                  [](Machine* m, const Oracle& x, double) { return m->exists(x, negligible); });
  bench.operation("minimum", [](Machine* m, Index n, const Comparator& below, double) {
    return minimum(*m, n, below, negligible);
  });
  bench.operation(".any", [](Machine* m, const Oracle& x, const Lambda& run) {
    return m->any(x, [f = run.giving(types::boolean)] { return f() == 1; });
  });
  bench.operation(".first", [](Machine* m, const Oracle& x, const Lambda& run) {
    return m->first(x, [f = run.giving(types::found)] { return f() < 0 ? Found() : Found(f()); });
  });
  bench.operation(".common_prefix",
                  [](Machine* m, const Text& s, const Text& t, const Lambda& run) {
                    return m->common_prefix(s, t, run.of_indices());
                  });

  // Each index is asked several times, since a subroutine remembers.
  using Routine = std::function<Index(Index)>;
  for (const char* name : {types::subroutine, types::exact_subroutine}) {
    bench.type<Routine>(name, [](const Routine& f) {
      for (Index i = 300; i > 0; i = i / 2) f(i);
      return Parts{{"results", {{0, [f](Wide i) { return wide(f(index_of(i))); }}, 0, 301}}};
    });
  }
  bench.operation(types::subroutine, [](Machine* m, const Lambda& body) -> Routine {
    const Subroutine<Index> h(*m, [f = body.of_indices()](Index i, double) { return f(i); });
    return [h](Index i) { return h(i, negligible); };
  });
  bench.operation(types::exact_subroutine, [](Machine* m, const Lambda& body) -> Routine {
    return [h = ExactSubroutine(*m, Routine(body.of_indices()))](Index i) { return h(i); };
  });
}

// Control flow and planning.

/// The first rounds that a range-based loop gets.
struct Played {
  static constexpr std::size_t most = 64;
  std::vector<Index> rounds;

  explicit Played(const auto& range) {
    for (const Index round : range) {
      if (rounds.size() == most) break;
      rounds.push_back(round);
    }
  }
  [[nodiscard]] bool has(Index round) const {
    if (round < 0 || round >= most) throw NotApplicable();
    return round < rounds.size() && rounds[round.count()] == round;
  }
};

/// Rounds that the contract assumes not to run out.
struct Ample {
  Played played;
};

void add_control(Bench& bench) {
  bench.type<Played>("some rounds");
  bench.type<Played>("UnequalRounds");
  bench.type<Ample>("rounds that do not run out");
  bench.operation(".rounds", [](Machine* m, Index count) { return Played(m->rounds(count)); });
  bench.operation("UnequalRounds", [](Index count) { return Played(UnequalRounds(count)); });
  bench.operation(".attempts", [](Machine* m, Index count, double) {
    return Ample{Played(m->attempts(count, 0))};
  });
  bench.operation(".rounds_billed_as", [](Machine* m, Index count) {
    Ample endless{Played(m->rounds_billed_as(count))};
    if (endless.played.rounds.size() < Played::most) throw std::logic_error("the rounds end");
    return endless;
  });
  bench.operation(":", [](Index round, const Played& played) { return played.has(round); });
  bench.operation(":", [](Index round, const Ample& ample) {
    if (round >= ample.played.rounds.size()) throw NotApplicable();
    return ample.played.has(round);
  });

  bench.type<std::string>(types::string);
  bench.operation(".shortcut", [](Machine* m, bool condition) { return m->shortcut(condition); });
  bench.operation(".nothing", [](Machine* m) { return m->nothing(); });
  bench.operation(".stores",
                  [](Machine* m, Index letters, Index indices) { m->stores(letters, indices); });
  bench.operation(".stage", [](Machine* m, const std::string& name, const Lambda& routine) {
    return m->stage(name, routine.of_indices());
  });
  bench.operation("least_substring_stage",
                  [](Index length) { return least_substring_stage(length); });
  bench.operation("cheaper_of", [&bench](Machine* m, const Oracle& x, const Lambda& read,
                                         const Lambda& search) {
    bool has_read = false;
    const auto reading = [&, f = read.of_indices()] { return has_read = true, f(); };
    const auto searching = [&, f = search.of_indices()] { return has_read = false, f(); };
    const Index result = cheaper_of(*m, x, reading, searching);
    bench.witness("reads", has_read ? 1 : 0);
    return result;
  });
  bench.operation("for_its_alphabet", [&bench](Machine* m, const Text& s, const Lambda& routine) {
    return for_its_alphabet(*m, s, [&, f = routine.of_indices()](Index letters) {
      bench.witness("letters", wide(letters));
      return f(letters);
    });
  });
  bench.operation("blocks_for", [](Index n, Index length) { return blocks_for(n, length); });
  bench.operation("play_all", [](Machine* m, Index count, const Lambda& play) {
    return play_all(*m, count, play.of_indices());
  });
}

void add_tuning(Bench& bench) {
  using Perhaps = std::variant<std::optional<BasicParameters>, std::optional<DoublingParameters>,
                               std::optional<TournamentParameters>>;
  static constexpr double error = 0.01;
  bench.type<const Profile*>("the profile");
  bench.operation(".profile", [](Machine* m) { return &m->profile(); });
  bench.operation(".nested_error", [](const Profile* p) { return p->nested_error; });
  bench.operation(".reads_thresholds", [](const Profile* p) { return p->reads_thresholds; });
  bench.operation(".longest_read_substring",
                  [](const Profile* p) -> Index { return p->longest_read_substring; });

  bench.type<const Tuning*>("the tuning");
  bench.type<SamplingParameters>("SamplingParameters", [](const SamplingParameters& p) {
    return Parts{{"rounds", number(wide(p.rounds))}};
  });
  bench.type<ImprovedParameters>("ImprovedParameters");
  bench.type<BasicParameters>("BasicParameters");
  bench.type<DoublingParameters>("DoublingParameters");
  bench.type<TournamentParameters>("TournamentParameters");
  const auto has_value = [](const Perhaps& p) {
    return std::visit([](const auto& each) { return each.has_value(); }, p);
  };
  bench.type<Perhaps>("parameters, or none", [=](const Perhaps& p) {
    Parts parts{{"", flag(has_value(p))}};
    if (const auto* const tournament = std::get_if<2>(&p);
        tournament != nullptr && tournament->has_value())
      parts["value.duel_errors.size"] = number(wide(tournament->value().duel_errors.size()));
    return parts;
  });
  bench.operation(".has_value", has_value);
  bench.operation(".value", [](const Perhaps& p) {
    return std::visit([](const auto& each) { return std::any(each.value()); }, p);
  });
  bench.operation(".tuning", [](Machine* m) { return &m->tuning(); });
  bench.operation(".sampling",
                  [](const Tuning* t, Index n, double) { return t->sampling(n, error); });
  bench.operation(".improved", [](const Tuning* t, Index n, Index letters, double) {
    return t->improved(n, letters, error);
  });
  bench.operation(".improved_base_case",
                  [](const Tuning* t, const Profile* p) { return t->improved_base_case(*p); });
  bench.operation(".basic", [](const Tuning* t, Machine* m, Index n, double) {
    return Perhaps(t->basic(*m, n, error));
  });
  bench.operation(".doubling", [](const Tuning* t, Machine* m, Index n, double) {
    return Perhaps(t->doubling(*m, n, error));
  });
  bench.operation(".tournament", [](const Tuning* t, Machine* m, Index n, double) {
    return Perhaps(t->tournament(*m, n, error));
  });
}

void add_alignments(Bench& bench, Machine& m) {
  const auto probe_parts = [&m](const Probe& probe, const std::string& prefix) {
    Parts parts = parts_of(probe.letters, m, prefix + "letters.");
    parts.insert(
        {{prefix + "from", number(wide(probe.from))}, {prefix + "step", number(wide(probe.step))}});
    return parts;
  };
  bench.type<Probe>("Probe", [=](const Probe& probe) { return probe_parts(probe, ""); });
  bench.type<Alignments>("Alignments", [=, &m](const Alignments& starts) {
    Parts parts = parts_of(starts.pattern(), m, "pattern.");
    parts.insert({{"count", number(wide(starts.size()))},
                  {"agree", flag(starts.agree())},
                  {"are_tied", flag(starts.are_tied())},
                  {"best_column", number(wide(starts.best_column()))}});
    if (!starts.agree()) parts.merge(parts_of(starts.majority(), m, "majority."));
    if (starts.agree() && starts.are_tied()) parts.merge(probe_parts(starts.probe(), "probe_"));
    return parts;
  });
  bench.operation("Alignments", [](Machine* on, const Text& pattern, Index width) {
    return Alignments(*on, pattern, width);
  });
  bench.operation(".pattern", [](const Alignments& a) { return a.pattern(); });
  bench.operation(".agree", [](const Alignments& a) { return a.agree(); });
  bench.operation(".are_tied", [](const Alignments& a) { return a.are_tied(); });
  bench.operation(".reads_before_search",
                  [](const Alignments& a) { return a.reads_before_search(); });
  bench.operation(".reads_after_search",
                  [](const Alignments& a) { return a.reads_after_search(); });
  bench.operation(".best_column", [](const Alignments& a) { return a.best_column(); });
  bench.operation(".majority", [](const Alignments& a) { return a.majority(); });
  bench.operation(".having", [](const Alignments& a, Index column, Character letter) {
    return a.having(column, letter);
  });
  bench.operation(".having_majority", [](const Alignments& a) { return a.having_majority(); });
  bench.operation(".first", [](const Alignments& a) { return a.first(); });
  bench.operation(".probe", [](const Alignments& a) { return a.probe(); });
  bench.operation(".first_after",
                  [](const Alignments& a, Index kept) { return a.first_after(kept); });
  bench.operation(".from", [](const Probe& probe) { return probe.from; });
  bench.operation(".step", [](const Probe& probe) { return probe.step; });
  bench.operation(".letters", [](const Probe& probe) { return probe.letters; });
}

// The scenarios.

/// Sets a structured input of at most this length, with any focus, and gives it as a text.
Twins add_input(Bench& bench, Machine& m, std::size_t longest) {
  const Family& family = all_families()[bench.random.below(all_families().size())];
  const Word s = member(family, bench.random.below(longest + 1), Word{0, 1, 2}, Placement::anywhere,
                        bench.random);
  bench.set_input(s, bench.random.below(s.size() + 1));
  return bench.add(types::whole, Text(m, bench.input));
}

std::function<void()> great_indices(Bench& bench) {
  add_indices(bench);
  return [&] {
    const Index::Rounding as_in_a_run(false);
    bench.set_input({}, 0);
    for (int k = 0; k < 12; ++k) {
      const std::size_t size =
          std::size_t{1} << (k % 2 == 0 ? 53 - bench.random.below(2) : bench.random.below(53));
      const Index value =
          size - 1 - bench.random.below(k % 3 == 0 ? size : std::min<std::size_t>(size, 3));
      bench.add(types::index, bench.random.below(4) == 0 ? 0 - value : value);
    }
    bench.explore(200, Wide{1} << 53);
  };
}

std::function<void()> the_machine(Bench& bench) {
  const auto computer = std::make_shared<Computer>(bench.random.below(1U << 20));
  Machine& m = computer->machine;
  add_indices(bench);
  add_other_values(bench);
  add_texts(bench, m);
  add_searches(bench, m);
  add_control(bench);
  return [&bench, &m, computer] {
    const std::size_t scale = bench.random.below(4) == 0 ? 300 : 8;
    add_input(bench, m, scale);
    const Twins machine = bench.add(types::machine, &m);
    const Twins error = bench.add(types::error, negligible);
    for (int k = 0; k < 8; ++k) {
      const auto value =
          static_cast<std::int64_t>(bench.random.below(k < 6 ? scale : 8)) - (k < 6 ? 0 : 3);
      const Twins count = bench.add(types::index, Index(value));
      bench.add(code::literal(std::to_string(k)), k);
      for (const char* type : {types::boolean, types::index, types::found}) add_lambda(bench, type);
      add_comparator(bench, value);
      if (const auto endless = bench.apply(".rounds_billed_as", {machine, count}))
        bench.add(endless->symbolic, endless->real);
    }
    bench.add(types::errors, List<double>(std::vector(bench.random.below(scale), negligible)));
    bench.explore(1200, scale + 4);
  };
}

std::function<void()> the_tuning(Bench& bench) {
  const auto computer = std::make_shared<Computer>(bench.random.below(1U << 20));
  add_indices(bench);
  bench.type<double>(types::error);
  bench.type<Machine*>(types::machine);
  add_tuning(bench);
  return [&bench, computer] {
    bench.set_input({}, 0);
    bench.add(types::machine, &computer->machine);
    bench.add(types::error, negligible);
    for (const int length : {-1, 0, 1, 2, 3, 4, 17, 1000}) bench.add(types::index, Index(length));
    bench.explore(200, 1000);
  };
}

/// Takes a pattern that occurs in the focus's block, and narrows its starts by the true window.
std::function<void()> alignments(Bench& bench) {
  const auto computer = std::make_shared<Computer>(0);
  Machine& m = computer->machine;
  test::add_basic_types(bench);
  bench.type<Index>(types::index, [](Index i) { return just(wide(i)); });
  bench.type<Character>(types::character, just);
  bench.type<Machine*>(types::machine);
  for (const char* name : {types::text, types::whole})
    bench.type<Text>(name, [&m](const Text& text) { return parts_of(text, m); });
  add_alignments(bench, m);
  return [&bench, &m, computer] {
    const auto s =
        std::any_cast<Text>(add_input(bench, m, bench.random.below(3) == 0 ? 300 : 24).real);
    if (s.size() < 2) return;
    const Index width = 1 + bench.random.below(s.size().count() / 2);
    const Text window = s.substring(width - 1 + bench.focus_index, width + 1);
    const Text pattern =
        s.substring(bench.focus_index + bench.random.below(width.count()), 2 * width);
    const auto index = [&](Index i) { return bench.add(types::index, i); };
    Twins left = bench
                     .apply("Alignments", {bench.add(types::machine, &m),
                                           bench.add(types::text, pattern), index(width)})
                     .value();
    const auto real = [&] { return std::any_cast<Alignments>(left.real); };
    for (bench.add(left.symbolic, left.real); !real().agree();
         bench.add(left.symbolic, left.real)) {
      const Index column = real().best_column();
      const bool is_majority = window.read_all() == real().majority().read_all();
      left = (is_majority ? bench.apply(".having_majority", {left})
                          : bench.apply(".having", {left, index(column),
                                                    bench.add(types::character, window[column])}))
                 .value();
    }
    bench.apply(".first", {left});
    if (real().are_tied()) {
      const Probe probe = real().probe();
      Index kept = 0;
      while (kept < width - 1 && window[kept * probe.step + probe.from] == probe.letters[kept])
        ++kept;
      bench.apply(".first_after", {left, index(kept)});
    }
    bench.explore(20, 600);
  };
}

}  // namespace
}  // namespace lmsr::detail::quantum

std::vector<lmsr::test::Scenario> lmsr::test::machine_scenarios() {
  namespace of = detail::quantum;
  return {{"great indices", of::great_indices, 20},
          {"the machine", of::the_machine, 60},
          {"the tuning", of::the_tuning, 32},
          {"alignments", of::alignments, 600}};
}
