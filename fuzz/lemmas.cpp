// The lemmas' own statements, on strings longer than Z3 reaches.
#include <algorithm>
#include <array>

#include "fuzz/finding.hpp"
#include "fuzz/targets.hpp"
#include "spec/lemmas/benzenoid.hpp"
#include "spec/lemmas/lower_bounds.hpp"
#include "spec/lemmas/matching.hpp"
#include "spec/lemmas/rotation.hpp"

namespace lmsr::fuzz {
namespace {

using spec::Int;

/// Tries the values of each parameter from a chosen start, skips whatever stands under a false
/// hypothesis, and stops when its patience is used up.
class FuzzedWorld final : public spec::World<Symbol> {
 public:
  FuzzedWorld(std::string_view lemma, ByteChoices& choices) : lemma_(lemma), choices_(&choices) {}

  /// Either nearly all positions or only a few.
  std::vector<bool> subset(std::string_view name, Int n) override {
    std::vector<bool> members(static_cast<std::size_t>(n), choices_->below(2) == 0);
    for (std::size_t flips = choices_->below(8); flips > 0; --flips)
      members[choices_->below(members.size())].flip();
    subset_ = fmt::format("; {} = ", name);
    for (const bool member : members) subset_ += member ? '1' : '0';
    return members;
  }

 private:
  std::vector<Symbol> characters(std::string_view name, Int n) override {
    const auto length = static_cast<std::size_t>(n);
    if (first_.empty()) {
      const Word letters = name == "x" ? Word{0, 1} : to_word("abc");
      first_ = detail::structured_word(*choices_, letters, length);
    }
    const Word word = text_near(first_, length, *choices_);
    if (input_.empty()) first_ = word;
    input_ += fmt::format("{} = {}; ", name, shown(word));
    return word;
  }

  [[nodiscard]] bool assumed() const {
    return std::ranges::all_of(open().hypotheses, &spec::Hypothesis<Symbol>::holds);
  }

  std::pair<Int, Int> values(std::string_view /*name*/, Int from, Int to) override {
    if (from >= to || !assumed() || patience_ <= 0) return {from, from};
    if (choices_->below(2) == 1)
      from += static_cast<Int>(choices_->below(static_cast<std::size_t>(to - from)));
    patience_ -= to - from;
    return {from, to};
  }

  void judge(const spec::Instance<Symbol>& instance) override {
    if (instance.conclusion || !assumed()) return;
    for (const auto& [name, value] : instance.parameters)
      input_ += fmt::format("{} = {} ", name, value);
    throw Finding(lemma_, input_ + subset_, "true", "false");
  }

  std::string_view lemma_;
  ByteChoices* choices_;
  Word first_;
  std::string input_;
  std::string subset_;
  Int patience_ = 600;
};

/// Theorem 4.2 is missing, as its statement tries every sample. The classical target covers it.
constexpr std::array<std::pair<std::string_view, spec::Statement<Symbol>>, 24> statements{{
    {"lmsr-unique", spec::lmsr_is_unique<Symbol>},
    {"scr-invariant", spec::scr_ignores_rotation<Symbol>},
    {"scr-prefix", spec::least_substring_is_scr_prefix<Symbol>},
    {"exclusion-rule", spec::exclusion_rule<Symbol>},
    {"exclusion-rule-wide", spec::wide_exclusion_rule<Symbol>},
    {"proposition-e1", spec::proposition_e1<Symbol>},
    {"block-comparator", spec::block_comparator_is_strict_order<Symbol>},
    {"block-candidates", spec::block_candidates_contain_lmsr<Symbol>},
    {"early-answer", spec::early_answer_is_lmsr<Symbol>},
    {"doubling", spec::doubling_lemma<Symbol>},
    {"skip-rule", spec::skip_rule<Symbol>},
    {"sampling-invariant", spec::sampling_keeps_invariant<Symbol>},
    {"sampling-result", spec::sampling_ends_in_sample<Symbol>},
    {"ricochet", spec::ricochet<Symbol>},
    {"ricochet-periodic", spec::periodic_ricochet<Symbol>},
    {"periodicity", spec::periodicity_test<Symbol>},
    {"survivors-period", spec::survivors_give_period<Symbol>},
    {"block-search-aperiodic", spec::aperiodic_block_search<Symbol>},
    {"block-search-classes", spec::periodic_block_classes<Symbol>},
    {"block-search-periodic", spec::periodic_block_search<Symbol>},
    {"sensitive-blocks", spec::sensitive_blocks<Symbol>},
    {"worst-case-string", spec::worst_case_string<Symbol>},
    {"search-reduction", spec::search_reduces_to_lmsr<Symbol>},
    {"benzenoid-invariant", spec::canonical_code_is_invariant<Symbol>},
}};

}  // namespace

void lemmas(Bytes bytes) {
  ByteChoices choices(bytes);
  const auto [name, statement] = statements[choices.below(statements.size())];
  const auto length = static_cast<Int>(16 + choices.below(113));
  FuzzedWorld world(name, choices);
  statement(world, length);
}

}  // namespace lmsr::fuzz
