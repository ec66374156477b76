"""Files as people have them, and output that cannot be written."""

import gzip
import os
import random
import signal
import subprocess
import unittest

from support import LMSR, ProgramTest

ROTATIONS = ["rotate", "--print", "rotation"]
OFFSETS = ["rotate", "--print", "offset"]


def least(s, key=lambda s: s):
    return min((s[k:] + s[:k] for k in range(len(s))), key=key)


class Files(ProgramTest):
    def test_every_encoding_from_files_and_pipes(self):
        for encoding in ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"]:
            for ending in ["\n", "\r\n", "\r"]:
                for pack in [bytes, gzip.compress]:
                    data = pack(ending.join(["bébé", "", "cab"]).encode(encoding))
                    self.assertEqual(self.lmsr(*ROTATIONS, self.file("f", data), "-", stdin=data), "bébé\nabc\n" * 2)

    def test_trailing_white_space_counts_and_gets_one_warning(self):
        done = self.run_program(LMSR, *OFFSETS, stdin="ab \nab\t\n")
        self.assertEqual((done.stdout, done.stderr.count(b"ends in white space")), (b"2\n2\n", 1))
        self.assertEqual(self.run_program(LMSR, *OFFSETS, "--format", "lines", stdin="ab \n").stderr, b"")

    def test_fasta_in_gives_fasta_out_and_keeps_its_case(self):
        fasta = ">one plasmid \"x\"\r\nTTa \r\n\r\nCA\r\n>two\r\n"
        self.assertEqual(self.lmsr(*ROTATIONS, stdin=fasta), ">one plasmid \"x\"\naCATT\n>two\n\n")
        self.assertFields(self.rows("rotate", stdin=fasta)[0], id="one", length=5, offset=2)

    def test_both_strands_against_brute_force(self):
        generator = random.Random(1)
        for codes, partners in [("ACGTRYNacgt", "TGCAYRNtgca"), ("ACGUu", "UGCAa")]:
            sequences = ["".join(generator.choices(codes, k=generator.randint(1, 6))) + codes[3] for _ in range(300)]
            rows = self.rows("rotate", "--both-strands", stdin="".join(f">s\n{s}\n" for s in sequences))
            for s, row in zip(sequences, rows, strict=True):
                other = s[::-1].translate(str.maketrans(codes, partners))
                strand = other if least(other.upper()) < least(s.upper()) else s
                self.assertFields(row, strand="forward" if strand is s else "reverse", rotation=least(strand, str.upper))
                self.assertEqual(row["rotation"], strand[row["offset"] :] + strand[: row["offset"]])
        self.assertFields(self.row("rotate", "--both-strands", "--text", "GATC"), strand="forward")
        self.assertRefused(":1: 'E' at offset 1", "rotate", "--both-strands", stdin=">protein\nMEEP")

    def test_unique_keeps_the_first_of_each(self):
        fasta = ">a\nCA\n>b\nac\n>c\nTG\n>d\nACAC\n"
        ids = lambda *more: [row["id"] for row in self.rows("rotate", "--unique", *more, stdin=fasta)]
        self.assertEqual(ids(), ["a", "c", "d"])
        self.assertEqual(ids("--both-strands"), ["a", "d"])

    def test_long_records_survive_every_buffer(self):
        generator = random.Random(2)
        text = "".join(generator.choices("é\"\U0001F600z", k=200_000)) + "!"
        self.assertFields(self.row("rotate", stdin=gzip.compress(text.encode("utf-16"))), offset=200_000, rotation="!" + text[:-1])
        data = bytes(generator.choices(range(1, 256), k=400_000)) + b"\0"
        for source in [[self.file("f", data)], []]:
            self.assertEqual(self.run_program(LMSR, *ROTATIONS, "--format", "bytes", *source, stdin=data).stdout, b"\0" + data[:-1])
        self.assertFields(self.row("rotate", "--format", "bytes", stdin=b"\xe9\n"), rotation="\n\xe9")

    def test_gzip_members_join_and_a_cut_record_gets_no_answer(self):
        members = gzip.compress(b">a\nCA\n>b\nG") + gzip.compress(b"GA\n")
        self.assertEqual(self.lmsr(*OFFSETS, stdin=members), "1\n2\n")
        self.assertEqual(self.assertRefused("cut short", *OFFSETS, stdin=members[:-3]), "1\n")
        self.assertFields(self.row("rotate", "--format", "bytes", "--raw", stdin=members), length=len(members))

    def test_a_record_past_the_limit_is_refused_from_gzip_too(self):
        bomb = gzip.compress(b"A" * 2**24) * 40
        self.assertRefused("longer than the limit", *OFFSETS, stdin=bomb)

    def test_a_program_that_waits_for_each_answer_gets_it(self):
        with subprocess.Popen([LMSR, *OFFSETS], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as lmsr:
            for line, answer in [(b"ba\n", b"1\n"), (b"ab\n", b"0\n")]:
                lmsr.stdin.write(line)
                self.assertEqual(lmsr.stdout.readline(), answer)

    def test_a_failed_write_is_an_error_and_a_closed_pipe_is_quiet(self):
        command = [LMSR, "rotate", "--text", "ba"]
        with open("/dev/full", "wb") as full:
            done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, check=False)
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"No space left", done.stderr)
        reader, writer = os.pipe()
        os.close(reader)
        done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, check=False)
        os.close(writer)
        self.assertEqual((done.returncode, done.stderr), (128 + signal.SIGPIPE, b""))


if __name__ == "__main__":
    unittest.main(verbosity=2)
