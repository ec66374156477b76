"""`lmsr check` on real programs: right ones, wrong ones and badly behaved ones."""

import os
import shlex
import sys
import unittest
import xml.etree.ElementTree as xml

from support import BUILD, LMSR, ROOT, ProgramTest

CPP = BUILD / "rotation_programs"
PROGRAMS = ROOT / "tests/programs"


class CheckTest(ProgramTest):
    def passes(self, *arguments):
        report = self.row("check", *arguments)
        self.assertFields(report, verdict="pass", failures=[])
        return report

    def failures(self, *arguments):
        report = self.row("check", *arguments, status=1)
        self.assertEqual(report["verdict"], "fail")
        return {failure["kind"]: failure for failure in report["failures"]}


class RightPrograms(CheckTest):
    def test_cpp(self):
        self.assertGreater(self.passes("--", CPP, "right")["cases"], 200_000)

    def test_python(self):
        self.passes("--alphabet", "unicode", "--empty", "--max-length", 5000, "--", sys.executable, PROGRAMS / "right.py")

    def test_javascript(self):
        self.passes("--alphabet", "unicode", "--max-length", 700, "--", "node", PROGRAMS / "right.js")

    def test_quadratic_time_passes_with_a_warning(self):
        warnings = self.passes("--", CPP, "quadratic")["warnings"]
        self.assertIn(("slow", "one-letter"), [(warning["kind"], warning["family"]) for warning in warnings])

    def test_our_own_program(self):
        self.passes("--alphabet", "ascii", "--max-length", 9000, "--", LMSR, "rotate", "--format", "lines", "--print", "offset")


class WrongPrograms(CheckTest):
    def test_each_is_caught_with_its_kind_and_a_short_input(self):
        for name, kind, longest, *options in [
            ("booth-without-wrapping", "wrong-rotation", 3),
            ("booth-wrapping-once", "wrong-rotation", 4),
            ("booth-one-failure-link", "wrong-rotation", 6),
            ("booth-8-bit-table", "wrong-rotation", 140),
            ("booth-16-bit-table", "wrong-rotation", 70_000),
            ("duval-stops-early", "wrong-rotation", 4),
            ("larger-offset", "not-smallest-offset", 2),
            ("larger-offset-when-long", "not-smallest-offset", 5002),
            ("minus-one-on-ties", "out-of-range", 2),
            ("counts-from-one", "out-of-range", 1),
            ("16-bit-offset", "wrong-rotation", 65_537),
            ("first-least-letter", "wrong-rotation", 3),
            ("greatest-rotation", "wrong-rotation", 2),
            ("skips-one-too-far", "wrong-rotation", 9),
            ("gives-up-after-64", "wrong-rotation", 67),
            ("gives-up-after-100000", "wrong-rotation", 140_000),
            ("z-as-sentinel", "wrong-rotation", 2),
            ("hash-modulo-2^64", "wrong-rotation", 4100),
            ("drops-a-vector-tail", "wrong-rotation", 33),
            ("line-buffer-of-4096", "wrong-rotation", 4096),
            ("keeps-state", "not-smallest-offset", 2),
            ("crashes-when-long", "crash", 530_000),
            ("hangs-on-a-tie", "timeout", 6, "--timeout", 1),
            ("crashes-on-empty", "crash", 0, "--empty"),
            ("signed-char", "wrong-rotation", 2, "--alphabet", "bytes"),
            ("ignores-case", "wrong-rotation", 2, "--alphabet", "ascii"),
        ]:
            with self.subTest(name):
                failure = self.failures(*options, "--", CPP, name)[kind]
                self.assertLessEqual(len(failure["input"]), longest)
                if kind not in ("crash", "timeout"):
                    repeated = self.run_program("sh", "-c", failure["repeat"]).stdout.decode().split()
                    self.assertEqual(repeated[-1], failure["got"])
                    self.assertNotEqual(failure["got"], failure["expected"])

    def test_they_include_the_faults_of_public_code(self):
        for name, text, right in [
            ("booth-without-wrapping", "alfa", 3),
            ("booth-wrapping-once", "aaba", 3),
            ("duval-stops-early", "caba", 1),
            ("larger-offset", "baba", 1),
            ("minus-one-on-ties", "aa", 0),
            ("booth-8-bit-table", "a" * 129 + "ba", 130),
            ("signed-char", "aé", 0),
        ]:
            self.assertEqual(int(self.run_program(CPP, "right", stdin=text).stdout), right)
            self.assertNotEqual(int(self.run_program(CPP, name, stdin=text).stdout), right, name)

    def test_utf16_order(self):
        self.assertIn("wrong-rotation", self.failures("--alphabet", "unicode", "--", "node", PROGRAMS / "right.js", "utf-16"))


class UnrulyPrograms(CheckTest):
    def test_none_hangs_the_check_or_passes(self):
        right = f"{shlex.quote(str(CPP))} right"
        for kind, script in [
            ("malformed-output", "true"),
            ("malformed-output", f"{right} | sed '$d'"),
            ("malformed-output", f"{right}; echo 0"),
            ("malformed-output", f"echo starting; {right}"),
            ("malformed-output", f"{right} | sed 's/^/offset: /'"),
            ("malformed-output", "yes 0"),
            ("malformed-output", "yes ''"),
            ("malformed-output", "cat /dev/zero"),
            ("timeout", "sleep 100"),
            ("timeout", "yes >&2"),
            ("timeout", "exec >&- 2>&-; trap '' TERM; sleep 100"),
            ("timeout", f"{right}; sleep 100"),
            ("crash", f"{right}; exit 3"),
            ("crash", "kill -SEGV $$"),
        ]:
            with self.subTest(script):
                self.assertIn(kind, self.failures("--timeout", 0.3 if kind == "timeout" else 10, "--", "sh", "-c", script))

    def test_children_left_behind_are_killed(self):
        for start in ["sleep 100", "setsid sleep 100"]:
            script = f"{start} & echo $! >>children; {shlex.quote(str(CPP))} right"
            self.assertIn("left a child", self.failures("--", "sh", "-c", script)["timeout"]["got"])
        for child in (self.folder / "children").read_text().split():
            self.assertRaises(ProcessLookupError, os.kill, int(child), 0)

    def test_the_end_of_standard_error_is_shown_as_text(self):
        script = r"seq 100000 >&2; printf '\033[31m<&>\377' >&2; exit 1"
        errors = self.failures("--junit", "r.xml", "--", "sh", "-c", script)["crash"]["stderr"]
        self.assertTrue(len(errors) <= 2000 and "100000\n" in errors)
        self.assertIn(r"\x1b[31m<&>\xff", xml.parse(self.folder / "r.xml").find(".//failure").text)

    def test_a_command_that_cannot_start(self):
        self.assertRefused("cannot start 'no-such; touch x'", "check", "--", "no-such; touch x")
        self.assertFalse((self.folder / "x").exists())


class CheckOptions(CheckTest):
    def test_ties(self):
        self.passes("--ties", "any", "--max-length", 6, "--", CPP, "larger-offset")

    def test_one_per_run(self):
        judged = ["--", "sh", "-c", f"head -n 1 | {shlex.quote(str(CPP))} right"]
        self.assertIn("--one-per-run", self.failures(*judged)["malformed-output"]["got"])
        self.passes("--one-per-run", "--max-length", 4, *judged)

    def test_randomized(self):
        report = self.passes("--randomized", "--max-length", 300, "--", CPP, "right-5-in-6")
        self.assertEqual(report["false_alarm_rate"], 1e-6)
        self.assertIn("wrong-rotation", self.failures("--randomized", "--max-length", 33, "--", CPP, "right-1-in-2-on-ties"))

    def test_a_long_input_is_shown_compactly_and_saved_whole(self):
        text = self.lmsr("check", "--save", "it's here", "--", CPP, "gives-up-after-64", status=1)
        self.assertRegex(text, r"input +b\^65 a\n")
        (saved,) = (self.folder / "it's here").iterdir()
        self.assertGreater(len(saved.read_text()), 64)


if __name__ == "__main__":
    unittest.main(verbosity=2)
