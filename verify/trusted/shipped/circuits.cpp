#include "verify/trusted/shipped/circuits.hpp"

#include <fmt/format.h>

#include <array>
#include <numeric>
#include <set>

#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/circuits/builder.hpp"
#include "quantum/machine/worst_case.hpp"
#include "quantum/runs/oracles.hpp"
#include "utility/random.hpp"
#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify::shipped {
namespace {

using detail::Character;
using detail::Control;
using detail::Superposed;
using detail::Text;
using detail::Wire;

/// The bits of two strings' letters, s and then t. Truth is Formula for Z3, and bool for a replay.
template <class Truth>
struct Letters {
  Int n;
  unsigned width;
  std::vector<Truth> bits;
  /// The codes of t, where the builder must see them. Its bits are then constants.
  std::vector<Character> fixed_t = {};

  [[nodiscard]] Truth bit(Int place, unsigned k) const {
    return bits[static_cast<std::size_t>(place) * width + k];
  }
  [[nodiscard]] auto at(Int place) const {
    using spec::choose;
    auto value = number(0);
    for (unsigned k = 0; k < width; ++k)
      value = value + choose(bit(place, k), number(Int{1} << k), number(0));
    return value;
  }
  /// Z3 is much faster on bytes than on integers.
  static auto number(Int value) {
    if constexpr (std::same_as<Truth, bool>) {
      return value;
    } else {
      return Term(value, Sort::byte);
    }
  }
  [[nodiscard]] auto s(Int i) const { return at(spec::mod(i, n)); }
  [[nodiscard]] auto t(Int i) const { return at(n + spec::mod(i, n)); }

  /// `length` letters of s precede the first `known` of t. An end is greater than any letter.
  [[nodiscard]] Truth precedes(Int from, Int length, Int known) const {
    Truth less = length > known;
    for (Int k = std::min(length, known); k-- > 0;)
      less = s(from + k) < t(k) || (s(from + k) == t(k) && less);
    return less;
  }
};

/// Calls each(size, wired, predicate) for the oracles of one kind. `wired` is the oracle as the
/// algorithms write it, on a text s and a text t that has been paid for. Blocks are held against at
/// least `t_needs` letters of t.
void each_oracle(OracleKind kind, const Text& s, const Text& t, const Text& unread_t, Int t_needs,
                 const auto& each) {
  const auto n = static_cast<Int>(s.size().count());
  const detail::Oracle marks = detail::marks_of(s, 0);
  const detail::Oracle differ = detail::quantum::mismatches(s, unread_t);
  for (Int j = 0; j < n; ++j) {
    switch (kind) {
      case OracleKind::marks:
        return each(
            n, [&](Superposed i) { return marks.wired(i); },
            [](const auto& x, Int i) { return x.s(i) != 0; });
      case OracleKind::less:
        each(
            n, [&](Superposed i) { return s.less(i, j); },
            [&](const auto& x, Int i) { return x.s(i) < x.s(j); });
        break;
      case OracleKind::mismatch:
        if (j == 0)
          each(
              n, [&](Superposed i) { return differ.wired(i); },
              [](const auto& x, Int i) { return x.s(i) != x.t(i); });
        each(
            n, [&](Superposed i) { return s[i * -1 + j] != t[i]; },
            [&](const auto& x, Int i) { return x.s(j - i) != x.t(i); });
        break;
      case OracleKind::first:
        each(
            n, [&](Superposed i) { return differ.wired(i) && i < j; },
            [&](const auto& x, Int i) { return x.s(i) != x.t(i) && i < j; });
        each(
            n, [&](Superposed i) { return differ.wired(i) || i < j; },
            [&](const auto& x, Int i) { return x.s(i) != x.t(i) || i < j; });
        break;
      case OracleKind::substring:
        each(
            n,
            [&](Superposed i) {
              return precedes(s.substring(i, j + 1), t.substring(0, j + 1)) && i != j;
            },
            [&](const auto& x, Int i) { return x.precedes(i, j + 1, j + 1) && i != j; });
        break;
      case OracleKind::block: {
        // Blocks of `width` starts, whose suffixes are cut to `length`, against j + 1 known
        // letters.
        if (j + 1 < t_needs) break;
        const Int width = j % 3 + 1;
        const Int length = j + 1 + j % 2;
        const Int read = width + length - 1;
        each((n + width - 1) / width,
             [&](Superposed i) {
               return precedes(least_suffix(s.substring(i * width, read), length),
                               t.substring(0, j + 1));
             },
             [&](const auto& x, Int i) {
               auto some = x.precedes(i * width, length, j + 1);
               for (Int k = 1; k < read; ++k)
                 some = some || x.precedes(i * width + k, std::min(length, read - k), j + 1);
               return some;
             });
      }
    }
  }
}

/// A replay takes no short cut.
bool same(bool /*a*/, bool /*b*/) { return false; }

/// Follows the gates from one basis state.
template <class Truth>
class BasisState final : public detail::Device {
 public:
  BasisState(std::vector<Truth> constants, const detail::Predicate& circuit, Int index)
      : constants_(std::move(constants)) {
    qubits_.emplace_back(false);
    for (; qubits_.size() <= circuit.qubits; index /= 2) qubits_.emplace_back(index % 2 == 1);
    const std::vector<Truth> start = qubits_;
    toggles_.resize(start.size());
    detail::shift_phase(circuit, 1, *this);
    for (std::size_t q = 0; q < start.size(); ++q)
      restored = restored && !unequal(start[q], qubits_[q]);
  }

  void turn(const detail::Turn& /*turn*/) override { restored = false; }
  void phase(Control where, double /*angle*/) override { flagged = value(where); }
  void flip(std::span<const detail::Gate> gates, detail::Direction direction) override {
    for (std::size_t k = 0; k < gates.size(); ++k) {
      const auto [target, a, b] = nth_gate(gates, direction, k);
      toggle(target, value(a) && value(b));
    }
  }

  Truth flagged = false;
  Truth restored = true;

 private:
  struct Toggle {
    Truth where;
    Truth before;
  };

  /// Toggling twice by one formula restores the earlier value. Z3 is slow to see that.
  void toggle(detail::Qubit q, const Truth& where) {
    std::vector<Toggle>& earlier = toggles_[q];
    if (!earlier.empty() && same(earlier.back().where, where)) {
      qubits_[q] = earlier.back().before;
      earlier.pop_back();
    } else {
      earlier.push_back({where, qubits_[q]});
      qubits_[q] = unequal(qubits_[q], where);
    }
  }

  static Truth unequal(const Truth& a, const Truth& b) { return !spec::iff(a, b); }
  [[nodiscard]] Truth value(Control c) const {
    const Truth plain = unequal(qubits_[c.qubit], constants_[c.flip / 2]);
    return c.flip % 2 == 1 ? !plain : plain;
  }

  std::vector<Truth> constants_;
  std::vector<Truth> qubits_;
  std::vector<std::vector<Toggle>> toggles_;
};

enum class Sought : std::uint8_t { fault, solution };

/// Gives a formula for each oracle of the kind and each index, which says that the circuit is wrong
/// there or flags it.
template <class Truth>
std::vector<Truth> conditions(OracleKind kind, const Letters<Truth>& letters, Sought sought) {
  std::vector<Character> alphabet(std::size_t{1} << letters.width);
  std::iota(alphabet.begin(), alphabet.end(), 0);
  const auto encoding = detail::Encoding::of_alphabet(alphabet);
  // The builder sees these zeros, but says which of its constants stand for them.
  const auto n = static_cast<std::size_t>(letters.n);
  std::vector<Character> tape(2 * n);
  std::ranges::copy(letters.fixed_t, tape.begin() + letters.n);
  Int t_needs = std::ssize(letters.fixed_t);
  while (t_needs > 0 && tape[n + static_cast<std::size_t>(t_needs) - 1] == 0) --t_needs;
  const std::span s = std::span(tape).first(n);
  const std::span t = std::span(tape).last(n);
  detail::WorstCase costing;
  detail::Machine m(costing, {});
  std::vector<Truth> found;
  each_oracle(kind, Text(m, s), Text::known(m, t, n), Text(m, t), t_needs,
              [&](Int size, const auto& wired, const auto& predicate) {
                detail::Builder builder(size, detail::index_qubits(size), encoding);
                const Wire holds = wired(Superposed{&builder});
                std::vector<Truth> constants;
                for (const auto& [value, of, bit] : builder.constants()) {
                  const bool open =
                      !std::less()(of, tape.data()) && std::less()(of, tape.data() + tape.size());
                  constants.push_back(open ? letters.bit(of - tape.data(), bit) : Truth(value));
                }
                const detail::Predicate circuit = builder.symbolic(holds);
                for (Int i = 0; i < size; ++i) {
                  const BasisState<Truth> state(constants, circuit, i);
                  const Truth right =
                      state.restored && spec::iff(state.flagged, predicate(letters, i));
                  found.push_back(sought == Sought::fault ? !right : state.flagged);
                }
              });
  return found;
}

/// The solver's model, replayed on plain values.
Example replayed(const Solver& solver, OracleKind kind, const Letters<Formula>& open,
                 Sought sought) {
  const Int n = open.n;
  Letters<bool> plain{n, open.width, {}, open.fixed_t};
  for (const Formula bit : open.bits) plain.bits.push_back(solver.value(bit) == 1);
  if (std::ranges::none_of(conditions(kind, plain, sought), std::identity()))
    throw Undecided("Z3's model does not replay");
  std::array<std::vector<Int>, 2> strings;
  for (Int place = 0; place < 2 * n; ++place) strings[place < n ? 0 : 1].push_back(plain.at(place));
  return Example{{"length", n}, {"s", strings[0]}, {"t", strings[1]}};
}

/// Strings of this length on which a condition holds. One query for them all is far slower.
std::optional<Example> find(OracleKind kind, Int n, unsigned width, Sought sought) {
  // The comparator of blocks works on its threshold classically, so it is tried with each.
  detail::AllChoices thresholds;
  do {
    Letters<Formula> open{n, width, {}};
    for (Int k = 0; k < (kind == OracleKind::block ? n : 2 * n) * width; ++k)
      open.bits.emplace_back(variable(fmt::format("bit{}", k), Sort::truth));
    while (std::ssize(open.bits) < 2 * n * width) {
      open.fixed_t.push_back(static_cast<Character>(thresholds.below(std::size_t{1} << width)));
      for (unsigned k = 0; k < width; ++k)
        open.bits.emplace_back((open.fixed_t.back() >> k) % 2 == 1);
    }
    for (const Formula condition : conditions(kind, open, sought)) {
      if (same(condition, Formula(false))) continue;
      Solver solver;
      solver.add(condition);
      if (solver.satisfiable_on_record()) return replayed(solver, kind, open, sought);
    }
  } while (thresholds.advance());
  return std::nullopt;
}

}  // namespace

Checks circuit_checks(OracleKind kind) {
  return {.witness =
              [=](Int n) {
                const std::optional<Example> witness = find(kind, n, 1, Sought::solution);
                return VacuityCheck{witness ? "" : "the circuit flags no index", witness};
              },
          .length =
              [=](Int n, const std::string& /*dropped*/) {
                // The widest code holds every order of the two strings' letters. It has too many
                // thresholds for blocks.
                LengthResult result;
                for (const unsigned width : std::set{1U, 2U, detail::index_qubits(2 * n)}) {
                  if (!result.counterexample && (kind != OracleKind::block || width <= 2))
                    result.counterexample = find(kind, n, width, Sought::fault);
                }
                return result;
              }};
}

}  // namespace lmsr::verify::shipped
