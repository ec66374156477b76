#include "quantum/circuits/builder.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <ranges>
#include <stdexcept>

#include "quantum/circuits/threshold.hpp"

namespace lmsr::detail {

Encoding Encoding::of_alphabet(std::vector<Character> letters) {
  std::ranges::sort(letters);
  letters.erase(std::ranges::unique(letters).begin(), letters.end());
  Encoding encoding;
  encoding.bits_ = index_qubits(letters.size());
  encoding.alphabet_ = std::move(letters);
  return encoding;
}

Encoding Encoding::of_integers(std::span<const Character> values) {
  std::uint64_t magnitudes = 0;
  for (const Character c : values) magnitudes |= static_cast<std::uint64_t>(c < 0 ? ~c : c);
  Encoding encoding;
  encoding.bits_ = static_cast<unsigned>(64 - std::countl_zero(magnitudes));
  if (std::ranges::any_of(values, [](Character c) { return c < 0; })) {
    encoding.bias_ = std::uint64_t{1} << encoding.bits_++;
  }
  encoding.bits_ = std::max(encoding.bits_, 1U);
  return encoding;
}

std::uint64_t Encoding::operator()(Character c) const {
  if (alphabet_.empty()) return static_cast<std::uint64_t>(c) + bias_;
  const auto found = std::ranges::lower_bound(alphabet_, c);
  if (found == alphabet_.end() || *found != c) throw std::logic_error("a letter has no code");
  return static_cast<std::uint64_t>(found - alphabet_.begin());
}

Builder::Builder(Index size, Qubit measured, const Encoding& encoding)
    : size_(size.count()), encoding_(&encoding), held_(measured) {
  built_.qubits = measured;
}

Register Builder::index() {
  Bits bits;
  for (Qubit q = index_qubits(size_); q > 0; --q) bits.push_back({q});
  return keep(std::move(bits), 1);
}

Register Builder::number(Index value) {
  Bits bits;
  for (Qubit q = index_qubits(size_); q-- > 0;)
    bits.push_back(constant_bit({(value.count() >> q) % 2 == 1}));
  return keep(std::move(bits), 1);
}

Register Builder::first_letters(const Table& table, Index letters) {
  return keep(letters_at(table, 0, letters), letters);
}

Register Builder::look_up(const Table& table, Index stride, Index letters) {
  if (!table.paid) built_.look_ups += letters.real();
  return keep(load(Bits(registers_[index().id]), size_, letters.count() * encoding_->bits(),
                   [&](std::size_t i) { return letters_at(table, stride * i, letters); }),
              letters);
}

Builder::Bits Builder::load(const Bits& address, std::size_t entries, std::size_t width,
                            FunctionRef<Bits(std::size_t)> entry) {
  Bits word(width);
  for (Control& bit : word) bit = {fresh()};
  select(always, address, 0, entries, [&](Control active, std::size_t i) {
    const Bits bits = entry(i);
    for (std::size_t k = 0; k < width; ++k)
      built_.gates.push_back({word[k].qubit, active, bits[k]});
  });
  return word;
}

// Unary iteration (Babbush and others, arXiv:1805.03662). It calls entry(c, i) for the values from
// `first` that the address can spell, where c holds exactly at value i. Those from `end` on have no
// amplitude.
void Builder::select(Control active, std::span<const Control> address, std::size_t first,
                     std::size_t end, FunctionRef<void(Control, std::size_t)> entry) {
  if (address.empty()) return entry(active, first);
  const Control high = address.front();
  const std::span<const Control> rest = address.subspan(1);
  const std::size_t middle = first + (std::size_t{1} << rest.size());
  if (middle >= end) return select(active, rest, first, end, entry);
  if (active.qubit == 0) {
    select(!high, rest, first, end, entry);
    return select(high, rest, middle, end, entry);
  }
  const Qubit half = fresh();
  built_.gates.push_back({half, active, !high});
  select({half}, rest, first, end, entry);
  built_.gates.push_back({half, active});
  select({half}, rest, middle, end, entry);
  built_.gates.push_back({half, active, high});
  --held_;
}

Control Builder::conjunction(Control a, Control b) {
  const Qubit result = fresh();
  built_.gates.push_back({result, a, b});
  return {result};
}

Wire Builder::both(Wire a, Wire b) { return wire(conjunction(control(a), control(b))); }

Wire Builder::differ(Register a, Register b) {
  std::optional<Wire> equal;
  for (std::size_t k = 0; k < registers_[a.id].size(); ++k) {
    const Control x = registers_[a.id][k];
    const Control y = registers_[b.id][k];
    Control unequal{x.qubit, y.flip};
    if (y.qubit != 0) {
      unequal = {fresh()};
      built_.gates.push_back({unequal.qubit, x});
      built_.gates.push_back({unequal.qubit, y});
    }
    equal = equal ? both(*equal, !wire(unequal)) : !wire(unequal);
  }
  return !*equal;
}

// The comparison goes from the last bit up. A 0 in the constant gives less = !x && less, and a 1
// gives less = !(x && !less).
Control Builder::less(std::span<const Control> a, std::span<const Control> constant) {
  Control so_far = a.size() > constant.size() ? always : !always;
  for (std::size_t k = std::min(a.size(), constant.size()); k-- > 0;) {
    const std::uint32_t c = constant[k].flip;
    const Qubit next = fresh();
    built_.gates.push_back({next, !Control{a[k].qubit, c}, {so_far.qubit, so_far.flip ^ c}});
    built_.gates.push_back({next, constant[k]});
    so_far = {next};
  }
  return so_far;
}

Wire Builder::precedes(Register a, Register constant) {
  return wire(less(registers_[a.id], registers_[constant.id]));
}

// The least suffix precedes the constant exactly if some suffix does, which one pass with a counter
// finds: less |= c < e[q]; q = c == e[q] ? q + 1 : 0. The claims `counter-rule` and
// `counter-threshold` prove that.
Wire Builder::precedes(LeastSuffix a, Register constant) {
  const unsigned bits = encoding_->bits();
  const Bits text = registers_[a.of.id];
  std::vector<std::uint64_t> u(constant.letters.count());
  for (std::size_t k = 0; k < u.size() * bits; ++k)
    u[k / bits] = 2 * u[k / bits] + (constants_[registers_[constant.id][k].flip / 2].value ? 1 : 0);
  const std::vector<ThresholdLetter> e =
      counter_threshold(u, a.length.count(), a.of.letters.count());
  const auto entry = [&](std::size_t q) {
    Bits spelt{e[q] ? !always : always};
    for (unsigned bit = bits; bit-- > 0;)
      spelt.push_back((e[q].value_or(0) >> bit) % 2 == 1 ? always : !always);
    return spelt;
  };

  Bits q(index_qubits(e.size()));
  for (Control& bit : q) bit = {fresh()};
  Control none = !Control{fresh()};
  for (std::size_t i = 0; i < e.size(); ++i) {
    const Bits expected = load(q, i + 1, bits + 1, entry);
    const auto [is_less, is_equal] =
        compare_in_place(std::span(text).subspan(i * bits, bits), std::span(expected).subspan(1));
    none = conjunction(conjunction(none, !is_less), !expected.front());
    q = next_or_zero(q, is_equal);
  }
  return wire(!none);
}

std::pair<Control, Control> Builder::compare_in_place(std::span<const Control> a,
                                                      std::span<const Control> b) {
  Control is_less;
  Control is_equal;
  for (std::size_t k = a.size(); k-- > 0;) {
    const bool is_lowest = k + 1 == a.size();
    built_.gates.push_back({b[k].qubit, a[k]});
    const Control decided = conjunction(b[k], !a[k]);
    if (!is_lowest) built_.gates.push_back({decided.qubit, !b[k], is_less});
    is_less = decided;
    is_equal = is_lowest ? !b[k] : conjunction(is_equal, !b[k]);
  }
  return {is_less, is_equal};
}

Builder::Bits Builder::next_or_zero(const Bits& number, Control goes_on) {
  Bits next(number.size());
  Control carry = goes_on;
  for (std::size_t k = number.size(); k-- > 0;) {
    next[k] = conjunction(goes_on, number[k]);
    built_.gates.push_back({next[k].qubit, carry});
    if (k > 0) carry = conjunction(carry, number[k]);
  }
  return next;
}

Wire Builder::wire(Control control) {
  wires_.push_back(control);
  return {this, wires_.size() - 1};
}

Predicate Builder::symbolic(Wire holds) const {
  Predicate predicate = built_;
  predicate.holds = control(holds);
  return predicate;
}

Predicate Builder::finished(Wire holds) && {
  const auto filled = [&](Control c) {
    return Control{c.qubit, c.flip % 2 ^ (constants_[c.flip / 2].value ? 1U : 0U)};
  };
  for (Gate& gate : built_.gates) gate = {gate.target, filled(gate.a), filled(gate.b)};
  const auto never = [](Control c) { return c.qubit == 0 && c.flip == 0; };
  std::erase_if(built_.gates, [&](const Gate& gate) { return never(gate.a) || never(gate.b); });
  built_.holds = filled(control(holds));
  return std::move(built_);
}

Qubit Builder::fresh() {
  built_.qubits = std::max(built_.qubits, ++held_);
  return held_;
}

Register Builder::keep(Bits bits, Index letters) {
  registers_.push_back(std::move(bits));
  return {this, registers_.size() - 1, letters};
}

Control Builder::control(Wire wire) const {
  return wire.negated ? !wires_[wire.id] : wires_[wire.id];
}

Control Builder::constant_bit(Constant constant) {
  constants_.push_back(constant);
  return {0, 2 * static_cast<std::uint32_t>(constants_.size() - 1)};
}

Builder::Bits Builder::letters_at(const Table& table, Index from, Index letters) {
  Bits bits;
  for (Index k = 0; k < letters; ++k) {
    const Character& letter = table.tape[((table.start + from + k) % table.tape.size()).count()];
    const std::uint64_t code = (*encoding_)(letter);
    for (unsigned bit = encoding_->bits(); bit-- > 0;) {
      bits.push_back(constant_bit({(code >> bit) % 2 == 1, &letter, bit}));
    }
  }
  return bits;
}

namespace {

/// Whether the measured qubits hold this number. It takes the measured - 1 qubits above them.
Predicate equals(std::size_t number, Qubit measured) {
  const auto agrees = [&](Qubit q) {
    return (number >> (q - 1)) % 2 == 1 ? Control{q} : !Control{q};
  };
  Predicate all{.gates = {}, .holds = agrees(1), .qubits = measured};
  for (Qubit q = 2; q <= measured; ++q) {
    all.gates.push_back({++all.qubits, all.holds, agrees(q)});
    all.holds = {all.qubits};
  }
  return all;
}

}  // namespace

SearchCircuit search_circuit(const Oracle& oracle, const Pass& pass, const Encoding& encoding) {
  const Qubit measured = index_qubits(oracle.size()) + (damped(pass) ? 1 : 0);
  std::vector<Turn> start = uniform_state(oracle.size().count());

  Builder solution(oracle.size(), measured, encoding);
  Wire flagged = oracle.wired({&solution});
  if (damped(pass)) {
    start.push_back({measured, 2 * std::asin(std::sqrt(pass.parameter))});
    flagged = flagged && solution.wire({measured});
  }
  return {measured, std::move(start), std::move(solution).finished(flagged), equals(0, measured),
          pass};
}

SearchCircuit grover_circuit(std::size_t size, std::span<const std::size_t> marked,
                             std::size_t iterations) {
  const Qubit measured = index_qubits(size);
  const Qubit flag = 2 * measured;
  Predicate is_marked{.gates = {}, .holds = {flag}, .qubits = flag};
  for (const std::size_t index : marked) {
    const Predicate is_it = equals(index, measured);
    is_marked.gates.insert(is_marked.gates.end(), is_it.gates.begin(), is_it.gates.end());
    is_marked.gates.push_back({flag, is_it.holds});
    is_marked.gates.insert(is_marked.gates.end(), is_it.gates.rbegin(), is_it.gates.rend());
  }
  return {measured,
          uniform_state(size),
          std::move(is_marked),
          equals(0, measured),
          {.iterations = static_cast<double>(iterations)}};
}

}  // namespace lmsr::detail
