#pragma once

#include <vector>

#include "quantum/circuits/circuit.hpp"
#include "quantum/machine/oracle.hpp"
#include "utility/function_ref.hpp"

namespace lmsr::detail {

/// How characters become bits, in a way that keeps their order.
class Encoding {
 public:
  /// Encodes a letter as its rank among these letters.
  static Encoding of_alphabet(std::vector<Character> letters);
  /// Encodes a value in as many bits as the values need. A rank would give away the least of them.
  static Encoding of_integers(std::span<const Character> values);

  [[nodiscard]] unsigned bits() const { return bits_; }
  [[nodiscard]] std::uint64_t operator()(Character c) const;

 private:
  unsigned bits_ = 1;
  std::vector<Character> alphabet_;
  std::uint64_t bias_ = 0;
};

/// Lays out an oracle's gates. They depend on sizes alone: characters enter only as constants that
/// flip controls. So Z3 can check one circuit for all tables. The exception is the threshold of a
/// LeastSuffix, which is worked on classically first.
class Builder final : public Wiring {
 public:
  struct Constant {
    bool value = false;
    /// If the bit is part of a character's code, `of` points to that character and `bit` is the
    /// bit's position in the code.
    const Character* of = nullptr;
    unsigned bit = 0;
  };

  /// Starts the circuit of a predicate on an index below `size`. Its ancillas lie above the
  /// `measured` qubits.
  Builder(Index size, Qubit measured, const Encoding& encoding);

  Register index() override;
  Register look_up(const Table& table, Index stride, Index letters) override;
  Register number(Index value) override;
  Register first_letters(const Table& table, Index letters) override;
  Wire both(Wire a, Wire b) override;
  Wire differ(Register a, Register b) override;
  Wire precedes(Register a, Register constant) override;
  Wire precedes(LeastSuffix a, Register constant) override;

  Wire wire(Control control);
  /// The gates so far, with the constants still open.
  [[nodiscard]] Predicate symbolic(Wire holds) const;
  [[nodiscard]] std::span<const Constant> constants() const { return constants_; }
  /// The finished predicate, with the values of its look-ups filled in.
  [[nodiscard]] Predicate finished(Wire holds) &&;

 private:
  /// The bits of a number, with the most significant first.
  using Bits = std::vector<Control>;

  Qubit fresh();
  Register keep(Bits bits, Index letters);
  [[nodiscard]] Control control(Wire wire) const;
  Control constant_bit(Constant constant);
  Bits letters_at(const Table& table, Index from, Index letters);
  /// New qubits that hold the entry at an address below `entries`.
  Bits load(const Bits& address, std::size_t entries, std::size_t width,
            FunctionRef<Bits(std::size_t)> entry);
  void select(Control active, std::span<const Control> address, std::size_t first, std::size_t end,
              FunctionRef<void(Control, std::size_t)> entry);
  Control conjunction(Control a, Control b);
  /// Whether a < b, and whether a = b. The bits of b then say where the two differ.
  std::pair<Control, Control> compare_in_place(std::span<const Control> a,
                                               std::span<const Control> b);
  Bits next_or_zero(const Bits& number, Control goes_on);
  Control less(std::span<const Control> a, std::span<const Control> constant);

  std::size_t size_;
  const Encoding* encoding_;
  Predicate built_;
  /// The highest qubit that holds something. Those above it are 0.
  Qubit held_;
  std::vector<Constant> constants_{1};
  std::vector<Bits> registers_;
  std::vector<Control> wires_;
};

/// One attempt of a search on an exact oracle. Throws NestedSearch if that has no circuit.
SearchCircuit search_circuit(const Oracle& oracle, const Pass& pass, const Encoding& encoding);

/// Grover's search for distinct indices that are known, and so need no table.
SearchCircuit grover_circuit(std::size_t size, std::span<const std::size_t> marked,
                             std::size_t iterations);

}  // namespace lmsr::detail
