// What each step of the quantum algorithms returns when no search errs. spec/lemmas/algorithms.hpp
// assumes these of whole runs, and the tests and fuzzers assert them of the code, step by step.
#pragma once

#include "spec/rotation.hpp"
#include "spec/sample.hpp"

namespace lmsr::spec::contract {

/// least_substring.
auto least_substring(const auto& s, auto length, auto answer) {
  return starts_least_substring(s, answer, length);
}

/// second_least_substring: Minimum under Eq. (8), in which k comes last.
auto second_least_substring(const auto& s, auto length, auto k, auto answer) {
  return within(answer, 0, s.size()) && answer != k && !any(0, s.size(), [&](auto i) {
           return i != k && less(substring(s, i, length), substring(s, answer, length));
         });
}

/// What leftmost_match returns: Eq. (6) for the starts [from, to), with n for infinity.
auto leftmost_match(const auto& s, const auto& pattern, auto from, auto to) {
  const auto j =
      first(from, to, [&](auto i) { return equal(substring(s, i, pattern.size()), pattern); });
  return choose(j < to, j, s.size());
}

/// prepare: the distance from delta to the next survivor, or 0 if there is none.
auto prepared_period(const auto& pattern, const auto& sample) {
  const auto end = sample_offsets(pattern);
  const auto second =
      first(sample.delta + 1, end, [&](auto j) { return survives(pattern, sample, j); });
  return choose(second < end, second - sample.delta, 0);
}

/// BlockSearch::first_unbroken_start, in the block [0, width).
auto first_unbroken_start(const auto& t, const auto& pattern, auto d, auto width, auto anchor) {
  const auto start = mod(anchor, d);
  const auto k = last(width - start, [&](auto i) { return t[start + i] != pattern[i]; });
  return choose(k < 0, start, start + k - mod(k, d) + d);
}

/// The steps of leftmost_match in that block, with `width` for no match.
auto block_search(const auto& t, const auto& pattern, const auto& sample, auto width) {
  const auto d = prepared_period(pattern, sample);
  const auto passing = [&](auto j) { return passes(t, pattern, sample, j); };
  const auto try_class_of = [&](auto anchor, auto otherwise) {
    const auto j = choose(d == 0, anchor, first_unbroken_start(t, pattern, d, width, anchor));
    return choose(j < width && occurs_at(t, pattern, j), j, otherwise);
  };
  const auto leftmost = first(0, width, passing);
  return choose(leftmost < width, try_class_of(leftmost, try_class_of(last(width, passing), width)),
                width);
}

/// least_candidate: of the blocks' leftmost matches, the answer is one that none precedes.
auto least_candidate(const auto& s, const auto& pattern, auto width, auto length, auto answer) {
  const auto n = s.size();
  const auto h = [&](auto from) { return leftmost_match(s, pattern, from, min(from + width, n)); };
  const auto some_block = [&](const auto& holds) {
    return any(0, n, [&](auto from) { return divides(width, from) && holds(h(from)); });
  };
  return some_block([&](auto least) {
    return answer == mod(least, n) &&
           !some_block([&](auto rival) { return precedes(s, rival, least, length); });
  });
}

/// block_candidate: a start in [from, to), and the leftmost match if the block has one.
auto block_candidate(const auto& s, const auto& pattern, auto from, auto to, auto answer) {
  const auto h = leftmost_match(s, pattern, from, to);
  return within(answer, from, to) && (h == s.size() || answer == h);
}

/// What first_duel returns: the left one wins if the pattern occurs there.
auto first_duel(const auto& s, const auto& pattern, auto left, auto right) {
  return choose(equal(substring(s, left, pattern.size()), pattern), left, right);
}

/// What duel returns: the start of the smaller substring, and the left one on a tie.
auto duel(const auto& s, auto left, auto right, auto reach) {
  return choose(less(substring(s, right, reach), substring(s, left, reach)), right, left);
}

/// deterministic_sample, once it has `size` checkpoints i_k with the characters c_k.
template <class I, class Text, class Numbers>
struct Sampling {
  Text s;
  Numbers i;
  Numbers c;
  I size;

  /// survivors: Eq. (3).
  [[nodiscard]] auto x(I j) const {
    return all(0, size, [&](I k) { return implies(covers(s, j, i[k]), s[i[k] - j] == c[k]); });
  }
  /// search_first, which gives p and in the end delta.
  [[nodiscard]] I p() const {
    return first(0, sample_offsets(s), [&](I j) { return x(j); });
  }
  /// search_last, which gives q and the survivor before it.
  [[nodiscard]] I last_before(I end) const {
    return last(end, [&](I j) { return x(j); });
  }
  [[nodiscard]] I q() const { return last_before(sample_offsets(s)); }
  /// witness: every survivor covers the index, and the copies at p and r differ there.
  [[nodiscard]] auto has_witness(I r) const {
    return any(q(), p() + s.size(), [&, p = p()](I at) { return s[at - p] != s[at - r]; });
  }
  /// The survivor that is set against p (E3).
  [[nodiscard]] I r() const { return choose(has_witness(q()), q(), last_before(q())); }

  /// The loop ends here.
  [[nodiscard]] auto stops() const { return q() <= p() || !has_witness(r()); }
  /// The loop goes on, and adds the next checkpoint.
  [[nodiscard]] auto continues() const {
    const auto of_p = s[i[size] - p()];
    const auto of_r = s[i[size] - r()];
    return p() < q() && within(i[size], q(), p() + s.size()) && of_p != of_r &&
           (c[size] == of_p || c[size] == of_r);
  }
};

template <class I, class Text, class Numbers>
Sampling(Text, Numbers, Numbers, I) -> Sampling<I, Text, Numbers>;

}  // namespace lmsr::spec::contract
