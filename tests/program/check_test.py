"""`lmsr check` on real programs: right ones, wrong ones and badly behaved ones."""

import os
import shlex
import signal
import subprocess
import sys
import unicodedata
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
        for program, family in [("quadratic", "one-letter"), ("quadratic-past-runs", "alternating")]:
            report = self.passes("--timeout", 2, "--", CPP, program)
            self.assertIn(("slow", family), [(warning["kind"], warning["family"]) for warning in report["warnings"]])
            self.assertGreater(report["skipped"], 0)
            self.assertEqual(report["skipped"], sum(entry["cases"] for entry in report["skipped_because"]))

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
            ("quadratic-gives-up-after-100000", "wrong-rotation", 140_000),
            ("one-off-at-500", "wrong-rotation", 500),
            ("one-off-at-5000", "wrong-rotation", 5000),
            ("one-off-at-100000", "wrong-rotation", 100_000),
            ("16-bit-case-counter", "wrong-rotation", 8),
            ("one-ordering-of-six", "wrong-rotation", 6, "--exhaustive", 6),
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
                self.setUp()  # A new folder, or the failures that the last program saved would run first.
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

    def test_a_failing_input_has_visible_letters(self):
        for letter in self.failures("--alphabet", "unicode", "--", CPP, "right")["out-of-range"]["input"]:
            self.assertIn(unicodedata.category(letter)[0], "LPS")


class Hashes(CheckTest):
    def test_going_on_finds_a_collision(self):
        """The cases are seeded, so it ends at the same one however long that takes."""
        failure = self.failures("--for", 800, "--", CPP, "hash-modulo-10^9+7")["wrong-rotation"]
        self.assertEqual(int(self.run_program(CPP, "right", stdin=failure["input"]).stdout), int(failure["expected"]))


class Conventions(CheckTest):
    def test_each_is_named_and_then_passes(self):
        for flags in [
            "--base 1", "--count-first", "--length-first", "--alphabet ints", "--alphabet iupac", "--order greatest",
            "--symmetry reverse", "--alphabet iupac --symmetry reverse-complement", "--problem lyndon",
            "--count-first --length-first --alphabet ints --base 1", "--order greatest --symmetry reverse",
        ]:
            with self.subTest(flags):
                program = ["--", sys.executable, PROGRAMS / "conventions.py", *flags.split()]
                self.assertFields(self.row("check", *program, status=1), explanation=flags)
                self.passes(*flags.split(), "--max-length", 7, *program)

    def test_the_text_report_gives_the_flag(self):
        self.assertIn("try --base 1\n", self.lmsr("check", "--", CPP, "counts-from-one", status=1))

    def test_none_is_blamed_for_a_real_fault(self):
        for name in ["first-least-letter", "larger-offset", "z-as-sentinel"]:
            self.assertFields(self.row("check", "--", CPP, name, status=1), explanation=None)

    def test_the_repeat_command_has_the_counts_too(self):
        flags = ["--count-first", "--length-first", "--alphabet", "ints"]
        failure = self.failures(*flags, "--", sys.executable, PROGRAMS / "conventions.py", *flags, "--order", "greatest")["wrong-rotation"]
        self.assertEqual(self.run_program("sh", "-c", failure["repeat"]).stdout.decode().strip(), failure["got"])

    def test_senseless_ones_are_refused(self):
        self.assertRefused("the answer is an offset", "check", "--base", 1, "--symmetry", "reverse", "--", "cat")
        self.assertRefused("dna and iupac", "check", "--alphabet", "ascii", "--symmetry", "reverse-complement", "--", "cat")
        self.assertRefused("only to rotation", "vectors", "--problem", "lyndon", "--order", "greatest")


class Neighbours(CheckTest):
    QUICK = ["check", "--max-length", "3", "--"]

    def shell(self, script, *command, **options):
        return self.run_program("bash", "-c", script, "bash", LMSR, *self.QUICK, *command, **options)

    def test_an_inherited_child_lives_on(self):
        done = self.shell('exec "$@" > >(tee log)', "cat", status=1)
        self.assertIn(b"fail: ", done.stdout)

    def test_closed_streams(self):
        for closing in ["<&-", "2>&-", "<&- 2>&-"]:
            self.assertIn(b"pass: ", self.shell(f'"$@" {closing}', CPP, "right").stdout)
        self.assertIn(b"cannot write", self.shell('"$@" >&-', CPP, "right", status=2).stderr)

    def test_an_ignored_hangup_stays_ignored(self):
        program = ["sh", "-c", f"kill -HUP $PPID; exec {shlex.quote(str(CPP))} right"]
        self.assertIn(b"pass: ", self.shell('trap "" HUP; exec "$@"', *program).stdout)
        self.shell('exec "$@"', *program, status=-signal.SIGHUP, preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL))

    def test_a_blocked_or_ignored_sigchld_changes_no_verdict(self):
        for prepare in [lambda: signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGCHLD]), lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN)]:
            self.assertIn("pass: ", self.lmsr(*self.QUICK, CPP, "right", preexec_fn=prepare))
            self.assertIn("exit status 3", self.lmsr(*self.QUICK, "sh", "-c", "exit 3", preexec_fn=prepare, status=1))

    def test_too_few_descriptors_are_an_error_and_no_crash(self):
        # The sanitizer's check of virtual tables needs two descriptors itself, and without them it reports a false error.
        self.file("suppressed", "vptr:*\n")
        script = 'ulimit -n 9; UBSAN_OPTIONS=suppressions=$PWD/suppressed exec "$@"'
        self.assertIn(b"cannot start a process", self.shell(script, CPP, "right", status=2).stderr)

    def test_no_descendant_outlives_a_signal(self):
        """The descendants hold a pipe open, so reading it ends only when all of them have."""
        for stop in [signal.SIGINT, signal.SIGQUIT, signal.SIGKILL]:
            reading, writing = os.pipe()
            script = f"sleep 2000 & kill -{stop.value} $PPID; sleep 2000"
            self.lmsr(*self.QUICK, "sh", "-c", script, status=-stop, pass_fds=[writing], preexec_fn=lambda: [signal.signal(each, signal.SIG_DFL) for each in [signal.SIGINT, signal.SIGQUIT]])
            os.close(writing)
            with open(reading, "rb") as held:
                self.assertEqual(held.read(), b"")

    def test_the_repeat_command_keeps_every_byte_of_an_argument(self):
        argument = b"\x1b[0m'\xff\xc3\xa9 $x"
        text = self.lmsr(*self.QUICK, "sh", "-c", 'printf %s "$0" >argument', argument, status=1)
        (self.folder / "argument").unlink()
        self.assertNotIn("\x1b", text)
        self.run_program("sh", "-c", text.split("  repeat    ")[1].split("\n")[0])
        self.assertEqual((self.folder / "argument").read_bytes(), argument)

    def test_a_long_check_shows_progress_in_a_log(self):
        command = [LMSR, "check", "--timeout", "100", "--", "sleep", "100"]
        with subprocess.Popen(command, stderr=subprocess.PIPE) as run:
            line = run.stderr.readline()
            run.terminate()
        self.assertRegex(line.decode(), r"0 cases checked after \d+ s")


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
