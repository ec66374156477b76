// The vector scan's primitives, for each instruction set. Their contracts are in
// verify/trusted/code/library/lanes.cpp, and the fuzzer `lanes` holds them to those.

/// Bit k is lane k.
template <class Tag>
HWY_INLINE std::uint64_t bits_of(Tag d, hn::Mask<Tag> mask) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(d, mask, bytes.data());
  // A load that is wider than the store would stall.
  hwy::UnsignedFromSize<std::bit_ceil((hn::MaxLanes(Tag()) + 7) / 8)> low = 0;
  std::memcpy(&low, bytes.data(), sizeof low);
  if constexpr (std::endian::native == std::endian::little) return low;
  return with_bytes_reversed(std::bit_cast<std::uint64_t>(bytes));
}

/// The masks test(0), test(lanes) and so on, for 64 lanes in all.
template <class Tag>
HWY_INLINE std::uint64_t bits_of_64(Tag d, const auto& test) {
  std::uint64_t bits = 0;
  for (std::size_t at = 0; at < 64; at += hn::Lanes(d)) bits |= bits_of(d, test(at)) << at;
  return bits;
}

inline std::size_t lowest_bit(std::uint64_t bits) {
  return static_cast<std::size_t>(std::countr_zero(bits));
}

/// How many of the first `limit` bytes of a and b agree.
std::size_t common_bytes(const std::uint8_t* a, const std::uint8_t* b, std::size_t limit) {
  const hn::CappedTag<std::uint8_t, 64> d;
  const std::size_t lanes = hn::Lanes(d);
  const auto difference = [&](std::size_t at) HWY_ATTR {
    return hn::Xor(hn::LoadU(d, a + at), hn::LoadU(d, b + at));
  };
  std::size_t k = 0;
  while (k + lanes <= limit) {
    const std::intptr_t lane = hn::FindFirstTrue(d, hn::Ne(difference(k), hn::Zero(d)));
    if (lane >= 0) return k + static_cast<std::size_t>(lane);
    k += lanes - std::bit_cast<std::uintptr_t>(a + k) % lanes;  // Aligns the loads from a.
    for (; k + 4 * lanes <= limit; k += 4 * lanes) {
      const auto any = hn::Or(hn::Or(difference(k), difference(k + lanes)),
                              hn::Or(difference(k + 2 * lanes), difference(k + 3 * lanes)));
      if (!hn::AllTrue(d, hn::Eq(any, hn::Zero(d)))) break;
    }
  }
  while (k + 8 <= limit && std::memcmp(a + k, b + k, 8) == 0) k += 8;
  while (k < limit && a[k] == b[k]) ++k;
  return k;
}

/// A set of starts, among the 64 * Words from `base` on.
template <std::size_t Words>
class Starts {
 public:
  Starts(std::size_t base, const std::array<std::uint64_t, Words>& bits)
      : base_(base), bits_(bits) {
    skip_empty_words();
  }
  Starts() = default;

  [[nodiscard]] HWY_INLINE bool empty() const { return bits_[0] == 0; }
  [[nodiscard]] HWY_INLINE std::size_t size() const {
    std::size_t count = 0;
    for (const std::uint64_t word : bits_) count += static_cast<std::size_t>(std::popcount(word));
    return count;
  }
  [[nodiscard]] HWY_INLINE std::size_t first() const { return base_ + lowest_bit(bits_[0]); }
  HWY_INLINE void drop_first() {
    bits_[0] &= bits_[0] - 1;
    skip_empty_words();
  }

 private:
  HWY_INLINE void skip_empty_words() {
    for (std::size_t skipped = 1; skipped < Words && bits_[0] == 0; ++skipped) {
      for (std::size_t k = 0; k < Words; ++k) bits_[k] = k + 1 < Words ? bits_[k + 1] : 0;
      base_ += 64;
    }
  }

  std::size_t base_ = 0;
  std::array<std::uint64_t, Words> bits_{};
};

/// A string of at least one word.
template <class Lane, bool Flips>
class Lanes : public Packed<Lane, Flips> {
  using Tag = hn::CappedTag<Lane, 64>;
  static constexpr std::size_t vectors_per_chunk = 4;
  static constexpr std::size_t words_per_chunk =
      (vectors_per_chunk * hn::MaxLanes(Tag()) + 63) / 64;
  static constexpr bool saturates = sizeof(Lane) <= 2;

 public:
  using Packed<Lane, Flips>::Packed;

  /// How many starts one call of `filter` covers.
  static HWY_INLINE std::size_t chunk() { return vectors_per_chunk * hn::Lanes(Tag()); }
  /// On wide lanes, a deep filter that keeps so many of them costs more than it saves.
  static HWY_INLINE bool are_too_many(std::size_t kept) {
    return sizeof(Lane) > 1 && 32 * kept >= chunk();
  }

  /// How many of the `limit` characters from a and from b agree. Neither range wraps.
  [[nodiscard]] HWY_INLINE std::size_t common_prefix(std::size_t a, std::size_t b,
                                                     std::size_t limit) const {
    if (limit < this->word_length()) {
      std::size_t k = 0;
      while (k < limit && this->raw(a + k) == this->raw(b + k)) ++k;
      return k;
    }
    return common_bytes(bytes(b), bytes(a), limit * sizeof(Lane)) / sizeof(Lane);
  }

  /// The chunk's starts, but for some whose first `depth` characters exceed those of the best
  /// start. `lmsr verify vector-filter` proves that of each lane.
  [[nodiscard]] HWY_INLINE Starts<words_per_chunk> filter(std::size_t best, std::size_t from,
                                                          std::size_t depth) const {
    const Tag d;
    const std::size_t lanes = hn::Lanes(d);
    auto a = all_kept();
    auto b = a;
    auto c = a;
    auto e = a;
#pragma GCC unroll 2
    for (std::size_t left = depth; left > 0; --left) {
      const std::size_t k = left - 1;
      if (!saturates && !has_successor((*this)[best + k], std::numeric_limits<Lane>::max())) {
        a = b = c = e = all_kept();
        continue;
      }
      const auto limit = flipped(hn::Set(d, this->raw(best + k)));
      a = step(digits(from + k), a, limit);
      b = step(digits(from + k + lanes), b, limit);
      c = step(digits(from + k + 2 * lanes), c, limit);
      e = step(digits(from + k + 3 * lanes), e, limit);
    }
    if (hn::AllFalse(d, kept_in(either(either(a, b), either(c, e))))) return {};
    std::array<std::uint64_t, words_per_chunk> kept{};
    std::size_t at = 0;
    for (const std::uint64_t bits : {bits_of(d, kept_in(a)), bits_of(d, kept_in(b)),
                                     bits_of(d, kept_in(c)), bits_of(d, kept_in(e))}) {
      kept[at / 64] |= bits << at % 64;
      at += lanes;
    }
    return {from, kept};
  }

  /// Skips starts from `from` on that exceed the best start, which is an earlier one.
  /// The best often begins with a run of one letter. A start that is as good needs a lesser letter
  /// or as long a run, and one look at each character rules both out. That pays if the run has at
  /// least `worth` characters.
  [[nodiscard]] HWY_INLINE std::size_t after_short_runs(std::size_t best, std::size_t from,
                                                        std::size_t worth) const {
    if (from + 64 > this->size()) return from;
    const Lane head = (*this)[best];
    const std::size_t run = lowest_bit(~heads_from(best, head));
    if (run < worth) return from;
    return run < 32 ? before_short_run(from, head, std::min<std::size_t>(run, 16))
                    : before_long_run(from, head, run);
  }

 private:
  [[nodiscard]] const std::uint8_t* bytes(std::size_t i) const {
    return reinterpret_cast<const std::uint8_t*>(this->address(i));
  }
  [[nodiscard]] HWY_INLINE hn::Vec<Tag> flipped(hn::Vec<Tag> raw) const {
    return hn::Xor(raw, hn::Set(Tag(), this->flip()));
  }
  [[nodiscard]] HWY_INLINE hn::Vec<Tag> digits(std::size_t i) const {
    return flipped(hn::LoadU(Tag(), this->address(i)));
  }

  /// Which of the 64 characters from i on are this one.
  [[nodiscard]] HWY_INLINE std::uint64_t heads_from(std::size_t i, Lane head) const {
    return bits_of_64(Tag(), [&](std::size_t at)
                                 HWY_ATTR { return hn::Eq(digits(i + at), hn::Set(Tag(), head)); });
  }
  [[nodiscard]] HWY_INLINE bool has_lesser(std::size_t i, Lane head) const {
    auto least = hn::Set(Tag(), head);
    for (std::size_t at = 0; at < 64; at += hn::Lanes(Tag()))
      least = hn::Min(least, digits(i + at));
    return !hn::AllTrue(Tag(), hn::Eq(least, hn::Set(Tag(), head)));
  }

  /// Skips starts that have no run of `run` <= 16 copies of `head`. Its steps overlap, so that no
  /// run lies across two.
  [[nodiscard]] HWY_INLINE std::size_t before_short_run(std::size_t from, Lane head,
                                                        std::size_t run) const {
    for (const std::size_t last = this->size() - 64; from <= last; from += 65 - run) {
      std::uint64_t runs = heads_from(from, head);
      for (std::size_t length = 1; length < 16; length *= 2)
        runs &= runs >> (std::min(2 * length, run) - std::min(length, run));
      if (runs != 0 || has_lesser(from, head)) break;
    }
    return from;
  }

  /// A run of 32 or more reaches the start or the middle of some step.
  [[nodiscard]] HWY_INLINE std::size_t before_long_run(std::size_t from, Lane head,
                                                       std::size_t run) const {
    const auto leading = [](std::uint64_t bits) {
      return static_cast<std::size_t>(std::countl_one(bits));
    };
    std::size_t open = 0;  // The run that reaches `from`.
    for (; from + 64 <= this->size(); from += 64) {
      const std::uint64_t heads = heads_from(from, head);
      const std::size_t longest =
          std::max(open + lowest_bit(~heads), leading(heads << 32) + lowest_bit(~(heads >> 32)));
      if (longest >= run || has_lesser(from, head)) break;
      open = leading(heads);
    }
    return from - open;
  }

  // The filter's state is a vector of borrows where lanes saturate, and otherwise a mask.
  static HWY_INLINE auto all_kept() {
    if constexpr (saturates)
      return hn::Zero(Tag());
    else
      return hn::Eq(hn::Zero(Tag()), hn::Zero(Tag()));
  }
  template <class State>
  static HWY_INLINE State step(hn::Vec<Tag> digit, State state, hn::Vec<Tag> limit) {
    if constexpr (saturates)
      return next_borrow(digit, state, limit, hn::Set(Tag(), 1));
    else
      return still_kept(digit, state, limit, hn::Set(Tag(), 1));
  }
  template <class State>
  static HWY_INLINE State either(State a, State b) {
    if constexpr (saturates)
      return hn::And(a, b);
    else
      return hn::Or(a, b);
  }
  template <class State>
  static HWY_INLINE hn::Mask<Tag> kept_in(State state) {
    if constexpr (saturates)
      return hn::Eq(state, hn::Zero(Tag()));
    else
      return state;
  }
};
