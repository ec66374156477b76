#include "verify/trusted/shipped/functions.hpp"

#include "lmsr/rotation.hpp"
#include "spec/rotation.hpp"
#include "verify/trusted/bounded/code_paths.hpp"
#include "verify/trusted/checks/checks.hpp"
#include "verify/trusted/shipped/classical_runs.hpp"

namespace lmsr::verify::shipped {
namespace {

using Offsets = std::vector<std::size_t>;

template <auto Function>
Offsets offset_by(Positions s, const PositionLess& less) {
  return {Function(s, less)};
}

template <auto Function, Int Factor>
struct Rotation {
  template <class I>
  static void statement(spec::World<I>& w, I n) {
    meets(w, n, offset_by<Function>, Factor,
          [](const auto& s, const auto& k) { return spec::is_lmsr(s, k[0]); });
  }
};

/// The function gets a Ring of the input, and makes at most factor * n comparisons.
code::Contract on_the_input(Formula is_right, Int factor) {
  const Term n = code::input().size();
  const Term comparisons = variable("comparisons");
  return {variable("s.length") == n && comparisons == 0, is_right && comparisons <= factor * n};
}

template <auto Function, Int Factor>
Checks rotation_checks(const Unit& unit, const char* name, proofs::CodeProver (*proof)(),
                       std::function<Runs()> (*runs)(Int factor)) {
  using Claimed = Rotation<Function, Factor>;
  Checks checks = bounded_checks(LMSR_STATEMENT(Claimed::template statement));
  const auto contract = [] {
    return on_the_input(spec::is_lmsr(code::input(), variable("result")), Factor);
  };
  checks.proof = proof_of(unit, {{name, contract}}, proof);
  checks.runs = runs(Factor);
  return checks;
}

constexpr Int lyndon_factor = 2;
constexpr auto is_factorization = [](const auto& s, const auto& starts) {
  return spec::is_lyndon_factorization(s, starts, s.size());
};

template <class I>
void factorizes(spec::World<I>& w, I n) {
  const PositionCode code = [](Positions s, const PositionLess& less) {
    return lmsr::lyndon_factorization(s, less);
  };
  meets(w, n, code, lyndon_factor, is_factorization);
}

}  // namespace

Checks two_pointer(const Unit& unit) {
  return rotation_checks<lmsr::two_pointer<Positions&, PositionLess>, 3>(
      unit, "two_pointer", proofs::of_two_pointer, two_pointer_runs);
}

Checks booth(const Unit& unit) {
  return rotation_checks<lmsr::booth<Positions&, PositionLess>, 4>(unit, "booth", proofs::of_booth,
                                                                   booth_runs);
}

Checks duval(const Unit& unit) {
  return rotation_checks<lmsr::duval<Positions&, PositionLess>, 3>(unit, "duval", proofs::of_duval,
                                                                   duval_runs);
}

Checks lyndon_factorization(const Unit& unit) {
  const auto contract = [] {
    const auto at = [](Term k) { return select(variable("result.entries", Sort::table), k); };
    return on_the_input(is_factorization(code::input(), spec::String{variable("result.size"), at}),
                        lyndon_factor);
  };
  Checks checks = bounded_checks(LMSR_STATEMENT(factorizes));
  checks.proof = proof_of(unit, {{"lyndon_starts", contract}}, proofs::of_lyndon_starts);
  checks.runs = lyndon_runs(lyndon_factor);
  return checks;
}

Checks vector_scan(const Unit& unit) {
  const auto promise = [](const char* function, Formula (*precondition)(Term n)) {
    return Promise{function, [=] {
                     return code::Contract{precondition(code::input().size()),
                                           spec::is_lmsr(code::input(), variable("result"))};
                   }};
  };
  const std::vector promises{
      promise("scan_from", [](Term) { return variable("first") == 0; }),
      promise("scan_bytes", [](Term n) { return variable("s.word_length") == 8 && 8 < n; }),
      promise("least_rotation_in_word", [](Term n) { return spec::within(n, 2, 9); })};
  return {.proof = proof_of(unit, promises, proofs::of_vector_scan), .runs = vector_scan_runs()};
}

}  // namespace lmsr::verify::shipped
