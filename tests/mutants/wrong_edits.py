"""Edits that make shipped code wrong while its proof might still go through.

Each must stop the build at one of the verifier's own checks, or make `lmsr verify` alone fail.
"""

from fault import Fault

CLASSICAL = "src/classical/"
DETAIL = CLASSICAL + "include/lmsr/detail/"
ALGORITHMS = "src/quantum/algorithms/"
MACHINE = "src/quantum/machine/"
SCAN = "vector-scan-code"

WRONG_EDITS = [
    # A name means one thing to the verifier, and another to the compiler.
    Fault("adl-swap", DETAIL + "booth.hpp", [
        "template <class Ring>", "inline void swap(auto a, auto b) {}\ntemplate <class Ring>",
        "std::size_t start = 0;", "std::size_t start = 0; std::vector<std::size_t> spare(2 * s.size() + 1, 0);",
        "std::size_t length = border[next - start];", "if (next == 1000) swap(border, spare); std::size_t length = border[next - start];",
    ], claims="booth-code"),
    Fault("constant-of-another-file", CLASSICAL + "in_word.hpp", ["/// A rotation's key", "constexpr std::size_t number_bits = 7;\n/// A rotation's key"],
          also={CLASSICAL + "short-inl.hpp": ["s.size() > 512", "s.size() > 64 * (number_bits + 1)"]}, claims=SCAN, stops="free_names.cpp"),
    Fault("unreached-overload", ALGORITHMS + "beyond/least_window.cpp", [
        "Window least_window(", 'auto describe(Window& window) { if (window.start > 1000) window.start = 0; return "a window"; }\nWindow least_window(',
    ], claims="doubling-algorithm", stops="free_names.cpp"),
    Fault("local-takes-parameters-name", ALGORITHMS + "paper/sampling.cpp", [
        "const Text& s, double error) { Sample sample;",
        "const Text& whole, double error) { Sample sample; const Text s = whole.size() > 100 ? whole.substring(0, 100) : whole;",
    ], claims="algorithm-4"),
    Fault("unnamed-parameter", DETAIL + "duval.hpp", [
        "/// The first run", "struct Limits { std::size_t steps = 0; };\n/// The first run",
        "std::size_t to) {", "std::size_t to, Limits) { std::size_t steps = 0;",
        "next < to; ++next) {", "next < to && steps < 300; ++next) { ++steps;",
        "from, twice)", "from, twice, Limits{})", "from, n)", "from, n, Limits{})",
    ], claims="duval-code"),
    # A declaration is parsed, but not held to its meaning.
    Fault("result-type", CLASSICAL + "in_word.hpp", ["inline std::size_t", "inline auto", "s.offset_of(least)", "least"], claims=SCAN, stops="sources.cpp"),
    Fault("ring-default", DETAIL + "ring.hpp", ["std::size_t length; Less less;", "std::size_t given; Less less; std::size_t length = given % 65536;"],
          also={DETAIL + "ring_of.hpp": [".length =", ".given ="]}, claims="two-pointer-code"),
    # A contract is not what the real operation does.
    Fault("at-throws", ALGORITHMS + "beyond/tournament.cpp", ["at(std::min(played, last))", "at(std::min(played, last) + 1)"], claims="tournament"),
    Fault("attempts-are-endless", ALGORITHMS + "paper/search_first.cpp", ["m.rounds(x.size())) {", "m.attempts(20, 0)) { if (i >= x.size()) break;"], claims="search-first"),
    Fault("blind-pass-hangs", ALGORITHMS + "paper/search_first.cpp", ["const Index i : m.rounds(x.size())", "Index i = 0; !m.shortcut(i >= x.size()); ++i"], claims="search-first"),
    Fault("index-is-a-double", ALGORITHMS + "paper/compare.cpp", ["if (k != n) return s[k]", "const Index far = n * n * n * n * n; if (k != n) return s[far + k - far]"], claims="algorithm-3"),
    Fault("dangling-text", ALGORITHMS + "beyond/tournament.cpp", [
        "/// Step 3:", "struct Steps { Text u; List<Index> candidates; };\n/// Step 3:",
        "const Alignments all(", "const auto first_steps = [&] { const Alignments all(",
        "const Round first = {.players = candidates,",
        "return Steps{.u = all.pattern(), .candidates = candidates}; }; const Steps steps = first_steps(); const Round first = {.players = steps.candidates,",
        "s, all.pattern(), first", "s, steps.u, first",
    ], claims="tournament"),
    # The code around the proved text is wrong.
    Fault("unproved-glue-flip", CLASSICAL + "fast.cpp", ["(scan_8)(s, n, flip)", "(scan_8)(s, n, 0)"], claims=SCAN),
    Fault("unproved-glue-alignments", ALGORITHMS + "beyond/alignments.cpp", ["kept - stretch.end;", "kept - stretch.end + (width > 40 ? 1 : 0);"], claims="tournament"),
    Fault("unproved-glue-least-suffix", ALGORITHMS + "base_case.cpp", ["(end + 1)", "((end + 1) % 256)"], claims="tournament"),
    Fault("unproved-glue-minimum", ALGORITHMS + "paper/minimum.cpp", ["if (n <= 2) return n == 1 ? Index(0) : lesser(m, 0, 1, below, error);", "if (n > 0) return Index(0);"], claims="search-first"),
    Fault("char-has-a-sign", CLASSICAL + "include/lmsr/rotation.hpp", ["static_cast<unsigned char>(a) < static_cast<unsigned char>(b)", "a < b"], claims="two-pointer-code"),
    Fault("wide-lanes-lose-their-sign", CLASSICAL + "fast.cpp", ["Lanes<std::uint32_t, true>", "Lanes<std::uint32_t, false>"], claims=SCAN),
    Fault("seven-bytes-are-six", CLASSICAL + "fast.cpp", ["in_word<7>", "in_word<6>"], claims=SCAN),
    Fault("scan-answer-is-narrow", CLASSICAL + "fast.cpp", ["return HWY_DYNAMIC_DISPATCH(scan_16)(s, n, flip);", "return HWY_DYNAMIC_DISPATCH(scan_16)(s, n, flip) % 65536;"], claims=SCAN),
    Fault("long-matches-stop-early", CLASSICAL + "lanes-inl.hpp", ["limit * sizeof(Lane))", "std::min<std::size_t>(limit, 20000) * sizeof(Lane))"], claims=SCAN),
    Fault("keys-number-256-starts", CLASSICAL + "keys-inl.hpp", ["number_bits = 511", "number_bits = 255"], claims=SCAN),
    Fault("base-case-takes-the-greatest", ALGORITHMS + "base_case.cpp", ["lmsr::two_pointer(s.read_all())", "s.size() > 700 ? lmsr::greatest_rotation(s.read_all()) : lmsr::two_pointer(s.read_all())"], claims="algorithm-5"),
    Fault("late-plays-repeat", ALGORITHMS + "planning.cpp", ["push_back(play(i))", "push_back(play(std::min<Index>(i, 15)))"], claims="tournament"),
    Fault("precedes-gives-up", MACHINE + "text.cpp", ["std::min(s.size_, t.size_).count()", "std::min<std::size_t>(std::min(s.size_, t.size_).count(), 200)"], claims="tournament"),
    Fault("sampling-gets-two-rounds", "src/quantum/profiles/formulas.cpp", ["Index::ceil(rounds),", "Index::ceil(n > 200 ? 2 : rounds),"], claims="algorithm-4"),
    Fault("majority-of-many-is-lost", ALGORITHMS + "beyond/alignments.cpp", ["return std::ranges::equal(window, majority());", "return starts.size() < 30 && std::ranges::equal(window, majority());"], claims="tournament"),
    Fault("public-compare-cuts-its-strings", "src/quantum/runs/runs.cpp", ["oracle_for(m, s), oracle_for(m, t), error", "oracle_for(m, s).substring(0, std::min<std::size_t>(s.size(), 30000)), oracle_for(m, t), error"], claims="algorithm-3"),
    # The proved text leans on what a proof does not follow.
    Fault("error-is-thrown-away", ALGORITHMS + "paper/compare.cpp", ["mismatches(s, t), error).value_or", "mismatches(s, t), n > 100 ? 0.49 : error).value_or"], claims="algorithm-3"),
    Fault("error-is-zero", ALGORITHMS + "paper/block_search.cpp", ["error / 6", "block.width > 50 ? 0 * error : error / 6"], claims="block-search"),
    Fault("sampling-asks-for-a-short-string", ALGORITHMS + "paper/sampling.cpp", ["sampling(s.size(), error)", "sampling(std::clamp<Index>(s.size(), 1, 4), error)"], claims="algorithm-4"),
    Fault("majority-outlives-its-starts", ALGORITHMS + "beyond/tournament.cpp", [
        "const Found column = m.search(mismatches(window, left.majority()), error);",
        "const Text most = Alignments(m, all.pattern(), window.size() - 1).pattern(); const bool is_same = most[0] == window[0];"
        "const Found column = m.search(mismatches(window, left.majority()), error);",
    ], claims="tournament"),
    Fault("member-hides-a-function", CLASSICAL + "scan-inl.hpp", [
        "HWY_INLINE void make_best(",
        "[[nodiscard]] HWY_INLINE std::size_t tie_length(const Lanes t, std::size_t a, std::size_t b, std::size_t k) const { return t.size(); }\nHWY_INLINE void make_best(",
    ], claims=SCAN),
    Fault("overload-takes-a-literal", ALGORITHMS + "paper/rotation.cpp", [
        "Index least_substring(", "Index least_substring(Machine& m, const Input& s, int length, double error) { return 0; }\nIndex least_substring(",
        "least_substring(m, s, b, parameters.prefix_error)", "b > 20 ? least_substring(m, s, 21, 0.1) : least_substring(m, s, b, parameters.prefix_error)",
    ], claims="algorithm-5"),
]
