"""Plants each fault in a copy of the tree, and reports which checks catch it. `./dev mutants` calls this.

Only the checks that bear on a fault are run. They must all pass before any fault is planted, and a
fault that does not compile is an error, unless it names the check that must stop the build.

With --first, a fault's checks stop at the first that catches it, which takes a fraction of the time.
"""

import os
import re
import resource
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from faults import FAULTS

ROOT = Path(__file__).resolve().parents[2]
TREE = ROOT / "build/mutants/tree"
BUILD = ROOT / "build/mutants/build"
# The fuzzers start from an empty corpus, and get seconds of processor time. Those for E3, E6 and E7 must succeed, and get longer.
FUZZ_SECONDS = 5
MUST_BE_FUZZED = {"e3": 60, "e6": 60, "e7": 60}
PROVED_HEADERS = ("src/classical/include/lmsr/detail/", "src/classical/scan-inl.hpp", "src/classical/short-inl.hpp")
# The tests that are programs of their own.
TEST_PROGRAMS = {"VectorCode": "vector_check", "^Contracts$": "contracts_check"}


def run(*command, **options):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, errors="replace", check=False, **options)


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


def build(fault, checks):
    targets = {"Tests": [TEST_PROGRAMS.get(fault.tests, "lmsr_tests")], "Z3": ["lmsr_program"], "Fuzzers": [f"fuzz_{name}" for name in fault.fuzzers.split()]}
    return run("ninja", "-C", BUILD, "-j", os.cpu_count(), *[target for check in checks for target in targets[check]])


def checks_of(fault):
    """The checks that bear on a fault, by their columns, with the quickest to build first."""
    seconds = MUST_BE_FUZZED.get(fault.name.split("-")[0])
    checks = {"Fuzzers": fault.fuzzers and (lambda: fuzzers_catch(fault.fuzzers, seconds or FUZZ_SECONDS)),
              "Z3": fault.claims and (lambda: z3_catches(fault.claims)),
              "Tests": fault.tests and (lambda: tests_catch(fault.tests))}
    return {column: check for column, check in checks.items() if check}


def tests_catch(pattern):
    done = run("ctest", "--test-dir", BUILD, "-j", 2, "-L", "unit", "-R", pattern, "--stop-on-failure", "--no-tests=error", "--timeout", 900)
    if "No tests were found" in done.stderr:
        sys.exit(f"no test matches {pattern}")
    return done.returncode != 0


def z3_catches(claims):
    done = run(BUILD / "lmsr", "verify", *claims.split())
    if done.returncode == 2:
        require(done, "verify could not run")
    return done.returncode != 0  # A proof that no longer goes through gives 3.


def fuzzers_catch(targets, seconds):
    for name in targets.split():
        done = run(BUILD / f"fuzz_{name}", "-seed=1", "-max_len=160", "-len_control=20", f"-artifact_prefix={BUILD}/",
                   preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds)))
        if re.search("FINDING|deadly signal", done.stderr):
            return True
    return False


def check_unchanged_tree(faults):
    for fault in {(fault.tests, fault.fuzzers, bool(fault.claims)): fault for fault in faults}.values():
        require(build(fault, checks_of(fault)), "the build failed")
    tests = "|".join({fault.tests for fault in faults if fault.tests})
    claims = " ".join({claim for fault in faults for claim in fault.claims.split()})
    if (tests and tests_catch(tests)) or (claims and z3_catches(claims)):
        sys.exit("the checks fail without any fault")


@contextmanager
def planted(fault, keeps_times=False):
    """A file that keeps its time is not compiled again. CMake still renews the program's copy of its text."""
    def write(texts):
        for path, text in texts.items():
            before = path.stat()
            path.write_text(text)
            if keeps_times:
                os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
        if keeps_times:
            require(run("cmake", BUILD), "CMake failed")

    texts = fault.applied_to(TREE)
    originals = {path: path.read_text() for path in texts}
    try:
        write(texts)
        yield
    finally:
        write(originals)


def proof_catches(fault):
    """A proof reads only the text of a header, so it can be tried before all its includers are rebuilt."""
    if not (fault.claims and fault.file.startswith(PROVED_HEADERS)) or fault.stops:
        return False
    require(build(fault, ["Z3"]), "the build failed")
    with planted(fault, keeps_times=True):
        return build(fault, ["Z3"]).returncode == 0 and z3_catches(fault.claims)


def results_of(fault, stops_at_first):
    """Whether each check catches the fault, by its column."""
    if stops_at_first and proof_catches(fault):
        return {"Z3": "yes"}
    results = {}
    with planted(fault):
        for column, catches in checks_of(fault).items():
            built = build(fault, [column])
            if fault.stops and re.search(rf"^FAILED: .*{re.escape(fault.stops)}", built.stdout, re.M):
                return {"Z3": "yes, in the build"}
            require(built, f"the build for {fault.name} failed")
            results[column] = "yes" if catches() else "no"
            if stops_at_first and results[column] == "yes":
                break
    return results


def trial(fault, stops_at_first):
    """Prints the fault's row, and returns whether it was caught as it must be."""
    results = results_of(fault, stops_at_first)
    counted = [results["Fuzzers"]] if fault.name.split("-")[0] in MUST_BE_FUZZED else results.values()
    caught = any(result.startswith("yes") for result in counted)
    cells = [results.get(column, "") for column in ["Tests", "Z3", "Fuzzers"]]
    print(f"| {fault.name}{'' if caught else ' **SURVIVED**'} | {' | '.join(cells)} |", flush=True)
    return caught


def main():
    names = [fault.name for fault in FAULTS]
    wanted = set(sys.argv[1:]) - {"--first"}
    if wanted - set(names):
        sys.exit(f"the faults are: {', '.join(names)}")
    faults = [fault for fault in FAULTS if fault.name in (wanted or names)]
    copy_tree()
    check_unchanged_tree(faults)
    print("| Fault | Tests | Z3 | Fuzzers |\n|---|---|---|---|")
    caught = sum(trial(fault, "--first" in sys.argv) for fault in faults)
    print(f"\n{caught} of {len(faults)} caught")
    return 0 if caught == len(faults) else 1


if __name__ == "__main__":
    sys.exit(main())
