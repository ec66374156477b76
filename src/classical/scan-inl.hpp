// Included by fast.cpp for each instruction set. The two-pointer scan, with three changes:
//  - It skips, a few vectors at a time, each start whose first `depth` characters exceed those of
//    the best start so far (`lmsr verify skip-rule`).
//  - It compares a word at once, and extends longer matches a vector at a time.
//  - It sets aside a best start that wins too many long ties, at most four times.
// The rival only moves on, so the scan stays O(n) with O(1) memory.

/// Bit k is lane k.
template <class Tag>
HWY_INLINE std::uint64_t bits_of(Tag d, hn::Mask<Tag> mask) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(d, mask, bytes.data());
  // A load that is wider than the store would stall.
  hwy::UnsignedFromSize<std::bit_ceil((hn::MaxLanes(Tag()) + 7) / 8)> low = 0;
  std::memcpy(&low, bytes.data(), sizeof low);
  if constexpr (std::endian::native == std::endian::little) return low;
  return __builtin_bswap64(std::bit_cast<std::uint64_t>(bytes));
}

/// How many of the first `limit` bytes of a and b agree.
std::size_t common_prefix(const std::uint8_t* a, const std::uint8_t* b, std::size_t limit) {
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

/// The scan of a string of at least one word.
template <class Lane>
class VectorScan {
 public:
  /// No start before `first` may be the answer.
  VectorScan(const Packed<Lane>& s, std::size_t first) : s_(s), n_(s.size()), set_aside_(n_) {
    start_at(first);
  }

  HWY_INLINE std::size_t run() {
    const std::size_t chunk = vectors_per_chunk * hn::Lanes(Tag());
    if (n_ > chunk + max_depth) {
      // The last chunk overlaps the one before, and leaves the starts whose filter would wrap.
      const std::size_t last = n_ - max_depth - chunk;
      while (scan_.rival < last + chunk) {
        if (wants_restart()) restart();
        scan_chunk(std::min(scan_.rival, last));
        follow_long_ties();
      }
    }
    while (scan_.rival < n_) duel(s_.word(scan_.rival));
    return winner();
  }

 private:
  static constexpr std::size_t mask_bits = 64;
  using Tag = hn::CappedTag<Lane, mask_bits>;

  static constexpr bool saturates = sizeof(Lane) <= 2;
  static constexpr std::size_t per_word = Packed<Lane>::per_word;
  static constexpr std::size_t long_tie = 32;
  static constexpr std::size_t max_depth = 16;
  static constexpr std::size_t vectors_per_chunk = 4;
  static constexpr std::size_t clean_chunks_per_depth = 32;
  static constexpr std::size_t unfiltered_stretch = 256;
  static constexpr std::size_t between_skips = 1024;
  static constexpr std::size_t most_long_ties = 32;
  static constexpr std::size_t most_restarts = 4;

  HWY_INLINE void start_at(std::size_t first) {
    scan_ = {.best = first, .rival = first + 1};
    best_word_ = s_.word(first);
    long_ties_won_ = 0;
  }

  [[nodiscard]] bool wants_restart() const {
    return long_ties_won_ > most_long_ties && restarts_ < most_restarts;
  }

  /// A loss to any start rules out as much as a loss to the best. In a repetitive string, the
  /// others may tie with each other for far longer than with a lone least one, and so fall faster.
  HWY_INLINE void restart() {
    set_aside_ = winner();
    const std::size_t rival = scan_.rival;
    if (++restarts_ < most_restarts) return start_at(rival);
    start_at(std::exchange(set_aside_, n_));  // It has not helped.
    scan_.rival = rival;
  }

  /// The lesser of the best start and the one set aside. Either may be missing, as n or more.
  [[nodiscard]] HWY_INLINE std::size_t winner() const {
    if (set_aside_ >= n_ || scan_.best >= n_) return std::min(set_aside_, scan_.best);
    const std::size_t k = tie_length(set_aside_, scan_.best, 0);
    return k < n_ && std::is_lt(order_after(set_aside_, scan_.best, k)) ? scan_.best : set_aside_;
  }

  /// Settles the rival, whose first characters are `word`.
  HWY_INLINE void duel(std::uint64_t word) {
    if (word > best_word_) {
      ++scan_.rival;
    } else if (word < best_word_) {
      scan_.best = scan_.rival++;
      best_word_ = word;
    } else {
      break_tie();
    }
  }

  /// One long tie is often followed closely by another, which words find sooner than a chunk does.
  HWY_INLINE void follow_long_ties() {
    while (std::exchange(tied_long_, false) && !wants_restart()) {
      ++long_ties_won_;
      const std::size_t stop = std::min(scan_.rival + long_tie, n_);
      while (scan_.rival < stop && !tied_long_) duel(s_.word(scan_.rival));
    }
  }

  HWY_INLINE void break_tie() {
    scan_.matched = tie_length(scan_.best, scan_.rival, per_word);
    tied_long_ = scan_.matched >= max_depth;
    if (scan_.matched >= n_) {
      scan_.rival = n_;
      return;
    }
    const std::weak_ordering order = order_after(scan_.best, scan_.rival, scan_.matched);
    scan_.eliminate(order);
    if (std::is_lt(order) && scan_.best < n_) start_at(scan_.best);
  }

  /// The later start's character against the earlier one's, k places on.
  [[nodiscard]] HWY_INLINE std::weak_ordering order_after(std::size_t earlier, std::size_t later,
                                                          std::size_t k) const {
    return s_[s_.wrap(later + k)] <=> s_[s_.wrap(earlier + k)];
  }

  /// How far two rotations agree, given that they do for k characters; n or more if they are equal.
  [[nodiscard]] HWY_INLINE std::size_t tie_length(std::size_t earlier, std::size_t later,
                                                  std::size_t k) const {
    for (; k < long_tie && later + k + per_word <= n_; k += per_word) {  // Most ties are short.
      const std::uint64_t differing = s_.straight_word(earlier + k) ^ s_.straight_word(later + k);
      if (differing != 0)
        return k + static_cast<std::size_t>(std::countl_zero(differing)) / Packed<Lane>::bits;
    }
    const auto bytes = [&](std::size_t i) {
      return reinterpret_cast<const std::uint8_t*>(s_.address(i));
    };
    while (k < n_) {
      const std::size_t a = s_.wrap(earlier + k);
      const std::size_t b = s_.wrap(later + k);
      const std::size_t straight = n_ - std::max({a, b, k});
      const std::size_t equal =
          common_prefix(bytes(b), bytes(a), straight * sizeof(Lane)) / sizeof(Lane);
      k += equal;
      if (equal < straight) break;
    }
    return k;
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

  /// Settles every start in the chunk at `from`, which the rival has reached.
  HWY_INLINE void scan_chunk(std::size_t from) {
    const Tag d;
    const std::size_t lanes = hn::Lanes(d);
    // A lane is dropped only if its start exceeds the best one (`lmsr verify vector-filter`).
    const auto flip = hn::Set(d, s_.flip());
    auto a = all_kept();
    auto b = a;
    auto c = a;
    auto e = a;
    for (std::size_t k = depth_; k-- > 0;) {
      if (!saturates && !has_successor(s_[scan_.best + k], std::numeric_limits<Lane>::max())) {
        a = b = c = e = all_kept();
        continue;
      }
      const auto limit = hn::Xor(hn::Set(d, s_.raw(scan_.best + k)), flip);
      const auto digit = [&](std::size_t vector) HWY_ATTR {
        return hn::Xor(hn::LoadU(d, s_.address(from + vector * lanes + k)), flip);
      };
      a = step(digit(0), a, limit);
      b = step(digit(1), b, limit);
      c = step(digit(2), c, limit);
      e = step(digit(3), e, limit);
    }
    const bool clean = hn::AllFalse(d, kept_in(either(either(a, b), either(c, e))));
    if (!clean) {
      std::size_t base = from;
      std::size_t count = 0;
      for (const std::uint64_t kept : {bits_of(d, kept_in(a)), bits_of(d, kept_in(b)),
                                       bits_of(d, kept_in(c)), bits_of(d, kept_in(e))}) {
        duel_each(base, kept);
        base += lanes;
        count += static_cast<std::size_t>(std::popcount(kept));
      }
      if (sizeof(Lane) > 1 && depth_ == max_depth && 8 * count >= lanes) go_unfiltered();
    }
    scan_.rival = std::max(scan_.rival, from + vectors_per_chunk * lanes);
    adapt_depth(clean);
    if (clean && depth_ > 1 && scan_.rival >= next_skip_) skip_short_runs();
  }

  /// In random text the best start begins with a run of one letter. If that is as long as the
  /// filter is deep, one look at each character does the filter's work: a start that is as good
  /// needs a lesser letter or as long a run.
  HWY_INLINE void skip_short_runs() {
    const Lane head = s_[scan_.best];
    std::size_t run = 1;
    while (run < max_depth && s_[scan_.best + run] == head) ++run;
    const Tag d;
    const auto flip = hn::Set(d, s_.flip());
    const auto limit = hn::Set(d, head);
    for (; run >= depth_ && scan_.rival + mask_bits <= n_; scan_.rival += mask_bits - run) {
      auto least = limit;
      std::uint64_t runs = 0;
      for (std::size_t at = 0; at < mask_bits; at += hn::Lanes(d)) {
        const auto digit = hn::Xor(hn::LoadU(d, s_.address(scan_.rival + at)), flip);
        least = hn::Min(least, digit);
        runs |= bits_of(d, hn::Eq(digit, limit)) << at;
      }
      for (std::size_t length = 1; length < max_depth; length *= 2)
        runs &= runs >> (std::min(2 * length, run) - std::min(length, run));
      if (runs != 0 || !hn::AllTrue(d, hn::Eq(least, limit))) break;
    }
    next_skip_ = scan_.rival + between_skips;
  }

  HWY_INLINE void duel_each(std::size_t base, std::uint64_t kept) {
    for (; kept != 0; kept &= kept - 1) {
      const std::size_t start = base + static_cast<std::size_t>(std::countr_zero(kept));
      if (start < scan_.rival) continue;
      scan_.rival = start;
      duel(s_.straight_word(start));
    }
  }

  /// On wide lanes, a deep filter that drops little costs more than it saves.
  HWY_INLINE void go_unfiltered() {
    const std::size_t stop = std::min(scan_.rival + unfiltered_stretch, n_ - per_word);
    while (scan_.rival < stop) duel(s_.straight_word(scan_.rival));
  }

  /// Keeps the filter just deep enough that most chunks have no start to examine.
  HWY_INLINE void adapt_depth(bool clean) {
    if (!clean) {
      depth_ = std::min(depth_ + 1, max_depth);
    } else if (++clean_chunks_ % clean_chunks_per_depth == 0 && depth_ > 1) {
      --depth_;
    }
  }

  Packed<Lane> s_;
  std::size_t n_;
  Scan scan_;
  std::uint64_t best_word_ = 0;
  std::size_t set_aside_;
  std::size_t long_ties_won_ = 0;
  std::size_t restarts_ = 0;
  std::size_t depth_ = 3;
  std::size_t clean_chunks_ = 0;
  std::size_t next_skip_ = 0;
  bool tied_long_ = false;
};
