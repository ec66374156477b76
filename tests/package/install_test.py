"""The three ways to get lmsr, each used from outside the checkout."""

import os
import re
import shutil
import unittest

from support import BUILD, ROOT, ProgramTest

MAIN_JOB = ["rotate", "--algorithm", "improved", "--text", "mississippiriverbanks"]


class Installing(ProgramTest):
    def build_consumer(self, *settings):
        shutil.copytree(ROOT / "tests/package/consumer", self.folder / "consumer")
        self.run_program("cmake", "-S", "consumer", "-B", "b", "-G", "Ninja", *settings)
        self.run_program("cmake", "--build", "b")
        self.assertEqual(self.run_program(self.folder / "b/main_job").stdout, b"17 17 random\n")
        self.run_program(self.folder / "b/from_c", status=5)

    def assertRunsMainJob(self, prefix):
        self.assertRegex(self.run_program(prefix / "bin/lmsr", *MAIN_JOB).stdout.decode(), "offset 17.*: agrees")

    def test_install_and_the_optional_targets(self):
        prefix = self.folder / "prefix"
        self.run_program("cmake", "--install", BUILD, "--prefix", prefix)
        self.assertRunsMainJob(prefix)
        (found,) = prefix.rglob("lmsr.pc")
        flags = self.run_program("pkg-config", "--cflags", "--libs", found).stdout.decode().split()
        self.run_program("cc", "-std=c99", "-pedantic", "-Werror", ROOT / "tests/package/consumer/from_c.c", *flags, f"-Wl,-rpath,{found.parents[1]}")
        self.run_program("./a.out", status=5)
        self.build_consumer(f"-DCMAKE_PREFIX_PATH={prefix}", "-DWITH_TESTING=ON", "-DCMAKE_CXX_COMPILER=clang++-19")
        self.run_program(self.folder / "b/own_test", env={**os.environ, "RC_PARAMS": "seed=1"})
        self.assertEqual(self.run_program(self.folder / "b/own_proof").stdout, b"aba 2\n")
        self.assertIn(b"checked up to 6", self.run_program(prefix / "bin/lmsr", "verify", "consumer/own_lemma.smt2", "--bound", 6).stdout)
        found = self.run_program(self.folder / "b/own_fuzzer", "-seed=1", "-runs=100000", "-error_exitcode=9", status=9)
        self.assertIn(b"wrong-rotation", found.stderr)

    def test_dev_build_makes_every_compiled_file_that_is_installed(self):
        (target,) = re.findall(r"^  build\) build_program (\w+)", (ROOT / "dev").read_text(), re.M)
        built = self.run_program("ninja", "-C", BUILD, "-t", "commands", target).stdout.decode()
        installed = re.findall(r'TYPE (?:EXECUTABLE|\w+_LIBRARY) FILES\s+"(.*?)"', (BUILD / "cmake_install.cmake").read_text())
        self.assertIn("liblmsr.so", " ".join(installed))
        for path in installed:
            self.assertRegex(built, rf"(-o|qc) {re.escape(os.path.relpath(os.path.realpath(path), BUILD.resolve()))} ")

    def test_deb(self):
        self.run_program("cpack", "--config", BUILD / "CPackConfig.cmake")
        (deb,) = self.folder.glob("lmsr_*.deb")
        self.assertIn(b"libz3", self.run_program("dpkg-deb", "--field", deb, "Depends").stdout)
        self.run_program("dpkg-deb", "--extract", deb, "root")
        self.assertRunsMainJob(self.folder / "root/usr")
        self.build_consumer(f"-DCMAKE_PREFIX_PATH={self.folder / 'root/usr'}")

    def test_fetch_content_needs_neither_z3_nor_a_test_framework(self):
        repository = self.folder / "repository"
        shutil.copytree(ROOT, repository, ignore=shutil.ignore_patterns("build", ".git"))
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for step in [["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy the tree"]]:
            self.run_program(*git, *step)
        without = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ["GTest", "rapidcheck", "PkgConfig", "CLI11"]]
        self.build_consumer(f"-DLMSR_GIT={repository.as_uri()}", *without)
        self.assertEqual(list((self.folder / "b").rglob("lmsr_tests*")) + list((self.folder / "b").rglob("own_proof")), [])
        self.run_program("cmake", "-S", "consumer", "-B", "c", "-G", "Ninja", f"-DLMSR_GIT={repository.as_uri()}", "-DWITH_TESTING=ON")


if __name__ == "__main__":
    unittest.main(verbosity=2)
