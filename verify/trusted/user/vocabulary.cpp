#include "verify/trusted/user/vocabulary.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "spec/rotation.hpp"
#include "spec/sample.hpp"
#include "spec/world.hpp"
#include "verify/trusted/logic/expansion.hpp"
#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify::vocabulary {
namespace {

template <class I>
struct Subject {
  spec::Sequence<I> s;
  spec::Sequence<I> text;
  spec::Sequence<I> checkpoints;

  [[nodiscard]] auto is_checkpoint(I i) const {
    return spec::within(i, 0, checkpoints.size()) && 0 < checkpoints[i];
  }
  [[nodiscard]] spec::Sample<I> sample(I delta) const {
    return {delta, [this](const spec::Predicate<I>& holds) {
              return spec::all(0, checkpoints.size(),
                               [&](I i) { return spec::implies(is_checkpoint(i), holds(i)); });
            }};
  }
};

/// A word takes any integer. Its meaning repeats with a period, or stays the same beyond a range.
struct Parameter {
  std::string_view name;
  enum class Kind : std::uint8_t { repeats, settles, is_length } kind;
  /// The period or the range's end, in units of n.
  Int turns = 1;

  [[nodiscard]] std::pair<Int, Int> range(Int n) const {
    if (kind == Kind::is_length) return {0, n};
    return kind == Kind::repeats ? std::pair<Int, Int>(0, turns * n - 1)
                                 : std::pair(-turns * n - 1, turns * n + 1);
  }
};

struct Entry {
  std::string_view name;
  std::vector<Parameter> parameters;
  std::string_view meaning;
  /// The sequences that it uses besides s.
  std::string_view uses;
  Expr (*symbolic)(const Subject<Term>&, std::span<const Term>);
  Expr (*plain)(const Subject<Int>&, std::span<const Int>);
};

Expr lifted(Expr e) { return e; }
Expr lifted(Int number) { return Term(number); }
Expr lifted(bool truth) { return Formula(truth); }

template <class Definition>
Entry word(std::string_view name, std::vector<Parameter> parameters, std::string_view meaning,
           std::string_view uses, Definition /*definition*/) {
  const auto call = []<class I>(const Subject<I>& of, std::span<const I> a) -> Expr {
    return lifted(Definition()(of, a));
  };
  return {name, std::move(parameters), meaning, uses, call, call};
}

const std::vector<Entry>& words() {
  using enum Parameter::Kind;
  using spec::substring;
  static const std::vector<Entry> all{
      word("n", {}, "The length of s", "", [](auto& of, auto) { return of.s.size(); }),
      word("s", {{"i", repeats}}, "A character of s, read around the end", "",
           [](auto& of, auto a) { return spec::around(of.s, a[0]); }),
      word("same", {{"i", repeats}, {"j", repeats}, {"length", is_length}},
           "The substrings at i and j are equal", "",
           [](auto& of, auto a) {
             return spec::equal(substring(of.s, a[0], a[2]), substring(of.s, a[1], a[2]));
           }),
      word("less", {{"i", repeats}, {"j", repeats}, {"length", is_length}},
           "The substring at i is smaller than that at j", "",
           [](auto& of, auto a) {
             return spec::less(substring(of.s, a[0], a[2]), substring(of.s, a[1], a[2]));
           }),
      word("is-lmsr", {{"k", settles}}, "k is the smallest offset of the least rotation", "",
           [](auto& of, auto a) { return spec::is_lmsr(of.s, a[0]); }),
      word("is-period", {{"d", settles}}, "d is the least positive shift after which s repeats", "",
           [](auto& of, auto a) { return spec::is_period(of.s, a[0]); }),
      word("is-checkpoint", {{"i", settles, 2}}, "i is in an arbitrary set of checkpoints below 2n",
           "checkpoints", [](auto& of, auto a) { return of.is_checkpoint(a[0]); }),
      word("survives", {{"delta", repeats}, {"j", settles, 2}},
           "The copy of s at j agrees with that at delta on each checkpoint that it covers",
           "checkpoints",
           [](auto& of, auto a) { return spec::survives(of.s, of.sample(a[0]), a[1]); }),
      word("is-sample", {{"d", settles}, {"delta", settles}},
           "delta and the checkpoints are a deterministic sample of s, if d is its period",
           "checkpoints",
           [](auto& of, auto a) { return spec::is_sample(of.s, a[0], of.sample(a[1])); }),
      word("text", {{"i", repeats, 2}}, "A character of a text of length 2n, read around the end",
           "text", [](auto& of, auto a) { return spec::around(of.text, a[0]); }),
      word("occurs-at", {{"j", settles}}, "s occurs in the text at j, without wrapping", "text",
           [](auto& of, auto a) { return spec::occurs_at(of.text, of.s, a[0]); }),
      word("passes", {{"delta", repeats, 2}, {"j", repeats, 2}},
           "Offset j of the text agrees with s at each checkpoint", "text checkpoints",
           [](auto& of, auto a) { return spec::passes(of.text, of.s, of.sample(a[0]), a[1]); }),
  };
  return all;
}

/// Defines a word by one case for each value of each parameter, found by bisection. If
/// `lengths_stay`, a length is not split.
Expr table(std::span<const Parameter> open, Int n, bool lengths_stay, std::vector<Term>& fixed,
           const std::function<Expr()>& leaf) {
  if (open.empty()) return leaf();
  const Term given = variable(open.front().name);
  const auto with = [&](Term value) {
    fixed.push_back(value);
    const Expr result = table(open.subspan(1), n, lengths_stay, fixed, leaf);
    fixed.pop_back();
    return result;
  };
  const auto [least, most] = open.front().range(n);
  if (lengths_stay && open.front().kind == Parameter::Kind::is_length)
    return with(expanded::clamped(given, least, most));
  const std::function<Expr(Int, Int)> between = [&](Int low, Int high) -> Expr {
    if (low == high) return with(low);
    const Int middle = low + (high - low) / 2;
    const Expr left = between(low, middle);
    const Expr right = between(middle + 1, high);
    if (left->sort != Sort::truth) return choose(given <= middle, Term(left), Term(right));
    return same(left, right)
               ? left
               : Expr((given <= middle && Formula(left)) || (given > middle && Formula(right)));
  };
  return between(least, most);
}

std::string definitions(Int n, const Filter& wanted, bool lengths_stay,
                        const std::function<Expr(const Entry&, std::span<const Term>)>& meaning) {
  std::string text;
  for (const Entry& entry : words()) {
    if (!wanted(entry.name)) continue;
    std::vector<Term> fixed;
    const Expr body =
        table(entry.parameters, n, lengths_stay, fixed, [&] { return meaning(entry, fixed); });
    std::string head;
    std::string reduced;
    for (const auto& [name, kind, turns] : entry.parameters) {
      head += fmt::format("{}({} Int)", head.empty() ? "" : " ", name);
      const std::string value = kind == Parameter::Kind::repeats
                                    ? fmt::format("(mod {} {})", name, turns * n)
                                    : std::string(name);
      reduced += fmt::format("({} {})", smtlib(variable(name)), value);
    }
    text += fmt::format(
        "; {}\n(define-fun {} ({}) {}\n  {})\n", entry.meaning, entry.name, head,
        body->sort == Sort::truth ? "Bool" : "Int",
        head.empty() ? smtlib(body) : fmt::format("(let ({})\n{})", reduced, smtlib(body)));
  }
  return text;
}

Int size_of(std::string_view sequence, Int n) { return sequence == "s" ? n : 2 * n; }
Term entry_of(std::string_view sequence, Int i) {
  return variable(fmt::format("{}{}", sequence, i));
}

}  // namespace

bool is_word(std::string_view symbol) {
  return std::ranges::find(words(), symbol, &Entry::name) != words().end();
}

std::map<std::string, std::vector<std::string>> entries(Int n, const Filter& wanted) {
  std::map<std::string, std::vector<std::string>> all;
  for (const std::string sequence : {"s", "text", "checkpoints"}) {
    const auto uses = [&](const Entry& entry) {
      return wanted(entry.name) && entry.uses.find(sequence) != std::string_view::npos;
    };
    if (sequence != "s" && std::ranges::none_of(words(), uses)) continue;
    for (Int i = 0; i < size_of(sequence, n); ++i)
      all[sequence].push_back(smtlib(entry_of(sequence, i)));
  }
  return all;
}

std::string over_constants(Int n, const Filter& wanted) {
  std::string text;
  for (const auto& [sequence, names] : entries(n, wanted)) {
    for (const std::string& name : names) text += fmt::format("(declare-const {} Int)\n", name);
  }
  const auto unknown = [&](std::string_view name) {
    const Int size = size_of(name, n);
    return spec::Sequence<Term>{size,
                                [=](Term i) { return entry_of(name, spec::mod(known(i), size)); }};
  };
  const Subject<Term> subject{unknown("s"), unknown("text"), unknown("checkpoints")};
  return text + definitions(n, wanted, true, [&](const Entry& entry, std::span<const Term> a) {
           return entry.symbolic(subject, a);
         });
}

std::string over_values(Int n, const Filter& wanted, const Values& values) {
  const auto given = [&](std::string_view name) {
    const auto found = values.find(name);
    return spec::Sequence<Int>{size_of(name, n), found == values.end()
                                                     ? std::function<Int(Int)>()
                                                     : spec::view(found->second).at};
  };
  const Subject<Int> subject{given("s"), given("text"), given("checkpoints")};
  return definitions(n, wanted, false, [&](const Entry& entry, std::span<const Term> terms) {
    std::vector<Int> numbers;
    std::ranges::transform(terms, std::back_inserter(numbers), known);
    return entry.plain(subject, numbers);
  });
}

std::string declarations() {
  std::string text;
  for (const Entry& entry : words()) {
    const std::vector<Term> zeros(entry.parameters.size(), 0);
    text +=
        fmt::format("(declare-fun {} ({}) {})", entry.name,
                    fmt::join(std::vector<std::string>(zeros.size(), "Int"), " "),
                    meaning_of(entry.name, zeros).value()->sort == Sort::truth ? "Bool" : "Int");
  }
  return text;
}

std::optional<Expr> meaning_of(std::string_view word, std::span<const Term> arguments) {
  const auto entry = std::ranges::find(words(), word, &Entry::name);
  if (entry == words().end()) return std::nullopt;
  if (arguments.size() != entry->parameters.size()) throw Undecided("a word has a second meaning");
  const Term n = variable("n");
  const auto unknown = [&](const char* name, Term size) {
    return spec::Sequence<Term>{size, [=](Term i) { return applied(name, i); }};
  };
  std::vector<Term> given(arguments.begin(), arguments.end());
  if (!given.empty() && entry->parameters.back().kind == Parameter::Kind::is_length)
    given.back() = spec::min(spec::max(given.back(), 0), n);
  return entry->symbolic({unknown("s", n), unknown("text", 2 * n), unknown("checkpoints", 2 * n)},
                         given);
}

}  // namespace lmsr::verify::vocabulary
