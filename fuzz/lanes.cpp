// This target holds each primitive of the vector scan against its contract in
// verify/trusted/code/library/lanes.cpp.
#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <limits>

#include "classical/packed.hpp"
#include "fuzz/highway.hpp"
#include "fuzz/long_string.hpp"
#include "fuzz/targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fuzz/lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lmsr::detail::HWY_NAMESPACE {
namespace {

#include "classical/primitives-inl.hpp"

template <class Lane>
class Contracts {
 public:
  Contracts(const fuzz::LongString& given, Choices& choices)
      : given_(&given),
        choices_(&choices),
        n_(given.letters.size()),
        stored_(n_),
        flip_(std::array<Lane, 4>{0, greatest, greatest / 2, greatest / 2 + 1}[below(4)]),
        s_(stored_.data(), n_, flip_) {
    // The four letters keep their order, and lie at the bottom, around the middle or at the top.
    const Lane least = std::array<Lane, 3>{0, greatest / 2 - 1, greatest - 3}[below(3)];
    std::ranges::transform(given.letters, stored_.begin(), [&](Symbol c) {
      return static_cast<Lane>((least + static_cast<Lane>(c)) ^ flip_);
    });
  }

  void hold() {
    if (n_ < s_.word_length()) return;
    const std::size_t best = below(2) == 0 ? lmsr::two_pointer(given_->letters) : below(n_);
    const std::size_t other = below(n_);
    words(best, other);
    const std::size_t limit = n_ - std::max(best, other) - below(n_ - std::max(best, other) + 1);
    require(s_.common_prefix(best, other, limit) == shared(best, other, limit), "common_prefix");
    filter(best, other);
    if (best < other) short_runs(best, other);
    if constexpr (sizeof(Lane) == 1) {
      if (n_ > 8 && n_ <= 512) keys();
    }
  }

 private:
  static constexpr Lane greatest = std::numeric_limits<Lane>::max();

  std::size_t below(std::size_t count) { return choices_->below(count); }
  void require(bool holds, std::string_view what) const {
    if (!holds)
      throw fuzz::Finding(
          fmt::format("{} on {} bytes for {}", what, sizeof(Lane), hwy::TargetName(HWY_TARGET)),
          given_->description, "its contract", "a breach");
  }
  [[nodiscard]] Symbol at(std::size_t i) const { return given_->letters[i % n_]; }
  [[nodiscard]] std::size_t shared(std::size_t i, std::size_t j, std::size_t limit) const {
    std::size_t k = 0;
    while (k < limit && at(i + k) == at(j + k)) ++k;
    return k;
  }
  [[nodiscard]] bool is_smaller(std::size_t i, std::size_t j, std::size_t length) const {
    const std::size_t k = shared(i, j, length);
    return k < length && at(i + k) < at(j + k);
  }

  void words(std::size_t i, std::size_t j) {
    const std::size_t length = s_.word_length();
    require(s_.wrap(i + j) == (i + j) % n_ && s_.order(i, j) == (at(i) <=> at(j)), "a character");
    require((s_.word(i) < s_.word(j)) == is_smaller(i, j, length) &&
                (s_.word(j) < s_.word(i)) == is_smaller(j, i, length),
            "word");
    require(s_.word(i) == s_.word(j) ||
                s_.first_difference(s_.word(i), s_.word(j)) == shared(i, j, length),
            "first_difference");
    require(s_.wrapped_word(0) == s_.straight_word(n_ - length), "wrapped_word");
  }

  void filter(std::size_t best, std::size_t from) {
    const std::size_t depth = 1 + below(16);
    if (best + depth > n_ || from + s_.chunk() - 1 + depth > n_) return;
    auto kept = s_.filter(best, from, depth);
    std::size_t left = kept.size();
    for (std::size_t start = from; start < from + s_.chunk(); ++start) {
      const bool is_kept = !kept.empty() && kept.first() == start;
      require(is_kept || is_smaller(best, start, depth), "filter");
      if (is_kept) kept.drop_first();
      left -= is_kept ? 1 : 0;
    }
    require(kept.empty() && left == 0, "the starts that filter keeps");
  }

  void short_runs(std::size_t best, std::size_t from) {
    const std::size_t next = s_.after_short_runs(best, from, 1 + below(4));
    require(from <= next && next <= n_, "the range of after_short_runs");
    for (std::size_t start = from; start < next; ++start)
      require(is_smaller(best, start, 64), "after_short_runs");
  }

  void keys() {
    static_cast<void>(
        starts_with_a_repeat(s_));  // It may say anything, but reads within the string.
    const std::size_t from = below(n_ - 7);
    auto eights = keys_by_eight(s_);
    std::vector<std::size_t> taken;
    for (const std::size_t each : {from, below(n_ - 7)}) {
      eights.take_eight(each, s_.word(each), s_.word(s_.wrap(each + 8)));
      for (std::size_t k = 0; k < 8; ++k) taken.push_back(each + k);
    }
    outermost(eights.outermost(), taken);
    if (n_ < 67) return;
    std::size_t least = 0;
    for (std::size_t start = 0; start + 4 <= n_; ++start)
      least = is_smaller(start, least, 4) ? start : least;
    require(least_four(s_) == s_.word(least) >> 32, "least_four");
    auto ones = keys_by_one(s_);
    const std::size_t base = below(n_ - 66);
    ones.take(from, s_.word(from));
    ones.take_among_64(s_, base, least_four(s_));
    taken = {from};
    for (std::size_t start = base; start < base + 64; ++start) {
      if (shared(start, least, 4) == 4) taken.push_back(start);
    }
    outermost(ones.outermost(), taken);
  }

  void outermost(Outermost found, const std::vector<std::size_t>& taken) const {
    for (const std::size_t start : taken)
      require(found.first < n_ && ((found.first <= start && start <= found.last) ||
                                   is_smaller(found.first, start, 8)),
              "outermost");
  }

  const fuzz::LongString* given_;
  Choices* choices_;
  std::size_t n_;
  std::vector<Lane> stored_;
  Lane flip_;
  Lanes<Lane, true> s_;
};

void hold_contracts(const fuzz::LongString& given, std::uint64_t seed) {
  Random random(seed);
  Contracts<std::uint8_t>(given, random).hold();
  Contracts<std::uint16_t>(given, random).hold();
  Contracts<std::uint32_t>(given, random).hold();
  Contracts<std::uint64_t>(given, random).hold();
}

}  // namespace
}  // namespace lmsr::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmsr::detail {
namespace {

HWY_EXPORT(hold_contracts);

void hold_contracts_here(const fuzz::LongString& given, std::uint64_t seed) {
  HWY_DYNAMIC_DISPATCH(hold_contracts)(given, seed);
}

}  // namespace
}  // namespace lmsr::detail

void lmsr::fuzz::lanes(Bytes bytes) {
  ByteChoices choices(bytes);
  const std::uint64_t seed = choices.below(1 << 16);
  const LongString given = long_string(choices, choices.below(64) == 63 ? 18 : 10);
  on_each_target([&](const char* /*target*/) { detail::hold_contracts_here(given, seed); });
}
#endif
