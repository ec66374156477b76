#include <algorithm>
#include <bit>

#include "check/groups.hpp"

namespace lmsr::detail {
namespace {

using Cases = std::vector<Case>;

constexpr std::string_view any_family = "any";

struct Length {
  std::size_t n;
  std::size_t copies;
  /// Whether only every third family gets this length, as such cases are costly.
  bool shared = false;
  /// The one family that gets this length, with the answer last.
  std::string_view only = any_family;
};

Cases family_cases(const CheckOptions& options, const Family& family,
                   const std::vector<Length>& lengths) {
  const auto number = static_cast<std::uint64_t>(&family - all_families().data());
  Random random(options.seed * 1'000'003 + number * 0x1'0000'0000 + lengths.front().n);
  Cases cases;
  std::size_t variant = random.below(4);
  for (const auto [n, copies, shared, only] : lengths) {
    if (only != any_family && only != family.name) continue;
    if (shared && (number + static_cast<std::uint64_t>(std::bit_width(n))) % 3 != 0) continue;
    for (std::size_t copy = 0; copy < copies; ++copy, ++variant) {
      // Lengths past a limit matter most with the answer last, so a single copy often has it there.
      const bool last = only != any_family || (copies == 1 && n % 2 == 1);
      const Placement placement = last ? Placement::last : static_cast<Placement>(variant % 4);
      cases.push_back(family_case(family, n, placement, variant, options, random));
    }
  }
  return cases;
}

/// Adds the lengths on both sides of a power of two. Some powers also get a length at which a tie
/// or a run can be longer than the power.
void add_lengths_around(std::size_t power, bool few, std::vector<Length>& lengths) {
  const bool limit = power == 256 || power == 32768 || power == 65536;  // Of 8 or 16 bits.
  const bool cheap = power <= 2048 && !few;
  const std::size_t copies = cheap ? 4 : 1;
  if (limit || (power < 65536 && !few))
    lengths.insert(lengths.end(), {{power - 1, copies}, {power, copies}});
  if (power <= 131072 || !few) lengths.push_back({power + 1, copies, power > 65536});
  if (limit || cheap)
    lengths.push_back({power + power / 8 + 2, few ? 1 : std::max<std::size_t>(copies, 2)});
}

/// Buffers and limits have round sizes. Each is met exactly, and just passed by a run of one
/// letter.
void add_round_sizes(std::size_t longest, bool few, std::vector<Length>& lengths) {
  std::vector<std::size_t> sizes;
  for (std::size_t tenth = 10; 10 * tenth <= longest; tenth *= 10) {
    for (const std::size_t times : {10U, 20U, 25U, 30U, 40U, 50U}) sizes.push_back(times * tenth);
  }
  for (std::size_t power = 256; power <= longest; power *= 2) sizes.push_back(power);
  for (const std::size_t n : sizes) {
    lengths.insert(lengths.end(),
                   {{n, 1, false, "one-smaller-letter"}, {n + 3, 1, false, "one-greater-letter"}});
    if (!few)
      lengths.insert(lengths.end(), {{n - 1, 1, false, "one-smaller-letter"},
                                     {n + 1, 1, false, "one-smaller-letter"}});
  }
}

/// Every length to past two vectors, then the edges of powers of two and ten, in ascending order.
std::vector<Length> family_lengths(std::size_t longest, bool few) {
  std::vector<Length> lengths;
  for (std::size_t n = 9; n < 200; ++n) {
    if (!few || (n + 1) % 32 <= 2 || (n > 14 && n < 18)) lengths.push_back({n, few ? 1U : 4U});
  }
  for (std::size_t power = 256; power <= longest; power *= 2)
    add_lengths_around(power, few, lengths);
  for (const std::size_t n : {999U, 1000U, 1001U, 10'000U, 10'001U}) {
    if (!few) lengths.push_back({n, 1});
  }
  add_round_sizes(longest, few, lengths);
  std::erase_if(lengths, [&](const Length& length) { return length.n >= longest; });
  lengths.push_back({longest, longest <= 4096 ? 4U : 1U});
  lengths.push_back({longest, 1, false, "one-smaller-letter"});
  std::ranges::stable_sort(lengths, {}, &Length::n);
  return lengths;
}

/// The lengths below 200, and then bands that are each about four times the one before.
std::vector<std::vector<Length>> in_bands(const std::vector<Length>& lengths) {
  std::vector<std::vector<Length>> bands(1);
  std::size_t limit = 200;
  for (const Length& length : lengths) {
    if (length.n >= limit) bands.emplace_back();
    while (length.n >= limit) limit = limit == 200 ? 720 : 4 * limit;
    bands.back().push_back(length);
  }
  return bands;
}

/// More short cases than 16 bits count. No answer is the first offset, which a lost case would
/// give.
Cases many_cases(const CheckOptions& options) {
  constexpr std::size_t count = 66'000;
  Random random(options.seed);
  Cases cases;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t n = std::min<std::size_t>(2 + i % 7, options.max_length);
    cases.push_back(
        family_case(family_named("one-smaller-letter"), n, Placement::last, i, options, random));
  }
  return cases;
}

}  // namespace

std::vector<Group> long_groups(const CheckOptions& options, bool few) {
  std::vector<Group> groups;
  if (!few && options.problem != Problem::key)
    groups.push_back({false, [=] { return many_cases(options); }});

  constexpr std::size_t longest_quick = 300;
  const std::vector<std::vector<Length>> bands =
      options.quick ? std::vector<std::vector<Length>>{family_lengths(
                          std::min(options.max_length, longest_quick), few)}
                    : in_bands(family_lengths(options.max_length, few));
  groups.push_back(
      {false, [=, lengths = bands.front()] {
         Cases cases;
         for (const Family& family : all_families()) {
           if (!lengths.empty())
             std::ranges::move(family_cases(options, family, lengths), std::back_inserter(cases));
         }
         std::ranges::stable_sort(cases, {}, [](const Case& each) { return each.text.size(); });
         return cases;
       }});
  if (options.symmetry != Symmetry::none)
    groups.push_back({false, [=] { return strand_cases(options); }});
  for (const std::vector<Length>& lengths : std::span(bands).subspan(1)) {
    for (const Family& family : all_families()) {
      groups.push_back({true, [=, &family] { return family_cases(options, family, lengths); }});
    }
  }
  return groups;
}

}  // namespace lmsr::detail
