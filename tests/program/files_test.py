"""Files as people have them, and output that cannot be written."""

import bz2
import gzip
import io
import lzma
import os
import random
import signal
import subprocess
import tarfile
import time
import unittest
import zipfile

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
        strings = [format(k, "b") for k in range(5000)]
        self.assertEqual(self.lmsr(*ROTATIONS, "--unique", stdin="\n".join(strings)).split(), list(dict.fromkeys(map(least, strings))))

    def test_long_records_survive_every_buffer(self):
        generator = random.Random(2)
        text = "".join(generator.choices("é\"\U0001F600z", k=200_000)) + "!"
        self.assertFields(self.row("rotate", stdin=gzip.compress(text.encode("utf-16"))), offset=200_000, rotation="!" + text[:-1])
        data = bytes(generator.choices(range(1, 256), k=400_000)) + b"\0"
        for source in [[self.file("f", data)], []]:
            self.assertEqual(self.run_program(LMSR, *ROTATIONS, "--format", "bytes", *source, stdin=data).stdout, b"\0" + data[:-1])
        self.assertFields(self.row("rotate", "--format", "bytes", stdin=b"\xe9\n"), rotation="\n\xe9")

    def test_a_record_that_two_cores_share(self):
        s = "".join(random.Random(5).choices("GTgt", k=5_000_001))
        other = s[::-1].translate(str.maketrans("GTgt", "CAca"))
        row = self.row("rotate", "--both-strands", stdin=">x\n" + s)
        offset = self.row("rotate", "--algorithm", "two-pointer", stdin=other.upper())["offset"]
        self.assertEqual((row["offset"], row["rotation"] == other[offset:] + other[:offset]), (offset, True))
        self.assertRefused("'E' at offset 5000001", "rotate", "--both-strands", stdin=s + "E")
        self.assertRefused("both T and U", "rotate", "--both-strands", stdin=s + "u")

    def test_gzip_members_join_and_a_cut_record_gets_no_answer(self):
        members = gzip.compress(b">a\nCA\n>b\nG") + gzip.compress(b"GA\n")
        self.assertEqual(self.lmsr(*OFFSETS, stdin=members), "1\n2\n")
        self.assertEqual(self.assertRefused("cut short", *OFFSETS, stdin=members[:-3]), "1\n")
        self.assertFields(self.row("rotate", "--format", "bytes", "--raw", stdin=members), length=len(members))

    def test_a_record_past_the_limit_is_refused_from_gzip_too(self):
        bomb = gzip.compress(b"A" * 2**24) * 40
        self.assertRefused("longer than the limit", *OFFSETS, stdin=bomb)

    def test_a_program_that_waits_for_each_answer_gets_it(self):
        for first, offset in [(b"ba", 1), (b"TTGA", 3), (b"hello world", 5), (b"3,1,2", 1), (b"b,a,c", 1), (b"MEEP", 1)]:
            with subprocess.Popen([LMSR, *OFFSETS], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as lmsr:
                for line, answer in [(first, offset), (b"ab", 0)]:
                    lmsr.stdin.write(line + b"\n")
                    self.assertEqual(lmsr.stdout.readline(), b"%d\n" % answer)

    def test_a_pause_changes_no_answer(self):
        for start, rest in [(b"My plasmids\n", b">p\nTTGA\nCC\n"), (b"# list\n>a\nA", b"pple\npear\n")]:
            with subprocess.Popen([LMSR, *OFFSETS], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0) as lmsr:
                lmsr.stdin.write(start)
                time.sleep(0.3)
                self.assertEqual(lmsr.communicate(rest)[0].decode(), self.lmsr(*OFFSETS, self.file("f", start + rest)))

    def test_pipes_that_do_not_block(self):
        (from_us, to_it), (from_it, to_us) = os.pipe(), os.pipe()
        os.set_blocking(from_us, False)
        os.set_blocking(to_us, False)
        with subprocess.Popen([LMSR, *ROTATIONS], stdin=from_us, stdout=to_us) as lmsr:
            os.close(from_us)
            os.close(to_us)
            time.sleep(0.2)
            with open(to_it, "wb") as pipe:
                pipe.write(b"b" * 10**6 + b"a")
            time.sleep(0.2)
            with open(from_it, "rb") as pipe:
                self.assertEqual(pipe.read(), b"a" + b"b" * 10**6 + b"\n")
        self.assertEqual(lmsr.returncode, 0)

    def test_every_format_of_sequences_gives_fasta_under_any_packing(self):
        for text in ["@p1 A plasmid.\nttgacc\n+\nIIIIII\n", "LOCUS       p1 6 bp\nDEFINITION  A plasmid.\nORIGIN\n 1 ttgacc\n//\n",
                     "ID   p1; 6 BP.\nDE   A plasmid.\nSQ\n ttgacc 6\n//\n", "id,sequence\np1 A plasmid.,ttgacc\n"]:
            for pack in [bytes, gzip.compress, lzma.compress, bz2.compress]:
                self.assertEqual(self.lmsr(*ROTATIONS, stdin=pack(text.encode())), ">p1 A plasmid.\naccttg\n")
        self.assertEqual(self.lmsr(*ROTATIONS, "--column", "motif", stdin="n\tmotif\n1\tTA\n"), "AT\n")
        self.assertRefused("--column is for tables", *ROTATIONS, "--column", 1, "--format", "fasta")

    def test_equal_plasmids_in_a_table_on_either_strand(self):
        self.assertFields(self.row("cycles", stdin="id,sequence\np1,TTAC\np2,actt\n"), pair=[0, 1])
        for flags, text, pair in [([], "TTAC\nGGG\nAGTA", None), (["--both-strands"], "TTAC\nGGG\nAGTA", [0, 2]), (["--both-strands"], "AT\nCG", None), (["--symmetry", "reverse"], "abc\ncba", [0, 1])]:
            self.assertFields(self.row("cycles", *flags, stdin=text), pair=pair)
        self.assertFields(self.row("cycles", "--both-strands", "--minimize", stdin="TG\nAC"), cycles=["AC"], strands=["reverse", "forward"])
        self.assertRefused("no symmetry", "cycles", "--both-strands", "--algorithm", "quantum", stdin="AC")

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

    def test_each_order_and_symmetry_against_brute_force(self):
        generator = random.Random(3)
        for form, letters in [("lines", "ab~"), ("lines", "aé\U0001F600\uFFFD"), ("fasta", "ACgt"), ("ints", [-(2**63), -1, 7])]:
            strings = [generator.choices(letters, k=generator.randint(1, 20)) for _ in range(100)]
            spell = (lambda s: " ".join(map(str, s))) if form == "ints" else "".join
            text = "".join((">x\n" if form == "fasta" else "") + spell(s) + "\n" for s in strings)
            for order, best in [("least", min), ("greatest", max)]:
                for symmetry, sides in [("none", [1]), ("reverse", [1, -1])]:
                    for algorithm in [["fast"], ["booth"], ["spec"], ["tournament", "--error", 1e-9]]:
                        rows = self.rows("rotate", "--format", form, "--order", order, "--symmetry", symmetry, "--algorithm", *algorithm, stdin=text)
                        for s, row in zip(strings, rows, strict=True):
                            turned = [(s[::side][k:] + s[::side][:k], k, side) for side in sides for k in range(len(s))]
                            rotation, k, side = best(turned, key=lambda entry: [c.upper() for c in entry[0]] if form == "fasta" else entry[0])
                            self.assertFields(row, offset=k, rotation=rotation if form == "ints" else spell(rotation),
                                              strand=None if symmetry == "none" else {1: "forward", -1: "reverse"}[side])
        self.assertFields(self.row("rotate", "--symmetry", "reverse-complement", "--order", "greatest", "--text", "AAC"), rotation="TTG")
        self.assertRefused("one symmetry", "rotate", "--both-strands", "--symmetry", "reverse", "--text", "A")

    def test_lyndon(self):
        for algorithm in ["spec", "classical"]:
            rows = self.rows("lyndon", "--algorithm", algorithm, "--text", "banana", "--text", "", "--text", "éaé")
            self.assertEqual([row["starts"] for row in rows], [[0, 1, 3, 5], [], [0, 1]])
        self.assertEqual(self.lmsr("lyndon", stdin=">p\nCaT"), "id p, length 3, starts [0 1]\n")

    def test_a_second_thread_keeps_records_warnings_and_errors_in_order(self):
        generator = random.Random(4)
        lengths = [generator.randrange(9 if 5000 < i < 7500 else 600) for i in range(9000)]
        lengths[4000] = lengths[4001] = 300_000
        fasta = "".join(f">r{i}\n{''.join(generator.choices('ACgt', k=n))}\n" for i, n in enumerate(lengths))
        for ending, cause in [(">z\nA>", ":18002: a '>'"), (">z\nE\n" + fasta, ":18001: 'E'"), (">z\n?", ":18002: '?'")]:
            piped = self.assertRefused(cause, *ROTATIONS, "--both-strands", stdin=fasta + ending)
            self.assertEqual(self.assertRefused(cause, *ROTATIONS, "--both-strands", self.file("f", fasta + ending)), piped)
            self.assertEqual(piped.count(">"), 9000)


class Misreads(ProgramTest):
    def test_fasta_and_plain_text_are_compared_without_case(self):
        fasta, plain = self.file("fasta", ">a\nttacgg"), self.file("plain", "ttacgg")
        for text in [fasta, plain]:
            for pattern in [self.file("p", "acg"), self.file("q", ">p\n1 acg")]:
                self.assertFields(self.row("match", text, "--pattern-file", pattern), offset=2)
        self.assertFields(self.row("match", fasta, "--pattern", "ac g"), offset=2)
        self.assertFields(self.row("match", plain, "--pattern", "ACG"), offset=None)
        self.assertFields(self.row("compare", "--files", fasta, plain), order=0)
        self.assertFields(self.row("cycles", plain, fasta), pair=[0, 1])
        self.assertIn(b"upper case", self.run_program(LMSR, "rotate", "--unique", plain, fasta).stderr)
        self.assertFields(self.row("rotate", "--format", "fasta", "--text", "1 ttac ; x"), rotation="actt")

    def test_an_option_takes_what_follows_its_equals_sign(self):
        self.assertIn('"length":0', self.lmsr("rotate", "--text=", "--json"))
        self.assertFields(self.row("match", "--pattern=", "--text", "ab"), offset=0)
        self.assertFields(self.row("rotate", "--text=[b,a]"), length=5)
        self.assertRefused("--format: '' is not one of", "rotate", "--format=", "lines")
        self.assertRefused("expected: [x]", "search", "--size", 4, "[x]")

    def test_an_id_is_shown_whole(self):
        name = "NZ_JABCDE010000001.1_Escherichia_coli_plasmid" + "x" * 200
        for command in ["rotate", "period", "lyndon"]:
            self.assertIn(f"id {name}\\x1b,", self.lmsr(command, stdin=f">{name}\x1b\nAC").replace("x1B", "x1b"))

    def test_packed_files_are_read_and_their_damage_is_named(self):
        zstd = lambda data: self.run_program("zstd", "-c", stdin=data).stdout
        text = b"".join(b">r%d\n%s\n" % (i, b"CA" * i) for i in range(1, 900))
        for name, pack in [("gzip", gzip.compress), ("zstd", zstd), ("xz", lzma.compress), ("bzip2", bz2.compress)]:
            packed = pack(text[:1001]) + pack(b"") + pack(text[1001:])
            self.assertEqual(self.lmsr(*OFFSETS, self.file("f", packed), "-", stdin=packed + bytes(8)), "1\n" * 899 * 2)
            self.assertEqual(self.lmsr("minimum", "--algorithm", "classical", stdin=pack(b"3 1")), "length 2, index 1, value 1\n")
            self.assertEqual(self.lmsr(*OFFSETS, stdin=pack(b"")), "")
            self.assertRefused(f"{name} data is cut short", *OFFSETS, stdin=packed[:-2])
            self.assertRefused(f"{name} data is damaged", *OFFSETS, stdin=packed + b"and some junk after it")
            self.assertRefused(f"{name} data is", *OFFSETS, stdin=packed[:-6] + bytes([packed[-6] ^ 1]) + packed[-5:])
        self.assertEqual(self.lmsr(*OFFSETS, stdin="BZh9 is text\n"), "4\n")
        done = self.run_program(LMSR, "rotate", "--format", "bytes", stdin=packed)
        self.assertIn(b"length %d," % len(packed), done.stdout)
        self.assertIn(b"does not unpack bzip2", done.stderr)

    def test_a_pattern_file_must_hold_a_pattern(self):
        for empty in ["", "\n", ">p\n"]:
            self.assertRefused("pattern file is empty", "match", "--pattern-file", self.file("p", empty), "--text", "ab")
        for name in ["-", "/dev/stdin"]:
            self.assertRefused("both come from standard input", "match", "--pattern-file", name, stdin="ab\nb\n")
        rows = self.rows("match", "--algorithm", "classical", "--pattern-file", "-", self.file("a", "ac"), self.file("b", ">b\nGGC"), stdin="c")
        self.assertEqual([row["offset"] for row in rows], [1, 2])

    def test_packings_with_marks_of_their_own(self):
        def block(data):
            body = gzip.compress(data)[10:]
            return b"\x1f\x8b\x08\x04" + bytes(6) + b"\x06\0BC\x02\0" + (len(body) + 17).to_bytes(2, "little") + body

        self.assertEqual(self.lmsr(*OFFSETS, stdin=(block(b"b") + block(b"a\n") + block(b"")) * 2), "1\n1\n")
        self.assertEqual(self.assertRefused("end marker", *OFFSETS, stdin=block(b"b") + block(b"a")), "")
        frame = self.run_program("zstd", "-c", stdin="ba").stdout
        for mark in range(0x50, 0x60):
            self.assertEqual(self.lmsr(*OFFSETS, stdin=bytes([mark]) + b"*M\x18\x01\0\0\0x" + frame), "1\n")
        self.assertRefused("gzip data: it was packed twice", *OFFSETS, stdin=gzip.compress(gzip.compress(b"ba")))

    def test_archives_are_refused_by_name(self):
        with zipfile.ZipFile(self.folder / "a.zip", "w") as archive:
            archive.writestr("a.fa", ">a\nAC\n")
        with tarfile.open(self.folder / "a.tgz", "w:gz") as archive:
            archive.addfile(tarfile.TarInfo("a.fa"), io.BytesIO())
        for command in ["rotate", "minimum"]:
            self.assertRefused("zip archive", command, "a.zip")
            self.assertRefused("tar archive", command, "a.tgz")


if __name__ == "__main__":
    unittest.main(verbosity=2)
