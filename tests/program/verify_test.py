"""`lmsr verify`, as a sceptical reader runs it."""

import re
import signal
import subprocess
import unittest
import xml.etree.ElementTree as xml
from concurrent.futures import ThreadPoolExecutor

from support import LMSR, OVER_THE_REALS, ProgramTest


class AllClaims(ProgramTest):
    def test_every_claim_has_its_expected_verdict(self):
        rows = {row["name"]: row for row in self.rows("verify")}
        self.assertEqual([row["verdict"] for row in rows.values()], [row["expected"] for row in rows.values()])
        self.assertEqual([name for name, row in rows.items() if row["verdict"] == "bounded" and row["source"] != "The circuits"], ["sample-exists"])
        self.assertFields(rows["exclusion-rule"], source="Lemma 5.1", verdict="proved", bound=16, tied_to=16)
        for row in rows.values():
            self.assertEqual(row["witness"] is not None, bool(row["bound"] or row["tied_to"]), row["name"])


class Verdicts(ProgramTest):
    def test_each_erratum_has_its_shortest_counterexample(self):
        rows = self.rows("verify", *[f"E{k}" for k in range(2, 11)])
        self.assertEqual([row["counterexample"]["length"] for row in rows], [2, 6, 2, 2, 2, 8, 8, 2, 10, 1])

    def test_every_released_name_still_answers(self):
        names = """exclusion-rule exclusion-rule-wide proposition-e1 lmsr-unique scr-invariant scr-prefix block-comparator
            block-candidates early-answer doubling skip-rule sample-exists sampling-invariant sampling-result ricochet
            ricochet-periodic periodicity survivors-period block-search-aperiodic block-search-classes block-search-periodic
            sensitive-blocks worst-case-string search-reduction benzenoid-invariant booth-code duval-code two-pointer-code
            exclusion-rule-proof ricochet-proof ricochet-periodic-proof early-answer-proof two-pointer-elimination
            two-pointer-scan""".split()
        self.assertCountEqual([row["name"] for row in self.rows("verify", "--list", *names)], names)

    def test_a_released_name_keeps_the_type_of_its_bound(self):
        self.assertFields(self.row("verify", "ricochet", "--bound", 5), verdict="proved", bound=5, tied_to=5)
        for name in ["exclusion-rule-proof", "ricochet-proof", "ricochet-periodic-proof", "early-answer-proof",
                     "two-pointer-elimination", "two-pointer-scan"]:
            self.assertFields(self.row("verify", name, "--bound", 5), name=name, verdict="proved", bound=None, tied_to=5)

    def test_a_verdict_names_what_its_proof_assumes(self):
        self.assertIn("for every length, if no search errs and the primitives meet their contracts;", self.lmsr("verify", "search-first", "--bound", 2))
        self.assertEqual([row["assumes"] is None for row in self.rows("verify", "skip-rule", "search-first", "--bound", 2)], [True, False])

    def test_ctrl_c_stops_it(self):
        for jobs in ["1", "2"]:
            command = [LMSR, "verify", "exclusion-rule", "lmsr-unique", "--bound", "14", "--jobs", jobs]
            with subprocess.Popen(command, stdout=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as run:
                run.stdout.readline()  # Z3 is now at work on the second claim.
                self.assertRaises(subprocess.TimeoutExpired, run.wait, 0.5)
                run.send_signal(signal.SIGINT)
                self.assertEqual(run.wait(), -signal.SIGINT)

    def test_a_time_out_is_unknown_and_an_error_in_junit(self):
        row = self.row("verify", "duval-code", "--bound", 40, "--timeout", 0.3, "--junit", "r.xml", status=3)
        self.assertEqual(row["verdict"], "unknown")
        self.assertLess(row["bound"], 40)
        self.assertEqual(xml.parse(self.folder / "r.xml").find("testsuite").get("errors"), "1")
        self.assertFields(self.row("verify", "two-pointer-scan", "--timeout", 1e-6, status=3), verdict="unknown")

    def test_necessity(self):
        text = self.lmsr("verify", "exclusion-rule", "--bound", 6, "--necessity")
        self.assertIn('without "j < i + B": refuted', text)
        self.assertIn("not needed up to length 6", text)

    def test_shards_hold_each_claim_once(self):
        names = lambda *more: [row["name"] for row in self.rows("verify", "--list", *more)]
        self.assertCountEqual(sum((names("--shard", f"{i}/3") for i in (1, 2, 3)), []), names())


class OtherSolvers(ProgramTest):
    def confirm(self, solver, scripts):
        """Starting a solver takes longer than most steps do, so each process gets many."""

        def batch(texts):
            printed = self.run_program(*solver, stdin="(reset)\n".join(texts), timeout=600).stdout.decode().split()
            self.assertEqual(printed, [re.search(r"\(set-info :status (\w+)\)", text)[1] for text in texts])
            return printed

        texts = sorted({script.read_text() for script in scripts})
        with ThreadPoolExecutor(2) as pool:
            return sum(pool.map(batch, [texts[i::16] for i in range(16)]), [])

    def assertCvc5ConfirmsEachStep(self, proved):
        self.lmsr("verify", "--bound", 1, "--smt2", "steps", *proved)
        scripts = list((self.folder / "steps").glob("*-proof-*"))
        self.assertEqual({script.name.split("-proof-")[0] for script in scripts}, set(proved))
        self.assertEqual(set(self.confirm(["cvc5", "--lang", "smt2"], scripts)), {"unsat"})


class EveryStep(OtherSolvers):
    def test_cvc5_confirms_every_proof(self):
        self.assertCvc5ConfirmsEachStep([row["name"] for row in self.rows("verify", "--list") if row["expected"] == "proved"])


class Scripts(OtherSolvers):
    def test_cvc5_confirms_the_proofs_that_lean_does_not_and_two_others(self):
        self.assertCvc5ConfirmsEachStep([*OVER_THE_REALS, "exclusion-rule", "two-pointer-code"])

    def test_other_solvers_give_each_bounded_querys_status(self):
        self.lmsr("verify", "--bound", 4, "--smt2", "queries", "exclusion-rule", "ricochet", "booth-code", "e3", "e8")
        scripts = [script for script in (self.folder / "queries").iterdir() if re.search(r"-n\d+-", script.name)]
        for solver in [["z3", "-in"], ["cvc5", "--lang", "smt2"]]:
            self.assertEqual(set(self.confirm(solver, scripts)), {"sat", "unsat"})


if __name__ == "__main__":
    unittest.main(verbosity=2)
