// Holds the verifier's library to the real operations, from the contracts' own text.
//
// Each value has two forms, its *twins*: the verifier's terms, and the real object. An operation is
// applied to both. Where the contract's precondition holds, the real result must be the one that
// the contract gives, and all that the contract assumes must be true of it.
#pragma once

#include <any>
#include <deque>
#include <typeindex>

#include "lmsr/word.hpp"
#include "tests/contracts/interpretation.hpp"
#include "verify/trusted/code/library.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::test {

namespace code = verify::code;

struct Twins {
  code::Value symbolic;
  std::any real;
};

/// A part of a real value. A function or a table is compared with its term on [from, to).
struct Part {
  Concrete value;
  Wide from = 0;
  Wide to = 0;
};
/// By the names of `terms_of`. A part that only the contract knows is left out.
using Parts = std::map<std::string, Part>;

/// A real operation throws this for operands that the test cannot give it.
struct NotApplicable {};

class Bench final : code::Follower {
 public:
  /// How often each operation of the library has been compared.
  using Tally = std::map<const code::Operation*, std::size_t>;

  Bench(const code::Program& program, std::uint64_t seed, Tally& tally)
      : random(seed), program_(&program), tally_(&tally) {}

  // What a scenario says of the real library.

  /// The verifier's type is T, of which `parts` gives what can be seen.
  template <class T>
  void type(std::string_view name, const std::function<Parts(const T&)>& parts = nullptr) {
    types_.insert_or_assign(
        std::string(name), RealType{typeid(T), [parts](const std::any& real) {
                                      return parts ? parts(std::any_cast<const T&>(real)) : Parts();
                                    }});
  }
  /// It serves each operation of this name whose operands are of its parameters' types.
  template <class F>
  void operation(std::string_view name, const F& real) {
    add_operation(name, real, &F::operator());
  }
  /// A real operation tells what a symbol of its contract stood for, where the result does not.
  void witness(const std::string& symbol, Wide value) { world_.meanings[symbol + "#0"] = {value}; }
  [[nodiscard]] bool has_real(const code::Operation& contract) const {
    return real_of(contract) != nullptr;
  }

  // What it then does with it. Each of these throws if a contract is not met.

  /// The string s that the contracts speak of, and the focus at which they are taken.
  void set_input(const Word& letters, std::size_t focus);
  /// A symbol that has this meaning.
  std::string symbol_for(Concrete meaning);
  /// The verifier's arbitrary value of the type must allow this one.
  Twins add(std::string_view type, std::any real);
  Twins add(const code::Value& symbolic, std::any real);
  /// The result or, if there is none, the changed object. Nothing if the precondition fails.
  std::optional<Twins> apply(std::string_view name, std::vector<Twins> operands);
  /// Applies operations at random, to the values so far. It keeps results of at most this size.
  void explore(std::size_t steps, Wide greatest_kept);

  detail::Random random;
  Word input;
  std::size_t focus_index = 0;

 private:
  struct RealType {
    std::type_index id;
    std::function<Parts(const std::any&)> parts;
  };
  struct RealOperation {
    std::vector<std::type_index> operands;
    std::function<std::any(std::span<Twins>)> call;
  };

  template <class F, class Result, class... Operands>
  void add_operation(std::string_view name, const F& real, Result (F::*)(Operands...) const) {
    const auto call = [real]([[maybe_unused]] std::span<Twins> given) {
      return [&]<std::size_t... K>(std::index_sequence<K...>) -> std::any {
        if constexpr (std::is_void_v<Result>) {
          real(std::any_cast<std::decay_t<Operands>&>(given[K].real)...);
          return {};
        } else {
          return real(std::any_cast<std::decay_t<Operands>&>(given[K].real)...);
        }
      }(std::index_sequence_for<Operands...>());
    };
    operations_.emplace(name, RealOperation{{typeid(Operands)...}, call});
  }

  [[nodiscard]] const code::Program& program() const override { return *program_; }
  code::Obligation described() override;
  verify::Term focus(std::string_view /*operation*/) override { return verify::variable("focus"); }
  [[noreturn]] void refuse_here(std::string_view /*what*/) const override { throw NotApplicable(); }

  [[nodiscard]] const RealOperation* real_of(const code::Operation& contract) const;
  std::optional<Twins> compare(const code::Operation& contract, std::vector<Twins> operands);
  /// Each `first` that no index decides becomes its value, and is not worked out for every letter.
  verify::Expr with_searches_done(verify::Expr term);
  /// Gives the fresh symbols the real values. Says what then differs, or nothing.
  std::string difference(std::span<const Twins> results, code::Path& path);
  /// Puts lasting symbols in place of the terms, and forgets the fresh ones.
  void settle(std::span<Twins> results);

  verify::Session session_{verify::Binders::defined, verify::no_deadline};
  const code::Program* program_;
  Tally* tally_;
  std::map<std::string, RealType, std::less<>> types_;
  std::multimap<std::string_view, RealOperation> operations_;
  std::vector<code::Obligation> goals_;
  Interpretation world_;
  std::size_t symbols_ = 0;
  /// Every value stays, since a text may refer to another's letters.
  std::deque<Twins> made_;
  std::map<std::string, std::vector<const Twins*>, std::less<>> pool_;
};

/// As "name(type, type)".
std::string signature_of(const code::Operation& contract);

struct Scenario {
  const char* name;
  /// Names the real types and operations, and gives what exercises them.
  std::function<std::function<void()>(Bench&)> set_up;
  std::size_t episodes;
};

std::vector<Scenario> standard_scenarios();
std::vector<Scenario> machine_scenarios();
std::vector<Scenario> lanes_scenarios();

/// The types `bool`, `std::size_t` and `std::weak_ordering`, which every scenario needs.
void add_basic_types(Bench& bench);

/// The six comparisons of a type.
template <class T>
void add_comparisons(Bench& bench) {
  bench.operation("<", [](T a, T b) { return a < b; });
  bench.operation("<=", [](T a, T b) { return a <= b; });
  bench.operation(">", [](T a, T b) { return a > b; });
  bench.operation(">=", [](T a, T b) { return a >= b; });
  bench.operation("==", [](T a, T b) { return a == b; });
  bench.operation("!=", [](T a, T b) { return a != b; });
}

/// The parts of a value that is one number.
inline Parts just(Wide number) { return {{"", {{number}}}}; }
inline Part number(Wide value) { return {{value}}; }
inline Part flag(bool value) { return {{value ? 1 : 0}}; }

}  // namespace lmsr::test
