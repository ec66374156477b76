"""The planted faults."""

from fault import Fault
from wrong_edits import WRONG_EDITS

BUILDER = "src/quantum/circuits/builder.cpp"
CIRCUIT = "src/quantum/circuits/circuit.cpp"
BLOCKS = "src/quantum/algorithms/paper/block_search.cpp"
ROTATION = "src/quantum/algorithms/paper/rotation.cpp"
TOURNAMENT = "src/quantum/algorithms/beyond/tournament.cpp"
SAMPLER = "src/quantum/simulator/sampler.cpp"
PLAN = "src/quantum/plans/search_plan.cpp"
DESCENT = "src/quantum/plans/descent_plan.cpp"
SCAN = "src/classical/scan-inl.hpp"
LANES = "src/classical/lanes-inl.hpp"
KEYS = "src/classical/keys-inl.hpp"
FASTA = "src/input/fasta.cpp"
SANDBOX = "src/check/own_code/sandbox.cpp"
DETAIL = "src/classical/include/lmsr/detail/"

LEMMAS = "spec/include/spec/lemmas/"

FAULTS = [
    # The paper as printed.
    Fault("e1-stops-on-success", "src/quantum/algorithms/paper/minimum.cpp", ["!m.exists(", "m.shortcut(m.exists(", "0.95 * error))", "0.95 * error)))"], "Algorithm2", "minimum"),
    Fault("e2-tie-case", ROTATION, ["(order == 0 && h_i < h_j)", "h_i < h_j"], "ErrorFree.Basic", "basic", "algorithm-5"),
    Fault("e3-lowers-q", "src/quantum/algorithms/paper/sampling.cpp", [
        "Sample sample;", "Index most = s.size(); Sample sample;",
        "const Oracle x = survivors(m, s, sample);",
        "const Oracle all = survivors(m, s, sample); const Oracle x(all.size(), [&m, &all, most](Index j) { return m.ask(all, j) && j <= most; });",
        "i = witness(m, s, p, q, r, epsilon); if (!i.", "most = q - 1; i = witness(m, s, p, r, r, epsilon); if (!i.",
    ], "ErrorFree.Sampling", "sample", "algorithm-4"),
    Fault("e4-period-from-survivors", "src/quantum/algorithms/paper/matching.cpp",
          ["if (n < 2) return std::nullopt;", "if (n >= 0) return prepare(m, s, error).period;"], "ErrorFree.Period", "period"),
    Fault("e5-ricochet-includes-j", LEMMAS + "matching.hpp", ["window.other - window.j)", "window.other - window.j) || window.other == window.j"],
          "Corpus.*lemmas", "lemmas", "ricochet"),
    Fault("e6-any-passing-offset", BLOCKS, [
        "const Found first = search_first(m, passing, error);",
        "const Found first = p.period.has_value() ? search_first(m, passing, error) : m.search(passing, error);",
        "const Index last = search_last", "const Index last = !p.period.has_value() ? *first : search_last",
    ], "ErrorFree.(Period|BlockSearch)", "match", "block-search"),
    Fault("e7-gives-up-on-two-classes", BLOCKS, [
        "const Found left =",
        "if (p.period.has_value() && m.shortcut((last - *first) % *p.period != 0)) return std::nullopt; const Found left =",
    ], "ErrorFree.(Period|BlockSearch)", "match", "block-search"),
    Fault("e11-uncovered-checkpoint", "src/classical/strings.cpp", ["d ? offsets - 1 : q", "q"], "^Strings", "classical"),
    # Off by one, and ties.
    Fault("scan-skips-too-far", DETAIL + "two_pointer.hpp", ["rival = rival + matched + 1", "rival = rival + matched + 2"],
          "^Rotation.Equals", "classical", "two-pointer-code"),
    Fault("booth-stops-early", DETAIL + "booth.hpp", ["next < 2 * s.size()", "next + 3 < 2 * s.size()"], "^Rotation.Equals", "classical", "booth-code"),
    Fault("duval-breaks-on-ties", DETAIL + "duval.hpp", ["std::is_lt(order)", "std::is_lteq(order)"], "^Rotation.Equals", "classical", "duval-code"),
    Fault("period-below-half", "src/classical/strings.cpp", ["d <= s.size() / 2", "d < s.size() / 2"], "^Strings", "classical"),
    Fault("sensitivity-short", "src/classical/sensitivity.cpp", ["return tied + 1", "return tied"], "^Strings", "classical"),
    Fault("block-parity-unwrapped", "src/classical/sensitivity.cpp", ["(start + 1) % n % 2", "(start + 1) % 2"], "Lemma63"),
    Fault("later-block-wins-ties", ROTATION, ["h_i < h_j", "h_i > h_j"], "ErrorFree.Basic", "basic", "algorithm-5"),
    Fault("early-answer-on-a-tie", ROTATION, ["precedes(s.substring(k, b), s.substring(second, b))", "!precedes(s.substring(second, b), s.substring(k, b))"],
          "ErrorFree.TheRotations", "improved", "algorithm-6"),
    Fault("start-before-the-break", BLOCKS, ["*last % d + d", "*last % d"], "ErrorFree.BlockSearch", "block_search", "block-search"),
    Fault("first-without-last-check", "src/quantum/algorithms/paper/search_first.cpp", ["? Found(j) : std::nullopt", "? Found(j) : Found(j)"], "Success.Sampling", "compare"),
    Fault("match-misses-last-start", "src/quantum/algorithms/paper/matching.cpp", ["pattern.size() + 1", "pattern.size() + (text.size() == pattern.size())"], "Success.Matching", "match"),
    Fault("benzenoid-one-direction", "src/quantum/algorithms/paper/benzenoid.cpp", ["0.09 * error) < 0", "0.09 * error) < -1"], "Success.Benzenoids", "benzenoid"),
    Fault("all-taken-for-any", "src/quantum/algorithms/paper/tree.cpp", ["!= level.negated", ""], "Success.Trees", "tree"),
    Fault("duel-ties-go-right", TOURNAMENT, ["error) < 0 ? right", "error) <= 0 ? right"], "ErrorFree.TheTournament", "tournament"),
    Fault("duel-reach-never-grows", TOURNAMENT, ["std::min(2 * round.span, n)", "std::min(u.size() + 1, n)"], "ErrorFree.TheTournament", "tournament", "tournament"),
    Fault("window-never-searched", TOURNAMENT, ["left = column.has_value() ?", "left = column.has_value() && window.size() < 60 ?"],
          "ErrorFree.TheTournament", "tournament", "tournament"),
    Fault("alignments-miss-a-late-break", "src/quantum/algorithms/beyond/alignments.cpp", ["periodic_from - stretch.begin;", "periodic_from - std::min<std::size_t>(stretch.begin, 30);"], "^Alignments"),
    Fault("wrong-bye", TOURNAMENT, ["players[round.count - 1]", "players[round.count > 64 ? 0 : round.count - 1]"], claims="tournament"),
    Fault("doubling-ends-short", "src/quantum/algorithms/beyond/doubling.cpp", ["length, s.size(), parameters)", "length, std::min<Index>(s.size(), 5000), parameters)"], claims="doubling-algorithm"),
    # Only on long input.
    Fault("long-long-has-no-sign", DETAIL + "vector_scan.hpp", ["std::is_signed_v<T> &&", "std::is_signed_v<T> && !std::same_as<T, long long> &&"],
          "EveryIntegerType", "long_classical"),
    Fault("scan-skips-a-late-start", SCAN, ["if (start < scan.rival) continue;", "if (start < scan.rival || start >= 131072) continue;"],
          "Corpus.*long_classical", "long_classical", "vector-scan-code"),
    Fault("last-block-dropped-when-long", ROTATION, ["blocks = ceil_div(n, width)", "blocks = n > 1000 ? n / width : ceil_div(n, width)"],
          "OnLongStrings", "long_quantum", "algorithm-5"),
    Fault("long-ties-go-right", TOURNAMENT, ["error) < 0 ? right", "error) < (reach > 1024 ? 1 : 0) ? right"], "OnLongStrings", "long_quantum", "tournament"),
    # The vector scan.
    Fault("vector-tail-dropped", SCAN, ["while (scan.rival < n) duel", "while (scan.rival + 1 < n) duel"], "VectorCode", "vector", "vector-scan-code"),
    Fault("vector-skips-one-more", SCAN, ["from + s.chunk());", "from + s.chunk() + 1);"], "VectorCode", "vector", "vector-scan-code"),
    Fault("restart-forgets-the-best", SCAN, ["set_aside = least;", "set_aside = scan.best;"], "VectorCode", "vector", "vector-scan-code"),
    Fault("least-word-ignores-ties", "src/classical/short-inl.hpp", ["starts.first == starts.last ?", "starts.first + 64 < starts.last || starts.first == starts.last ?"],
          "VectorCode", "vector", "vector-scan-code"),
    Fault("vector-match-tail", LANES, ["while (k < limit && a[k] == b[k]) ++k;", ""], "VectorCode", "lanes"),
    Fault("run-lost-between-masks", LANES, ["+= 65 - run)", "+= 66 - run)"], "VectorCode", "lanes"),
    Fault("long-run-lost-between-masks", LANES, ["open = leading(heads);", "open = leading(heads) / 2;"], "Corpus.*lanes", "lanes"),
    Fault("run-skips-a-lesser-letter", LANES, ["runs != 0 || has_lesser(from, head)", "runs != 0"], "VectorCode", "lanes"),
    Fault("wide-filter-overflows", LANES, ["!saturates && !has_successor", "false && !has_successor"], "VectorCode", "lanes"),
    Fault("only-two-are-sifted", KEYS, ["while (found != 0);", "while (false);"], "VectorCode", "lanes"),
    Fault("key-keeps-a-last-bit", "src/classical/words.hpp", ["72 - 8 * n", "73 - 8 * n"], "VectorCode", "vector", "scan-words"),
    Fault("complement-loses-case", "src/classical/strands.cpp", ["hn::Set(d, kept & 0x20)", "hn::Set(d, kept & 0)"], "VectorCode", "canonical"),
    Fault("bracelet-ignores-order", "src/classical/canonical.cpp", ["(image < s) == (order == Order::least)", "image < s"], "CanonicalForm", "canonical"),
    # Queries left uncounted.
    Fault("uncomputation-free", PLAN, ["return 2 * iterations;", "return iterations;"], "^Rules"),
    Fault("votes-free", SAMPLER, ["pay(votes * circuit(oracle).queries)", "pay(circuit(oracle).queries)"], "^Rules"),
    Fault("checks-free", SAMPLER, ["spend(calls + (", "spend(calls + 0 * ("], "^Rules|PaysExactly"),
    Fault("rounds-cost-twice", PLAN, ["3 * voting.calls.back()", "2 * voting.calls.back()"], "^Plans"),
    Fault("worst-case-skips-a-match", BLOCKS, ["is_match = equal", "is_match = j > 0 && equal"], "ErrorFree.NoOracle", "basic"),
    Fault("worst-case-one-search", "src/quantum/machine/worst_case.cpp", ["searches * plan.worst_calls", "0 * searches + plan.worst_calls"], "Cost.NoRun|PapersConstants", "minimum"),
    Fault("worst-case-one-alphabet", "src/quantum/machine/machine.cpp", ["if (tried.queries > most) value = each;", ""], "WorstAlphabet"),
    Fault("stages-refunded", "src/quantum/machine/machine.cpp", ["--open_stages_;", "--open_stages_; now_->bill_.queries = stages_[open].queries;"],
          "PaysExactly"),
    # Peeking at the input.
    Fault("algorithm-peeks", ROTATION, [
        '#include "quantum/machine/subroutine.hpp"', '#undef LMSR_QUANTUM_ALGORITHM\n#include "quantum/simulator/mismatch_finder.hpp"\n#include "quantum/machine/subroutine.hpp"',
        "return m.shortcut(is_unique) ? Found(k) : std::nullopt;",
        "Index same = 0; for (Index i = 0; i + 1 < s.size(); ++i) same = same + MismatchFinder().find(s.substring(i, 1), s.substring(i + 1, 1));"
        "return m.shortcut(is_unique || same > 0) ? Found(same) : std::nullopt;",
    ], "^Oracle.AnAlgorithm"),
    Fault("oracle-leaks", ROTATION, [
        "return minimum(m, s.size(), cmp, error);",
        "Index seen = 0; minimum(m, s.size(), [&](Index j, double e) { return Oracle(s.size(), [&, x = cmp(j, e)](Index i) {"
        "if (s[i] < s[seen]) seen = i; return m.ask(x, i); }); }, error); return seen;",
    ], "^Oracle.NothingLeaks", claims="algorithm-6"),
    # Bounds that promise too much.
    Fault("descent-ignores-wrong-votes", DESCENT, ["purity * kept_ * (1 - errors_.back())", "1 + 0 * purity"], "^Descent"),
    Fault("descent-ignores-overshooting", DESCENT, ["least_grover_weight(state.least_angle, state.most_angle,", "least_grover_weight(angle(std::min(weight, state.least)), angle(std::min(weight, state.least)),"], "^Descent"),
    Fault("guesses-rise", DESCENT, ["guess(plan, t)", "guess(plan, allowed + 1 - t)"], "^Descent"),
    Fault("descent-restarts", SAMPLER, ["plan.resumes ? budget.passes : 0", "0"], "^Descent"),
    # Measurements.
    Fault("always-the-first-solution", SAMPLER, ["random_.below(levels.levels()[level].count)", "0"], "TheSamplerDraws"),
    Fault("lucky-flag", SAMPLER, ["random_.chance(state.flagged(", "random_.chance(0.03 + state.flagged("], "TheSamplerDraws"),
    Fault("grover-angle", "src/quantum/plans/amplitudes.cpp", ["(2 * iterations + 1) * angle(weight)", "(2 * iterations + 1.001) * angle(weight)"], "Faithfulness.Grover"),
    Fault("round-ignores-bad-weight", "src/quantum/simulator/search_state.cpp", ["round_gain(total(weights))", "round_gain(weights.back())"], "Faithfulness.Rounds"),
    Fault("nested-errors-dropped", "src/quantum/simulator/nesting.cpp", ["flipped(accepted, call.error)", "accepted"], "^Rules"),
    Fault("too-few-passes", PLAN, ["std::max(repeats, 1.0)", "std::max(repeats / 2, 1.0)"], "EveryPlanKeeps"),
    # A weakened specification, and verdicts that mean less than they say.
    Fault("spec-any-least-offset", "spec/include/spec/rotation.hpp",
          ["return less(rotation(s, k), rotation(s, i));", "return less_or_equal(rotation(s, k), rotation(s, i));"], "^Specification", "lemmas", "lmsr-unique"),
    Fault("spec-sample-without-condition-1", "spec/include/spec/sample.hpp", ["return covers(s, sample.delta, i);", "return i >= 0;"],
          "^Specification", "classical", "sample-keeps-matches"),
    Fault("time-out-passes", "verify/trusted/checks/step.cpp", ['return {{}, {}, {}, sent["undecided"].get<std::string>(), sent.contains("cut short")};', "return {};"], "^Verify"),
    Fault("vacuity-ignored", "verify/trusted/bounded/witness.cpp", ["if (!witness) return", "if (!witness && place.first.empty()) return"], "^Verify"),
    Fault("kernel-takes-any-theorem", "verify/trusted/kernel/goals.cpp", ["!same(offered.formula(), wanted)", "!same(offered.formula(), wanted) && goals.empty()"], "^Kernel|^Verify"),
    Fault("kernel-counts-the-first-itself", "verify/trusted/kernel/theorem.cpp", ["within(i, from, k)", "within(i, from, k + 1)"], "^Kernel"),
    Fault("kernel-skips-the-invariant", "verify/trusted/code/statements.cpp", ['path_.require(Formula(here(invariant, state())), "a round keeps the invariant");', ""], "^Subset"),
    Fault("loops-change-nothing-late", "verify/trusted/code/statements.cpp", ["has_learnt_ |= changed_by_[&statement].insert(name).second;",
          'if (name != "flag") has_learnt_ |= changed_by_[&statement].insert(name).second;'], "^Subset"),
    Fault("oracles-may-toss-coins", "verify/trusted/code/path.cpp", ["if (open_indices_ > 0)", "if (open_indices_ > 1)"], "^QuantumProof"),
    Fault("sessions-share-theorems", "verify/trusted/logic/session.cpp", ["++sessions", "sessions + 1"], "^Kernel"),
    Fault("contract-lacks-a-precondition", "verify/trusted/code/library/texts.cpp", ["subscript(a[1], size_of(a[0]), path); return Value{types::error};", "(void)a; (void)path; return Value{types::error};"], "^Contracts$"),
    Fault("contract-promises-too-much", "verify/trusted/code/library/lanes.cpp", ["within(length(), 9, 513)", "within(length(), 9, 700)"], "^Contracts$"),
    Fault("rare-alignments-break-their-contract", "src/quantum/algorithms/beyond/alignments.cpp", ["periodic_from - stretch.begin;", "periodic_from - stretch.begin + (width > 20 ? 1 : 0);"], "^Contracts$"),
    Fault("unseen-names-are-used", "verify/trusted/code/linkage.cpp", ["if (!visible_[file_].contains(name))", "if (name.empty())"], "^Names"),
    Fault("hidden-bound-ignored", "verify/proofs/automatic.cpp", [".most_instances = 12", ".most_instances = 0"], "^Verify"),
    Fault("lemma-reads-past-exit", "src/input/smt_commands.cpp", ['"exit") break;', '"exit") continue;'], "^SmtCommands"),
    Fault("lemma-nests-for-ever", "src/input/smt_commands.cpp", ["depth > max_smt_depth", "depth > max_smt_bytes"], "^SmtCommands"),
    # What `verify` alone must catch: proofs that cheat, and faults beyond every bound.
    Fault("proof-concludes-nothing", LEMMAS + "rotation.hpp", ["is_skipped = w.conclude(!is_lmsr(s, j));", "is_skipped = true;"], claims="skip-rule"),
    Fault("proof-adds-a-hypothesis", "verify/proofs/rotation.cpp",
          ["p.qed(by(lmsr_is_least(lemma.s, lemma.j, lemma.best, lemma.k)));", "p.given(lemma.j == lemma.best);"], claims="skip-rule"),
    Fault("one-witness-for-all-offsets", LEMMAS + "matching.hpp", [
        "Truth<I> are_congruent =",
        "Truth<I> share_one = w.conclude(any(0, m, [this](I i) { return all(0, sample_offsets(p), [&](I j) {"
        "return divides(of_p.d, j - of_p.delta) || around(p, of_p.delta + i - j) != p[i]; }); })); Truth<I> are_congruent =",
    ], claims="survivors-period"),
    Fault("two-checkpoints-suffice", "spec/include/spec/sample.hpp", ["return floor_log2(s.size());", "return min(floor_log2(s.size()), 2);"],
          claims="sample-exists sample-size"),
    Fault("scan-stops-at-16", DETAIL + "two_pointer.hpp", ["scan.matched < s.size()", "scan.matched < s.size() && scan.matched < 16"], claims="two-pointer-code"),
    Fault("scan-compares-twice-when-long", DETAIL + "two_pointer.hpp",
          ["++scan.matched;", "if (scan.matched < 100 || std::is_eq(s.compare(scan.rival + scan.matched, scan.best + scan.matched))) ++scan.matched;"],
          claims="two-pointer-code"),
    Fault("scan-skips-too-far-when-long", DETAIL + "two_pointer.hpp", ["rival + matched + 1;", "rival + matched + (matched < 100 ? 1 : 2);"], claims="two-pointer-code"),
    Fault("booth-falls-back-twice", DETAIL + "booth.hpp", [
        "std::weak_ordering order =", "std::size_t fallbacks = 0; std::weak_ordering order =", "if (length == 0) break;", "++fallbacks; if (length == 0 || fallbacks == 3) break;",
    ], claims="booth-code"),
    Fault("booth-forgets-long-borders", DETAIL + "booth.hpp", ["length = border[length];", "length = length < 100 ? border[length] : 0;"], claims="booth-code"),
    Fault("duval-loses-a-long-echo", DETAIL + "duval.hpp", ["std::is_eq(order) ?", "std::is_eq(order) && echo < from + 100 ?"], claims="duval-code"),
    Fault("lyndon-drops-a-long-factor", DETAIL + "duval.hpp", ["starts.push_back(from);", "if (run.length < 100) starts.push_back(from);"], claims="lyndon-code"),
    Fault("ring-wraps-late-when-long", DETAIL + "ring.hpp", ["i < length ?", "i < length || (i == length && 100 < i) ?"], claims="duval-code"),
    Fault("counter-of-another-type", DETAIL + "duval.hpp", ["for (; next < to;", "for (char32_t steps = 0; next < to && ++steps < 300;"], claims="duval-code"),
    Fault("pointer-as-a-flag", DETAIL + "two_pointer.hpp", [
        "Scan scan;", "Scan scan; const std::size_t* flag = nullptr;", "++scan.matched;", "if (flag != nullptr) break; if (++scan.matched == 150) flag = &scan.best;",
    ], claims="two-pointer-code"),
    Fault("alias-of-an-entry", DETAIL + "booth.hpp", [
        "std::size_t start = 0;", "std::size_t start = 0; const std::size_t& alias = border[0];",
        "length + 1 : 0;", "length + 1 : 0; if (next == 300) border[0] = 1; if (alias == 1) break;",
    ], claims="booth-code"),
    Fault("branch-of-one-instance", DETAIL + "ring.hpp",
          ["return first[", "if constexpr (std::contiguous_iterator<Iterator>) i = i == 300 ? 0 : i; return first["], claims="booth-code"),
    Fault("ordering-kept-too-long", DETAIL + "two_pointer.hpp", [
        "Scan scan;", "Scan scan; std::weak_ordering kept = std::weak_ordering::less;",
        "++scan.matched;", "if (std::is_eq(kept)) break; if (scan.matched == 150) kept = order; ++scan.matched;",
    ], claims="two-pointer-code"),
    Fault("literal-narrowed", DETAIL + "duval.hpp",
          ["const std::size_t twice", "if (s.size() > 100 && s.size() < 0x100000000) return 0; const std::size_t twice"], claims="duval-code"),
    Fault("filter-wraps-at-the-greatest", "src/classical/filter-inl.hpp", ["limit < greatest", "limit <= greatest"], "VectorCode", "vector", "vector-filter"),
    Fault("filter-always-borrows", "src/classical/filter-inl.hpp", ["SaturatedAdd(digit, borrow)", "SaturatedAdd(digit, hn::SaturatedAdd(borrow, one))"], claims="vector-filter"),
    Fault("wide-filter-drops-ties", "src/classical/filter-inl.hpp", ["kept, hn::Add(limit, one), limit", "kept, limit, hn::Add(limit, one)"], claims="vector-filter"),
    Fault("sweep-goal-of-one-half", "src/quantum/plans/formulas.hpp", ["sweep_goal_percent = 49", "sweep_goal_percent = 50"], claims="voting-round"),
    # The circuits.
    Fault("look-up-keeps-an-ancilla", BUILDER, ["built_.gates.push_back({half, active, high});", "if (address.size() != 3) built_.gates.push_back({half, active, high});"], "^Circuits", "circuits", "circuit-marks"),
    Fault("circuit-ends-come-first", BUILDER, ["a.size() > constant.size()", "a.size() < constant.size()"], "^Circuits"),
    Fault("counter-ignores-the-end", BUILDER, ["e[q] ? !always : always", "!always"], "^Circuits", "circuits", "circuit-block"),
    Fault("circuit-ignores-third-bit", BUILDER, ["k < width; ++k)", "k < width; ++k) if (k % encoding_->bits() != 2)"], "^Circuits", "circuits", "circuit-mismatch"),
    Fault("oracle-not-uncomputed", CIRCUIT, ["where.gates, Direction::backwards", "where.gates, Direction::forwards"], "^Circuits", "circuits", "circuit-less"),
    Fault("fixed-point-phases-unmirrored", CIRCUIT, ["pass.iterations + 1 - j.real()", "j.real()"], "^Circuits", "circuits"),
    Fault("look-ups-paid-once", "src/quantum/circuits/gate_level.cpp", ["pay(2 * pass.iterations", "pay(pass.iterations"], "^Circuits", "circuits"),
    Fault("wide-look-up-is-one-query", BUILDER, ["built_.look_ups += letters.real()", "built_.look_ups += 1"], "^Circuits", "circuits"),
    Fault("runner-takes-one-vector", "src/quantum/circuits/runner.cpp", ["w < words;", "w < 8;"], "^Circuits", "circuits"),
    Fault("counter-forgets-a-toffoli", "src/quantum/circuits/counter.cpp", ["2 * counter - 1)", "2 * counter - 2)"], "^Circuits", "circuits"),
    # The checker and the reader.
    Fault("judge-takes-any-tie", "src/check/judge.cpp", ["options_.ties == Ties::any", "true"], "^Judge", "answers"),
    Fault("smt-hides-a-comment", "src/input/smt_commands.cpp", ["symbol.ends_with('#')", "symbol.empty()"], "^SmtCommands"),
    Fault("user-crash-passes", SANDBOX, ["finished, true)) return", "finished, true) || !child_.ending->is_normal()) return"], "^UserCode"),
    Fault("compare-gives-only-one", SANDBOX, ["std::abs(a - b)", "std::min(std::abs(a - b), 1)"], "^UserCode"),
    Fault("iterators-of-any-string", SANDBOX, ["if (a != b)", "if (a != b && a == nullptr)"], "^UserCode"),
    Fault("iterators-never-dangle", SANDBOX, ["is_retired = true", "is_retired = false"], "^UserCode"),
    Fault("chars-are-unsigned", SANDBOX, ["return sign == Signedness::of_char ?", "return sign == Signedness::irrelevant ?"], "^UserCode"),
    Fault("no-ordering-on-real-bytes", "src/check/own_code/code.cpp", ["longest_enumerated = 7", "longest_enumerated = 0", "visit); }, *result_)", "visit); }, *result_) && n > 9"], "^UserCode"),
    Fault("lengths-never-mixed", "src/check/own_code/real_strings.cpp", ["ranks(1 + random() % n)", "ranks(n)"], "^UserCode"),
    Fault("cut-gzip-accepted", "src/input/source.cpp", ["pending_.empty() && state_ == inside_member", "false"], "^Reader", "packed"),
    Fault("gzip-header-in-parts", "src/input/codecs.cpp", ["if (past_header_) in_bgzip_block_", "if (header_.size() > 3) in_bgzip_block_"], "^Reader", "packed"),
    Fault("cut-fastq-accepted", "src/input/fastq.cpp", ["qualities != length", "qualities > length"], "^Reader"),
    Fault("shifted-row-accepted", "src/input/table.cpp", [" || !is_empty_from(*row, width_)", ""], "^Reader"),
    Fault("positions-are-kept", FASTA, ["sequence_.remove_prefix(word_start_);", ""], "^Reader", "fasta"),
    Fault("comment-ends-with-its-piece", FASTA, ["std::uint8_t kinds = 0;", "std::uint8_t kinds = 0; in_comment_ = false;"], "^Reader", "fasta"),
    Fault("quick-lines-uncounted", "src/input/letter_lines.cpp", ["++at.lines;", "at.lines = 1;"], "VectorCode", "fasta"),
    Fault("empty-tab-cell-dropped", "src/input/integers.cpp", ["marks > 0 ? marks :", "marks >= 0 ? marks :"], "^Reader", "numbers"),
    Fault("warning-overtakes-records", "src/input/read_ahead.cpp", ["batches.drain(); if (options.warn)", "if (options.warn)"], "Corpus.*reader", "reader"),
    Fault("crlf-is-two-lines", "src/input/lines.cpp", ["after_cr_ = rest_.front() == '\\r';", ""], "^Reader", "reader"),
    *WRONG_EDITS,
]
