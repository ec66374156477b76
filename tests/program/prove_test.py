"""`lmsr check --prove` proves right functions, and nothing else."""

import os
import runpy
import textwrap
import unittest

from call_test import BODY, PYTHON, CallTest
from support import LMSR, ROOT

PROVABLE = ROOT / "tests/programs/provable.py"
# The faults in these tests start past the strings of such a check.
SHORT = ["--quick", "--max-length", 20]
HEADERS = "#include <algorithm>\n#include <string>\n#include <vector>\n"
SCAN = "int scan(const char* s, int n) " + BODY


class ProofTest(CallTest):
    def proof(self, target, *options, status):
        return self.row("check", *SHORT, "--prove", "--call", target, *options, status=status)["proof"]

    def assertProved(self, target, *options, **fields):
        with self.subTest(target):
            self.assertFields(self.proof(target, *options, status=0), verdict="proved", **fields)

    def assertUnproved(self, verdict, name, source, reason="", line=None):
        """The function is called f."""
        with self.subTest(source):
            self.file(name, textwrap.dedent(source))
            proof = self.proof(name + ":f", status=3)
            self.assertEqual(proof["verdict"], verdict, proof)
            self.assertIn(reason, proof["reason"])
            self.assertNotIn("fault of lmsr", proof["reason"])
            if line:
                self.assertEqual((os.path.basename(proof["file"]), proof["line"]), (name, line))


class ProvePython(ProofTest):
    def test_a_proof_names_what_it_covers_and_its_invariants(self):
        self.file("mine.py", PYTHON)
        proof = self.proof("mine.py:scan", "--invariants", status=0)
        self.assertFields(proof, verdict="proved", max_length=None, alphabet="str, ordered by code point")
        (loop,) = proof["invariants"]
        self.assertEqual(loop["line"], 4)
        self.assertIn("input[i : i + k] == input[j : j + k]", [fact.replace("[j : j + k] == input[i : i + k]", "[i : i + k] == input[j : j + k]") for fact in loop["holds"]])
        self.assertIsNone(self.right("mine.py:scan")["proof"])

    def test_conventions(self):
        self.file("mine.py", """
def greatest(s): return max(s[i:] + s[:i] for i in range(len(s)))
def least(s): return min(range(len(s)), key=lambda i: s[i:] + s[:i])
def last(s):
    best = 0
    for i in range(len(s)):
        if s[i:] + s[:i] <= s[best:] + s[:best]: best = i
    return best
""")
        self.assertProved("mine.py:greatest", "--order", "greatest")
        self.assertProved("mine.py", "--as", "least(s) + 1", "--base", 1)
        self.assertProved("mine.py:last", "--ties", "any")
        self.assertIsNone(self.proof("mine.py:last", status=1))

    def test_an_open_goal_gives_a_counterexample_or_its_line(self):
        self.file("mine.py", PYTHON.replace("k < n:", "k < n and k < 300:"))
        report = self.row("check", *SHORT, "--prove", "--call", "mine.py:scan", status=1)
        self.assertEqual((report["proof"]["verdict"], report["failures"][0]["family"]), ("not-proved", "open-goal"))
        self.run_program("sh", "-c", report["failures"][0]["repeat"], status=1)
        self.assertUnproved("not-proved", "mine.py", PYTHON + "def f(s):\n    return scan(s) if len(s) != 10000000000 else 0", "the answer is right", 17)
        self.assertUnproved("not-proved", "mine.py", PYTHON + "def f(s):\n    while len(s) > 10000000000: pass\n    return scan(s)", "the loop ends", 17)

    def test_a_name_is_what_it_is_bound_to(self):
        late = "len(s) > 10000000000"
        for verdict, source in [
            ("not-proved", PYTHON.replace("scan", "f") + "def min(a, b): return a if a < b and a < 10000000000 else b"),
            ("not-proved", PYTHON + f"f = scan\ndef other(s): return 0 if {late} else scan(s)\nf = other"),
            ("not-proved", PYTHON + f"def f(s): return scan(s)\ndef other(s): return 0 if {late} else scan(s)\nf.__code__ = other.__code__"),
            ("not-proved", PYTHON + "LIMIT = 0\ndef f(s): return 0 if 0 < LIMIT < len(s) else scan(s)\nLIMIT = 10000000000"),
            ("unsupported", PYTHON + f"def spoil(g): return lambda s: 0 if {late} else g(s)\n@spoil\ndef f(s): return scan(s)"),
            ("unsupported", PYTHON + "calls = 0\ndef f(s):\n    global calls\n    calls += 1\n    return scan(s) if calls < 10000000000 else 0"),
            ("unsupported", PYTHON + f"def f(s):\n    a = [0] * 2\n    b = a\n    b[0] = {late}\n    return 0 if a[0] else scan(s)"),
        ]:
            self.assertUnproved(verdict, "mine.py", source)

    def test_what_is_not_read_is_named_with_its_line(self):
        self.assertUnproved("unsupported", "mine.py", PYTHON + "def f(s):\n    seen = {}\n    return scan(s)", "{}", 17)

    def test_bad_usage(self):
        self.file("mine.py", PYTHON)
        self.file("mine.js", "")
        self.assertRefused("needs --call", "check", "--prove", "--", "cat")
        self.assertRefused("--problem rotation", "check", "--prove", "--call", "mine.py:scan", "--problem", "lyndon")
        self.assertRefused("only Python, C and C++", "check", "--prove", "--call", "mine.js:scan")
        self.file("mine.c", SCAN)
        self.assertRefused("apt install clang", "check", "--prove", "--call", "mine.c:scan", env={**os.environ, "CLANG": "no-such-clang"})


class ProveAlgorithms(ProofTest):
    def test_each_usual_algorithm(self):
        names = [name for name, each in runpy.run_path(PROVABLE).items() if callable(each)]
        self.assertGreater(len(names), 8)
        for name in names:
            self.assertProved(f"{PROVABLE}:{name}")


class ProveCompiled(ProofTest):
    def test_the_limit_and_the_order_are_those_of_the_types(self):
        self.file("mine.c", "#include <string.h>\n" + SCAN + "int f(const char* s) { return scan(s, strlen(s)); }")
        self.assertProved("mine.c:f", max_length=2**30, alphabet="string of the bytes from -128 to 127 but NUL, in the order of signed chars")
        self.file("mine.cpp", HEADERS + """
std::string whole(std::string s) {
  std::string best = s;
  for (std::size_t i = 1; i < s.size(); ++i) best = std::min(best, s.substr(i) + s.substr(0, i));
  return best;
}
template <class T> long wide(const std::vector<T>& s) { const long n = s.size(); """ + BODY.replace("int ", "long ") + "}")
        self.assertProved("mine.cpp:whole", alphabet="string of the bytes from 0 to 255, in the order of unsigned chars")
        self.assertProved("mine.cpp:wide", max_length=2**60)

    def test_a_function_that_wraps_early_is_not_proved(self):
        self.file("mine.c", SCAN.replace("int i = 0, j = 1, k = 0;", "int i = 0, j = 1; unsigned short k = 0;"))
        done = self.run_program("sh", "-c", f"'{LMSR}' check --quick --max-length 20 --timeout 3 --prove --call mine.c:scan; true")
        self.assertIn(b"not-proved: ", done.stdout)
        self.assertUnproved("not-proved", "mine.c", SCAN + "int f(const char* s, int n) { return n * 32 / 32 == n ? scan(s, n) : 0; }", "fits its type")

    def test_text_that_does_not_mean_one_thing(self):
        entry = "int f(const char* s, int n) { %s return scan(s, n); }"
        for reason, source in [
            ("depends on the compiler", SCAN + entry % "\n#ifndef __clang__\nif (n > 100000000) return 0;\n#endif\n"),
            ("depends on the compiler", SCAN + entry % "\n#ifdef __OPTIMIZE__\nif (n > 100000000) return 0;\n#endif\n"),
            ("order of evaluation", SCAN + "int first(int a, int b) { return a; }" + entry % "int i = 0; if (first(i++, i++) && n > 100000000) return 0;"),
            ("calls", SCAN + entry % "static int calls; if (++calls > 100000000) return 0;"),
            ("redefine_extname", "#pragma redefine_extname one other\n" + SCAN + entry % ""),
        ]:
            self.assertUnproved("unsupported", "mine.c", source, reason)

    def test_a_callee_is_the_one_that_the_compiler_picks(self):
        scan = SCAN.replace("scan", "f").replace("i < j ? i : j", "min(i, j)")
        own = "int min(int a, int b) { return a < b && a < 100000000 ? a : b; }\n"
        self.assertUnproved("not-proved", "mine.cpp", HEADERS + "using namespace std;\n" + own + scan, "the answer is right")
        self.assertUnproved("unsupported", "mine.cpp", HEADERS + """
            namespace std { template <> const int& min(const int& a, const int& b) { return a < b && a < 100000000 ? a : b; } }
            using std::min;
            """ + scan, "standard library")


if __name__ == "__main__":
    unittest.main(verbosity=2)
