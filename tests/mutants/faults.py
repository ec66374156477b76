"""The planted faults. Each edit's old text must occur once in its file, white space aside."""

import re
from dataclasses import dataclass


@dataclass
class Fault:
    name: str
    file: str
    edits: list  # Old and new text, alternating.
    # The checks that bear on the file: a CTest pattern, fuzz targets and claims.
    tests: str
    fuzzers: str = ""
    claims: str = ""

    def applied_to(self, source):
        for old, new in zip(self.edits[::2], self.edits[1::2], strict=True):
            pattern = r"\s*".join(map(re.escape, re.findall(r"\w+|\S", old)))
            source, count = re.subn(pattern, lambda _, new=new: new, source)
            if count != 1:
                raise ValueError(f"{self.name}: {old!r} occurs {count} times in {self.file}")
        return source


BLOCKS = "src/quantum/block_search.cpp"
ROTATION = "src/quantum/rotation.cpp"
SAMPLER = "src/simulator/sampler.cpp"
PLAN = "src/simulator/search_plan.cpp"
DESCENT = "src/simulator/descent_plan.cpp"
FAST = "src/classical/fast.cpp"
DETAIL = "src/classical/include/lmsr/detail/"

FAULTS = [
    # The paper as printed.
    Fault("e1-stops-on-success", "src/quantum/minimum.cpp", ["m.shortcut(!m.exists(", "m.shortcut(m.exists("], "Algorithm2", "minimum"),
    Fault("e2-tie-case", ROTATION, ["(order == 0 && h_i < h_j)", "h_i < h_j"], "ErrorFree.Basic", "basic"),
    Fault("e3-lowers-q", "src/quantum/sampling.cpp", [
        "Sample sample{", "Index most = s.size(); Sample sample{",
        "const Oracle x = survivors(m, s, sample);",
        "const Oracle all = survivors(m, s, sample); const Oracle x(all.size(), [&, most](Index j) { return m.ask(all, j) && j <= most; });",
        "i = witness(m, s, p, r, q, epsilon); if (m.shortcut(!i))", "most = q - 1; i = witness(m, s, p, r, r, epsilon); if (m.shortcut(!i))",
    ], "ErrorFree.Sampling", "sample"),
    Fault("e4-period-from-survivors", "src/quantum/matching.cpp",
          ["if (n < 2) return std::nullopt;", "if (n >= 0) return prepare(m, s, error).period;"], "ErrorFree.Period", "period"),
    Fault("e5-ricochet-includes-j", "spec/include/spec/lemmas/matching.hpp", ["Patterns::aperiodic, true", "Patterns::aperiodic, false"],
          "Corpus.*lemmas", "lemmas", "ricochet"),
    Fault("e6-any-passing-offset", BLOCKS, [
        "const Found first = search_first(m, passing, error_);",
        "const Found first = p.period ? search_first(m, passing, error_) : m.search(passing, error_);",
        "const Index last = search_last", "const Index last = !p.period ? *first : search_last",
    ], "ErrorFree.(Period|BlockSearch)", "match"),
    Fault("e7-gives-up-on-two-classes", BLOCKS, [
        "for (const Index anchor :",
        "if (p.period && m.shortcut((passing.second - passing.first) % *p.period != 0)) return std::nullopt; for (const Index anchor :",
    ], "ErrorFree.(Period|BlockSearch)", "match"),
    Fault("e11-uncovered-checkpoint", "src/classical/strings.cpp", ["d ? offsets - 1 : q", "q"], "^Strings", "classical"),
    # Off by one, and ties.
    Fault("scan-skips-too-far", DETAIL + "two_pointer.hpp", ["rival = rival + matched + 1", "rival = rival + matched + 2"],
          "^Rotation.Equals", "classical", "two-pointer-code two-pointer-scan"),
    Fault("booth-stops-early", DETAIL + "booth.hpp", ["next < 2 * s.size()", "next + 3 < 2 * s.size()"], "^Rotation.Equals", "classical", "booth-code"),
    Fault("duval-breaks-on-ties", DETAIL + "duval.hpp", ["std::is_lt(order)", "std::is_lteq(order)"], "^Rotation.Equals", "classical", "duval-code"),
    Fault("period-below-half", "src/classical/strings.cpp", ["d <= s.size() / 2", "d < s.size() / 2"], "^Strings", "classical"),
    Fault("sensitivity-short", "src/classical/sensitivity.cpp", ["return tied + 1", "return tied"], "^Strings", "classical"),
    Fault("block-parity-unwrapped", "src/classical/sensitivity.cpp", ["(start + 1) % n % 2", "(start + 1) % 2"], "Lemma63"),
    Fault("later-block-wins-ties", ROTATION, ["h_i < h_j", "h_i > h_j"], "ErrorFree.Basic", "basic"),
    Fault("early-answer-on-a-tie", ROTATION, [".read_all() < s.substring", ".read_all() <= s.substring"], "ErrorFree.TheRotations", "improved"),
    Fault("start-before-the-break", BLOCKS, ["(*last_break / d + 1)", "(*last_break / d)"], "ErrorFree.BlockSearch", "block_search"),
    Fault("first-without-last-check", "src/quantum/search_first.cpp", ["? Found(j) : std::nullopt", "? Found(j) : Found(j)"], "Success.Sampling", "compare"),
    Fault("match-misses-last-start", "src/quantum/matching.cpp", ["pattern.size() + 1", "pattern.size() + (text.size() == pattern.size())"], "Success.Matching", "match"),
    Fault("benzenoid-one-direction", "src/quantum/benzenoid.cpp", ["0.09 * error) < 0", "0.09 * error) < -1"], "Success.Benzenoids", "benzenoid"),
    Fault("all-taken-for-any", "src/quantum/tree.cpp", ["!= level.negated", ""], "Success.Trees", "tree"),
    # The vector scan.
    Fault("vector-tail-dropped", FAST, ["while (scan_.rival < n_) duel", "while (scan_.rival + 1 < n_) duel"], "EveryVectorTarget", "vector"),
    Fault("vector-match-tail", FAST, ["while (k < limit && a[k] == b[k]) ++k;", ""], "EveryVectorTarget", "vector"),
    Fault("vector-skips-one-more", FAST, ["from + vectors_per_chunk * lanes)", "from + vectors_per_chunk * lanes + 1)"], "VectorScan", "vector"),
    # Queries left uncounted.
    Fault("uncomputation-free", PLAN, ["return 2 * iterations;", "return iterations;"], "^Rules"),
    Fault("votes-free", SAMPLER, ["pay(votes * circuit(oracle).queries)", "pay(circuit(oracle).queries)"], "^Rules"),
    Fault("checks-free", SAMPLER, ["spend(calls + (", "spend(calls + 0 * ("], "^Rules|PaysExactly"),
    Fault("rounds-cost-twice", PLAN, ["3 * voting.calls.back()", "2 * voting.calls.back()"], "^Plans"),
    Fault("worst-case-skips-a-match", BLOCKS, ["!m.shortcut(j >= block_.to) && equal", "j < block_.to && j > 0 && equal"], "ErrorFree.NoOracle", "basic"),
    Fault("worst-case-one-search", "src/simulator/worst_case.cpp", ["searches * plan.worst_calls", "0 * searches + plan.worst_calls"], "Cost.NoRun|PapersConstants", "minimum"),
    Fault("worst-case-one-alphabet", "src/simulator/machine.cpp", ["if (tried.queries > most) value = each;", ""], "WorstAlphabet"),
    Fault("stages-refunded", "src/simulator/machine.cpp", ["--open_stages_;", "--open_stages_; now_->bill_.queries = stages_[open].queries;"],
          "PaysExactly"),
    # Peeking at the input.
    Fault("algorithm-peeks", ROTATION, [
        '#include "simulator/subroutine.hpp"', '#include "simulator/mismatch_finder.hpp"\n#include "simulator/subroutine.hpp"',
        "if (m.shortcut(unique)) return k;",
        "Index same = 0; for (Index i = 0; i < n; ++i) same = same + MismatchFinder().find(s.substring(i, 1), s.substring(i + 1, 1));"
        "if (m.shortcut(unique || same > 0)) return same;",
    ], "^Oracle.AnAlgorithm"),
    Fault("oracle-leaks", ROTATION, [
        "[&] { return minimum(m, s.size(), substring_order(m, s, length), error); });",
        "[&] { Index seen = 0; const Comparator order = substring_order(m, s, length);"
        "minimum(m, s.size(), [&](Index j, double e) { return Oracle(s.size(), [&, x = order(j, e)](Index i) {"
        "if (s[i] < s[seen]) seen = i; return m.ask(x, i); }); }, error); return seen; });",
    ], "^Oracle.NothingLeaks"),
    # Bounds that promise too much.
    Fault("descent-ignores-wrong-votes", DESCENT, ["purity * kept_ * (1 - errors_.back())", "1 + 0 * purity"], "^Descent"),
    Fault("descent-ignores-overshooting", DESCENT, ["least_grover_weight(state.least, state.most,", "least_grover_weight(std::min(weight, state.least), std::min(weight, state.least),"], "^Descent"),
    Fault("descent-restarts", SAMPLER, ["plan.resumes ? budget.passes : 0", "0"], "^Descent"),
    # Measurements.
    Fault("always-the-first-solution", SAMPLER, ["random_.below(levels.levels()[level].count)", "0"], "TheSamplerDraws"),
    Fault("lucky-flag", SAMPLER, ["random_.chance(state.flagged(", "random_.chance(0.03 + state.flagged("], "TheSamplerDraws"),
    Fault("grover-angle", "src/simulator/amplitudes.cpp", ["(2 * iterations + 1) * angle(weight)", "(2 * iterations + 1.001) * angle(weight)"], "Faithfulness.Grover"),
    Fault("round-ignores-bad-weight", "src/simulator/search_state.cpp", ["round_gain(total(weights))", "round_gain(weights.back())"], "Faithfulness.Rounds"),
    Fault("nested-errors-dropped", "src/simulator/nesting.cpp", ["flipped(accepted, call.error)", "accepted"], "^Rules"),
    Fault("too-few-passes", PLAN, ["std::max(repeats, 1.0)", "std::max(repeats / 2, 1.0)"], "EveryPlanKeeps"),
    # A weakened specification, and verdicts that mean less than they say.
    Fault("spec-any-least-offset", "spec/include/spec/rotation.hpp",
          ["all(0, k, [&](Int i) { return less(", "all(0, k, [&](Int i) { return less_or_equal("], "^Specification", "lemmas", "lmsr-unique"),
    Fault("spec-sample-without-condition-1", "spec/include/spec/sample.hpp", ["return covers(s, sample.delta, i);", "return i >= 0;"],
          "^Specification", "classical", "survivors-period"),
    Fault("time-out-passes", "verify/runner.cpp", ["return undecided.what();", "return LengthResult{{}, {{{}, undecided.what() != nullptr}}};"], "^Verify"),
    Fault("vacuity-ignored", "verify/runner.cpp", ["if (!holds) return", "if (!holds && names.empty()) return"], "^Verify"),
    # The checker and the reader.
    Fault("judge-takes-any-tie", "src/conformance/judge.cpp", ["options_.ties == Ties::any", "true"], "^Judge", "answers"),
    Fault("cut-gzip-accepted", "src/input/source.cpp", ['if (in_member_) throw Error("the gzip data is cut short");', ""], "^Reader", "reader"),
    Fault("crlf-is-two-lines", "src/input/lines.cpp", ["after_cr_ = rest_.front() == '\\r';", ""], "^Reader", "reader"),
]
