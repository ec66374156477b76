"""Runs on circuits: on our runner, on others, and on runners that misbehave."""

import json
import os
import re
import runpy
import unittest

from support import BUILD, DATA, ROOT, ProgramTest

PYTHON_RUNNER = ROOT / "tests/programs/sparse_runner.py"
probabilities = runpy.run_path(PYTHON_RUNNER)["probabilities"]
DNA = "ttgacctagcatgcaagtcgatccagtagcatggatacacgttcagtc"
LEAST = min(range(len(DNA)), key=lambda k: DNA[k:] + DNA[:k])
TOURNAMENT = ["rotate", "--algorithm", "tournament"]


class Gates(ProgramTest):
    def test_each_command_answers_and_counts_what_it_emits(self):
        for number, (command, answer) in enumerate([
            (["search", "--size", 37, "--marked", 20], {"index": 20}),
            (["minimum", "--text", "5,3,-8,1,9,0,44"], {"index": 2}),
            (["compare", "abracadabra", "abracadabrx"], {"order": -1}),
            ([*TOURNAMENT, "--text", DNA], {"offset": LEAST}),
            (["rotate", "--algorithm", "improved", "--text", "the quick brown fox jumps"], {"offset": 9}),
        ]):
            with self.subTest(command):
                row = self.row(*command, "--error", 0.01, "--emit", number)
                self.assertEqual(row, self.row(*command, "--error", 0.01, "--gates"))
                programs = [path.read_text() for path in (self.folder / str(number)).iterdir()]
                self.assertFields(row, **answer, circuits=len(programs), toffolis="".join(programs).count("ccx"),
                                  qubits=max(int(re.search(r"qubit\[(\d+)", program)[1]) for program in programs))
                self.assertLessEqual(set(re.findall(r"(?m)^[a-z]+", "".join(programs))), {"include", "qubit", "bit", "result", "x", "cx", "ccx", "ry", "p"})

    def test_both_written_forms_give_the_printed_probability(self):
        # Each marked set changes under bit reversal, so the order of the qubits matters.
        for size, marked, iterations in [(4, [1], 1), (8, [1, 6], 2), (16, [3], 3), (32, [2, 7, 29], 2),
                                         (11, [8], 2), (6, [1, 3], 0), (21, [20, 1], 3), (1, [0], 1), (2, [1], 1)]:
            search = ["search", "--size", size, "--marked", ",".join(map(str, marked)), "--iterations", iterations]
            probability = self.row(*search, "--emit", size)["probability"]
            for program in [self.lmsr(*search, "--qasm"), (self.folder / f"{size}/000001.qasm").read_text()]:
                found = probabilities(program)
                for index in range(size):
                    expected = probability / len(marked) if index in marked else (1 - probability) / (size - len(marked))
                    self.assertAlmostEqual(found.get(index, 0), expected, delta=1e-9)

    def test_one_runner_serves_all_runs(self):
        runner = self.runner(f"echo started >> log; exec {PYTHON_RUNNER}")
        rows = self.rows(*TOURNAMENT, "--text", DNA, "--error", 0.01, "--runs", 2, "--run-with", runner)
        self.assertEqual([row["offset"] for row in rows], [LEAST, LEAST])
        self.assertEqual((self.folder / "log").read_text(), "started\n")

    def runner(self, script):
        path = self.file("runner", f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)
        return path

    def test_a_faulty_runner_gets_a_clear_error(self):
        after = lambda action: f'while read -r line; do [ "$line" != "// end" ] || {{ {action}; }}; done'
        for script, cause in [
            ("echo oops >&2; exit 3", "ended without an answer (exit status 3)\nIts standard error ends:\noops"),
            (after("kill -SEGV $$"), "killed by signal 11"),
            (after("echo 0; exit"), "at circuit 2, the runner ended"),
            ("sleep 100", "no answer within 2 s"),
            (after("echo one"), "answered 'one'"),
            (after("echo -1"), "answered '-1'"),
            (after("echo"), "answered ''"),
            (after("printf '0\\n0\\n'"), "not one decimal number"),
            (after("echo 99999999999999999999999"), "not one decimal number"),
            (after("echo 4096"), "`result` has only"),
            ("yes 0", "not one decimal number"),
        ]:
            with self.subTest(script):
                self.assertRefused(cause, "search", "--size", 64, "--run-with", self.runner(script), "--run-timeout", 2)
        self.assertRefused("cannot start", "search", "--size", 64, "--run-with", "./none")

    def test_what_has_no_circuit_is_refused_with_the_way_out(self):
        for command in [["rotate", "--algorithm", "basic"], ["rotate", "--algorithm", "doubling"], ["period"], ["sample"]]:
            self.assertRefused("use the tournament", *command, "--gates", "--text", "ab")
        self.assertRefused("no early answer", "rotate", "--algorithm", "improved", "--gates", "--text", "ab" * 40)
        self.assertGreater(self.row("cost", "--algorithm", "basic", "--gates")["table"]["qram_bits"], 0)
        self.assertRefused("such as tournament", "rotate", "--gates", "--text", "ab")
        self.assertRefused("no noise", "search", "--size", 9, "--noise", 0.1, "--gates")
        self.assertRefused("implies --profile tuned", "search", "--size", 9, "--profile", "paper", "--gates")
        self.assertRefused("up to 16384", *TOURNAMENT, "--gates", stdin="a" * 16385)
        self.assertRefused("up to 2048", *TOURNAMENT, "--emit", "out", stdin="a" * 2049)

    def test_saved_circuits_are_never_replaced(self):
        self.lmsr("search", "--size", 9, "--emit", "out")
        self.assertRefused("already holds circuits", "search", "--size", 9, "--emit", "out")


class Qsharp(ProgramTest):
    """On a simulator that someone else wrote. `./dev test` installs it."""

    def test_the_whole_tournament(self):
        # It takes no seed. Three runs are all wrong with probability at most 1e-6.
        command = [*TOURNAMENT, "--text", DNA, "--error", 0.01, "--run-with", ROOT / "adapters/qsharp.mjs"]
        self.assertTrue(any(self.row(*command)["offset"] == LEAST for _ in range(3)))

    def test_its_state_is_ours(self):
        """To the four digits that it shows. Sizes of three set bits need controlled rotations."""
        self.lmsr("compare", "a" * 9 + "b" + "a" * 18, "a" * 28, "--error", 1e-6, "--emit", "out")
        self.lmsr("search", "--size", 28, "--marked", 17, "--emit", "search")
        programs = [path.read_text() for path in sorted(self.folder.glob("*/*.qasm"))]
        programs = [program for program in programs if "ccx" in program]
        programs = [*programs[:2], *programs[-3:], self.lmsr("search", "--size", 21, "--marked", "1,20", "--iterations", 3, "--qasm")]
        for program in programs:
            shown = json.loads(self.run_program("node", ROOT / "tests/program/qsharp_state.mjs", stdin=program).stdout)
            theirs = {int(entry["name"][-2:0:-1], 2): abs(complex(entry["value"].replace("−", "-").replace("𝑖", "j"))) ** 2 for entry in shown}
            ours = probabilities(program)
            for result in {*ours, *theirs}:
                self.assertAlmostEqual(theirs.get(result, 0), ours.get(result, 0), delta=3e-4)


class Qiskit(ProgramTest):
    """`./dev test-long` installs it. It takes no seed, and each test fails by chance with at most 1e-6."""

    def run_on_it(self, *command):
        path = f"{BUILD / 'conda/qiskit/bin'}{os.pathsep}{os.environ['PATH']}"
        return self.rows(*command, "--run-with", ROOT / "adapters/qiskit_runner.py", env={**os.environ, "PATH": path})

    def test_one_iteration_on_four_indices_is_certain(self):
        self.assertEqual([row["index"] for row in self.run_on_it("search", "--size", 4, "--marked", 1, "--iterations", 1, "--runs", 8)], [1] * 8)

    def test_the_whole_tournament(self):
        (row,) = self.run_on_it(*TOURNAMENT, "--text", "gattacagatcacagtcagg", "--error", 1e-6)
        self.assertFields(row, agrees=True)
        self.assertGreater(row["toffolis"], 1000)


@unittest.skipUnless((DATA / "M13.txt").exists(), "the genomes are not there")
class GenomeOnGates(ProgramTest):
    def test_m13(self):
        self.assertFields(self.row(*TOURNAMENT, "--gates", DATA / "M13.txt"), offset=5690, agrees=True)


if __name__ == "__main__":
    unittest.main(verbosity=2)
