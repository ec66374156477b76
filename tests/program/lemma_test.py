"""`lmsr verify FILE` on users' own lemmas."""

import itertools
import resource
import unittest
import xml.etree.ElementTree as xml

from support import ProgramTest
from true_lemmas import FIRST_EXAMPLES, as_file

EXCLUSION = """(declare-const i Int) (declare-const j Int) (declare-const b Int)
(assert (and (<= 0 i) (< i j n) (<= j (+ i b)) (<= b n)))
(assert (same i j b))
(define-fun claim () Bool (not (is-lmsr j)))
"""
TOO_WIDE = EXCLUSION.replace("(+ i b)", "(+ i b 1)").replace("(<= b n)", "(<= 1 b n)")


class LemmaTest(ProgramTest):
    def verify(self, text, *arguments, **options):
        self.file("mine.smt2", text)
        return self.row("verify", "mine.smt2", *arguments, **options)


class Lemmas(LemmaTest):
    def test_a_true_lemma_that_the_kernel_cannot_read_is_bounded_and_has_a_witness(self):
        row = self.verify(EXCLUSION + "(declare-const r Real) (assert (< 0.0 r))", "--bound", 7, "--junit", "r.xml")
        self.assertEqual(row["reason"], "the kernel lacks the sort Real")
        self.assertFields(row, name="mine.smt2", verdict="bounded", expected="bounded", bound=7, counterexample=None)
        self.assertEqual(row["witness"]["length"], 3)
        self.assertEqual(list(row), list(self.row("verify", "e2")))
        self.assertEqual(xml.parse(self.folder / "r.xml").find("testsuite").get("failures"), "0")

    def test_a_false_one_has_a_shortest_counterexample(self):
        row = self.verify(TOO_WIDE, status=1)
        self.assertFields(row, verdict="refuted", counterexample={"length": 3, "s": "aba", "i": 0, "j": 2, "b": 1})

    def test_the_default_bound_is_12(self):
        self.assertFields(self.verify("(define-fun claim () Bool (< n 13))"), verdict="bounded", bound=12)
        self.assertEqual(self.verify("(define-fun claim () Bool (< n 12))", status=1)["counterexample"]["length"], 12)

    def test_quantifiers_and_other_sorts(self):
        text = "(declare-fun length () Int) (declare-const |a b| Bool) (assert |a b|) (assert (= length (- 2)))\n"
        text += "(define-fun claim () Bool (forall ((k Int)) (=> (is-lmsr k) (= k 0))))"
        found = self.verify(text, status=1)["counterexample"]
        self.assertEqual(found, {"length": 2, "s": "ba", "|length|": -2, "a b": "true"})

    def test_clashing_or_trivial_hypotheses_are_vacuous(self):
        for hypothesis in ["(< (s 0) (s n))", "(= n 1)"]:
            self.assertFields(self.verify(f"(assert {hypothesis}) (define-fun claim () Bool (= n 1))", status=1), verdict="vacuous")

    def test_a_time_out_is_unknown(self):
        self.assertFields(self.verify(EXCLUSION, "--bound", 200, "--timeout", 0.5, status=3), verdict="unknown")

    def test_necessity_and_scripts(self):
        row = self.verify(EXCLUSION + "(assert (< 0 n))", "--bound", 4, "--necessity", "--smt2", "queries")
        self.assertEqual([each["verdict"] for each in row["necessity"]], ["refuted", "refuted", "bounded"])
        self.assertEqual(self.run_program("cvc5", self.folder / "queries/mine.smt2-n4-1.smt2").stdout, b"unsat\n")

    def test_a_bad_file_names_its_line_or_its_cause(self):
        for cause, text in [
            ("line 3: unknown constant bb", EXCLUSION.replace("j b))\n(d", "j bb))\n(d")),
            ("line 4: this command is never closed", EXCLUSION[:-2]),
            ("line 5: a command must start with (", EXCLUSION + ")"),
            ("no claim", EXCLUSION.replace("claim", "lemma")),
            ("no claim", ""),
            ("no claim", "(declare-const claim Bool)"),
            ("line 2: the claim must be a Bool", "\n(define-fun claim () Int 1)"),
            ("line 1: the name 'n' belongs to the vocabulary", "(declare-const n Int)" + EXCLUSION),
            ("line 1: parentheses may nest at most 10000 deep", f"(declare-const a {'(Array Int ' * 60000}Int{')' * 60000})"),
            ("at most 1048576 bytes", ";" * (2 << 20)),
        ]:
            self.file("bad.smt2", text)
            self.assertRefused(cause, "verify", "bad.smt2")
        self.assertRefused("missing.smt2", "verify", "missing.smt2")

    def test_no_word_of_smt_lib_can_be_given_another_meaning(self):
        false = "(define-fun claim () Bool (is-lmsr 0))"
        for word in "not and or => = <= < true false ite + - mod select let forall".split():
            for command in ["(define-fun {} ((b Bool)) Bool false)", "(define-fun |{}| ((a Int) (b Int)) Bool false)", "(declare-fun {} (Bool) Bool)",
                            "(define-const {} Bool false)", "(assert (! (< 0 n) :named {}))"]:
                self.file("bad.smt2", command.format(word) + false)
                self.assertRefused(f"line 1: the name '{word}' belongs to SMT-LIB", "verify", "bad.smt2")
        self.file("bad.smt2", "(define-sort Bool () Int)" + false)
        self.assertRefused("line 1", "verify", "bad.smt2")

    def test_a_word_that_only_z3_has_may_be_defined_and_leaves_the_question_alone(self):
        for word in ["implies", "iff", "equals", "rem", "if", "&&"]:
            text = f"(define-fun {word} ((a Bool) (b Bool)) Bool false) (define-fun claim () Bool (is-lmsr 0))"
            self.assertEqual(self.verify(text, status=1)["counterexample"]["s"], "ba")

    def test_a_file_that_overwhelms_the_parser_is_unknown_with_the_cause(self):
        claim = "(define-fun claim () Bool (= (s 0) (s n)))"
        doubling = "(declare-fun f0 (Int) Int)" + "".join(f"(define-fun f{k + 1} ((x Int)) Int (f{k} (f{k} x)))" for k in range(60))
        self.assertIn("time-out in parsing", self.verify(doubling + claim, "--timeout", 0.3, status=3, timeout=60)["reason"])
        sorts = "(define-sort S0 () Int)" + "".join(f"(define-sort S{k + 1} () {'(Seq ' * 9000}S{k}{')' * 9000})" for k in range(16))
        row = self.verify(sorts + "(declare-const a S16)" + claim, "--timeout", 20, status=3)
        self.assertRegex(row["reason"], "nest too deeply|time-out|out of memory")

    def test_the_file_ends_at_exit(self):
        false = "(declare-const k Int) (assert (is-lmsr k)) (define-fun claim () Bool (= k 0))"
        self.assertFields(self.verify(false + "(exit) (assert (= k 0)) )(", status=1), verdict="refuted")

    def test_other_encodings_read_the_same(self):
        for data in [TOO_WIDE.encode("utf-8-sig"), TOO_WIDE.encode("utf-16"), ("; (\n" + TOO_WIDE).replace("\n", "\r\n").encode()]:
            self.assertEqual(self.verify(data, status=1)["counterexample"]["s"], "aba")

    def test_no_command_writes_a_file_or_changes_the_verdict(self):
        harmless = """(set-option :regular-output-channel "out") (set-option :diagnostic-output-channel "err")
            (set-logic QF_BV) (set-info :status unsat) (echo "a ""(assert false)"" b") (check-sat) (get-model)
            ; (assert false)
        """
        self.assertFields(self.verify(harmless + TOO_WIDE, status=1), verdict="refuted")
        self.assertEqual([path.name for path in self.folder.iterdir()], ["mine.smt2"])
        for refused in ["(reset)", "(push 1)", "(pop 1)", "(reset-assertions)", '(include "x")', "(define-fun-rec f () Bool (not f))",
                        "(assert #|) (echo |# true)", r"(assert |a\|) (echo |)", '(assert (= "a" "a"))', "(assert true\0)"]:
            self.file("mine.smt2", TOO_WIDE + refused)
            self.assertRefused("line 5", "verify", "mine.smt2")


class LemmaProofs(LemmaTest):
    def outcome(self, hypotheses, claim, more=""):
        row = self.verify(as_file(hypotheses, claim) + more, "--bound", 4)
        return row["reason"] or row["verdict"]

    def test_plain_lemmas_are_proved_without_hints(self):
        for hypotheses, claim in FIRST_EXAMPLES:
            self.assertFields(self.verify(as_file(hypotheses, claim), "--bound", 4), verdict="proved", expected="bounded", bound=4, reason=None)

    def test_a_step_is_proved_and_then_used(self):
        hypotheses = "(same i j b) (< (s (+ i b)) (s (+ j b))) (<= 0 d b)"
        self.assertEqual(self.outcome(hypotheses, "(not (is-lmsr (+ j d)))", "(define-fun step1 () Bool (less (+ i d) (+ j d) n))"), "proved")

    def test_a_false_step_proves_nothing(self):
        steps = "(define-fun step1 () Bool false) (define-fun step2 () Bool (< n 100)) (define-fun steps ((x Int)) Int x)"
        self.assertEqual(self.outcome("", "(< n 100)", steps), "no proof was found of the claim, nor of step1, nor of step2")

    def test_a_lemma_that_fails_only_when_long_is_never_proved(self):
        self.assertIn("no proof was found", self.outcome("(is-lmsr k)", "(< k 100)"))
        self.assertIn("bound the length", self.outcome("(< n 50)", "(< n 100)"))

    def test_the_search_ends_by_its_work_and_a_time_out_in_it_is_unknown(self):
        steps = "".join(f"(define-fun step{x} () Bool (=> (< {x} n) (is-lmsr (+ k (* {x} i j) d))))" for x in range(1, 200))
        text = as_file("(is-lmsr k) (is-period d) (same i j b)", "(< k 100)") + steps
        self.assertFields(self.verify(text, "--bound", 3), verdict="bounded", reason="no proof was found in the work that is allowed for one")
        hurried = self.verify(text, "--bound", 3, "--timeout", 1, status=3)
        self.assertEqual(hurried["verdict"], "unknown")
        self.assertIn("time-out", hurried["reason"])

    def test_each_construct_means_what_it_does_in_smt_lib(self):
        """The false twin is hidden from the bounded check."""
        for hypotheses, true, false in [
            ("(= i (- 7))", "(= (div i 2) (- 4))", "(= (div i 2) (- 3))"),
            ("(= i (- 7)) (= j (- 3))", "(= (mod i j) 2)", "(= (mod i j) (- 1))"),
            ("(= j 0)", "(= (mod i j) (mod i 0))", "(= (mod i j) i)"),
            ("", "(= (- i j k) (- i (+ j k)))", "(= (- i j k) (- i (- j k)))"),
            ("(distinct i j k)", "(not (= i k))", "(< i j k)"),
            ("(=> (< i 0) (< j 0) (< k 0)) (< i 0) (< j 0)", "(< k 0)", "(< b 0)"),
            ("(xor (< i 0) (< j 0) (< k 0)) (< i 0) (< j 0)", "(< k 0)", "(>= k 0)"),
            ("(ite (< i 0) (= j 1) (= j 2))", "(= j (ite (>= i 0) 2 1))", "(= j (ite (>= i 0) 1 2))"),
            ("(exists ((x Int)) (and (< i x) (< x j)))", "(< (+ i 1) j)", "(< (+ i 2) j)"),
            ("(forall ((x Int) (y Int)) (=> (<= 0 x y (- n 1)) (<= (s x) (s y))))", "(<= (s 0) (s (- n 1)))", "(<= (s (- n 1)) (s 0))"),
            ("(forall ((x Int)) (=> (<= 0 x) (< x n) (exists ((y Int)) (and (<= 0 y n) (= y x)))))", "(< 0 n)", "false"),
            ("", "(forall ((x Int)) (=> (< (* 4 n) x) (< 4 x)))", "(forall ((x Int)) (<= x (* 4 n)))"),
        ]:
            with self.subTest(true):
                self.assertEqual(self.outcome(hypotheses, true), "proved")
                self.assertIn("no proof was found", self.outcome(hypotheses, f"(or (< n 20) {false})"))

    def test_a_quantifier_without_a_range_is_not_cut_short(self):
        self.assertIn("has no range", self.outcome("", "(or (< n 20) (= true (forall ((x Int)) (< (* 2 x) (* 9 n)))))"))


class Vocabulary(LemmaTest):
    def test_running_out_of_memory_is_named(self):
        doubling = "(declare-fun f0 (Int) Int)" + "".join(f"(define-fun f{k + 1} ((x Int)) Int (f{k} (f{k} x)))" for k in range(60))
        little = lambda: resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))
        self.assertIn("out of memory", self.verify(doubling + "(define-fun claim () Bool true)", status=3, preexec_fn=little)["reason"])

    def test_the_ricochet_property_can_be_stated(self):
        lemma = """(declare-const d Int) (declare-const delta Int) (declare-const j Int) (declare-const k Int)
            (assert (and (is-period d) (> (* 2 d) n) (is-sample d delta) (passes delta j)))
            (assert (and (<= (- j delta) k) (< k (+ (- j delta) (div n 2))) (distinct j k)))
            (define-fun claim () Bool (not (occurs-at k)))"""
        self.assertIn(self.verify(lemma, "--bound", 6)["verdict"], ["bounded", "proved"])
        self.assertIn("checkpoints", self.verify(lemma.replace("(distinct j k)", ""), status=1)["counterexample"])

    def test_another_solver_finds_each_word_to_mean_what_it_says(self):
        """Also far outside the string, where the definitions take short cuts."""
        s, text, checkpoints, n = [1, 0, 1, 0], [0, 1, 0, 1, 0, 0, 1, 1], [2, 4], 4
        part = lambda i, length: [s[(i + x) % n] for x in range(length)]
        survives = lambda delta, j: all(s[(i - j) % n] == s[(i - delta) % n] for i in checkpoints if j <= i < j + n)
        divides = lambda d, x: x % d == 0 if d > 0 else x == 0
        words = {
            "s": lambda i: s[i % n],
            "text": lambda i: text[i % 8],
            "same": lambda i, j, length: part(i, length) == part(j, length),
            "less": lambda i, j, length: part(i, length) < part(j, length),
            "is-lmsr": lambda k: k == 1,
            "is-period": lambda d: d == 2,
            "is-checkpoint": lambda i: i in checkpoints,
            "survives": survives,
            "is-sample": lambda d, delta: delta == 1 and all(divides(d, j - delta) or not survives(delta, j) for j in range(2)),
            "occurs-at": lambda j: j >= 0 and text[j : j + n] == s,
            "passes": lambda delta, j: all(text[(j + i - delta) % 8] == s[(i - delta) % n] for i in checkpoints),
        }
        number = lambda value: f"(- {-value})" if value < 0 else str(value).lower()
        script = "(set-logic ALL)\n" + self.lmsr("verify", "--vocabulary", "--bound", n)
        for name, values in [("s", s), ("text", text), ("checkpoints", [int(i in checkpoints) for i in range(8)])]:
            script += "".join(f"(assert (= _{name}{i} {value}))" for i, value in enumerate(values))
        facts = [
            f"(= ({word} {' '.join(map(number, given))}) {number(meaning(*given))})"
            for word, meaning in words.items()
            for given in itertools.product([-11, -1, 0, 1, 2, 4, 5, 14], repeat=meaning.__code__.co_argcount)
        ]
        self.assertEqual(self.run_program("cvc5", "--lang", "smt2", stdin=f"{script}(assert (not (and {' '.join(facts)})))(check-sat)").stdout, b"unsat\n")


if __name__ == "__main__":
    unittest.main(verbosity=2)
