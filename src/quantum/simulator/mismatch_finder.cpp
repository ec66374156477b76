#include "quantum/simulator/mismatch_finder.hpp"

#include <algorithm>

namespace lmsr::detail {
namespace {

/// Shorter agreements are not worth remembering.
constexpr std::size_t short_agreement = 8;

/// How many characters from a[i] and b[j] agree, around the ends, up to `limit`.
std::size_t agreement(std::span<const Character> a, std::size_t i, std::span<const Character> b,
                      std::size_t j, std::size_t limit) {
  std::size_t k = 0;
  for (; k < limit && a[i] == b[j]; ++k) {
    if (++i == a.size()) i = 0;
    if (++j == b.size()) j = 0;
  }
  return k;
}

std::size_t wrap(std::size_t i, std::size_t size) { return i < size ? i : i % size; }

}  // namespace

Index MismatchFinder::find(const Text& s, const Text& t) {
  const std::size_t length = std::min(s.size(), t.size()).count();
  if (length == 0) return 0;
  const std::size_t i = s.position(0);
  const Query query{s.tape_.data(), t.tape_.data(), t.position(0), length};
  std::size_t k = 0;
  if (query == query_ && !agreement_.empty()) {
    k = agreement_[length + i];
  } else {
    k = agreement(s.tape_, i, t.tape_, query.start, length);
    if (k > short_agreement) {
      if (std::exchange(query_, query) != query) work_ = 0;
      agreement_.clear();
      work_ += k;
      if (work_ > s.tape_.size() + length) tabulate(s.tape_, t.tape_);
    }
  }
  return k;
}

// The Z algorithm, on the pattern and then on the text.
void MismatchFinder::tabulate(Tape text, Tape pattern) {
  const std::size_t m = query_.length;
  agreement_.resize(m + text.size());
  agreement_[0] = static_cast<std::uint32_t>(m);
  const auto fill = [&](Tape tape, std::size_t origin, std::span<std::uint32_t> table,
                        bool itself) {
    std::size_t left = 0;  // [left, right) agrees with the pattern's start.
    std::size_t right = 0;
    for (std::size_t i = itself ? 1 : 0; i < table.size(); ++i) {
      std::size_t k = i < right ? std::min<std::size_t>(agreement_[i - left], right - i) : 0;
      if (i + k >= right) {
        k += agreement(tape, wrap(origin + i + k, tape.size()), pattern,
                       wrap(query_.start + k, pattern.size()), m - k - (itself ? i : 0));
        left = i;
        right = i + k;
      }
      table[i] = static_cast<std::uint32_t>(k);
    }
  };
  fill(pattern, query_.start, std::span(agreement_).first(m), true);
  fill(text, 0, std::span(agreement_).subspan(m), false);
}

}  // namespace lmsr::detail
