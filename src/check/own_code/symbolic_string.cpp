#include "lmsr/detail/symbolic_string.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "check/own_code/sandbox.hpp"

namespace lmsr::detail {

SymbolicString::SymbolicString(const Characters& characters) {
  move_to_buffer(characters.size());
  splice(0, 0, characters);
}

std::size_t SymbolicString::below(size_type end, size_type i) {
  if (i >= end) throw std::out_of_range(fmt::format("position {} is out of range", i));
  return i;
}

SymbolicCharacter& SymbolicString::character(size_type i) const {
  symbolic_work(1);
  if (i != size()) require_in_range(static_cast<difference_type>(i), size());
  return buffer_->characters[i];
}

SymbolicString::Characters SymbolicString::part(size_type from, size_type count) const {
  const value_type* const first = data() + below(size() + 1, from);
  return {first, first + std::min(count, size() - from)};
}

int SymbolicString::difference(const SymbolicString& other) const {
  for (size_type i = 0; i < std::min(size(), other.size()); ++i) {
    const std::uint8_t a = (*this)[i].byte;
    const std::uint8_t b = other[i].byte;
    // The sign is the path's. On a real string, so is the size that the C library would give.
    if (symbolic_less(a, b, Signedness::of_string)) return -verify::distance_between(a, b);
    if (symbolic_less(b, a, Signedness::of_string)) return verify::distance_between(a, b);
  }
  return static_cast<int>(size()) - static_cast<int>(other.size());
}

int SymbolicString::compare(const SymbolicString& other) const {
  verify::note(&verify::ObservedOperations::calls_compare);
  return difference(other);
}

void SymbolicString::move_to_buffer(size_type room) {
  symbolic_work(1 + room / 64);
  auto moved =
      std::make_unique<SymbolicBuffer>(SymbolicBuffer{buffer_ ? part(0, npos) : Characters()});
  moved->size = moved->characters.size();
  moved->characters.resize(room + 1, value_type(0));
  buffer_.reset(moved.release());
}

void SymbolicString::forget() {
  buffer_.reset();
  move_to_buffer(0);
}

SymbolicString& SymbolicString::splice(size_type from, size_type count, const Characters& with) {
  count = std::min(count, size() - below(size() + 1, from));
  symbolic_work(with.size());
  const Characters tail = part(from + count, npos);
  const size_type grown = size() - count + with.size();
  reserve(grown);
  *std::ranges::copy(tail, std::ranges::copy(with, data() + from).out).out = value_type(0);
  buffer_->size = grown;
  return *this;
}

SymbolicString::iterator SymbolicString::splice(const_iterator first, const_iterator last,
                                                const Characters& with) {
  const difference_type from = first - std::as_const(*this).begin();
  const difference_type count = last - first;
  require_in_range(from, size() + 1);
  require_in_range(count, size() + 1 - static_cast<size_type>(from));
  return splice(static_cast<size_type>(from), static_cast<size_type>(count), with).begin() + from;
}

}  // namespace lmsr::detail
