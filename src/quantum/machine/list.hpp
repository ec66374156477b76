#pragma once

#include <initializer_list>
#include <utility>
#include <vector>

#include "quantum/machine/index.hpp"

namespace lmsr::detail {

/// A classical list. Costing runs one round of a loop for all, so there a list lacks most of its
/// entries, and those read as 0.
template <class T>
class List {
 public:
  List() = default;
  List(std::initializer_list<T> entries) : entries_(entries) {}
  List(std::vector<T> entries) : entries_(std::move(entries)) {}  // NOLINT(*-explicit-*)

  [[nodiscard]] Index size() const { return entries_.size(); }
  T operator[](Index i) const { return i < size() ? entries_[i.count()] : T(); }
  /// Throws if the entry is missing.
  [[nodiscard]] T at(Index i) const { return entries_.at(i.count()); }
  void push_back(T entry) { entries_.push_back(entry); }

 private:
  std::vector<T> entries_;
};

}  // namespace lmsr::detail
