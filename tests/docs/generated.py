"""The files in docs/ that the program writes. `./dev generate` rewrites them; a test compares them."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"
PROBLEMS = ["rotation", "period", "match", "sample", "benzenoid"]


def generated(lmsr):
    """Each file's path and what it should hold."""

    def output(*arguments):
        return subprocess.run([lmsr, *arguments], capture_output=True, check=True).stdout.decode()

    files = {DOCS / f"vectors/{problem}.json": output("vectors", "--problem", problem) for problem in PROBLEMS}
    before, _ = (DOCS / "verification.md").read_text().split("| Claim | Source |")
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
