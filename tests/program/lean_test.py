"""`lmsr verify --lean`. `./dev lean` runs the class Replay, which needs Lean and the package that it has built."""

import re
import subprocess
import unittest

from support import BUILD, LMSR, OVER_THE_REALS, ROOT, ProgramTest

LEMMA = "(declare-const k Int)\n(assert (is-lmsr k))\n(define-fun claim () Bool (<= (s k) (s (+ k 1))))\n"
LAKE = BUILD / "conda/lean/bin/lake"


class LeanExport(ProgramTest):
    def export(self, *names, status=0):
        done = self.run_program(LMSR, "verify", "--bound", 2, "--lean", "out", *names, status=status)
        return re.findall(r"import Lmsr\.(?:Claims\.)?(.*)", (self.folder / "out/Lmsr.lean").read_text()), done.stderr.decode()

    def test_only_proved_claims_over_the_integers_are_written(self):
        self.file("false.smt2", LEMMA.replace("<=", "<"))
        imports, errors = self.export("skip-rule", "sample-exists", "E2", "minimum-acceptance", "false.smt2", status=1)
        self.assertEqual(imports, ["Audit", "skip_rule"])
        self.assertIn("minimum-acceptance is not exported, since it is about the reals", errors)

    def test_a_partial_export_says_that_it_leaves_out_the_papers_results(self):
        _, errors = self.export("doubling")
        for text in [errors, (self.folder / "out/Lmsr.lean").read_text()]:
            self.assertRegex(text, r"Lmsr/Paper.lean.* need: exclusion-rule .*sensitive-blocks")
            self.assertNotRegex(text, "need: .*doubling")

    def test_the_file_to_read_imports_nothing_and_proves_nothing(self):
        self.export("doubling")
        text = re.sub(r"/-.*?-/", "", (self.folder / "out/Lmsr/Paper.lean").read_text(), flags=re.S)
        self.assertEqual(set(re.findall(r"^\S+", text, re.M)), {"namespace", "def", "structure", "end"})

    def test_a_file_name_stays_text_and_takes_no_other_name(self):
        names = ['a" #exit.smt2', "2 é.smt2", "Doubling.smt2", "doubling.txt"]
        for name in names:
            self.file(name, LEMMA)
        imports, errors = self.export(*names)
        self.assertEqual(imports, ["Audit", "a___exit", "lemma_2___", "doubling_", "doubling__"])
        self.assertIn("Doubling.smt2 is the theorem Lmsr.doubling_\n", errors)

    def test_it_writes_over_nothing_but_an_earlier_export(self):
        self.file("lakefile.toml", "mine")
        self.assertRefused("is not empty", "verify", "--lean", ".")
        self.assertEqual((self.folder / "lakefile.toml").read_text(), "mine")
        self.export("skip-rule")
        self.assertEqual(self.export("doubling")[0], ["Audit", "doubling"])


class Replay(ProgramTest):
    def lake(self, folder, *arguments):
        done = subprocess.run([LAKE, *arguments], cwd=folder, capture_output=True, check=False, text=True)
        return done.returncode, done.stdout + done.stderr

    def assertLeanRefuses(self, cause, folder, text):
        status, said = self.lake(folder, "env", "lean", self.file("Tampered.lean", text))
        self.assertNotEqual(status, 0)
        self.assertIn(cause, said)

    def test_the_proof_of_a_users_function_is_checked(self):
        self.lmsr("check", "--quick", "--call", f"{ROOT}/tests/programs/provable.py:two_pointers", "--lean", "out")
        status, said = self.lake(self.folder / "out", "build")
        self.assertEqual(status, 0, said)
        self.assertIn("1 theorems rest on", said)

    def test_a_users_lemma_is_checked_and_tampering_is_refused(self):
        self.file("mine.smt2", LEMMA)
        self.lmsr("verify", "--bound", 2, "--lean", "out", "mine.smt2")
        out = self.folder / "out"
        status, said = self.lake(out, "build")
        self.assertEqual(status, 0, said)
        self.assertIn("1 theorems rest on", said)

        proof = (out / "Lmsr/Claims/mine.lean").read_text()
        lines = proof.split('"')[1].strip().split("\n")
        *_, statement, last = lines[-1].split()
        for what, tampered in {
            "a step": proof.replace("quote @blame_left", "quote @blame_right"),
            "a definition": proof.replace("quote (1 : Int)", "quote (2 : Int)"),
            "the statement": proof.replace(f"mine {statement} {last}", f"mine {lines.index('quote False')} {last}"),
        }.items():
            with self.subTest(what):
                self.assertLeanRefuses("(kernel)", out, tampered)
        self.assertLeanRefuses("`grind` failed", out, (out / "Lmsr/Facts/Part0.lean").read_text().replace(": ¬", ": ", 1))

        (out / "Lmsr/Claims/mine.lean").write_text("axiom gap : False\ntheorem Lmsr.mine : 1 = 2 := gap.elim\n")
        status, said = self.lake(out, "build")
        self.assertNotEqual(status, 0)
        self.assertIn("Lmsr.mine rests on the axiom gap", said)

    def test_a_wider_statement_of_the_paper_is_refused(self):
        paper, proofs = ((BUILD / f"lean/Lmsr/{name}.lean").read_text() for name in ["Paper", "PaperProofs"])
        imports, rest = proofs.replace("import Lmsr.Paper\n", "").split("\n\n", 1)
        self.assertLeanRefuses("lemma_5_1", BUILD / "lean", f"{imports}\n{paper.replace('j < i + B ', 'j < i + 2 * B ')}{rest}")

    def test_each_proved_claim_over_the_integers_is_a_theorem(self):
        names = [row["name"].replace("-", "_") for row in self.rows("verify", "--list") if row["expected"] == "proved" and row["name"] not in OVER_THE_REALS]
        names += ["Paper.lemma_5_1", "Paper.theorem_4_2", "Paper.results"]
        asked = self.file("Axioms.lean", "import Lmsr\n" + "".join(f"#print axioms Lmsr.{name}\n" for name in names))
        status, said = self.lake(BUILD / "lean", "env", "lean", asked)
        self.assertEqual(status, 0, said)
        self.assertEqual(set(re.findall(r"[\w.]+", " ".join(re.findall(r"\[([^]]*)\]", said)))), {"propext", "Classical.choice", "Quot.sound"})


if __name__ == "__main__":
    unittest.main()
