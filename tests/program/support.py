"""What the tests of the program share. CTest sets the environment."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["LMSR_BUILD"])
DATA = Path(os.environ["LMSR_DATA"])
LMSR = BUILD / "lmsr"
# The proved claims that are not exported to Lean.
OVER_THE_REALS = ["voting-round", "minimum-product", "minimum-schedule", "minimum-acceptance"]


class ProgramTest(unittest.TestCase):
    """Each test runs in a folder of its own."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def run_program(self, *command, stdin=b"", status=0, **options):
        options.setdefault("cwd", self.folder)
        done = subprocess.run(
            [word if isinstance(word, bytes) else str(word) for word in command],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            check=False,
            **options,
        )
        self.assertEqual(done.returncode, status, (command, done.stdout[-3000:], done.stderr[-3000:]))
        return done

    def lmsr(self, *arguments, **options):
        return self.run_program(LMSR, *arguments, **options).stdout.decode()

    def rows(self, command, *arguments, **options):
        text = self.lmsr(command, "--json", *arguments, **options)
        return [json.loads(line) for line in text.split("\n") if line]

    def row(self, *arguments, **options):
        (only,) = self.rows(*arguments, **options)
        return only

    def assertFields(self, row, **fields):
        self.assertEqual({name: row[name] for name in fields}, fields)

    def assertRefused(self, cause, *arguments, **options):
        done = self.run_program(LMSR, *arguments, status=2, **options)
        self.assertIn(cause, done.stderr.decode())
        return done.stdout.decode()

    def file(self, name, contents):
        path = self.folder / name
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return path
