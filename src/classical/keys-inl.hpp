// The primitives for strings of 9 to 512 bytes, for each instruction set. Their contracts are in
// verify/trusted/code/library/lanes.cpp, and the fuzzer `lanes` holds them to those.

/// A start's key is its word without these last bits, whose place its number takes.
constexpr std::uint64_t number_bits = 511;

/// Whether the string's first word comes again within a few characters. Keys are then likely to
/// tie, so that finding the least one decides nothing.
HWY_INLINE bool starts_with_a_repeat(const auto& s) {
  bool repeats = s.straight_word(0) == s.straight_word(1);
  if (s.size() < 32) return repeats;
  for (std::size_t period = 2; period <= 8; ++period)
    repeats |= s.straight_word(0) == s.straight_word(period);
  return repeats;
}

/// Of the starts that were taken, the first and the last that have the least key.
struct Outermost {
  std::size_t first;
  std::size_t last;
};

class KeysByEight {
 public:
  HWY_INLINE KeysByEight() {
    for (Held* const held : {&first_, &last_})
      hn::StoreU(hn::Set(Signed(), std::numeric_limits<std::int64_t>::max()), Signed(),
                 held->data());
  }

  /// The eight starts from `from` on, given its word and the next.
  HWY_INLINE void take_eight(std::size_t from, std::uint64_t word, std::uint64_t next) {
    const Tag d;
    constexpr std::uint64_t sign = std::uint64_t{1} << 63;
    for (std::size_t k = 0; k < 8; k += hn::Lanes(d)) {
      const auto place = hn::Iota(d, k);
      const auto shift = hn::ShiftLeft<3>(place);
      const auto words = hn::Or(hn::Shl(hn::Set(d, word), shift),
                                hn::Shr(hn::Set(d, next >> 1), hn::Sub(hn::Set(d, 63), shift)));
      const auto keys = hn::Xor(hn::AndNot(hn::Set(d, number_bits), words),
                                hn::Add(hn::Set(d, sign + from), place));
      lower(first_, keys);
      lower(last_, hn::Xor(keys, hn::Set(d, number_bits)));
    }
  }

  [[nodiscard]] HWY_INLINE Outermost outermost() const {
    return {least(first_) & number_bits, ~least(last_) & number_bits};
  }

 private:
  using Tag = hn::CappedTag<std::uint64_t, 8>;
  /// More targets have a signed minimum.
  using Signed = hn::RebindToSigned<Tag>;
  /// A member cannot be a vector on every target. The compiler keeps these in one.
  using Held = std::array<std::int64_t, hn::MaxLanes(Tag())>;

  static HWY_INLINE void lower(Held& held, hn::Vec<Tag> keys) {
    hn::StoreU(hn::Min(hn::LoadU(Signed(), held.data()), hn::BitCast(Signed(), keys)), Signed(),
               held.data());
  }
  static HWY_INLINE std::size_t least(const Held& held) {
    return static_cast<std::size_t>(
        hn::GetLane(hn::MinOfLanes(Signed(), hn::LoadU(Signed(), held.data()))));
  }

  Held first_{};
  Held last_{};
};

/// The least four characters that do not wrap, as a number. There are at least 67 characters.
HWY_INLINE std::uint32_t least_four(const auto& s) {
#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128
  std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
  for (std::size_t i = 0; i + 4 <= s.size(); ++i) least = std::min(least, s.word(i));
  return static_cast<std::uint32_t>(least >> 32);
#else
  const hn::CappedTag<std::uint8_t, 64> d;
  const hn::Repartition<std::uint32_t, decltype(d)> fours;
  constexpr std::uint8_t turn = std::endian::native == std::endian::little ? 3 : 0;
  const auto reading_order = hn::And(hn::Xor(hn::Iota(d, 0), hn::Set(d, turn)), hn::Set(d, 15));
  const auto four_at = [&](std::size_t i) HWY_ATTR {
    return hn::BitCast(
        fours, hn::TableLookupBytes(hn::Xor(hn::LoadU(d, s.address(i)), hn::Set(d, s.flip())),
                                    reading_order));
  };
  const auto least_of_64 = [&](std::size_t from) HWY_ATTR {
    auto least = hn::Set(fours, std::numeric_limits<std::uint32_t>::max());
    for (std::size_t at = 0; at < 64; at += hn::Lanes(d)) {
      const std::size_t i = from + at;
      least = hn::Min(least, hn::Min(hn::Min(four_at(i), four_at(i + 1)),
                                     hn::Min(four_at(i + 2), four_at(i + 3))));
    }
    return least;
  };
  const std::size_t last = s.size() - 3 - 64;
  auto least = least_of_64(last);
  for (std::size_t from = 0; from < last; from += 64) least = hn::Min(least, least_of_64(from));
  return hn::GetLane(hn::MinOfLanes(fours, least));
#endif
}

class KeysByOne {
 public:
  HWY_INLINE void take(std::size_t start, std::uint64_t word) {
    const std::uint64_t key = (word & ~number_bits) | start;
    first_ = std::min(first_, key);
    last_ = std::min(last_, key ^ number_bits);
  }

  /// Takes at least those of the 64 starts from `from` on that have these four characters. The
  /// characters must not wrap.
  HWY_INLINE void take_among_64(const auto& s, std::size_t from, std::uint32_t four) {
    const hn::CappedTag<std::uint8_t, 64> d;
    const auto has = [&](std::size_t at, std::size_t k) HWY_ATTR {
      return hn::Eq(hn::LoadU(d, s.address(from + at + k)),
                    hn::Set(d, static_cast<std::uint8_t>((four >> (24 - 8 * k)) ^ s.flip())));
    };
    std::uint64_t found = bits_of_64(d, [&](std::size_t at) HWY_ATTR {
      return hn::And(hn::And(has(at, 0), has(at, 1)), hn::And(has(at, 2), has(at, 3)));
    });
    // Two are taken in any case, so that the branch is seldom a surprise.
    do {
      for (int twice = 0; twice < 2; ++twice) {
        const std::size_t start = from + lowest_bit(found) % 64;
        take(start, s.word(start));
        found &= found - 1;
      }
    } while (found != 0);
  }

  [[nodiscard]] HWY_INLINE Outermost outermost() const {
    return {first_ & number_bits, ~last_ & number_bits};
  }

 private:
  std::uint64_t first_ = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t last_ = first_;
};

HWY_INLINE KeysByEight keys_by_eight(const auto& /*s*/) { return {}; }
HWY_INLINE KeysByOne keys_by_one(const auto& /*s*/) { return {}; }
