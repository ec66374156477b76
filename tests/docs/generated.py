"""The files in docs/ that the program writes. `./dev generate` rewrites them; a test compares them."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"
PROBLEMS = ["rotation", "period", "match", "sample", "benzenoid"]


def lines_in(cell: str) -> int:
    """The lines of the C++ files that a table's cell names, by themselves or by their folders."""
    paths = [DOCS.parent / name for name in re.findall(r"`(.*?)`", cell)]
    files = [file for path in paths for file in (path.rglob("*.?pp") if path.is_dir() else [path])]
    return sum(len(file.read_text().splitlines()) for file in files)


def generated(lmsr):
    """Each file's path and what it should hold."""

    def output(*arguments):
        return subprocess.run([lmsr, *arguments], capture_output=True, check=True).stdout.decode()

    files = {DOCS / f"vectors/{problem}.json": output("vectors", "--problem", problem) for problem in PROBLEMS}
    files[DOCS / "vectors/lyndon.json"] = output("vectors", "--problem", "lyndon")
    before, _ = (DOCS / "verification.md").read_text().split("| Claim | Source |")
    before = re.sub(r"(?m)^(\| (`(?:verify/|spec`)[^|]*) \|.*\|) [\d,]+ \|$", lambda row: f"{row[1]} {lines_in(row[2]):,} |", before)
    files[DOCS / "verification.md"] = before + output("verify", "--markdown")
    commands = re.findall(r"^  ([a-z]+) ", output("--help"), re.MULTILINE)
    files[DOCS / "options.md"] = "# Options\n\nEach command's `--help`. `./dev generate` writes this page.\n" + "".join(
        f"\n## {command}\n\n```text\n{output(command, '--help').strip()}\n```\n" for command in commands
    )
    with tempfile.TemporaryDirectory() as folder:
        output("cost", "--plot", f"{folder}/cost.svg")
        files[DOCS / "cost.svg"] = Path(folder, "cost.svg").read_text()
    return files


if __name__ == "__main__":
    for path, text in generated(sys.argv[1]).items():
        path.write_text(text)
