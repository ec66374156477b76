#include "verify/shipped/functions.hpp"

#include "lmsr/rotation.hpp"
#include "spec/rotation.hpp"
#include "verify/bounded/code_paths.hpp"
#include "verify/checks.hpp"
#include "verify/kernel/symbolic.hpp"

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

template <auto Function, symbolic::Index (*Symbolic)(), Int Factor>
Checks rotation_checks(proofs::CodeScript hints) {
  using Claimed = Rotation<Function, Factor>;
  Checks checks = bounded_checks(LMSR_STATEMENT(Claimed::template statement));
  const auto run = [](const spec::Sequence<Term>& s) { return spec::is_lmsr(s, Symbolic().term); };
  checks.proof = proof_of({run, Factor}, hints);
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

Checks two_pointer() {
  return rotation_checks<lmsr::two_pointer<Positions&, PositionLess>, symbolic::two_pointer, 3>(
      proofs::two_pointer_code::script());
}

Checks booth() {
  return rotation_checks<lmsr::booth<Positions&, PositionLess>, symbolic::booth, 4>(
      proofs::booth_code::script());
}

Checks duval() {
  return rotation_checks<lmsr::duval<Positions&, PositionLess>, symbolic::duval, 3>(
      proofs::duval_code::script());
}

Checks lyndon_factorization() {
  const auto run = [](const spec::Sequence<Term>& s) {
    const symbolic::Table starts = symbolic::lyndon_starts();
    const auto at = [&](Term k) { return select(starts.entries.term, k); };
    return is_factorization(s, spec::String{starts.size.term, at});
  };
  Checks checks = bounded_checks(LMSR_STATEMENT(factorizes));
  checks.proof = proof_of({run, lyndon_factor}, proofs::lyndon_code::script());
  return checks;
}

}  // namespace lmsr::verify::shipped
