#include "verify/proofs/code.hpp"

#include <map>

namespace lmsr::verify::proofs {

std::vector<Goal> goals_of(const Code& code, const CodeScript& script) {
  std::map<std::uint32_t, std::optional<Theorem>> attempts;
  const auto attempt = [&](Formula formula) {
    const auto [entry, is_new] = attempts.try_emplace(formula->id);
    try {
      if (is_new)
        entry->second =
            search(formula, {.facts = {}, .terms = {}, .closed = {}, .most_instances = 0});
    } catch (const Undecided&) {  // NOLINT(*-empty-catch): then the path is followed.
    }
    return entry->second;
  };
  return verify::goals_of(code, {script.invariant, attempt});
}

bool needs_lemmas(Proof& p, const Goal& goal) {
  p.close(goal.hypotheses && goal.conclusion);
  return !goal.name.ends_with("its result");
}

}  // namespace lmsr::verify::proofs
