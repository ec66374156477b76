#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "quantum/machine/machine.hpp"

namespace lmsr::detail {

/// The counting oracle: a string, or a substring of one, whose every read costs a query.
/// Indices wrap around the whole string, as in the paper.
class Text {
 public:
  /// The characters must outlive the text.
  Text(Machine& m, std::span<const Character> characters)
      : machine_(&m), tape_(characters), size_(characters.size()) {}
  /// A string of which only the length is known, for costing.
  static Text of_length(Machine& m, Index length) { return Text(m, {}).substring(0, length); }
  /// Characters that the algorithm has worked out, and so reads for free. When costing, the span
  /// may be empty.
  static Text known(Machine& m, std::span<const Character> characters, Index size) {
    return Text(m, characters).substring(0, size).as_paid();
  }

  [[nodiscard]] Index size() const { return size_; }
  /// Where this substring starts in the text that it was taken from.
  [[nodiscard]] Index start_in(const Text& whole) const {
    return (start_ - whole.start_) % whole.size_;
  }

  Character operator[](Index i) const {
    const bool known = from_ <= start_ + i && start_ + i < to_;
    return machine_->pay_reads(known ? 0 : 1) ? tape_[position(i)] : 0;
  }

  /// U_cmp of Section 3.2, where a comparison is the unit that is counted.
  [[nodiscard]] bool less(Index i, Index j) const {
    return machine_->pay_reads(1) && tape_[position(i)] < tape_[position(j)];
  }

  [[nodiscard]] Text substring(Index from, Index length) const {
    Text part = *this;
    part.start_ = start_ + from;
    part.size_ = length;
    return part;
  }

  /// Pays for every character now, and returns a copy in which reading those is free.
  [[nodiscard]] Text memorized() const {
    pay_for_all();
    machine_->stores(size_, 0);
    return as_paid();
  }

  /// Every character, paid for. When costing, there is nothing to return.
  [[nodiscard]] std::vector<Character> read_all() const;

  /// Reads both texts whole, and compares them. An end counts as greater than any character.
  friend bool precedes(const Text& s, const Text& t);

  // The members below read the text on the wires of a circuit. A text that is compared with wires
  // must have been paid for.

  Register operator[](Address i) const { return substring(i, 1); }
  [[nodiscard]] Wire less(Superposed i, Index j) const {
    return i.wiring->precedes((*this)[i], i.wiring->first_letters(table(j), 1));
  }
  [[nodiscard]] Register substring(Address from, Index length) const {
    return from.wiring->look_up(table(from.offset), from.stride, length);
  }
  friend Wire precedes(Register s, const Text& t) {
    return s.wiring->precedes(s, t.constant(*s.wiring));
  }
  friend Wire precedes(LeastSuffix s, const Text& t) {
    return s.of.wiring->precedes(s, t.constant(*s.of.wiring));
  }

 private:
  friend class MismatchFinder;

  [[nodiscard]] std::size_t position(Index i) const {
    const Index at = start_ + i;
    return (at >= 0 && at.count() < tape_.size() ? at : at % tape_.size()).count();
  }
  [[nodiscard]] bool paid() const { return from_ <= start_ && start_ + size_ <= to_; }
  /// Says whether the characters are really there.
  // NOLINTNEXTLINE(*-nodiscard)
  bool pay_for_all() const { return machine_->pay_reads(paid() ? 0 : size_.real()); }
  [[nodiscard]] Text as_paid() const {
    Text copy = *this;
    copy.from_ = start_;
    copy.to_ = start_ + size_;
    return copy;
  }
  [[nodiscard]] Table table(Index from) const { return {tape_, start_ + from, paid()}; }
  [[nodiscard]] Register constant(Wiring& wiring) const;

  Machine* machine_;
  std::span<const Character> tape_;
  Index start_;
  Index size_;
  // The positions [from_, to_) have been paid for.
  Index from_;
  Index to_;
};

/// A text that is a whole string, and so is read around its own end.
using Input = Text;

}  // namespace lmsr::detail
