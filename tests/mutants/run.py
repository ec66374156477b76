"""Plants each fault in a copy of the tree, and reports which checks catch it. `./dev mutants` calls this.

Only the checks that bear on a fault are run. They must all pass before any fault is planted, and a
fault that does not compile is an error, unless it names the check that must stop the build.
"""

import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

from faults import FAULTS

ROOT = Path(__file__).resolve().parents[2]
TREE = ROOT / "build/mutants/tree"
BUILD = ROOT / "build/mutants/build"
# The fuzzers start from an empty corpus. Those for E3, E6 and E7 must succeed, and get longer.
FUZZ_SECONDS = 5
MUST_BE_FUZZED = {"e3": 60, "e6": 60, "e7": 60}
# The tests that are programs of their own.
TEST_PROGRAMS = {"VectorCode": "vector_check", "^Contracts$": "contracts_check"}


def run(*command, timeout=None):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, errors="replace", timeout=timeout, check=False)


def require(done, what):
    if done.returncode != 0:
        sys.exit(f"{what}:\n{(done.stdout + done.stderr)[-3000:]}")


def copy_tree():
    """Unchanged files keep their times, and each is compiled alone, so that a fault rebuilds little."""

    def copy_if_changed(source, target):
        if not Path(target).exists() or Path(source).read_bytes() != Path(target).read_bytes():
            shutil.copyfile(source, target)

    shutil.copytree(ROOT, TREE, ignore=shutil.ignore_patterns("build", ".git"), copy_function=copy_if_changed, dirs_exist_ok=True)
    require(run("cmake", "-S", TREE, "-B", BUILD, "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None", "-DCMAKE_CXX_COMPILER=clang++-19",
                "-DCMAKE_CXX_FLAGS=-O1 -fsanitize=fuzzer-no-link -fno-sanitize-coverage=stack-depth,trace-cmp",
                "-DLMSR_FUZZ_ENGINE=-fsanitize=fuzzer", "-DLMSR_INSTALL=OFF", "-DCMAKE_UNITY_BUILD=OFF"), "CMake failed")


def build(faults):
    targets = {f"fuzz_{name}" for fault in faults for name in fault.fuzzers.split()}
    targets |= {TEST_PROGRAMS.get(fault.tests, "lmsr_tests") for fault in faults if fault.tests}
    targets |= {"lmsr_program" for fault in faults if fault.claims}
    return run("ninja", "-C", BUILD, *targets)


def tests_catch(pattern):
    if not pattern:
        return False
    done = run("ctest", "--test-dir", BUILD, "-j", 2, "-L", "unit", "-R", pattern, "--stop-on-failure", "--no-tests=error", "--timeout", 300)
    if "No tests were found" in done.stderr:
        sys.exit(f"no test matches {pattern}")
    return done.returncode != 0


def z3_catches(claims):
    done = run(BUILD / "lmsr", "verify", *claims.split())
    if done.returncode == 2:
        require(done, "verify could not run")
    return done.returncode != 0  # A proof that no longer goes through gives 3.


def seconds_to_finding(targets, seconds):
    for name in targets.split():
        start = time.perf_counter()
        done = run(BUILD / f"fuzz_{name}", "-seed=1", f"-max_total_time={seconds}", "-max_len=160", "-len_control=20",
                   "-timeout=20", f"-artifact_prefix={BUILD}/")
        if done.returncode != 0 and re.search("FINDING|deadly signal", done.stderr):
            return time.perf_counter() - start
    return None


def check_unchanged_tree(faults):
    require(build(faults), "the build failed")
    claims = " ".join(fault.claims for fault in faults).strip()
    if tests_catch("|".join(fault.tests for fault in faults if fault.tests)) or (claims and z3_catches(claims)):
        sys.exit("the checks fail without any fault")


def trial(fault):
    """Prints the fault's row, and returns whether it was caught as it must be."""
    texts = fault.applied_to(TREE)
    originals = {path: path.read_text() for path in texts}
    needs_fuzzer = MUST_BE_FUZZED.get(fault.name.split("-")[0])
    try:
        for path, text in texts.items():
            path.write_text(text)
        built = build([fault])
        if fault.stops and re.search(rf"^FAILED: .*{re.escape(fault.stops)}", built.stdout, re.M):
            print(f"| {fault.name} | | yes, in the build | |", flush=True)
            return True
        require(built, f"the build for {fault.name} failed")
        tests = tests_catch(fault.tests)
        z3 = bool(fault.claims) and z3_catches(fault.claims)
        fuzzed = seconds_to_finding(fault.fuzzers, needs_fuzzer or FUZZ_SECONDS)
    finally:
        for path, text in originals.items():
            path.write_text(text)
    cells = [("yes" if tests else "no") if fault.tests else "", ("yes" if z3 else "no") if fault.claims else "",
             ("no" if fuzzed is None else f"yes, {fuzzed:.1f} s") if fault.fuzzers else ""]
    caught = fuzzed is not None if needs_fuzzer else tests or z3 or fuzzed is not None
    print(f"| {fault.name}{'' if caught else ' **SURVIVED**'} | {' | '.join(cells)} |", flush=True)
    return caught


def main():
    names = [fault.name for fault in FAULTS]
    if set(sys.argv[1:]) - set(names):
        sys.exit(f"the faults are: {', '.join(names)}")
    faults = [fault for fault in FAULTS if fault.name in (sys.argv[1:] or names)]
    copy_tree()
    check_unchanged_tree(faults)
    print("| Fault | Tests | Z3 | Fuzzers |\n|---|---|---|---|")
    caught = sum(trial(fault) for fault in faults)
    print(f"\n{caught} of {len(faults)} caught")
    return 0 if caught == len(faults) else 1


if __name__ == "__main__":
    sys.exit(main())
