// One step of comparing many starts with a limit, from the last character to the first. Included
// inside a namespace that has `hn`: by fast.cpp for each instruction set, and by the claim
// `vector-filter` for Z3.

/// For narrow lanes, a digit of the long subtraction limit - digit. The borrow becomes 1 only if
/// the digits so far exceed the limit's. Saturation can lose a borrow.
template <class Vector>
[[gnu::always_inline]] inline Vector next_borrow(Vector digit, Vector borrow, Vector limit,
                                                 Vector one) {
  return hn::Min(hn::SaturatedSub(hn::SaturatedAdd(digit, borrow), limit), one);
}

/// The filter's step for wide lanes, which cannot saturate. A lane stays kept unless its digits so
/// far exceed the limit's.
template <class Vector, class Mask>
[[gnu::always_inline]] inline Mask still_kept(Vector digit, Mask kept, Vector limit, Vector one) {
  return hn::Lt(digit, hn::IfThenElse(kept, hn::Add(limit, one), limit));
}

/// Whether still_kept may take this limit. Its sum would wrap at the lane's greatest value.
template <class Lane>
[[gnu::always_inline]] inline auto has_successor(Lane limit, Lane greatest) {
  return limit < greatest;
}
