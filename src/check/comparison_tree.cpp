#include "check/comparison_tree.hpp"

#include <bit>
#include <utility>

#include "utility/undecided.hpp"

namespace lmsr::detail {
namespace {

constexpr std::array outcomes{std::strong_ordering::greater, std::strong_ordering::equal,
                              std::strong_ordering::less};

bool has(unsigned positions, std::size_t i) { return ((positions >> i) & 1U) != 0; }

/// A string to run the function on.
struct Branch {
  Word string;
  /// The number and a hash of the comparisons that lead here. The function must make them again.
  std::size_t depth = 0;
  std::uint64_t fingerprint = 0;
};

/// Adds to `open` the branches that leave a run's path, and gives what the path knows. Gives
/// nothing if the function did not make the comparisons that it made before under the same
/// outcomes.
std::optional<KnownOrder> follow(const Branch& branch, std::span<const Compared> compared,
                                 std::size_t letters, std::vector<Branch>& open) {
  KnownOrder known(branch.string.size());
  std::size_t depth = 0;
  std::uint64_t fingerprint = 0;
  for (const auto& [i, j] : compared) {
    if (std::max(i, j) >= known.size()) return std::nullopt;
    if (known.compare(i, j) != std::partial_ordering::unordered) continue;
    fingerprint = fingerprint * 0x9E37'79B9'7F4A'7C15 + i * KnownOrder::longest + j;
    if (++depth == branch.depth && fingerprint != branch.fingerprint) return std::nullopt;
    const std::strong_ordering taken = branch.string[i] <=> branch.string[j];
    for (const std::strong_ordering other : outcomes) {
      if (depth <= branch.depth || other == taken) continue;
      KnownOrder instead = known;
      instead.learn(i, j, other);
      Word string = instead.least_string();
      if (std::cmp_less(std::ranges::max(string), letters))
        open.push_back({std::move(string), depth, fingerprint});
    }
    known.learn(i, j, taken);
  }
  return depth < branch.depth ? std::nullopt : std::optional(known);
}

}  // namespace

KnownOrder::KnownOrder(std::size_t n) : n_(n) {
  for (std::size_t i = 0; i < n; ++i) equal_.at(i) = static_cast<Positions>(1U << i);
}

std::partial_ordering KnownOrder::compare(Position i, Position j) const {
  if (has(equal_[i], j)) return std::partial_ordering::equivalent;
  if (has(below_[j], i)) return std::partial_ordering::less;
  return has(below_[i], j) ? std::partial_ordering::greater : std::partial_ordering::unordered;
}

void KnownOrder::learn(Position i, Position j, std::strong_ordering outcome) {
  if (std::is_gt(outcome)) std::swap(i, j);
  const bool ties = std::is_eq(outcome);
  // The positions in `level` are now known to be equal, and those in `lower` to be below them.
  const auto level = static_cast<Positions>(ties ? equal_[i] | equal_[j] : equal_[j]);
  const auto lower = static_cast<Positions>(below_[i] | below_[j] | (ties ? 0 : equal_[i]));
  for (std::size_t k = 0; k < n_; ++k) {
    if ((below_[k] & level) != 0) below_[k] = static_cast<Positions>(below_[k] | level | lower);
    if (!has(level, k)) continue;
    equal_[k] = level;
    below_[k] = lower;
  }
}

Word KnownOrder::least_string() const {
  Word string(n_);
  unsigned ranked = 0;
  for (Symbol rank = 0; std::cmp_less(std::popcount(ranked), n_); ++rank) {
    const unsigned earlier = ranked;
    for (std::size_t i = 0; i < n_; ++i) {
      if (has(earlier, i) || (below_[i] | earlier) != earlier) continue;
      string[i] = rank;
      ranked |= 1U << i;
    }
  }
  return string;
}

void for_each_path(std::size_t n, std::size_t letters, std::size_t batch, RunStrings run,
                   VisitPath visit) {
  for (std::vector<Branch> open{{Word(n)}}; !open.empty();) {
    std::vector<Branch> taken;
    std::vector<Word> strings;
    for (; taken.size() < batch && !open.empty(); open.pop_back())
      strings.push_back(taken.emplace_back(std::move(open.back())).string);
    const std::vector<std::vector<Compared>> compared = run(strings);
    for (std::size_t i = 0; i < taken.size(); ++i) {
      const std::optional<KnownOrder> known = follow(taken[i], compared.at(i), letters, open);
      if (!known) throw verify::Undecided(does_not_repeat_itself);
      if (!visit(i, *known)) return;
    }
  }
}

std::optional<Word> counterexample(const KnownOrder& known, const PathAnswer& answer, Order order,
                                   bool any_tie) {
  const std::size_t n = known.size();
  const auto is_inside = [&](std::int64_t k) { return 0 <= k && std::cmp_less(k, n); };
  if (answer.offset
          ? !is_inside(*answer.offset)
          : answer.spelling.size() != n || !std::ranges::all_of(answer.spelling, is_inside))
    return known.least_string();
  const auto offset = static_cast<std::size_t>(answer.offset.value_or(0));
  const auto around = [&](std::size_t k) { return static_cast<Position>(k < n ? k : k - n); };
  const auto better =
      order == Order::least ? std::strong_ordering::less : std::strong_ordering::greater;
  bool is_a_rotation = false;
  for (std::size_t rival = 0; rival < n; ++rival) {
    std::partial_ordering outcome = std::partial_ordering::equivalent;
    for (std::size_t t = 0; t < n && std::is_eq(outcome); ++t) {
      const Position theirs = around(rival + t);
      const Position ours = answer.offset ? around(offset + t) : answer.spelling[t];
      outcome = known.compare(theirs, ours);
      if (outcome != std::partial_ordering::unordered) continue;
      KnownOrder lost = known;
      lost.learn(theirs, ours, better);
      return lost.least_string();
    }
    if (outcome == better || (std::is_eq(outcome) && rival < offset && !any_tie))
      return known.least_string();
    is_a_rotation = is_a_rotation || std::is_eq(outcome);
  }
  return is_a_rotation ? std::nullopt : std::optional(known.least_string());
}

}  // namespace lmsr::detail
