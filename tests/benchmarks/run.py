"""Prints each benchmark beside its target, as the tables in docs/figures.md. `./dev bench` calls this.

Times are compared only with others from the same run. A miss is printed as a miss.
"""

import gzip
import json
import math
import os
import random
import re
import runpy
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from statistics import linear_regression

BUILD = Path(sys.argv[1])
LMSR = BUILD / "lmsr"
SCRATCH = Path(tempfile.mkdtemp())
DNA = bytes(b"ACGT"[i % 4] for i in range(256))


def table(headings, rows):
    print("\n| " + " | ".join(headings) + " |\n" + "|---" * len(headings) + "|")
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


def at_least(value, target):
    return f"{target}" + ("" if value >= target else ", **missed**")


def at_most(value, target):
    return f"{target}" + ("" if value <= target else ", **missed**")


def timings(group, repetitions):
    """The least time of each input and contender."""
    command = [BUILD / "lmsr_benchmarks", f"--benchmark_filter=^{group}/", "--benchmark_format=json",
               "--benchmark_min_time=0.05", f"--benchmark_repetitions={repetitions}"]
    times = defaultdict(dict)
    for entry in json.loads(subprocess.run(command, capture_output=True, check=True).stdout)["benchmarks"]:
        if entry["run_type"] == "iteration":
            _, name, contender, _ = entry["name"].split("/")
            times[name][contender] = min(entry["real_time"], times[name].get(contender, math.inf))
    return times


def measured(*command, repeats=1):
    """The least seconds, and the peak bytes of memory, that a command takes."""
    best = math.inf
    for _ in range(repeats):
        start = time.perf_counter()
        subprocess.run(["/usr/bin/time", "-f", "%M", "-o", SCRATCH / "peak", *map(str, command)], stdout=subprocess.DEVNULL, check=True)
        best = min(best, time.perf_counter() - start)
    return best, 1024 * int((SCRATCH / "peak").read_text())


def rows_of(*arguments):
    output = subprocess.run([LMSR, arguments[0], "--json", *map(str, arguments[1:])], capture_output=True, check=True).stdout
    return [json.loads(line) for line in output.splitlines()]


def scratch_file(contents):
    (SCRATCH / "input").write_bytes(contents)
    return SCRATCH / "input"


def random_dna(n):
    return random.Random(1).randbytes(n).translate(DNA)


def scan():
    targets = {"random bytes": 20, "random DNA": 20, "random binary": 20, "one letter": 10, "periodic with a defect": 10,
               "Fibonacci": 10, "DNA of 100 to 400": 10, "TTAGGG with variants": 8, "nearly tied runs": 8,
               "DNA of 6 to 31": 4, "DNA of 6": 4, "M13": 5, "pUC19": 5, "phiX174": 5}
    rows = []
    for name, times in sorted(timings("scan", 5).items(), key=lambda entry: -targets.get(entry[0], 0)):
        scalar = min(["booth", "duval", "two-pointer"], key=times.get)
        gain = times[scalar] / times["fast"]
        rows.append([name, scalar, f"{gain:.1f}", at_least(gain, targets.get(name, 0.8)), f"{times['fast'] / times['memchr']:.1f}"])
    table(["Input", "Best scalar", "Speed-up of `fast`", "Target", "Time over `memchr`'s"], rows)


def integers() -> None:
    gains = {name: times["two-pointer"] / times["fast"] for name, times in timings("pair", 3).items()}
    rotated = [gains.pop(name) for name in list(gains) if name.startswith("Fibonacci")]
    gains[f"The worst of {len(rotated)} rotated Fibonacci prefixes"] = min(rotated)
    table(["Input", "Speed-up over the two-pointer scan", "Target", "Aim"],
          [[name, f"{gain:.1f}", at_least(gain, 10), at_least(gain, 20)] for name, gain in gains.items()])


def files() -> None:
    """Both strands with rotations written, against seqkit on the same file."""
    dna = random_dna(100_000_000)

    def record(name: bytes, sequence: bytes) -> bytes:
        return b">" + name + b"\n" + b"\n".join(sequence[i : i + 60] for i in range(0, len(sequence), 60)) + b"\n"

    short = b"".join(record(b"r%d" % i, dna[333 * i : 333 * i + 333]) for i in range(300_000))
    rows = []
    for name, contents, flags, peer, target, aim in [
        ("300,000 records of 333 letters", short, [], "seq", 1.5, 1),
        ("The same with `--unique`", short, ["--unique"], "rmdup -s", 0.5, 0.3),
        ("The same without it, from gzip", gzip.compress(short, 1), [], "seq", 1.5, 1),
        ("One soft-masked record of 100 MB", record(b"x", dna.replace(b"TTT", b"ttt")), [], "seq", 0.8, 0.5),
    ]:
        path = scratch_file(contents)
        seconds, memory = measured(LMSR, "rotate", "--both-strands", "--print", "rotation", *flags, path, repeats=7)
        ratio = seconds / measured("seqkit", *peer.split(), "-j1", "--quiet", path, repeats=7)[0]
        rows.append([name, f"`{peer}`", f"{ratio:.2f}", at_most(ratio, target), at_most(ratio, aim), f"{memory / 1e6:.0f} MB"])
    table(["File", "`seqkit -j1`", "Time over its", "Target", "Aim", "Peak memory"], rows)


def readers() -> None:
    """Each format at two sizes, for time and memory that grow no faster than they should."""
    def lines(sequence: bytes) -> bytes:
        return b"".join(b"%9d %s\n" % (i + 1, sequence[i : i + 60]) for i in range(0, len(sequence), 60))

    forms = {
        "FASTA": (b"", lambda s: b">r\n%s\n" % s),
        "FASTQ": (b"", lambda s: b"@r\n%s\n+\n%s\n" % (s, b"I" * len(s))),
        "GenBank": (b"", lambda s: b"LOCUS       r %d bp\nORIGIN\n%s//\n" % (len(s), lines(s))),
        "EMBL": (b"", lambda s: b"ID   r; %d BP.\nSQ\n%s//\n" % (len(s), lines(s))),
        "CSV": (b"id,sequence\n", lambda s: b"r,%s\n" % s),
    }
    rows = []
    for name, (start, record) in forms.items():
        cells = [name]
        short = record(random_dna(1000))
        for contents in [short * 10_000, short * 100_000, record(random_dna(10**7)), record(random_dna(10**8))]:
            seconds, memory = measured(LMSR, "rotate", "--print", "offset", scratch_file(start + contents), repeats=2)
            cells.append(f"{seconds:.2f} s, {memory / 1e6:.0f} MB")
        rows.append(cells)
    table(["Format", "10,000 records of 1,000", "100,000 of 1,000", "One of 10^7", "One of 10^8"], rows)


def memory() -> None:
    """Each command's peak, on the inputs that need the most."""
    n = 10_000_000
    binary = random_dna(n).translate(bytes.maketrans(b"ACGT", b"0101"))
    chain = b"5" + b"2" * 2_000_000
    rows = []
    for command, contents in [("period", binary), ("sample", binary), ("lyndon", b"a" * n), ("sensitivity --json", binary),
                              ("cycles --minimize --json", binary), ("benzenoid", chain + chain),
                              ("minimum --algorithm classical", b"1," * (n // 2)), ("tree", b"[" + b"1," * 2**22 + b"1]")]:
        rows.append([f"`{command}`", f"{measured(LMSR, *command.split(), scratch_file(contents))[1] / len(contents):.0f}"])
    table(["Command", "Bytes of memory for each byte of input"], rows)


def program():
    rows = []
    size = 100_000_000
    for name, contents, target in [("DNA", random_dna(size), 4), ("one letter", b"a" * size, 1.5)]:
        path = scratch_file(contents)
        seconds, memory = measured(LMSR, "rotate", "--format", "bytes", "--print", "offset", path, repeats=5)
        gain = measured(BUILD / "read_and_scan", path, repeats=5)[0] / seconds
        rows.append([f"100 MB of {name}, as bytes", f"{gain:.1f}", at_least(gain, target), f"{memory / size:.2f} of the record"])
    table(["File", "Speed-up over reading and scanning", "Target", "Peak memory"], rows)


def simulation():
    times = timings("simulation", 3)
    rows = []
    for name in ["random DNA", "near-periodic"]:
        for algorithm in ["basic", "improved"]:
            ratio = times[name][f"4 {algorithm}"] / 4 / times["random DNA"]["two-pointer"]
            costs = []
            for n in [2**20, 10 * 2**20]:
                text = bytearray(random_dna(n) if name == "random DNA" else (b"ACGTAAG" * n)[:n])
                text[n // 3] = ord("T")
                costs.append(measured(LMSR, "rotate", "--algorithm", algorithm, "--runs", 6, scratch_file(text), repeats=3))
            slower, larger = (after / before for before, after in zip(*costs))
            rows.append([name, algorithm, f"{ratio:.0f}", at_most(ratio, 300), f"{slower:.1f}", at_most(slower, 15), f"{larger:.1f}", at_most(larger, 12)])
    table(["Input of 2^20", "Algorithm", "Time over the scan's", "Aim", "Time at 10× the length", "Target", "Memory at 10×", "Target"], rows)


def linear():
    table(["On one letter repeated", "Time at 10× the length"],
          [[name, f"{times['50000000'] / times['5000000']:.1f}"] for name, times in timings("linear", 3).items()])


def cost(algorithm, *options):
    return rows_of("cost", "--algorithm", algorithm, *options)[0]


def slope(bits, queries):
    return f"{linear_regression(bits, [math.log2(q) for q in queries]).slope:.3f}"


def growth():
    rows = []
    for algorithm, bound in [("basic", "n^(3/4)"), ("improved", "n^(3/4); √n log^1.5 n on average"), ("doubling", "√n log^1.5 n log log n"),
                             ("tournament", "n^(3/4)"),
                             ("period", "Õ(√n)"), ("match", "√(n log m) + Õ(√m)"), ("tree", "√N"), ("benzenoid", "n^(3/4)"), ("cycles", "n^(3/4) in n")]:
        few = ["--cycles", 8] if algorithm == "cycles" else []
        worst = [cost(algorithm, "--length", f"2^{b}", *few)["queries"] for b in (200, 400)]
        bits = [8, 10, 12, 14] + ([] if algorithm == "doubling" else [16])
        means = [cost(algorithm, "--length", 2**b, "--measure", "--runs", 8, *few)["measured"]["mean"] for b in bits]
        rows.append([algorithm, bound, slope([200, 400], worst), slope(bits, means)])
    counts = [7, 9, 11, 13]
    means = [cost("cycles", "--length", 8, "--cycles", 2**b, "--measure", "--runs", 8)["measured"]["mean"] for b in counts]
    worst = [cost("cycles", "--length", 8, "--cycles", 2**b)["queries"] for b in (24, 32)]
    rows.append(["cycles", "Õ(m^(2/3)) in m", slope([24, 32], worst), slope(counts, means)])
    table(["Algorithm", "Bound", "Slope of the worst case", "Slope of the measured mean"], rows)
    bits = [10, 12, 14, 16, 18, 20]
    means = [cost("improved", "--length", 2**b, "--measure", "--runs", 3)["measured"]["mean"] for b in bits]
    table(["Length", *(f"2^{b}" for b in bits)], [["Mean of `improved` over √n log₂ n, millions", *(f"{q / 2 ** (b / 2) / b / 1e6:.1f}" for b, q in zip(bits, means))]])


# The default error, and one that a user would rather have.
ERRORS = {"1/3": 1 / 3, "0.01": 0.01}


def crossovers():
    settings = [(profile, name) for profile in ["paper", "tuned"] for name in ERRORS]
    table(["Algorithm", *(f"`{profile}`, error {name}" for profile, name in settings)],
          [[algorithm, *(f"2^{math.log2(cost(algorithm, '--profile', profile, '--error', ERRORS[name])['crossover']):.1f}" for profile, name in settings)]
           for algorithm in ["basic", "improved", "doubling", "tournament"]])


def average():
    n = 2**24
    rows = []
    for name, error in ERRORS.items():
        options = ["improved", "--profile", "tuned", "--length", n, "--error", error]
        bound = cost(*options, "--average", "--letters", 4)
        runs = cost(*options, "--measure", "--runs", 24)["measured"]
        rows.append([name, f"{bound['queries']:,.0f}, or n/{n / bound['queries']:.0f}", f"{bound['crossover']:,} letters",
                     f"n/{n / runs['mean']:.1f}", f"{round(runs['success'] * runs['runs'])} of {runs['runs']}"])
    table(["Error", "Bound on the mean", "Below n from", "Mean of the runs", "Right"], rows)


def check():
    start = time.perf_counter()
    (report,) = rows_of("check", "--", LMSR, "rotate", "--print", "offset")
    table(["Verdict", "Cases", "Seconds"], [[report["verdict"], report["cases"], f"{time.perf_counter() - start:.1f}"]])


def verify(*options):
    start = time.perf_counter()
    rows = {row["name"]: row for row in rows_of("verify", *options)}
    table(["Claims", "Cores", "Seconds", "Exclusion rule", "Shipped code"],
          [[len(rows), os.cpu_count(), f"{time.perf_counter() - start:.0f}", rows["exclusion-rule"]["bound"], rows["booth-code"]["bound"]]])


def tournament() -> None:
    """Measured queries and failures beside their bounds, on each hard family."""
    n, runs = 1 << 23, 1
    options = ["--algorithm", "tournament", "--profile", "tuned"]
    (bound,) = rows_of("cost", *options, "--length", n)
    usage = subprocess.run([LMSR, "generate", "--help"], capture_output=True, text=True, check=True).stdout
    rows = []
    for family in re.findall(r"--family (\S+)", usage)[0].split("|"):
        with tempfile.NamedTemporaryFile() as file:
            subprocess.run([LMSR, "generate", "--family", family, "--length", str(n), "--seed", "2"], stdout=file, check=True)
            start = time.perf_counter()
            found = rows_of("rotate", *options, "--runs", runs, file.name)
        rows.append([family, f"{max(run['queries'] / run['length'] for run in found):.2f}",
                     f"{sum(not run['agrees'] for run in found)} of {runs}", f"{(time.perf_counter() - start) / runs:.0f}"])
    rows.append(["Bound", f"{bound['queries'] / n:.2f}", f"{bound['error']:.2f}", ""])
    table(["Family", "Most queries over n", "Wrong", "Seconds a run"], rows)


def own_code() -> None:
    lines = subprocess.run([BUILD / "own_code"], capture_output=True, check=True, text=True).stdout.splitlines()
    rows = [line.split("\t") for line in lines]
    table(["Function", "Bound", "Seconds"], [[name, bound, f"{float(seconds):.1f}"] for name, bound, seconds in rows])


def lemmas() -> None:
    """How many of some true lemmas are proved without hints."""
    sample = runpy.run_path(str(Path(__file__).parents[1] / "program/true_lemmas.py"))
    verdicts = [rows_of("verify", "--bound", 4, scratch_file(sample["as_file"](*lemma).encode()))[0]["verdict"] for lemma in sample["SAMPLE"]]
    proved = verdicts.count("proved")
    table(["Lemmas", "Proved", "Target"], [[len(verdicts), proved, at_least(proved, 0.8 * len(verdicts))]])


def deep():
    verify("--deep")


def main():
    usual = [scan, integers, files, readers, memory, program, simulation, linear, growth, crossovers, check, verify]
    known = {benchmark.__name__: benchmark for benchmark in [*usual, average, deep, tournament, own_code, lemmas]}
    try:
        if set(sys.argv[2:]) - set(known):
            sys.exit(f"the benchmarks are {', '.join(known)}; the last five run only when named")
        for benchmark in [known[name] for name in sys.argv[2:]] or usual:
            print(f"\n## {benchmark.__name__}")
            benchmark()
    finally:
        for path in SCRATCH.iterdir():
            path.unlink()
        SCRATCH.rmdir()


if __name__ == "__main__":
    main()
