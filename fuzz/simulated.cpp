// These targets hold each simulated algorithm against its classical oracle.
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "applications/benzenoid_chain.hpp"
#include "check/expected.hpp"
#include "fuzz/bounded_error.hpp"
#include "fuzz/targets.hpp"
#include "lmsr/strings.hpp"
#include "quantum/algorithms/beyond/doubling.hpp"
#include "quantum/algorithms/beyond/tournament.hpp"
#include "quantum/algorithms/paper/benzenoid.hpp"
#include "quantum/algorithms/paper/block_search.hpp"
#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/cycles.hpp"
#include "quantum/algorithms/paper/matching.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/runs/conversions.hpp"
#include "quantum/runs/oracles.hpp"
#include "quantum/runs/tree_layout.hpp"

namespace lmsr::fuzz {
namespace {

namespace expected = detail::expected;
namespace algorithms = detail::quantum;
using detail::Index;
using detail::position;
using detail::Text;
using Position = std::optional<std::size_t>;

constexpr std::size_t longest = 128;

double any_noise(ByteChoices& choices) {
  return std::array{0.0, 0.0, 0.05, 0.33}[choices.below(4)];
}

Tree any_tree(ByteChoices& choices, std::size_t depth) {
  Tree node;
  for (std::size_t count = depth == 0 ? 0 : choices.below(5); count > 0; --count)
    node.children.push_back(any_tree(choices, depth - 1));
  if (node.children.empty()) node.value = static_cast<Symbol>(choices.below(4));
  return node;
}

std::string shown_tree(const Tree& tree) {
  std::vector<std::string> children;
  std::ranges::transform(tree.children, std::back_inserter(children), shown_tree);
  return children.empty() ? shown(tree.value) : fmt::format("[{}]", fmt::join(children, ","));
}

/// Runs the text of minimum finding. Every search misses until a check has found a smaller element,
/// and none errs after that.
class Stumbling final : public detail::ErrorFree {
 public:
  using ErrorFree::ErrorFree;
  using ErrorFree::search;

  detail::Found search(const detail::Oracle& oracle, const detail::SearchPlan& plan,
                       detail::Budget& budget) override {
    return warned_ ? ErrorFree::search(oracle, plan, budget) : std::nullopt;
  }
  bool exists(const detail::Oracle& oracle, double error) override {
    const bool found = ErrorFree::exists(oracle, error);
    warned_ |= found;
    return found;
  }
  detail::Index least(detail::Index /*size*/, const detail::Comparator& /*below*/,
                      detail::FunctionRef<detail::Index()> run) override {
    return run();
  }

 private:
  bool warned_ = false;
};

}  // namespace

void search(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const double noise = any_noise(choices);
  const Word bits = detail::structured_word(choices, Word{0, 1}, 256);
  const bool any = std::ranges::count(bits, 1) > 0;
  property.hold<Position>({shown(bits), any ? "a marked index" : "none",
                           [&](Machine& m, double error) {
                             return position(
                                 m.search(detail::marks_of(Text(m, bits), noise), error));
                           },
                           [&](Position index) { return index ? bits.at(*index) == 1 : !any; }});
}

void minimum(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const double noise = any_noise(choices);
  const Word values = detail::structured_word(choices, to_word("abcdefghijklmnop"), longest);
  property.hold(shown(values), std::ranges::min(values), [&](Machine& m, double error) {
    return values.at(detail::least_value(m, Text(m, values), noise, error).count());
  });
  Stumbling stumbling(choices);
  Machine m(stumbling, detail::paper_profile());
  expect("Algorithm 2 after a failed attempt", values, std::ranges::min(values),
         values.at(detail::least_value(m, Text(m, values), 0, 1e-6).count()));
}

void compare(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word t = structured(choices, longest);
  const Word s =
      text_near(t, choices.below(2) == 0 ? t.size() : 1 + choices.below(longest), choices);
  property.hold(shown(std::pair(s, t)), lmsr::compare(s, t), [&](Machine& m, double error) {
    return algorithms::compare(m, Text(m, s), Text(m, t), error);
  });
}

void sample(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word s = structured(choices, longest);
  property.hold<Sample>({shown(s), "a deterministic sample",
                         [&](Machine& m, double error) {
                           return detail::sample_of(
                               algorithms::deterministic_sample(m, Text(m, s), error));
                         },
                         [&](const Sample& answer) { return expected::is_sample(s, answer); }});
}

void block_search(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word p = structured(choices, 40);
  const std::size_t widest = std::max<std::size_t>(p.size() / 2, 1);
  const std::size_t width = widest - choices.below(widest);
  const std::size_t starts = width - choices.below(width);
  const Word text = text_near(p, p.size() + starts - 1, choices);
  property.hold(shown(std::pair(text, p)), expected::first_occurrence(text, p),
                [&](Machine& m, double error) {
                  const algorithms::Pattern pattern = algorithms::prepare(m, Text(m, p), error / 2);
                  return position(algorithms::leftmost_match(m, Text(m, text), pattern,
                                                             {0, starts, width}, error / 2));
                });
}

void basic(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word s = structured(choices, longest);
  // Short strings reach long patterns and wide blocks because the bytes choose B and L.
  const std::size_t b = 1 + choices.below(s.size());
  const std::size_t widest = std::max<std::size_t>(b / 2, 1);
  const std::size_t l = widest - choices.below(widest);
  property.hold(fmt::format("{} with B = {}, L = {}", shown(s), b, l), expected::offset(s),
                [&](Machine& m, double error) {
                  return algorithms::basic_lmsr_with(m, Text(m, s),
                                                     {b, l, error / 4, error / 4, error / 4})
                      .count();
                });
}

void improved(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word s = structured(choices, longest);
  property.hold(shown(s), expected::offset(s), [&](Machine& m, double error) {
    return algorithms::improved_lmsr(m, Text(m, s), error).count();
  });
}

void doubling(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word s = structured(choices, longest / 2);
  std::vector<std::size_t> lengths{1 + choices.below(s.size())};
  while (lengths.size() < 2 || lengths.back() < s.size())
    lengths.push_back(std::min(s.size(), lengths.back() * (2 + choices.below(8))));
  const std::vector<Index> later(lengths.begin() + 1, lengths.end() - 1);
  property.hold(fmt::format("{} with lengths {}", shown(s), fmt::join(lengths, " ")),
                expected::offset(s), [&](Machine& m, double error) {
                  return algorithms::doubling_lmsr_with(
                             m, Text(m, s),
                             {lengths.front(), later, error / 16, error / 16, error / 16})
                      .count();
                });
}

void tournament(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word s = structured(choices, 2 * longest);
  if (s.size() < 2) return;
  const std::size_t width = 1 + choices.below(s.size() / 2);
  property.hold(fmt::format("{} with blocks of {}", shown(s), width), expected::offset(s),
                [&](Machine& m, double error) {
                  return algorithms::tournament_lmsr_with(
                             m, Text(m, s),
                             {width, error / 5, error / 5, error / 5, std::vector(10, error / 50)})
                      .count();
                });
}

void period(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word s = structured(choices, longest);
  property.hold(shown(s), expected::period(s), [&](Machine& m, double error) {
    return position(algorithms::period(m, Text(m, s), error));
  });
}

void match(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word p = structured(choices, 40);
  const Word text = text_near(p, 1 + choices.below(longest), choices);
  property.hold(
      shown(std::pair(text, p)), expected::first_occurrence(text, p),
      [&](Machine& m, double error) {
        return position(algorithms::first_occurrence(m, Text(m, text), Text(m, p), error));
      });
}

void tree(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const std::array kinds{Level::minimum(), Level::maximum(), Level::any(), Level::all()};
  std::vector<Level> levels;
  std::string names;
  for (int depth = 0; depth < 3; ++depth) {
    const std::size_t kind = choices.below(kinds.size());
    levels.push_back(kinds[kind]);
    names += std::array{" min", " max", " any", " all"}[kind];
  }
  const Tree root = any_tree(choices, levels.size());
  const detail::TreeLayout layout = detail::lay_out(root, levels);
  property.hold(shown_tree(root) + names, evaluate(root, levels), [&](Machine& m, double error) {
    return algorithms::tree_value(m, layout.levels, Text(m, layout.leaves), error);
  });
}

void benzenoid(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word chain = to_word(detail::benzenoid_chain(structured(choices, longest / 2 - 1)));
  const Word code = rotated(chain, choices.below(chain.size()));
  const detail::Directions walks(code);
  property.hold(shown(code), expected::canonical_code(code), [&](Machine& m, double error) {
    return walks.from(
        algorithms::canonical_code(m, Text(m, walks.forward), Text(m, walks.backward), error));
  });
}

void cycles(Bytes bytes) {
  ByteChoices choices(bytes);
  BoundedError property(choices);
  const Word model = structured(choices, 20);
  // Each cycle is the model with its number written in; a repeated number makes a pair.
  std::vector<Word> all(choices.below(2) == 0 ? 1 + choices.below(6) : 40);
  std::string input;
  for (std::size_t i = 0; i < all.size(); ++i) {
    Word cycle = model;
    cycle.front() = static_cast<Symbol>(choices.below(8) == 7 ? choices.below(i + 1) : i);
    all[i] = rotated(cycle, choices.below(cycle.size()));
    input += shown(all[i]) + ' ';
  }
  const std::optional<IndexPair> right = equal_cycles(all);
  property.hold<std::optional<IndexPair>>(
      {input, shown(right),
       [&](Machine& m, double error) {
         const auto pair = algorithms::equal_cycles(
             m, all.size(), [&](Index i) { return Text(m, all[i.count()]); }, error);
         return pair ? std::optional(IndexPair(pair->first.count(), pair->second.count()))
                     : std::nullopt;
       },
       [&](const std::optional<IndexPair>& pair) {
         return pair ? pair->first < pair->second &&
                           equal_cycles(std::array{all[pair->first], all[pair->second]})
                     : !right;
       }});
}

}  // namespace lmsr::fuzz
