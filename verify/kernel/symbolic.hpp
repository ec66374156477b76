// The types with which the shipped templates run when they are proved. code.cpp says how.
#pragma once

#include <compare>

#include "verify/logic/term.hpp"

namespace lmsr::verify::symbolic {

/// Stands for std::size_t. Comparing two forks the path, and arithmetic must not wrap.
class Index {
 public:
  Index(int value) : Index(Term(value)) {}  // NOLINT(*-explicit-*)
  explicit Index(Term initial);
  Index(const Index& other) : Index(other.term) {}
  Index& operator=(const Index&) = default;
  ~Index();

  friend Index operator+(const Index& a, const Index& b) { return unwrapped(a.term + b.term); }
  friend Index operator-(const Index& a, const Index& b) { return unwrapped(a.term - b.term); }
  friend Index operator*(const Index& a, const Index& b) { return unwrapped(a.term * b.term); }
  friend Index operator%(const Index& a, const Index& b);
  Index& operator+=(const Index& other) { return *this = *this + other; }
  Index& operator++() { return *this += 1; }
  friend bool operator<(const Index& a, const Index& b);
  friend bool operator==(const Index& a, const Index& b);
  friend bool operator>(const Index& a, const Index& b) { return b < a; }
  friend bool operator<=(const Index& a, const Index& b) { return !(b < a); }
  friend bool operator>=(const Index& a, const Index& b) { return !(a < b); }

  /// A cut forgets even the value of a constant.
  mutable Term term;

 private:
  static Index unwrapped(Term value);
};

/// Stands for a vector of them. Every subscript must be in range.
struct Table {
  struct Entry {
    Table* table;
    Index i;

    // NOLINTNEXTLINE(*-explicit-*)
    operator Index() const { return Index(select(table->entries.term, i.term)); }
    void operator=(const Index& value) const;  // NOLINT(*-assign-*)
    void operator=(const Entry&) = delete;
  };

  Table() : Table(0, 0) {}
  Table(const Index& count, const Index& value) : size(count), entries(filled(value.term)) {}

  Entry operator[](const Index& i);
  void push_back(const Index& value);

  Index size;
  Index entries;
};

/// Stands for an iterator at the string's start. Every read must be in the string.
struct Reader {
  using difference_type = Index;
  Term operator*() const { return (*this)[0]; }
  Term operator[](const Index& i) const;
};

/// Orders two characters, and counts.
struct Comparator {
  bool operator()(Term a, Term b) const;
};

/// Runs Ring::compare, as a cut.
std::weak_ordering watch(const Index& i, const Index& j,
                         const std::function<std::weak_ordering()>& compare);

// The shipped functions on the string s of length n (shipped.cpp).
Index two_pointer();
Index booth();
Index duval();
Table lyndon_starts();

}  // namespace lmsr::verify::symbolic
