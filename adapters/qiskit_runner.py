#!/usr/bin/env python3
"""A runner for `lmsr --run-with`, on Qiskit Aer. It needs the packages qiskit and qiskit-aer."""

import sys
import warnings

from qiskit import qasm3
from qiskit_aer import AerSimulator

# The circuits can have hundreds of qubits, but little entanglement, so a matrix product state holds them.
SIMULATOR = AerSimulator(method="matrix_product_state")


def run(program: str) -> int:
    """Its register `result` after one run."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # That this reader is experimental.
        circuit = qasm3.loads_experimental(program)
    (bits,) = SIMULATOR.run(circuit, shots=1).result().get_counts()
    return int(bits, 2)


lines: list[str] = []
for line in sys.stdin:
    lines.append(line)
    if line == "// end\n":
        print(run("".join(lines)), flush=True)
        lines.clear()
