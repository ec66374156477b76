"""Tests the readers of `check --prove` against GCC, Clang and Python, on random functions.

Each function must be unsupported, or give its real results wherever the demands of its operations are met.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from random import Random
from typing import Any, Callable

import read_clang
import read_python
from clang_tree import Tree
from compare import COMPILERS, LEAST_SHARE, Reading, compiled
from functions import in_cpp, in_python
from graph import Graph
from programs import Program

BATCH = 300
Inputs = list[list[int]]


def inputs_of(seed: int) -> Inputs:
    random = Random(seed)
    return [random.choices([0, 1, 2, 3, 6, 11, 127, 300, 65536, 2**31], k=random.randint(2, 5)) for _ in range(8)]


def readings_of(runner: str, readers: dict[int, tuple[Graph, Callable[[], dict[str, Any]]]], folder: Path) -> dict[int, Reading]:
    lines = []
    for seed, (graph, read) in readers.items():
        graph.publish(read, str(folder / "program.json"))
        lines.append(json.dumps({"program": json.loads((folder / "program.json").read_text()), "inputs": inputs_of(seed)}))
    answers = map(json.loads, subprocess.run([runner], input="\n".join(lines), stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines())
    readings = {seed: {k: str(each[0]) for k, each in enumerate(answer) if each} for seed, answer in zip(readers, answers, strict=True) if isinstance(answer, list)}
    return {seed: each for seed, each in readings.items() if each}


def compare_cpp(runner: str, seeds: range, folder: Path) -> list[tuple[str, Reading, Reading]]:
    """Each text that was compared, with our results and the real ones."""
    texts = {seed: in_cpp(seed) for seed in seeds}
    source = folder / "all.cpp"
    while True:
        source.write_text("#include <algorithm>\n#include <compare>\n#include <cstdint>\n#include <vector>\n" + "".join(
            f'#line 1 "program-{seed}"\nnamespace p{seed} {{\n{text}}}\nunsigned long entry{seed}(std::vector<unsigned long> s) {{ return p{seed}::entry(s[0], s[1]); }}\n' for seed, text in texts.items()))
        errors = subprocess.run([*COMPILERS[1], "-std=c++20", "-w", "-fsyntax-only", source], capture_output=True, text=True, check=False).stderr
        if not (rejected := {int(seed) for seed in re.findall(r"\bprogram-(\d+):", errors)}):
            break
        texts = {seed: text for seed, text in texts.items() if seed not in rejected}
    whole = read_clang.Reader()
    whole.tree = Tree(whole, "c++", str(source), COMPILERS[1][0], COMPILERS[0][:1], ["-std=c++20"])
    whole.index_declarations()
    entries = {each.get("name"): each for each in whole.tree.root["inner"]}
    readers = {seed: read_clang.Reader() for seed in texts}
    for each in readers.values():
        each.tree, each.own, each.letter = whole.tree, whole.own, "unsigned long"
    readings = readings_of(runner, {seed: (each, partial(each.translate, entries[f"entry{seed}"])) for seed, each in readers.items()}, folder)
    programs = {seed: Program([], [], [(s[0], s[1]) for s in inputs_of(seed)], texts[seed], "entry") for seed in readings}
    real = [compiled(compiler, programs, readings) for compiler in COMPILERS]
    return [(texts[seed], readings[seed], next((each[seed] for each in real if each.get(seed, readings[seed]) != readings[seed]), readings[seed])) for seed in real[1]]


def compare_python(runner: str, seeds: range, folder: Path) -> list[tuple[str, Reading, Reading]]:
    def result_of(text: str, s: list[int]) -> str:
        scope: dict[str, Any] = {}
        exec(text, scope)
        try:
            return str(int(scope["entry"](s)))
        except (ArithmeticError, LookupError, NameError, TypeError) as error:
            return repr(error)

    readers = {seed: read_python.Reader() for seed in seeds}
    for seed in seeds:
        (folder / f"p{seed}.py").write_text(in_python(seed))
    readings = readings_of(runner, {seed: (each, partial(each.read, str(folder / f"p{seed}.py"), "entry", "", "ints")) for seed, each in readers.items()}, folder)
    return [(in_python(seed), ours, {k: result_of(in_python(seed), inputs_of(seed)[k]) for k in ours}) for seed, ours in readings.items()]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runner", help="the program run_functions")
    parser.add_argument("--programs", type=int, default=10_000)
    parser.add_argument("--seed", type=int, default=0, help="that of the first program")
    options = parser.parse_args()
    seeds, status = range(options.seed, options.seed + options.programs), 0
    for language, compare in [("C++", compare_cpp), ("Python", compare_python)]:
        with tempfile.TemporaryDirectory() as folder:
            compared = [each for start in range(0, len(seeds), BATCH) for each in compare(options.runner, seeds[start : start + BATCH], Path(folder))]
        misread = [f"This is misread.\n{text}ours: {ours}\nreal: {real}\n" for text, ours, real in compared if ours != real]
        print(*misread, f"{len(seeds)} functions in {language}; {len(compared)} compared; {len(misread)} misread", sep="\n", file=sys.__stdout__, flush=True)
        status |= bool(misread) or len(compared) < LEAST_SHARE * len(seeds)
    return status


if __name__ == "__main__":
    sys.exit(main())
