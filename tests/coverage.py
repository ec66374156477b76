"""Reports the branch coverage of spec/ and src/ after an instrumented run of the tests.

A branch of a template counts as covered if any instantiation takes it. `./dev coverage` calls this.
"""

import json
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
TARGET = 95


def branches(build):
    """For each file, and each condition's place in it, whether it was seen true and false."""
    profile = build / "all.profdata"
    subprocess.run(["llvm-profdata-19", "merge", "-sparse", "-o", profile, *(build / "profiles").iterdir()], check=True)
    export = ["llvm-cov-19", "export", "-instr-profile", profile, build / "lmsr_tests", "-object", build / "lmsr"]
    report = json.loads(subprocess.run(export, capture_output=True, check=True).stdout)
    seen = defaultdict(lambda: defaultdict(lambda: [False, False]))
    for function in report["data"][0]["functions"]:
        for line, column, _, _, true, false, file, *_ in function["branches"]:
            path = Path(function["filenames"][file])
            if path.is_relative_to(ROOT / "spec") or path.is_relative_to(ROOT / "src"):
                ways = seen[path.relative_to(ROOT)][line, column]
                ways[0] |= true > 0
                ways[1] |= false > 0
    return seen


def main():
    build = Path(sys.argv[1])
    folders = defaultdict(list)
    missed = []
    for path, conditions in sorted(branches(build).items()):
        folder = "spec" if path.parts[0] == "spec" else "/".join(path.parts[:2])
        lines = (ROOT / path).read_text().splitlines()
        for (line, column), ways in sorted(conditions.items()):
            folders[folder] += ways
            missed += [f"{path}:{line}:{column}: never {way}: {lines[line - 1].strip()}\n"
                       for way, taken in zip(["true", "false"], ways) if not taken]
    folders["all but src/cli"] = [way for name, ways in folders.items() if name != "src/cli" for way in ways]
    for name, ways in folders.items():
        print(f"{name:18} {sum(ways):5} of {len(ways):5} branches  {100 * sum(ways) / len(ways):5.1f}%")
    (build / "missed.txt").write_text("".join(missed))
    print(f"The rest are listed in {build / 'missed.txt'}")
    ways = folders["all but src/cli"]
    return 0 if 100 * sum(ways) >= TARGET * len(ways) else 1


if __name__ == "__main__":
    sys.exit(main())
