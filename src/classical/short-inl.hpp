// The logic for strings of 9 to 512 bytes, on which a scan spends its time on mispredicted
// branches. fast.cpp includes it for each instruction set, after the primitives of keys-inl.hpp. A
// start's *key* is its first few characters, so the answer is among the starts with the least key.
// Checked: this text is proved for every length, given the primitives' contracts
// (`lmsr verify vector-scan-code`).

/// From this length on, it pays to find the least four characters first.
constexpr std::size_t worth_sifting = 72;

template <class Lanes>
HWY_INLINE Outermost among_all(const Lanes& s) {
  const std::size_t n = s.size();
  auto keys = keys_by_eight(s);
  for (std::size_t from = 0; from + 16 < n; from += 8)
    keys.take_eight(from, s.straight_word(from), s.straight_word(from + 8));
  const std::size_t tail = std::max<std::size_t>(n, 16) - 16;
  keys.take_eight(tail, s.straight_word(tail), s.wrapped_word(tail + 16 - n));
  keys.take_eight(n - 8, s.straight_word(n - 8), s.straight_word(0));
  return keys.outermost();
}

/// Only the starts that have the least four characters count, and the three at which four wrap.
template <class Lanes>
HWY_INLINE Outermost among_sifted(const Lanes& s) {
  const std::size_t last = s.size() - 3 - 64;
  const auto least = least_four(s);
  auto keys = keys_by_one(s);
  for (std::size_t from = 0; from < last; from += 64) keys.take_among_64(s, from, least);
  keys.take_among_64(s, last, least);
  keys.take(last + 64, s.wrapped_word(5));
  keys.take(last + 65, s.wrapped_word(6));
  keys.take(last + 66, s.wrapped_word(7));
  return keys.outermost();
}

/// The least rotation of more than eight bytes.
template <class Lanes>
HWY_INLINE std::size_t scan_bytes(const Lanes& s) {
  if (s.size() > 512 || starts_with_a_repeat(s)) return scan_from(s, 0);
  const Outermost starts = s.size() < worth_sifting ? among_all(s) : among_sifted(s);
  return starts.first == starts.last ? starts.first : scan_from(s, starts.first);
}
