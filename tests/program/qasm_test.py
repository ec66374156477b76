"""Our OpenQASM, run on a simulator that someone else wrote."""

import json
import os
import unittest

from support import ROOT, ProgramTest

MODULES = ROOT / "build/node/node_modules"


@unittest.skipUnless((MODULES / "quantum-circuit").is_dir(), "./dev test installs quantum-circuit")
class Qasm(ProgramTest):
    def test_the_circuit_gives_the_printed_probability(self):
        # Each marked set changes under bit reversal, so the order of the qubits matters.
        for size, marked, iterations in [(4, [1], 1), (8, [1, 6], 2), (16, [3], 3), (32, [2, 7, 29], 2),
                                         (11, [8], 2), (6, [1, 3], 0), (21, [20, 1], 3), (1, [0], 1), (2, [1], 1)]:
            with self.subTest(size=size):
                search = ["search", "--size", size, "--marked", ",".join(map(str, marked)), "--iterations", iterations]
                probability = self.row(*search)["probability"]
                done = self.run_program("node", ROOT / "tests/program/run_qasm.js", stdin=self.lmsr(*search, "--qasm"),
                                        env={**os.environ, "NODE_PATH": str(MODULES)})
                measured = json.loads(done.stdout)
                for index, got in enumerate(measured):
                    rest = (1 - probability) / max(size - len(marked), 1) if index < size else 0
                    self.assertAlmostEqual(got, probability / len(marked) if index in marked else rest, delta=1e-9)


if __name__ == "__main__":
    unittest.main(verbosity=2)
