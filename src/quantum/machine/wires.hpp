// The values inside an oracle's circuit. An oracle whose index is `auto` is written once: given an
// Index it computes a bool, and given a Superposed index the same text lays out gates.
#pragma once

#include <cstdint>
#include <span>

#include "quantum/machine/index.hpp"

namespace lmsr::detail {

using Character = std::int64_t;

class Wiring;

/// The index of a search.
struct Superposed {
  Wiring* wiring;
};

/// The position stride * index + offset.
struct Address {
  Address(Superposed index) : wiring(index.wiring) {}  // NOLINT(*-explicit-*)

  Wiring* wiring;
  Index stride = 1;
  Index offset = 0;
};

/// A truth value.
struct Wire {
  Wiring* wiring;
  std::size_t id;
  bool negated = false;
};

/// Some letters, or one number. Only its maker knows what `id` means, so no algorithm can read it.
struct Register {
  Wiring* wiring;
  std::size_t id;
  Index letters = 1;
};

/// The least of a register's suffixes, each cut to `length`.
struct LeastSuffix {
  Register of;
  Index length;
};

/// The characters from `start` on, around the tape.
struct Table {
  std::span<const Character> tape;
  Index start;
  /// The algorithm knows them, so a look-up is no query.
  bool paid = false;
};

/// What oracles' circuits are made of. src/quantum/circuits/ builds these parts, and counts them.
class Wiring {
 public:
  virtual ~Wiring() = default;

  virtual Register index() = 0;
  /// The letters from position stride * index of the table.
  virtual Register look_up(const Table& table, Index stride, Index letters) = 0;
  // Constants.
  virtual Register number(Index value) = 0;
  virtual Register first_letters(const Table& table, Index letters) = 0;

  virtual Wire both(Wire a, Wire b) = 0;
  virtual Wire differ(Register a, Register b) = 0;
  /// The wire that says whether `a` comes before `constant`, if an end counts as greater than any
  /// character.
  virtual Wire precedes(Register a, Register constant) = 0;
  virtual Wire precedes(LeastSuffix a, Register constant) = 0;
};

inline Address operator*(Address a, Index factor) {
  a.stride = a.stride * factor;
  a.offset = a.offset * factor;
  return a;
}
inline Address operator+(Address a, Index offset) {
  a.offset = a.offset + offset;
  return a;
}

inline Wire operator!(Wire a) { return {a.wiring, a.id, !a.negated}; }
inline Wire operator&&(Wire a, Wire b) { return a.wiring->both(a, b); }
inline Wire operator||(Wire a, Wire b) { return !(!a && !b); }

inline Wire operator!=(Register a, Register b) { return a.wiring->differ(a, b); }
inline Wire operator!=(Register a, Character c) {
  return a != a.wiring->first_letters({.tape = {&c, 1}, .start = 0}, 1);
}
inline Wire operator!=(Superposed i, Index j) { return i.wiring->index() != i.wiring->number(j); }
inline Wire operator<(Superposed i, Index j) {
  return i.wiring->precedes(i.wiring->index(), i.wiring->number(j));
}

inline LeastSuffix least_suffix(Register of, Index length) { return {of, length}; }

}  // namespace lmsr::detail
