// The logic of the vector scan. fast.cpp includes it for each instruction set, after the primitives
// of lanes-inl.hpp. It is the two-pointer scan, with three changes:
//  - It skips, a few vectors at a time, each start whose first `depth` characters exceed those of
//    the best start so far.
//  - It compares a word at once, and extends longer matches a vector at a time.
//  - It sets aside a best start that wins too many long ties, at most four times.
// The rival only moves on, so the scan stays O(n) with O(1) memory.
// Checked: this text is proved for every length, given the primitives' contracts
// (`lmsr verify vector-scan-code`).

constexpr std::size_t max_depth = 16;
constexpr std::size_t long_tie = 32;
constexpr std::size_t most_long_ties = 32;
constexpr std::size_t most_restarts = 4;
constexpr std::size_t between_skips = 1024;
constexpr std::size_t unfiltered_stretch = 256;
// The next two costs are in units of what one more character of depth costs over one chunk.
constexpr std::size_t cost_of_examining = 4;
constexpr std::size_t most_credit = 64;

/// Keeps the filter just so deep that going deeper would cost more than the starts that it drops.
struct Depth {
  std::size_t characters = 3;
  std::size_t credit = 0;

  HWY_INLINE void adapt(std::size_t examined) {
    if (examined == 0 && credit < most_credit) {
      ++credit;
    } else if (examined == 0) {
      characters = std::max<std::size_t>(characters, 2) - 1;
      credit = 0;
    } else if (credit >= cost_of_examining + examined) {
      credit = credit - cost_of_examining - examined;
    } else {
      characters = std::min(characters + 1, max_depth);
      credit = 0;
    }
  }
};

/// How far two rotations agree, given that they do for `known` characters; n if they are equal.
template <class Lanes>
HWY_INLINE std::size_t tie_length(const Lanes& s, std::size_t earlier, std::size_t later,
                                  std::size_t known) {
  const std::size_t n = s.size();
  std::size_t k = known;
  for (; k < long_tie && later + k + s.word_length() <= n;
       k += s.word_length()) {  // Most ties are short.
    const std::uint64_t a = s.straight_word(earlier + k);
    const std::uint64_t b = s.straight_word(later + k);
    if (a != b) return k + s.first_difference(a, b);
  }
  while (k < n) {
    const std::size_t a = s.wrap(earlier + k);
    const std::size_t b = s.wrap(later + k);
    const std::size_t straight = std::min(n - std::max(a, b), n - k);
    const std::size_t more = s.common_prefix(a, b, straight);
    k += more;
    if (more < straight) break;
  }
  return k;
}

/// Invariant: the answer is `set_aside`, or `scan.best`, or at least `scan.rival`.
template <class Lanes>
struct VectorScan {
  Lanes s;
  Scan scan;
  std::uint64_t best_word;
  /// An earlier start than the best, or n for none.
  std::size_t set_aside;
  Depth depth;
  std::size_t long_ties_won = 0;
  std::size_t restarts = 0;
  std::size_t next_skip = 0;
  bool tied_long = false;

  HWY_INLINE void settle_all() {
    const std::size_t n = s.size();
    if (n > s.chunk() + max_depth) {
      // The last chunk overlaps the one before, and leaves the starts whose filter would wrap.
      const std::size_t last = n - max_depth - s.chunk();
      while (scan.rival < last + s.chunk()) {
        if (!tied_long) {
          scan_chunk(std::min(scan.rival, last));
        } else if (long_ties_won < most_long_ties) {
          seek_long_tie();
        } else {
          escape_long_ties();
        }
      }
    }
    while (scan.rival < n) duel(s.word(scan.rival));
  }

  /// The lesser of the best start and the one set aside. Either may be missing, as n or more.
  [[nodiscard]] HWY_INLINE std::size_t winner() const {
    if (set_aside >= s.size() || scan.best >= s.size()) return std::min(set_aside, scan.best);
    const std::size_t k = tie_length(s, set_aside, scan.best, 0);
    return k < s.size() && std::is_lt(s.order(s.wrap(scan.best + k), s.wrap(set_aside + k)))
               ? scan.best
               : set_aside;
  }

  HWY_INLINE void make_best(std::size_t start) {
    scan.best = start;
    best_word = s.word(start);
    long_ties_won = 0;
  }

  HWY_INLINE void escape_long_ties() {
    long_ties_won = 0;
    skip_short_runs();
    if (restarts < most_restarts && scan.rival < s.size()) restart();
  }

  /// A loss to any start rules out as much as a loss to the best. In a repetitive string, the
  /// others may tie with each other for far longer than with a lone least one, and so fall faster.
  HWY_INLINE void restart() {
    const std::size_t least = winner();
    ++restarts;
    if (restarts < most_restarts) {
      set_aside = least;
      make_best(scan.rival);
      ++scan.rival;
    } else {  // It has not helped.
      set_aside = s.size();
      make_best(least);
    }
  }

  /// Settles the rival, whose first characters are `word`.
  HWY_INLINE void duel(std::uint64_t word) {
    if (word > best_word) {
      ++scan.rival;
    } else if (word < best_word) {
      scan.best = scan.rival;
      best_word = word;
      ++scan.rival;
    } else {
      break_tie();
    }
  }

  HWY_INLINE void break_tie() {
    scan.matched = tie_length(s, scan.best, scan.rival, s.word_length());
    tied_long = scan.matched >= max_depth;
    if (scan.matched >= s.size()) {
      scan.rival = s.size();
      return;
    }
    const std::weak_ordering order =
        s.order(s.wrap(scan.rival + scan.matched), s.wrap(scan.best + scan.matched));
    scan.eliminate(order);
    if (std::is_lt(order) && scan.best < s.size()) make_best(scan.best);
  }

  /// One long tie is often followed closely by another, which words find sooner than a chunk does.
  HWY_INLINE void seek_long_tie() {
    const std::size_t stop = std::min(scan.rival + long_tie, s.size());
    ++long_ties_won;
    tied_long = false;
    while (scan.rival < stop && !tied_long) duel(s.word(scan.rival));
  }

  /// Settles every start in the chunk at `from`, which the rival has reached.
  HWY_INLINE void scan_chunk(std::size_t from) {
    auto kept = s.filter(scan.best, from, depth.characters);
    const std::size_t examined = kept.size();
    for (; !kept.empty(); kept.drop_first()) {
      const std::size_t start = kept.first();
      if (start < scan.rival) continue;
      scan.rival = start;
      duel(s.straight_word(start));
    }
    scan.rival = std::max(scan.rival, from + s.chunk());
    if (examined == 0) {
      skip_short_runs();
    } else if (depth.characters == max_depth && s.are_too_many(examined)) {
      go_unfiltered();
    }
    depth.adapt(examined);
  }

  HWY_INLINE void skip_short_runs() {
    if (depth.characters == 1 || scan.rival < next_skip || scan.rival >= s.size()) return;
    scan.rival = s.after_short_runs(scan.best, scan.rival, depth.characters);
    next_skip = scan.rival + between_skips;
  }

  HWY_INLINE void go_unfiltered() {
    const std::size_t stop = std::min(scan.rival + unfiltered_stretch, s.size() - s.word_length());
    while (scan.rival < stop) duel(s.straight_word(scan.rival));
  }
};

/// The least rotation, if no start before `first` is.
template <class Lanes>
HWY_NOINLINE std::size_t scan_from(const Lanes& s, std::size_t first) {
  VectorScan<Lanes> all = {.s = s,
                           .scan = {.best = first, .rival = first + 1},
                           .best_word = s.word(first),
                           .set_aside = s.size(),
                           .depth = {}};
  all.settle_all();
  return all.winner();
}
