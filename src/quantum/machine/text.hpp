#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "quantum/machine/machine.hpp"

namespace lmsr::detail {

using Character = std::int64_t;

/// The counting oracle: a string, or a substring of one, whose every read costs a query.
/// Indices wrap around the whole string, as in the paper.
class Text {
 public:
  /// The characters must outlive the text.
  Text(Machine& m, std::span<const Character> characters)
      : machine_(&m), tape_(characters), size_(characters.size()) {}
  /// A string of which only the length is known, for costing.
  static Text of_length(Machine& m, Index length) { return Text(m, {}).substring(0, length); }

  [[nodiscard]] Index size() const { return size_; }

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
    machine_->pay_reads(size_.real());
    Text copy = *this;
    copy.from_ = start_;
    copy.to_ = start_ + size_;
    return copy;
  }

  /// Every character, paid for. When costing, there is nothing to return.
  [[nodiscard]] std::vector<Character> read_all() const {
    std::vector<Character> characters;
    if (!machine_->pay_reads(size_.real())) return characters;
    characters.reserve(size_.count());
    for (Index i = 0; i < size_; ++i) characters.push_back(tape_[position(i)]);
    return characters;
  }

 private:
  friend class MismatchFinder;

  [[nodiscard]] std::size_t position(Index i) const {
    const Index at = start_ + i;
    return (at >= 0 && at.count() < tape_.size() ? at : at % tape_.size()).count();
  }

  Machine* machine_;
  std::span<const Character> tape_;
  Index start_;
  Index size_;
  // The positions [from_, to_) have been paid for.
  Index from_;
  Index to_;
};

}  // namespace lmsr::detail
