"""`lmsr check --call` on functions in the shapes that people write, and with --as."""

import os
import signal
import unittest
import xml.etree.ElementTree as xml

from call_test import BODY, JAVASCRIPT, PYTHON, CallTest
from support import LMSR, ROOT

FACTORS = """
from itertools import accumulate
def factors(s):
    stack = []
    for i in range(len(s)):
        stack.append(s[i:i + 1])
        while len(stack) > 1 and stack[-2] < stack[-1]:
            stack[-2:] = [stack[-2] + stack[-1]]
    return stack
def spans(s):
    ends = [0, *accumulate(map(len, factors(s)))]
    return list(zip(ends, ends[1:]))
"""


class ShapeTest(CallTest):
    def assertCannotCall(self, target, *parts):
        errors = self.run_program(LMSR, "check", "--quick", "--call", target, status=2).stderr.decode()
        for part in ["cannot call", "--as '", *parts]:
            self.assertIn(part, errors)
        self.assertLess(len(errors.splitlines()), 12)


class Shapes(ShapeTest):
    def test_what_cannot_be_called_is_not_blamed_and_as_calls_it(self):
        self.file("mine.py", PYTHON + """
class Ring:
    def __init__(self, beads): self.beads = beads
    def start(self): return scan(self.beads)
def both(s): return s[scan(s):] + s[:scan(s)], scan(s)
def keyed(s, key): return scan([key(c) for c in s])
def polygon(points): return scan([(y, x) for x, y in points])
def walk(nodes): return nodes[scan(nodes[:-1]):-1] + nodes[:scan(nodes[:-1]) + 1]
def needs(s):
    import no_such_package
""")
        for name, shown in [("Ring.start", "Ring(s).start()"), ("both", "both(s)[0]"), ("keyed", "keyed(s, key)"), ("polygon", "unpack"), ("needs", "no_such_package")]:
            self.assertCannotCall(f"mine.py:{name}", shown)
        for expression in ["Ring(s).start()", "both(s)[0]", "keyed(s, lambda c: c)  # it's ours", "polygon([(0, c) for c in s])", "walk(s + s[:1])[:-1]"]:
            self.right("mine.py", "--as", expression)
        self.right("mine.py", "--as", "s.find(p)", "--problem", "match")
        failure = self.wrong("mine.py", "--as", "scan(s[:3]) if 'it' else 0")["wrong-rotation"]
        self.assertIn(b"wrong-rotation", self.run_program("sh", "-c", failure["repeat"], status=1).stdout)
        self.assertRefused("NameError", "check", "--call", "mine.py", "--as", "gone(s)")
        self.assertRefused("needs --call", "check", "--as", "s", "--", "cat")

    def test_a_factorisation_in_any_one_convention(self):
        self.file("mine.py", FACTORS)
        lyndon = ["--problem", "lyndon", "--max-length", 20, "--as"]
        for expression in ["factors(s)", "spans(s)", "[b for a, b in spans(s)]", "[(a, b - 1) for a, b in spans(s)]", "[(a, b - a) for a, b in spans(s)]", "factors(list(s))"]:
            self.right("mine.py", *lyndon, expression)
        for expression in ["factors(s)", "spans(s)"]:
            self.right("mine.py", "--alphabet", "ints", *lyndon, expression)
        self.wrong("mine.py", *lyndon, "factors(s)[::-1]")
        self.wrong("mine.py", *lyndon, "factors(s) if len(s) != 7 else [s]")
        (mixed,) = self.wrong("mine.py", *lyndon, "[span[len(s) == 3] for span in spans(s)]").values()
        self.run_program("sh", "-c", mixed["repeat"], status=1)

    def test_in_place_and_a_changed_argument(self):
        self.file("mine.py", PYTHON + """
def turn(s): s[:] = s[scan(s):] + s[:scan(s)]
def forgets(s: list[int]): return s[scan(s):] + s[:scan(s)] if scan(s) else None
def doubles(s: list[int]):
    s += s
    return scan(s[:len(s) // 2])
""")
        self.assertEqual(self.right("mine.py:turn", "--exhaustive", 5)["warnings"], [])
        self.assertIn("malformed-output", self.wrong("mine.py:forgets"))
        self.assertEqual([warning["kind"] for warning in self.right("mine.py:doubles")["warnings"]], ["changes-argument"])

    def test_a_function_of_integers_gets_integers(self):
        self.file("mine.py", PYTHON + PYTHON.replace("scan(s)", "identical(s: list[int])").replace("a == b", "a is b") + """
def as_text(s: "list[int]"): return scan([str(c) for c in s])
def unsigned(s: list[int]): return scan([c % 2**32 for c in s])
def converts(s): return scan([int(c) for c in s])
def late(s): return scan([int(c) if len(s) == 2 else c for c in s])
""")
        self.wrong("mine.py:identical")
        self.wrong("mine.py:as_text")
        self.right("mine.py:as_text", "--alphabet", "dna")
        self.right("mine.py:unsigned")
        self.wrong("mine.py:unsigned", "--alphabet", "signed")
        self.right("mine.py:converts", "--alphabet", "signed")
        self.assertEqual(self.row("check", "--quick", "--call", "mine.py:late", status=1)["explanation"], "--alphabet ints")
        self.file("cases.txt", "bd\r\n\r\nde\r\n")  # As codes, these are 98 100 and 100 101.
        self.assertEqual(self.failures("--call", "mine.py:as_text", "--cases", "cases.txt")["wrong-rotation"]["input"], "98 100")

    def test_distinct_letters_and_ignored_case(self):
        self.file("mine.py", PYTHON + "def least(s): return s[scan(s):] + s[:scan(s)]")
        for alphabet in ["lower", "dna", "signed"]:
            self.right("mine.py", "--as", "s.index(min(s))", "--distinct", "--alphabet", alphabet, "--exhaustive", 4)
        self.wrong("mine.py", "--as", "s.index(min(s[:200]))", "--distinct", "--alphabet", "ints")
        for options in [[], ["--problem", "key"], ["--problem", "key", "--alphabet", "ascii"], ["--alphabet", "dna"]]:
            for early in ["least(s.upper())", "least(s.lower())"]:
                self.right("mine.py", "--ignore-case", *options, "--as", early)
            for late in ["least(s).upper()", "least(s.upper() if len(s) < 100 else s).upper()"]:
                self.wrong("mine.py", "--ignore-case", *options, "--as", late)

    def test_keys_that_are_unstable_or_clash(self):
        self.file("mine.py", PYTHON + "def least(s): return s[scan(s):] + s[:scan(s)]")
        key = ["--problem", "key", "--as"]
        self.assertIn("from process to process", self.right("mine.py", *key, "f'{least(s)} {__import__(\"os\").getpid()}'")["warnings"][0]["message"])
        self.assertEqual(self.right("mine.py", *key, "least(s)")["warnings"], [])
        clash = self.wrong("mine.py", *key, "least(s) if len(s) < 20 else ''.join(sorted(set(s)))")["same-key"]
        self.assertLessEqual(max(len(clash["input"]), len(clash["other_input"])), 21)

    def test_a_quick_check_has_strands_that_agree_for_long(self):
        self.file("mine.py", PYTHON + "def least(s): return s[scan(s):] + s[:scan(s)]")
        for symmetry, image in [("reverse", "s[::-1]"), ("reverse-complement", "s[::-1].translate(str.maketrans('ACGT', 'TGCA'))")]:
            self.right("mine.py", "--symmetry", symmetry, "--as", f"min(least(s), least({image}))")
            self.wrong("mine.py", "--symmetry", symmetry, "--as", f"min(least(s), least({image}), key=lambda t: t[:250])")

    def test_javascript(self):
        self.file("whole.js", f"(() => {{ {JAVASCRIPT} module.exports = function least(s) {{ return scan(s, s.length); }}; }})();")
        self.file("helper.js", "/*\nimport this as you like\n*/\n" + JAVASCRIPT + "exports.scan = scan;")
        self.file("late.js", "exports.f = async (s) => (await import('./helper.js')).scan(s, s.length);")
        self.file("es.mjs", "import helper from './helper.js';\nexport default (s, less) => helper.scan(s, (less ?? String)(0) && s.length);")
        self.file("mine.js", JAVASCRIPT + """
function turn(a) { a.push(...a.splice(0, scan(a, a.length))); }
function numbers(a) { return scan([...a].map((c) => c - 0), a.length); }
class Ring { constructor(s) { this.n = s.length; this.s = s; } start() { return scan(this.s, this.n); } }""")
        for target in ["whole.js:least", "whole.js:default", "late.js:f", "es.mjs:default", "mine.js:turn", "mine.js:numbers"]:
            self.right(target)
        self.assertCannotCall("mine.js:Ring.start", "new Ring(s).start()")
        self.right("mine.js", "--as", "new Ring(s).start()")

    def test_junit_has_the_time_as_a_decimal(self):
        self.file("mine.py", PYTHON)
        self.right("mine.py:scan", "--junit", "r.xml")
        self.assertRegex(xml.parse(self.folder / "r.xml").find(".//testcase").get("time"), r"^(?!0\.000)\d+\.\d+$")


class CompiledShapes(ShapeTest):
    def test_cpp(self):
        self.file("note.h", """#pragma once
template <class Less> pair<int, int> least(const string& s, Less less) {
  int best = 0;
  rep(k, 1, sz(s)) if (less(s.substr(k) + s.substr(0, k), s.substr(best) + s.substr(0, best))) best = k;
  return {best, 0};
}
vector<string> factors(const string& s) {
  vector<string> f;
  for (char c : s) for (f.pb({c}); sz(f) > 1 && f[sz(f) - 2] < f.back(); f.pop_back()) f[sz(f) - 2] += f.back();
  return f;
}""")
        self.assertCannotCall("note.h:least", "least(const string& s, Less less)")
        report = self.right("note.h", "--as", "least(s, std::less<>{}).first", "--exhaustive", 5)
        self.assertEqual(report["exhaustive"]["method"], "comparisons")
        self.assertIn(b"prelude", self.run_program(LMSR, "check", "--quick", "--problem", "lyndon", "--call", "note.h:factors").stderr)
        self.file("mine.cpp", f"#include <vector>\nint scan(const std::vector<short>& s, int n) {BODY}\nint doubles(std::vector<int>& s) {{ int n = s.size(); s.resize(2 * n); {BODY} }}")
        self.right("mine.cpp:scan")
        self.assertRefused("cannot hold", "check", "--alphabet", "signed", "--call", "mine.cpp:scan")
        self.assertEqual(self.right("mine.cpp", "--as", "doubles(s)")["warnings"][0]["kind"], "changes-argument")

    def test_c(self):
        self.file("mine.c", f"int scan(const int *s, int n, int unused) {BODY}")
        self.assertCannotCall("mine.c:scan", "int unused")
        self.right("mine.c", "--as", "scan(s, n, 0)")

    def test_an_interrupt_leaves_none_of_the_compilers_files(self):
        (self.folder / "tmp").mkdir()
        compiler = self.file("cc", '#!/bin/sh\ntouch "$TMPDIR/cc123.s"; kill -INT $PPID; sleep 1000')
        compiler.chmod(0o755)
        self.file("mine.c", "int f(char *s) { return 0; }")
        self.run_program(LMSR, "check", "--call", "mine.c:f", env={**os.environ, "CC": str(compiler), "TMPDIR": str(self.folder / "tmp")},
                         status=-signal.SIGINT, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.assertEqual(list((self.folder / "tmp").iterdir()), [])

    def test_java(self):
        self.file("Mine.java", f"""import java.util.*;
public enum Mine {{
  ONLY;
  private static int scan(long[] s, int n) {BODY}
  static int boxes(Character[] s) {{ return scan(Arrays.stream(s).mapToLong(c -> c).toArray(), s.length); }}
  static int longs(List<Long> s) {{ return scan(s.stream().mapToLong(c -> c).toArray(), s.size()); }}
  static int shorts(short[] s, int n) {BODY}
  static int identical(Integer[] s, int n) {BODY}
  record Ring(long[] s) {{ int start() {{ return scan(s, s.length); }} static int of(long[] s) {{ return new Ring(s).start(); }} }}
}}""")
        for name in ["boxes", "longs", "shorts", "Ring.of"]:
            self.right(f"Mine.java:{name}")
        self.wrong("Mine.java:identical")
        self.assertCannotCall("Mine.java:Ring.start", "start()")
        self.right("Mine.java", "--as", "new Ring(s.chars().asLongStream().toArray()).start()")

    def test_a_crate(self):
        (self.folder / "src").mkdir()
        self.file("Cargo.toml", '[package]\nname = "rings"\nversion = "0.1.0"\nedition = "2021"\n')
        self.file("src/lib.rs", "#![forbid(unsafe_code)]\nmod ring;\npub fn turned<T: Clone>(s: &[T], k: usize) -> Vec<T> { [&s[k..], &s[..k]].concat() }")
        self.file("src/ring.rs", """fn start<T: Ord + Clone>(s: &[T]) -> usize { (0..s.len()).min_by_key(|&k| crate::turned(s, k)).unwrap() }
fn turn(s: &mut [i32]) { s.rotate_left(start(s)) }
fn both(s: &[u8], _: bool) -> (usize, bool) { (start(s), true) }""")
        self.right("src/ring.rs:start")
        self.right("src/ring.rs:turn", "--alphabet", "signed")
        self.assertCannotCall("src/ring.rs:both", "_: bool")
        self.right("src/ring.rs", "--as", "both(s.as_bytes(), true).0")
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["Cargo.toml", "src"])


class NewerTools(ShapeTest):
    """`./dev test-versions` runs these, with the newest Go, Java, Node and Python on the path."""

    def test_go(self):
        self.file("go.mod", "module example/rings\n\ngo 1.21\n")
        self.file("less.go", 'package rings\n\nimport "slices"\n\nfunc turned[T any](s []T, k int) []T { return append(slices.Clone(s[k:]), s[:k]...) }\n')
        self.file("my ring.go", """package rings

import (
\t"cmp"
\t"slices"
)

func start[T cmp.Ordered](s []T) (best int) {
\tfor k := range s {
\t\tif slices.Compare(turned(s, k), turned(s, best)) < 0 { best = k }
\t}
\treturn
}
func Least(s string) string { return string(turned([]byte(s), start([]byte(s)))) }
type Ring struct{}
func (r *Ring) Turn(s []int) { copy(s, turned(s, start(s))) }
func Both(s []rune, _ bool) (int, error) { return start(s), nil }
func First(s []byte) int { return slices.Index(s, slices.Min(s)) }
func main() { panic(`{`) }
""")
        for name in ["start", "Least", "Ring.Turn"]:
            self.right(f"my ring.go:{name}")
        self.wrong("my ring.go:First")
        self.assertCannotCall("my ring.go:Both", "_ bool")
        self.right("my ring.go", "--as", "Both([]rune(s), true)")

    def test_typescript_through_node_and_through_its_compiler(self):
        self.file("scan.ts", "export " + JAVASCRIPT.replace("(s, n)", "<T>(s: ArrayLike<T>, n: number): number"))
        self.file("mine.ts", """import { scan } from "./scan";
interface Unused { n: number }
const hidden = (s: string): number => scan(s, s.length);
export default function asText(s: number[]): number { return scan(s.map(String), s.length); }""")
        for _ in range(2):
            self.right("mine.ts:hidden")
            self.right("mine.ts", "--as", "hidden(s)")
            self.wrong("mine.ts:default")
            if not (self.folder / "node_modules").exists():
                (self.folder / "node_modules").symlink_to(ROOT / "build/node/node_modules")

    def test_the_newest_node_prints_no_warning(self):
        self.file("mine.js", "export function f(s) { throw new RangeError(); }")
        self.assertNotIn("Warning", self.wrong("mine.js:f")["crash"]["stderr"])

    def test_a_compact_source_file_of_java(self):
        self.file("Mine.java", f"int scan(int[] s, int n) {BODY}\nvoid main() {{}}")
        self.right("Mine.java:scan")
        self.right("Mine.java", "--as", "scan(s, s.length)")

    def test_lazy_annotations_and_a_pool_of_processes(self):
        os.environ["PYTHON"] = "python3"
        self.run_program("python3", "-c", "import annotationlib")
        self.file("mine.py", PYTHON + """
import multiprocessing, typing
if typing.TYPE_CHECKING:
    from elsewhere import Beads
def annotated(s: Beads) -> int: return scan(s)
pools = []
def pooled(s):
    if not pools: pools.append(multiprocessing.Pool(1))
    return pools[0].apply(scan, [s])
""")
        self.right("mine.py:annotated")
        self.right("mine.py:pooled", "--max-length", 4)


if __name__ == "__main__":
    unittest.main(verbosity=2)
