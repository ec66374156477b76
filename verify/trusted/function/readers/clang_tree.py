"""Gets Clang's syntax tree of the user's own text, once that is known to be the text that their compiler sees."""

import bisect
import json
import re
import subprocess
from pathlib import Path
from typing import Any, Dict, Iterator, List, Tuple

from graph import Graph

Node = Dict[str, Any]
# A line of preprocessed text, with the file and the line that it comes from.
Line = Tuple[str, str, int]
TOKEN = re.compile(r'"(?:\\.|[^"\\])*"|\w+|\S')
# These pragmas are dropped, since they change no result. Any other is refused.
HARMLESS_PRAGMA = re.compile(r"#pragma +(once|comment|warning|(end)?region|(GCC|clang) +(diagnostic|optimize|target|unroll|push_options|pop_options))\b")


def output_of(graph: Graph, command: List[str]) -> str:
    done = subprocess.run(command, capture_output=True, text=True, encoding="latin-1", check=False)
    if done.returncode != 0:
        error = next((line for line in done.stderr.splitlines() if "error" in line), "")
        graph.refuse(f"text that {Path(command[0]).name} rejects: {error.partition('error: ')[2][:150]}")
    return done.stdout


def split(preprocessed: str) -> Tuple[str, List[Line], List[Line]]:
    """The text up to the end of the last system header, the user's own lines in that, and their lines after it."""
    lines = preprocessed.split("\n")
    own: List[Line] = []
    is_systems, file, number, end, before = [False], "", 0, 0, 0
    for i, line in enumerate(lines):
        if marker := re.fullmatch(r'# (\d+) "(.*)"([ 1-4]*)', line):
            number, file, flags = int(marker[1]), marker[2], marker[3].split()
            if "1" in flags:
                is_systems.append("3" in flags)
            elif "2" in flags and len(is_systems) > 1 and is_systems.pop():
                end, before = i + 1, len(own)
            continue
        if not is_systems[-1] and not HARMLESS_PRAGMA.match(line):
            own.append((line, file, number))
        number += 1
    return "\n".join(lines[:end]) + "\n", own[:before], own[before:]


def tokens_of(lines: List[Line]) -> List[Tuple[Any, str, int]]:
    """The compilers spell their own limits in different bases."""
    spelt = [(token, file, number) for text, file, number in lines for token in TOKEN.findall(text)]
    return [(re.sub(r"^0x[0-9a-f]+", lambda digits: str(int(digits[0], 16)), token), file, number) for token, file, number in spelt]


def nodes_in(node: Node) -> Iterator[Node]:
    yield node
    for part in node.get("inner", []):
        yield from nodes_in(part)


class Tree:
    """The system's headers go into a precompiled header, which Clang leaves out of the tree.

    So each declaration in the tree is the user's own, and each other one is the library's.
    """

    def __init__(self, graph: Graph, language: str, file: str, clang: str, compiler: List[str], flags: List[str]) -> None:
        if any(not re.fullmatch(r"-std=.*|-[DUIOWg].*|-iquote.*|-w|-pedantic|-pthread|-f(un)?signed-char", flag) or flag.startswith(("-Wp,", "-Wa,")) for flag in flags):
            graph.refuse("a flag of the compiler that may change what the text means")
        headers, early, self.lines = split(output_of(graph, [clang, "-E", "-Wno-everything", "-Werror=gnu-line-marker", "-x", language, *flags, "-O0", file]))
        _, their_early, their_lines = split(output_of(graph, [*compiler, "-E", "-w", "-O2", *flags, file]))
        ours, theirs = tokens_of(early + self.lines), tokens_of(their_early + their_lines)
        for token, other in zip([*ours, ("", "", 0)], [*theirs, ("", "", 0)]):
            if token[0] != other[0]:
                _, graph.file, graph.line = token if token[1] else other
                graph.refuse("text that depends on the compiler or on its optimisation")
        for text, graph.file, graph.line in early + self.lines + their_early + their_lines:
            if text.startswith("#"):
                graph.refuse(text[:80])
        for text, graph.file, graph.line in early:
            if "(" in text or "{" in text:
                graph.refuse("a definition above an #include")
        folder = Path(file).parent
        (folder / "headers.txt").write_text(headers, encoding="latin-1")
        (folder / "own.txt").write_text("".join(text + "\n" for text, _, _ in self.lines), encoding="latin-1")
        common = [clang, "-Wno-everything", "-undef", *(flag for flag in flags if flag.startswith(("-std", "-f")))]
        output_of(graph, [*common, "-x", f"{language}-header", str(folder / "headers.txt"), "-o", str(folder / "headers.pch")])
        dump = ["-include-pch", str(folder / "headers.pch"), "-fsyntax-only", "-Xclang", "-ast-dump=json", "-x", language, str(folder / "own.txt")]
        self.root: Node = json.loads(output_of(graph, common + dump))
        self.starts = [0]
        for text, _, _ in self.lines:
            self.starts.append(self.starts[-1] + len(text) + 1)

    def line_of(self, node: Node) -> Line:
        offset = node.get("range", {}).get("begin", {}).get("offset", -1)
        return self.lines[bisect.bisect(self.starts, offset) - 1] if 0 <= offset < self.starts[-1] else ("", "", 0)
