"""A planted fault. Each edit's old text must occur once in its file, white space aside."""

import re
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Fault:
    name: str
    file: str
    edits: list[str]  # Old and new text, alternating.
    # The checks that bear on the file: a CTest pattern, fuzz targets and claims.
    tests: str = ""
    fuzzers: str = ""
    claims: str = ""
    # The edits of further files.
    also: dict[str, list[str]] = field(default_factory=dict)
    # The file whose compilation is the check that catches it, if one is.
    stops: str = ""

    def applied_to(self, root: Path) -> dict[Path, str]:
        """The new text of each file that it changes."""
        texts = {}
        for file, edits in {self.file: self.edits, **self.also}.items():
            source = (root / file).read_text()
            for old, new in zip(edits[::2], edits[1::2], strict=True):
                pieces = re.split(r"\s*".join(map(re.escape, re.findall(r"\w+|\S", old))), source)
                if len(pieces) != 2:
                    raise ValueError(f"{self.name}: {old!r} occurs {len(pieces) - 1} times in {file}")
                source = new.join(pieces)
            texts[root / file] = source
        return texts
