"""Tests the verifier's reading of C++ against GCC and Clang, on random programs.

Each program must be refused, or give the same results in all three. The results are compared on the arguments for
which the verifier finds that nothing wraps or is out of range. A program that a compiler rejects is left out.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from programs import Program, program

COMPILERS = [["g++", "-fmax-errors=0"], ["clang++-19", "-ferror-limit=0"]]
BATCH = 1000
# A run that compares fewer of its programs than this share has tested too little.
LEAST_SHARE = 0.1

# The verifier's result for each call of a program, by the call's number.
Reading = dict[int, str]


def read(reader: str, programs: dict[int, Program]) -> dict[int, Reading]:
    """The readings of the programs that are not refused."""
    lines = [json.dumps({"files": each.files, "free_names": each.free_names, "calls": each.calls}) for each in programs.values()]
    answers = subprocess.run([reader], input="\n".join(lines), stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
    results = {seed: json.loads(answer).get("results", []) for seed, answer in zip(programs, answers, strict=True)}
    readings = {seed: {k: result for k, result in enumerate(each) if result is not None} for seed, each in results.items()}
    return {seed: each for seed, each in readings.items() if each}


def source_of(programs: dict[int, Program], readings: dict[int, Reading]) -> str:
    """Each program gets a namespace and a file name of its own, by which its errors are known."""
    text = "".join(f"#include <{header}>\n" for header in "algorithm compare cstdint cstdio functional vector".split())
    text += 'void show(int seed, int call, std::size_t result) { std::printf("%d %d %zu\\n", seed, call, result); std::fflush(stdout); }\n'
    for seed, reading in readings.items():
        each = programs[seed]
        calls = "".join(f"::show({seed}, {k}, p{seed}::{each.entry}({each.calls[k][0]}U, {each.calls[k][1]}U));" for k in reading)
        text += f'#line 1 "program-{seed}"\nnamespace p{seed} {{\n{each.whole}}}\nvoid run{seed}() {{ {calls} }}\n'
    return text + '#line 1 "main"\nint main() {' + "".join(f"run{seed}();" for seed in readings) + "}\n"


def compiled(compiler: list[str], programs: dict[int, Program], readings: dict[int, Reading]) -> dict[int, Reading]:
    """The real results of the programs that compile. One that crashes has those from before the crash."""
    results: dict[int, Reading] = {}
    with tempfile.TemporaryDirectory() as folder:
        binary = Path(folder) / "programs"
        while readings:
            built = subprocess.run([*compiler, "-std=c++20", "-w", "-xc++", "-", "-o", binary], input=source_of(programs, readings), capture_output=True, text=True, check=False)
            done = {int(seed) for seed in re.findall(r"\bprogram-(\d+):", built.stderr)}
            if built.returncode != 0 and not done:
                sys.exit(built.stderr[-3000:])
            if built.returncode == 0:
                for line in subprocess.run([binary], capture_output=True, text=True, check=False).stdout.splitlines():
                    seed, call, result = line.split()
                    results.setdefault(int(seed), {})[int(call)] = result
                for each, reading in readings.items():
                    done.add(each)
                    if len(results.setdefault(each, {})) < len(reading):
                        break
            readings = {seed: reading for seed, reading in readings.items() if seed not in done}
    return results


def compare(reader: str, seeds: range, counts: Counter[str]) -> None:
    programs = {seed: program(seed) for seed in seeds}
    readings = read(reader, programs)
    with ThreadPoolExecutor() as pool:
        results = list(pool.map(lambda compiler: compiled(compiler, programs, readings), COMPILERS))
    for seed, reading in readings.items():
        real = {compiler[0]: each[seed] for compiler, each in zip(COMPILERS, results) if seed in each}
        counts["compared"] += bool(real)
        counts["calls"] += len(reading) if real else 0
        if any(each != reading for each in real.values()):
            counts["misread"] += 1
            print(f"The program of seed {seed} is misread.\n{programs[seed].whole}calls: {programs[seed].calls}\nverifier: {reading}\ncompilers: {real}\n")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("reader", help="the program read_programs")
    parser.add_argument("--programs", type=int, default=100_000)
    parser.add_argument("--seed", type=int, default=0, help="that of the first program")
    options = parser.parse_args()
    seeds = range(options.seed, options.seed + options.programs)
    counts: Counter[str] = Counter()
    for start in range(0, len(seeds), BATCH):
        compare(options.reader, seeds[start : start + BATCH], counts)
    print(f"{len(seeds)} programs; {counts['compared']} compared, on {counts['calls']} calls; {counts['misread']} misread")
    return 1 if counts["misread"] or counts["compared"] < LEAST_SHARE * len(seeds) else 0


if __name__ == "__main__":
    sys.exit(main())
