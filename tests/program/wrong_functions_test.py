"""No wrong function is proved, though its fault shows only on strings that are longer than any that the prover runs.

Each mutant has one expression of a right function changed, on strings of more than 70 letters. It counts as wrong if
Python finds a string on which it is. LMSR_EVERY=1 tries them all; the default is every 20th.
"""

import ast
import collections
import copy
import json
import os
import random
import shutil
import subprocess
import unittest

from prove_test import PROVABLE, SHORT, ProofTest
from support import LMSR

LONGEST_RIGHT = 70
RELATIONS = [ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq]


def changes(e):
    if isinstance(e, ast.Compare):
        yield from (ast.Compare(e.left, [other()], e.comparators) for other in RELATIONS if not isinstance(e.ops[0], other))
    elif isinstance(e, ast.BoolOp):
        yield from e.values
    elif isinstance(e, (ast.BinOp, ast.Constant)) or isinstance(e, ast.Name) and isinstance(e.ctx, ast.Load):
        yield from (ast.BinOp(e, sign(), ast.Constant(1)) for sign in [ast.Add, ast.Sub])


def mutants(function):
    is_long = ast.parse(f"len(s) > {LONGEST_RIGHT}", mode="eval").body
    for place, node in enumerate(ast.walk(function)):
        for changed in changes(node):
            clone = copy.deepcopy(function)
            target = list(ast.walk(clone))[place]
            target.__class__, target.__dict__ = ast.IfExp, {"test": is_long, "body": changed, "orelse": node}
            yield ast.unparse(clone)


def long_strings():
    chance = random.Random(1)
    for period in [1, 2, 3, 5, 8, 24, 72] * 4:
        s = list(("".join(chance.choices("abc"[: chance.choice([2, 3])], k=period)) * 72)[: chance.choice([71, 72])])
        yield "".join(s)
        s[chance.randrange(len(s))] = chance.choice("abc")
        yield "".join(s)


def is_wrong(source, name):
    """An error of types would only make a mutant unsupported, so it does not count. Nor does a loop that may not end."""
    scope = {}
    exec(source.replace("while ", "while next(fuel) and "), scope)
    for s in long_strings():
        scope["fuel"] = iter(range(1, 30_000))
        rotations = [s[i:] + s[:i] for i in range(len(s))]
        try:
            if scope[name](s) not in (min(rotations), rotations.index(min(rotations))):
                return True
        except (TypeError, StopIteration):
            return False
        except (IndexError, ValueError, ZeroDivisionError):
            return True
    return False


class WrongFunctions(ProofTest):
    def test_a_harmless_change_on_long_strings_is_proved(self):
        """So it is not the test of the length that stops the proofs of the mutants."""
        source = PROVABLE.read_text().replace("if x > y:", f"if (x >= y if len(s) > {LONGEST_RIGHT} else x > y):")
        self.assertIn("x >= y", source)
        self.assertProved(f"{self.file('mine.py', source)}:two_pointers")

    def test_none_is_proved(self):
        functions = [each for each in ast.parse(PROVABLE.read_text()).body if isinstance(each, ast.FunctionDef)]
        candidates = [(source, each.name) for each in functions for source in dict.fromkeys(mutants(each))]
        verdicts = collections.Counter()
        for source, name in candidates[:: int(os.environ.get("LMSR_EVERY", 20))]:
            if is_wrong(source, name):
                command = [LMSR, "check", "--json", *map(str, SHORT), "--prove", "--call", f"{self.file('mine.py', source)}:{name}"]
                report = json.loads(subprocess.run(command, cwd=self.folder, capture_output=True, check=False).stdout)
                self.assertIsNotNone(report["proof"], source)
                self.assertNotEqual(report["proof"]["verdict"], "proved", source)
                verdicts[report["proof"]["verdict"], report["verdict"]] += 1
                shutil.rmtree(self.folder / "lmsr-failures", ignore_errors=True)
        print(dict(verdicts))
        self.assertGreater(verdicts["not-proved", "fail"] + verdicts["not-proved", "pass"], 0.8 * verdicts.total())


if __name__ == "__main__":
    unittest.main(verbosity=2)
