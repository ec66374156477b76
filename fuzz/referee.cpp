#include "fuzz/referee.hpp"

#include "fuzz/finding.hpp"
#include "spec/contracts.hpp"

namespace lmsr::fuzz {
namespace {

namespace contract = spec::contract;
using spec::Int;
using Checkpoint = detail::quantum::Checkpoint;

Int whole(detail::Index i) { return static_cast<Int>(i.real()); }

/// One field of each checkpoint.
auto column(const Referee::Sample& sample, Int (*field)(const Checkpoint&)) {
  return spec::String{whole(sample.size), [&sample, field](Int k) {
                        return field(sample.checkpoints.at(static_cast<std::size_t>(k)));
                      }};
}

auto indices(const Referee::Sample& sample) {
  return column(sample, [](const Checkpoint& each) { return whole(each.index); });
}

auto state_of(const Word& s, const Referee::Sample& sample, Int size) {
  const auto characters =
      column(sample, [](const Checkpoint& each) { return Int{each.character}; });
  return contract::Sampling{spec::view(s), indices(sample), characters, size};
}

spec::Sample<Int> stated(const Referee::Sample& sample) {
  return spec::listed(whole(sample.delta), indices(sample), whole(sample.size));
}

}  // namespace

void Referee::hold(bool contract, std::string_view step, const Text& s) {
  ++steps_;
  if (!contract)
    throw Finding(fmt::format("{} breaks its contract", step), shown(s.read_all()), "true",
                  "false");
}

void Referee::least_substring(const Text& s, Index length, Index answer) {
  hold(contract::least_substring(spec::view(s.read_all()), whole(length), whole(answer)),
       "least_substring", s);
}

void Referee::second_least_substring(const Text& s, Index length, Index k, Index answer) {
  hold(contract::second_least_substring(spec::view(s.read_all()), whole(length), whole(k),
                                        whole(answer)),
       "second_least_substring", s);
}

void Referee::sampling_round(const Text& s, const Sample& sample) {
  hold(state_of(s.read_all(), sample, whole(sample.size) - 1).continues(),
       "a round of deterministic_sample", s);
}

void Referee::deterministic_sample(const Text& s, const Sample& sample, bool stopped) {
  const Word letters = s.read_all();
  const auto end = state_of(letters, sample, whole(sample.size));
  hold((!stopped || end.stops()) && whole(sample.delta) == end.p(), "deterministic_sample", s);
}

void Referee::prepare(const Pattern& pattern) {
  const Int period =
      contract::prepared_period(spec::view(pattern.text.read_all()), stated(pattern.sample));
  hold(whole(pattern.period.value_or(0)) == period, "prepare", pattern.text);
}

void Referee::leftmost_match(const Text& text, const Pattern& pattern,
                             const detail::quantum::Block& block, detail::Found answer) {
  const Word p = pattern.text.read_all();
  const Word t = text.substring(block.from, block.width + pattern.text.size()).read_all();
  const Int width = whole(block.to - block.from);
  const Int offset = answer ? whole(*answer - block.from) : width;
  hold(offset == contract::block_search(spec::view(t), spec::view(p), stated(pattern.sample),
                                        width) &&
           offset ==
               std::min(contract::leftmost_match(spec::view(t), spec::view(p), 0, width), width),
       "leftmost_match", text);
}

void Referee::least_candidate(const Text& s, const Pattern& pattern, Index width, Index length,
                              Index answer) {
  hold(width <= pattern.text.size() &&
           contract::least_candidate(spec::view(s.read_all()), spec::view(pattern.text.read_all()),
                                     whole(width), whole(length), whole(answer)),
       "least_candidate", s);
}

void Referee::block_candidate(const Text& s, const Text& pattern,
                              const detail::quantum::Block& block, Index answer) {
  hold(block.to - block.from <= pattern.size() &&
           contract::block_candidate(spec::view(s.read_all()), spec::view(pattern.read_all()),
                                     whole(block.from), whole(block.to), whole(answer)),
       "block_candidate", s);
}

void Referee::first_duel(const Text& s, const Text& pattern, detail::Pair rivals, Index winner) {
  const auto [left, right] = rivals;
  hold(left < right && right - left <= pattern.size() &&
           whole(winner) == contract::first_duel(spec::view(s.read_all()),
                                                 spec::view(pattern.read_all()), whole(left),
                                                 whole(right)),
       "first_duel", s);
}

void Referee::duel(const Text& s, detail::Pair rivals, Index reach, Index winner) {
  const auto [left, right] = rivals;
  hold(left < right && right - left <= reach && reach <= s.size() &&
           whole(winner) ==
               contract::duel(spec::view(s.read_all()), whole(left), whole(right), whole(reach)),
       "duel", s);
}

}  // namespace lmsr::fuzz
