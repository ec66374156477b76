"""The command line's names, fields and statuses, on which scripts rely."""

import json
import os
import pty
import random
import re
import shlex
import subprocess
import unittest
import xml.etree.ElementTree as xml

from support import DATA, LMSR, ProgramTest

METHODS = ["spec", "classical", "quantum"]
ROTATIONS = ["fast", "spec", "booth", "duval", "two-pointer", "basic", "improved", "doubling", "tournament"]
SVG = "{http://www.w3.org/2000/svg}"


class Commands(ProgramTest):
    def test_every_rotation_algorithm_gives_the_same_fields(self):
        text = "mississippi río \U0001F600 \"banks\" \\ \x01"
        offset = min(range(len(text)), key=lambda k: text[k:] + text[:k])
        for algorithm in ROTATIONS:
            row = self.row("rotate", "--algorithm", algorithm, "--text", text)
            self.assertFields(row, id=None, strand=None, length=len(text), offset=offset)
            self.assertEqual(row["rotation"], text[offset:] + text[:offset])
            self.assertEqual(row.get("agrees"), True if algorithm in ROTATIONS[5:] else None)

    def test_offsets_count_code_points_without_any_ascii(self):
        self.assertEqual(self.lmsr("rotate", "--print", "offset", stdin="\U00010000\ufffd\né\u0100\n"), "1\n0\n")

    def test_generate_prints_a_family_member_that_its_seed_fixes(self):
        self.assertEqual(len(set(self.lmsr("generate", "--family", "one-letter", "--length", 9).strip())), 1)
        dna = ["generate", "--alphabet", "dna", "--length", "2^7", "--seed"]
        self.assertRegex(self.lmsr(*dna, 1), r"\A[ACGT]{128}\n\Z")
        self.assertEqual(self.lmsr(*dna, 1), self.lmsr(*dna, 1))
        self.assertNotEqual(self.lmsr(*dna, 1), self.lmsr(*dna, 2))
        self.assertRefused("--length", "generate")
        self.assertRefused("at most 2^26", "generate", "--length", "2^27")

    def test_search_always_overrides_reading_the_input(self):
        tuned = ["rotate", "--algorithm", "tournament", "--profile", "tuned", "--text", "ab" * 99 + "aa"]
        self.assertEqual(self.row(*tuned)["queries"], 200)
        self.assertGreater(self.row(*tuned, "--search-always")["queries"], 200)

    def test_integers_compare_as_numbers(self):
        ints = ["rotate", "--format", "ints", "--text", "10, 9; -3\t100"]
        self.assertFields(self.row(*ints), offset=2, rotation=[-3, 100, 10, 9])
        self.assertEqual(self.lmsr(*ints, "--print", "rotation"), "-3 100 10 9\n")

    def test_runs_have_rising_seeds_and_repeat_exactly(self):
        run = ["rotate", "--algorithm", "basic", "--text", "the quick brown fox jumps"]
        rows = self.rows(*run, "--seed", 7, "--runs", 3)
        self.assertEqual([row["seed"] for row in rows], [7, 8, 9])
        self.assertEqual(rows[2], self.row(*run, "--seed", 9))

    def test_a_wrong_answer_is_printed_as_it_is(self):
        text = "".join(chr(98 + i * i % 23) for i in range(999)) + "a"
        run = ["rotate", "--algorithm", "improved", "--budget", "0.001", "--runs", 10, "--text", text]
        rows = self.rows(*run)
        self.assertEqual([row["agrees"] for row in rows], [row["offset"] == 999 for row in rows])
        self.assertIn(False, [row["agrees"] for row in rows])
        self.assertIn("disagrees", self.lmsr(*run))

    def test_the_trace_accounts_for_every_query(self):
        run = ["rotate", "--algorithm", "improved", "--trace", "--text", "ab" * 40]
        row = self.row(*run)
        self.assertEqual(sum(stage["queries"] for stage in row["trace"] if stage["depth"] == 0), row["queries"])
        self.assertRegex(self.lmsr(*run), r"\d%\s+\d+\s+deterministic sample: delta")

    def test_each_problem_in_each_implementation(self):
        problems = [
            (["compare", "[a,b]", "[a,c]"], {"order": -1}),
            (["compare", "--format", "ints", "10", "9"], {"order": 1}),
            (["compare", "", ""], {"order": 0}),
            (["period", "--text", "abcabcab"], {"period": 3}),
            (["period", "--text", "aaab"], {"period": None}),
            (["match", "--pattern", "issip", "--text", "mississippi"], {"offset": 4}),
            (["match", "--pattern", "", "--text", "abc"], {"offset": 0}),
            (["match", "--pattern", "ca", "--text", "abc"], {"offset": None}),
            (["sample", "--text", "a"], {"delta": 0}),
            (["benzenoid", "--text", "6"], {"canonical": "6"}),
            (["benzenoid", "--text", "512523"], {"canonical": "532521"}),
            (["cycles", "--text", "abc", "--text", "abcabc", "--text", "cab"], {"pair": [0, 2]}),
            (["cycles", "--text", "ab", "--text", "abab"], {"pair": None}),
            (["search", "--size", 100, "--marked", 42], {"index": 42}),
            (["search", "--size", 100], {"index": None}),
            (["minimum", "--text", "5 -3 8"], {"index": 1}),
            (["tree", "--text", "[[3,5],[2,9]]"], {"value": 5}),
            (["tree", "--root", "max", "--text", "[[3,5],[2,9],1]"], {"value": 3}),
            (["tree", "--text", "[[true,false],[false]]"], {"value": False}),
        ]
        for (command, *arguments), fields in problems:
            for method in METHODS:
                row = self.row(command, "--algorithm", method, *arguments)
                self.assertFields(row, **fields)
                self.assertEqual(row.get("agrees"), True if method == "quantum" else None)

    def test_arguments_after_the_dashes_are_text(self):
        self.assertEqual(self.lmsr("compare", "--", "--json", "++"), "order 1\n")
        self.assertFields(self.row("rotate", "--text", "--"), rotation="--")

    def test_patterns_and_strings_may_come_from_files(self):
        pattern = self.file("p.fa", ">p\ncg\nT\n")
        self.assertFields(self.row("match", "--pattern-file", pattern, stdin=">t\nAACGT"), id="t", offset=2)
        self.assertFields(self.row("match", "--pattern", "cgt", stdin=">t\nAACGT"), offset=2)
        self.assertFields(self.row("compare", "--files", pattern, self.file("q", "CGA")), order=1)

    def test_the_minimal_automaton(self):
        row = self.row("cycles", "--minimize", stdin="abab\nba\nabc\n")
        self.assertFields(row, pair=None, cycles=["ab", "abc"], map=[0, 0, 1], shifts=[0, 1, 0])

    def test_sensitivity_and_its_witnesses(self):
        row = self.row("sensitivity", "--text", "00000100011001010011101011011111")
        self.assertFields(row, sensitivity=5, blocks=[[6, 9, 10, 13, 15]], flipped=1)
        self.assertFields(self.row("sensitivity", "--text", "abcabc"), sensitivity=None, blocks=None)
        self.assertFields(self.row("sensitivity", "--worst-case", 5), string="11111", blocks=[[1], [3]])

    def test_a_benzenoid_is_drawn(self):
        self.lmsr("benzenoid", "--text", "333333", "--svg", "coronene.svg")
        self.assertEqual(len(xml.parse(self.folder / "coronene.svg").findall(SVG + "polygon")), 7 + 1)

    def test_cost(self):
        row = self.row("cost", "--algorithm", "basic", "--length", "2^400")
        self.assertEqual(row["length"], 2**400)
        self.assertTrue(2**300 < row["queries"] < 2**340 and row["error"] <= 1 / 3)
        self.assertTrue(2**80 < row["crossover"] < 2**110)
        row = self.row("cost", "--algorithm", "improved", "--length", 500, "--measure", "--plot", "p.svg")
        low, high = row["measured"]["mean_interval"]
        self.assertTrue(low < row["measured"]["mean"] < high < row["queries"])
        labels = [text.text for text in xml.parse(self.folder / "p.svg").iter(SVG + "text")]
        self.assertIn("improved, tuned", labels)

    def test_help_suggests_and_shows_only_what_works(self):
        self.assertEqual(self.lmsr("help", "rotate"), self.lmsr("rotate", "--help"))
        self.assertEqual(self.lmsr("help"), self.lmsr("--help"))
        self.assertRefused("Did you mean rotate?", "rotat")
        self.assertRefused("Did you mean rotate?", "help", "rotat")
        self.assertRefused("Did you mean --unique?", "rotate", "--uniqe")
        self.assertRefused("Did you mean --format?", "period", "--fromat=lines")
        self.assertRefused("no command 'xyzzy'. lmsr help", "xyzzy")
        commands = re.findall(r"^  ([a-z]+) ", self.lmsr("--help"), re.MULTILINE)
        self.assertEqual({name for name in commands if "--gates" in self.lmsr("help", name)}, {"rotate", "compare", "search", "minimum", "cost"})
        self.assertRefused("has no circuit", "period", "--gates", "--text", "abcabcabca")
        self.assertRefused("E1 has no claim", "verify", "E1")
        self.assertIn("e6-", self.lmsr("verify", "--list", "E6"))

    def test_the_manual_page_and_completions_follow_the_options(self):
        self.assertIn(r"\-\-both\-strands", self.lmsr("help", "--print", "man"))
        self.assertIn("'*--order[Which rotation (default least)]:value:(least greatest)'", self.lmsr("help", "--print", "zsh"))
        script = self.lmsr("help", "--print", "bash") + 'COMP_WORDS=(lmsr "$@"); COMP_CWORD=$#; _lmsr; echo "${COMPREPLY[*]}"'
        for typed, offered in [("ro", "rotate"), ("rotate --uni", "--unique"), ("rotate --order g", "greatest"), ("period --ga", ""), ("help ve", "vectors verify")]:
            self.assertEqual(self.run_program("bash", "-c", script, "bash", *typed.split()).stdout.decode(), offered + "\n")

    def test_zsh_completes_what_is_typed_at_its_prompt(self):
        self.file("_lmsr", self.lmsr("help", "--print", "zsh"))
        script = r"""zmodload zsh/zpty; zpty shell zsh -f -i
            zpty -w shell 'fpath=($PWD $fpath); autoload -U compinit; compinit -u -D; lmsr() { print -r "ran<$*>" }'
            for typed; do zpty -w shell "lmsr $typed"$'\t'; zpty -r shell seen '*ran<[a-z]*>*'; print -r -- ${${seen##*ran<}%%>*}; done"""
        completed = {"rot": "rotate", "rotate --uni": "rotate --unique", "rotate --order g": "rotate --order greatest", "help cy": "help cycles"}
        printed = self.run_program("zsh", "-f", "-c", script, "zsh", *completed, timeout=120).stdout.decode()
        self.assertEqual(printed.splitlines(), list(completed.values()))

    def test_each_commands_help_has_an_example_that_runs(self):
        commands = re.findall(r"^  ([a-z]+) ", self.lmsr("--help"), re.MULTILINE)
        self.assertEqual(len(commands), 18)
        for command in commands:
            example = shlex.split(self.lmsr(command, "--help").split("Example:")[1])
            self.assertEqual(example[:2], ["lmsr", command])
            if command != "check":
                self.assertNotEqual(self.lmsr(*example[1:]), "")

    def test_long_work_shows_progress_on_a_terminal_only(self):
        command = [LMSR, "verify", "lmsr-unique", "sample-exists", "--bound", "200", "--timeout", "0.7", "--json"]
        self.assertEqual(self.run_program(*command, status=3).stderr, b"")
        ours, theirs = pty.openpty()
        done = subprocess.run(command, stdout=subprocess.PIPE, stderr=theirs, check=False)
        os.close(theirs)
        self.assertIn(b"sample-exists, length", os.read(ours, 1 << 16))
        os.close(ours)
        self.assertEqual(len([json.loads(line) for line in done.stdout.splitlines()]), 2)


@unittest.skipUnless(DATA.is_dir(), f"the genomes are not in {DATA}")
class Words(ProgramTest):
    def test_each_command_agrees_with_python_on_lists_of_names(self):
        generator = random.Random(1)
        lists = [generator.choices(["Ala", "Al", "Gly", "10", "9", 'a"\\', "é", "\U0001F600", "\uFFFD"], k=generator.randint(1, 4)) for _ in range(200)]
        text = "".join(generator.choice([" ", "\t", "  "]).join(words) + generator.choice(["\n", " \r\n"]) for words in lists)
        least = lambda words: min(words[k:] + words[:k] for k in range(len(words)))
        run = lambda command, *options, stdin=text: self.rows(command, "--format", "words", *options, stdin=stdin)
        self.assertEqual([row["rotation"] for row in run("rotate")], list(map(least, lists)))
        self.assertEqual([row["rotation"] for row in run("rotate", "--symmetry", "reverse")], [min(least(words), least(words[::-1])) for words in lists])
        self.assertEqual(len(run("rotate", "--unique")), len({tuple(least(words)) for words in lists}))
        self.assertEqual([row["value"] for row in run("minimum", "--algorithm", "classical")], list(map(min, lists)))
        self.assertEqual([row["offset"] for row in run("match", "--pattern", "Gly")], [words.index("Gly") if "Gly" in words else None for words in lists])
        (automaton,) = run("cycles", "--minimize")
        for words, cycle, shift in zip(lists, automaton["map"], automaton["shifts"]):
            self.assertEqual((automaton["cycles"][cycle] * 6)[shift:][:len(words)], words)
        for a, b in zip(lists[:20], lists[20:]):
            self.assertEqual(run("compare", " ".join(a), " ".join(b))[0]["order"], (a > b) - (a < b))


class Genomes(ProgramTest):
    def test_known_offsets(self):
        files = [DATA / f"{name}.txt" for name in ["M13", "pUC19", "phiX174"]]
        for algorithm in ROTATIONS:
            rows = self.rows("rotate", "--algorithm", algorithm, *files)
            self.assertEqual([row["offset"] for row in rows], [5690, 1439, 859])
            self.assertTrue(all(row.get("agrees", True) for row in rows))
            self.assertEqual(rows[0]["rotation"], (DATA / "M13_minimal_rotation.txt").read_text())

    def test_both_strands(self):
        for algorithm in ["fast", "spec", "improved"]:
            row = self.row("rotate", "--both-strands", "--algorithm", algorithm, DATA / "pUC19.txt")
            self.assertFields(row, offset=1273, strand="reverse")
        canonical = self.lmsr("rotate", "--both-strands", "--print", "rotation", DATA / "circkit_multiple_sequences_in.fasta")
        self.assertEqual(canonical, (DATA / "circkit_multiple_sequences_out.fasta").read_text() + "\n")


class Refusals(ProgramTest):
    def test_senseless_options(self):
        for cause, command in [
            ("no command", ""),
            ("no command", "rotat"),
            ("'quick' is not one of fast|", "rotate --algorithm quick"),
            ("--runs: must be from 1", "rotate --algorithm basic --runs 0"),
            ("--seed: '-1'", "rotate --algorithm basic --seed -1"),
            ("--budget", "rotate --algorithm basic --budget 0"),
            ("--budget: 'nan'", "rotate --algorithm basic --budget nan"),
            ("not both", "rotate --text a file"),
            ("not both", "rotate --json --print offset"),
            ("no second strand", "rotate --both-strands --format ints --text 1"),
            ("two strings, not 1", "compare a"),
            ("needs one of --pattern", "match --text a"),
            ("--pattern: 'x'", "match --format ints --pattern x --text 1"),
            ("no quantum algorithm", "sensitivity --algorithm quantum --text 01"),
            ("needs --size", "search"),
            ("--size", "search --size 2^27"),
            ("not below the size", "search --size 4 --marked 4"),
            ("negative", "search --size 4 --marked -1"),
            ("--noise", "search --size 4 --noise 0.5"),
            ("--error", "search --size 4 --error 0"),
            ("needs --iterations", "search --size 4 --qasm"),
            ("exact oracle", "search --size 4 --iterations 1 --noise 0.1"),
            ("no values", "minimum --text ,"),
            ("empty node", "tree --text [[]]"),
            ("malformed JSON", "tree --text [1,"),
            ("no tree", "tree"),
            ("12 levels", "tree --algorithm quantum --text " + "[" * 13 + "1" + "]" * 13),
            ("does not close", "benzenoid --text 54"),
            ("cannot write", "benzenoid --text 6 --svg missing/b.svg"),
            ("from 1, not 0", "cost --length 0"),
            ("not a whole number", "cost --length many"),
            ("at most 2^512", "cost --length 2^513"),
            ("2^26", "cost --length 2^30 --measure"),
            ("needs a program", "check"),
            ("timeout", "check --timeout 0 -- true"),
            ("I from 1 to N", "verify --shard 0/2"),
            ("nearest are exclusion-rule,", "verify exclusion-rul"),
        ]:
            with self.subTest(command):
                self.assertEqual(self.assertRefused(cause, *command.split()), "")

    def test_answers_before_bad_input_stay(self):
        good = self.file("good", "ba\n")
        offsets = ["rotate", "--print", "offset"]
        self.assertEqual(self.assertRefused("missing: cannot open it", *offsets, good, "missing"), "1\n")
        self.assertEqual(self.assertRefused("bad:2: invalid UTF-8", *offsets, self.file("bad", b"ba\n\xff\n")), "1\n")
        self.assertEqual(self.assertRefused(":2: '1e99'", *offsets, "--format", "ints", stdin="2 1\n1e99"), "1\n")
        self.assertRefused("Is a directory", "rotate", ".")
        self.assertRefused("invalid UTF-8", "rotate", "--text", b"\xff")

    def test_input_past_a_limit(self):
        with open(self.folder / "long", "wb") as file:
            file.truncate(2**26 + 1)
        self.assertRefused("up to 67108864", "rotate", "--algorithm", "basic", "--format", "bytes", "long")
        self.assertRefused("up to length 16384", "period", "--algorithm", "spec", "--format", "bytes", "long")


if __name__ == "__main__":
    unittest.main(verbosity=2)
