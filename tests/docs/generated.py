"""The files in docs/ that the program writes. `./dev generate` rewrites them; a test compares them."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"
PROBLEMS = ["rotation", "period", "match", "sample", "benzenoid"]


def lines_in(cell: str) -> int:
    """The lines of the source files that a table's cell names, by themselves or by their folders."""
    paths = [DOCS.parent / name for name in re.findall(r"`(.*?)`", cell)]
    files = [file for path in paths for file in ([*path.rglob("*.?pp"), *path.rglob("*.py")] if path.is_dir() else [path])]
    return sum(len(file.read_text().splitlines()) for file in files)


FOLDER_ROW = r"(?m)^(\| `([\w/]+)/` \|[^|]*\|).*\|$"


def dependencies() -> dict[str, list[str]]:
    """The folders of architecture.md in its order, each with the others whose headers it includes."""
    root = DOCS.parent
    folders = [folder for _, folder in re.findall(FOLDER_ROW, (DOCS / "architecture.md").read_text())]
    sources = [path for top in ["spec", "src", "verify", "fuzz"] for path in (root / top).rglob("*") if path.suffix in (".cpp", ".hpp", ".h")]
    roots = [root, root / "src", *{parent for path in sources for parent in path.parents if parent.name == "include"}]

    def folder_of(path: Path) -> str:
        return max((folder for folder in folders if path.is_relative_to(root / folder)), key=len)

    used: dict[str, set[str]] = {folder: set() for folder in folders}
    for path in sources:
        for header in re.findall(r'(?m)^#include ["<](.*)[">]', path.read_text()):
            used[folder_of(path)] |= {folder_of(base / header) for base in roots if (base / header).is_file() and "." in header}
    return {folder: [other for other in folders if other in used[folder] - {folder}] for folder in folders}


def options_page(helps: dict[str, str]) -> str:
    """Each command's help, without the options that five or more share. Those come first, once."""
    users: dict[str, list[str]] = {}
    for command, text in helps.items():
        for option in re.findall(r"(?m)^  -.*\n(?: {30}.*\n)?", text):
            users.setdefault(option, []).append(command)
    shared: dict[str, str] = {}
    for option, commands in users.items():
        if len(commands) >= 5:
            missing = [command for command in helps if command not in commands]
            names = ", ".join(f"`{command}`" for command in min(commands, missing, key=len))
            heading = "Every command" if not missing else f"All but {names}" if len(missing) < len(commands) else f"Only {names}"
            shared[heading] = shared.get(heading, "") + option
            helps = {command: text.replace(option, "") for command, text in helps.items()}
    page = "# Options\n\nFrom each command's `--help`. `./dev generate` writes this page.\n\n## Shared options\n"
    page += "".join(f"\n{heading}:\n\n```text\n{options}```\n" for heading, options in shared.items())
    own = {command: re.sub(r"(?m)^[A-Z][\w ]*:\n\n", "", text).strip() for command, text in helps.items()}
    return page + "".join(f"\n## {command}\n\n```text\n{text}\n```\n" for command, text in own.items())


def generated(lmsr: Path | str) -> dict[Path, str]:
    """Each file's path and what it should hold."""

    def output(*arguments: str) -> str:
        return subprocess.run([lmsr, *arguments], capture_output=True, check=True).stdout.decode()

    files = {DOCS / f"vectors/{problem}.json": output("vectors", "--problem", problem) for problem in PROBLEMS}
    files[DOCS / "vectors/lyndon.json"] = output("vectors", "--problem", "lyndon")
    before, _ = (DOCS / "verification.md").read_text().split("| Claim | Source |")
    before = re.sub(r"(?m)^(\| (`(?:verify/|spec`)[^|]*) \|.*\|) [\d,]+ \|$", lambda row: f"{row[1]} {lines_in(row[2]):,} |", before)
    files[DOCS / "verification.md"] = before + output("verify", "--markdown")
    used = dependencies()
    files[DOCS / "architecture.md"] = re.sub(FOLDER_ROW, lambda row: f"{row[1]} {', '.join(Path(other).name for other in used[row[2]])} |", (DOCS / "architecture.md").read_text())
    commands = re.findall(r"^  ([a-z]+) ", output("--help"), re.MULTILINE)
    files[DOCS / "options.md"] = options_page({command: output(command, "--help") for command in commands})
    with tempfile.TemporaryDirectory() as folder:
        output("cost", "--plot", f"{folder}/cost.svg")
        files[DOCS / "cost.svg"] = Path(folder, "cost.svg").read_text()
    return files


if __name__ == "__main__":
    for path, text in generated(sys.argv[1]).items():
        path.write_text(text)
