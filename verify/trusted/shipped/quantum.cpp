#include "verify/trusted/shipped/quantum.hpp"

#include "quantum/algorithms/beyond/doubling.hpp"
#include "quantum/algorithms/beyond/tournament.hpp"
#include "quantum/algorithms/paper/block_search.hpp"
#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/algorithms/paper/search_first.hpp"
#include "quantum/profiles/profiles.hpp"
#include "quantum/simulator/error_free.hpp"
#include "verify/trusted/bounded/plain_runs.hpp"
#include "verify/trusted/checks/checks.hpp"
#include "verify/trusted/shipped/quantum_runs.hpp"
#include "verify/trusted/statements/quantum_contracts.hpp"

namespace lmsr::verify::shipped {
namespace {

namespace algorithms = detail::quantum;
using detail::Index;
using detail::Machine;
using Characters = std::span<const std::int64_t>;

/// This error is so small that Algorithm 4 has attempts enough for a short string, however its
/// coins fall.
constexpr double negligible = 1e-21;

/// Whether one branch is right. It may also choose parameters.
using Branch = bool (*)(Machine& m, Characters s);

Checks quantum_checks(const Unit& unit, const std::vector<Promise>& promises,
                      std::function<Runs()> runs, Branch is_right) {
  Checks checks = plain_checks([=](Characters s) {
    detail::AllChoices choices;
    do {
      detail::ErrorFree interpreter(choices);
      Machine m(interpreter, detail::paper_profile());
      if (!is_right(m, s)) return false;
    } while (choices.advance());
    return true;
  });
  checks.proof = proof_of(unit, promises, proofs::of_quantum_algorithms);
  checks.runs = std::move(runs);
  return checks;
}

Int whole(Index i) { return static_cast<Int>(i.real()); }
Int whole(detail::Found i) { return whole(i.value_or(-1)); }
Index any_length(Machine& m, Index most) { return 1 + m.uniform(most); }
bool is_lmsr_of(Characters s, Index k) { return spec::is_lmsr(spec::view(s), whole(k)); }

}  // namespace

Checks search_first(const Unit& unit) {
  return quantum_checks(
      unit,
      {{"search_first", contract::search_first},
       {"search_last", contract::search_last},
       {"any", contract::any}},
      search_first_runs(), [](Machine& m, Characters s) {
        const auto is_marked = [&](Int i) { return spec::view(s)[i] == 1; };
        const detail::Oracle x(s.size(), [&](Index i) { return is_marked(whole(i)); });
        return spec::finds_first(whole(algorithms::search_first(m, x, negligible)), std::ssize(s),
                                 is_marked) &&
               spec::finds_last(whole(algorithms::search_last(m, x, negligible)), std::ssize(s),
                                is_marked);
      });
}

Checks algorithm_3(const Unit& unit) {
  return quantum_checks(unit, {{"compare", contract::compare}, {"equal", contract::equal}},
                        compare_runs(), [](Machine& m, Characters s) {
                          const Characters u = s.first(m.uniform(s.size() + 1).count());
                          const Characters v = s.subspan(u.size());
                          const int order = algorithms::compare(m, {m, u}, {m, v}, negligible);
                          return (order < 0) == spec::less(spec::view(u), spec::view(v)) &&
                                 (order > 0) == spec::less(spec::view(v), spec::view(u));
                        });
}

Checks algorithm_4(const Unit& unit) {
  return quantum_checks(
      unit, {{"deterministic_sample", contract::deterministic_sample}}, sample_runs(),
      [](Machine& m, Characters s) {
        const algorithms::Sample sample = algorithms::deterministic_sample(m, {m, s}, negligible);
        const auto indices =
            spec::String{whole(sample.size), [&](Int k) { return whole(sample.indices.at(k)); }};
        return spec::is_sample(spec::view(s), spec::period_of(spec::view(s)),
                               spec::listed(whole(sample.delta), indices, indices.size()));
      });
}

Checks block_search(const Unit& unit) {
  return quantum_checks(
      unit, {{"prepare", contract::prepare}, {"leftmost_match", contract::leftmost_match}},
      matching_runs(), [](Machine& m, Characters s) {
        const detail::Text text(m, s);
        const Int from = whole(m.uniform(s.size()));
        const Int width = spec::max(std::ssize(s) / 2, 1);
        const algorithms::Pattern pattern =
            algorithms::prepare(m, text.substring(from, s.size()), negligible);
        const Int first =
            spec::first_match(spec::view(s), spec::rotation(spec::view(s), from), width);
        return whole(algorithms::leftmost_match(m, text, pattern, {0, width, width}, negligible)) ==
               (first < width ? first : -1);
      });
}

Checks algorithm_5(const Unit& unit) {
  return quantum_checks(unit, {{"basic_lmsr", contract::finds_lmsr}},
                        rotation_runs(quantum::Algorithm::basic), [](Machine& m, Characters s) {
                          const Index b = any_length(m, s.size());
                          return is_lmsr_of(
                              s, algorithms::basic_lmsr_with(
                                     m, {m, s}, {b, b / 2, negligible, negligible, negligible}));
                        });
}

Checks algorithm_6(const Unit& unit) {
  return quantum_checks(
      unit, {{"improved_lmsr", contract::finds_lmsr}}, rotation_runs(quantum::Algorithm::improved),
      [](Machine& m, Characters s) {
        return is_lmsr_of(s, algorithms::improved_lmsr_with(m, {m, s},
                                                            {any_length(m, s.size()), negligible,
                                                             negligible, negligible, m.coin()}));
      });
}

Checks doubling(const Unit& unit) {
  return quantum_checks(
      unit, {{"doubling_lmsr", contract::finds_lmsr}}, rotation_runs(quantum::Algorithm::doubling),
      [](Machine& m, Characters s) {
        return is_lmsr_of(
            s, algorithms::doubling_lmsr_with(
                   m, {m, s}, {any_length(m, s.size()), {}, negligible, negligible, negligible}));
      });
}

Checks tournament(const Unit& unit) {
  return quantum_checks(
      unit, {{"tournament_lmsr", contract::finds_lmsr}},
      rotation_runs(quantum::Algorithm::tournament), [](Machine& m, Characters s) {
        if (s.size() < 2) return is_lmsr_of(s, algorithms::tournament_lmsr(m, {m, s}, negligible));
        const Index width = any_length(m, s.size() / 2);
        return is_lmsr_of(
            s, algorithms::tournament_lmsr_with(
                   m, {m, s},
                   {width, negligible, negligible, negligible, std::vector(s.size(), negligible)}));
      });
}

}  // namespace lmsr::verify::shipped
