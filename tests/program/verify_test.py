"""`lmsr verify`, as a sceptical reader runs it."""

import re
import unittest
import xml.etree.ElementTree as xml
from concurrent.futures import ThreadPoolExecutor

from support import ProgramTest


class AllClaims(ProgramTest):
    def test_every_claim_has_its_expected_verdict(self):
        rows = {row["name"]: row for row in self.rows("verify")}
        self.assertEqual([row["verdict"] for row in rows.values()], [row["expected"] for row in rows.values()])
        self.assertEqual(sum(row["verdict"] == "proved" for row in rows.values()), 6)
        self.assertFields(rows["exclusion-rule"], source="Lemma 5.1", bound=24)
        self.assertFields(rows["booth-code"], bound=8)


class Verdicts(ProgramTest):
    def test_each_erratum_has_its_shortest_counterexample(self):
        rows = self.rows("verify", *[f"E{k}" for k in range(2, 11)])
        self.assertEqual([row["counterexample"]["length"] for row in rows], [2, 6, 2, 2, 2, 8, 8, 2, 10, 1])

    def test_every_claim_holds_at_a_small_bound(self):
        for row in self.rows("verify", "--bound", 5):
            self.assertEqual(row["verdict"], row["expected"])
            self.assertEqual(row["bound"] is not None, row["verdict"] == "bounded")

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


class Scripts(ProgramTest):
    def test_other_solvers_give_each_scripts_status(self):
        proofs = [row["name"] for row in self.rows("verify", "--list") if row["expected"] == "proved"]
        self.lmsr("verify", "--bound", 4, "--smt2", "queries", "exclusion-rule", "ricochet", "booth-code", "e3", "e8", *proofs)
        scripts = sorted((self.folder / "queries").iterdir())

        def confirm(numbered):
            number, script = numbered
            text = script.read_text()
            self.assertEqual(text.count("(check-sat)"), 1)
            (status,) = re.findall(r"\(set-info :status (\w+)\)", text)
            for solver in ["z3", "cvc5"] if "-proof-1" in script.name or number % 5 == 0 else ["z3"]:
                self.assertEqual(self.run_program(solver, script).stdout.decode().strip(), status, (solver, script.name))
            return status

        with ThreadPoolExecutor(2) as pool:
            self.assertEqual(set(pool.map(confirm, enumerate(scripts))), {"sat", "unsat"})


if __name__ == "__main__":
    unittest.main(verbosity=2)
