// What a stand-in for a character allows, for lmsr::verify and for `lmsr check --exhaustive` alike:
// it can be copied and compared, and nothing else. This header needs only C++17.
#pragma once

#if __cplusplus >= 202002L
#include <compare>
#endif

namespace lmsr::detail {

/// Every comparison goes through Character::is_less(a, b, for_order). The last argument is false if
/// the call only serves a test of equality.
template <class Character>
struct ComparedOnly {  // NOLINT(bugprone-crtp-constructor-accessibility): a stand-in must be
                       // trivial.
  friend bool operator<(Character a, Character b) { return Character::is_less(a, b, true); }
  friend bool operator>(Character a, Character b) { return b < a; }
  friend bool operator<=(Character a, Character b) { return !(b < a); }
  friend bool operator>=(Character a, Character b) { return !(a < b); }
  friend bool operator==(Character a, Character b) {
    return !Character::is_less(b, a, false) && !Character::is_less(a, b, false);
  }
  friend bool operator!=(Character a, Character b) { return !(a == b); }
#if __cplusplus >= 202002L
  friend std::strong_ordering operator<=>(Character a, Character b) {
    if (a < b) return std::strong_ordering::less;
    return b < a ? std::strong_ordering::greater : std::strong_ordering::equal;
  }
#endif
};

}  // namespace lmsr::detail
