"""The docs say what is true: their examples run, and their generated parts are current."""

import json
import os
import re
import runpy
import shutil
import sys
import unittest
from unittest import mock

import jsonschema
from generated import DOCS, PROBLEMS, dependencies, generated
from support import BUILD, LMSR, ROOT, ProgramTest

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(DOCS.glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


class Docs(ProgramTest):
    def test_each_console_example_prints_what_is_shown(self):
        """`...` stands for any text. A block of code is saved under the name in its first line."""
        examples = 0
        environment = {**os.environ, "PATH": f"{BUILD}{os.pathsep}{os.environ['PATH']}", "LD_LIBRARY_PATH": str(BUILD)}
        for page in PAGES:
            shutil.rmtree(self.folder / "lmsr-failures", ignore_errors=True)
            for source in blocks(page, "python") + blocks(page, "smt2") + [source for source in blocks(page, "cpp") if re.match(r"// \w+\.cpp\n", source)]:
                self.file(source.split()[1], source)
            for session in blocks(page, "console"):
                for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", session, re.MULTILINE):
                    with self.subTest(command):
                        script = command.replace("./dev run", "lmsr") + " 2>&1; true"
                        printed = self.run_program("sh", "-c", script, env=environment).stdout.decode()
                        # Whether progress is logged depends on the machine's load.
                        printed = re.sub(r"(?m)^lmsr: .* after \d+ s\n", "", printed)
                        self.assertRegex(printed, r"(?s)\A" + ".*".join(map(re.escape, shown.split("..."))) + r"\Z")
                        examples += 1
        self.assertGreater(examples, 10)

    def test_each_cpp_example_builds_and_passes(self):
        examples = [source for page in PAGES for source in blocks(page, "cpp") if "#include" in source]
        self.assertGreater(len(examples), 2)
        self.run_program("cmake", "--install", BUILD, "--prefix", "prefix")
        project = "cmake_minimum_required(VERSION 3.25)\nproject(examples CXX)\nfind_package(lmsr REQUIRED)\n"
        for number, source in enumerate(examples):
            self.file(f"e{number}.cpp", source)
            project += f"add_executable(e{number} e{number}.cpp)\ntarget_link_libraries(e{number} lmsr::{'verify' if 'verify.hpp' in source else 'lmsr'})\n"
        self.file("CMakeLists.txt", project)
        self.run_program("cmake", "-B", "b", "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={self.folder / 'prefix'}")
        self.run_program("cmake", "--build", "b")
        for number in range(len(examples)):
            self.run_program(self.folder / f"b/e{number}")

    def test_the_lemma_in_proving_md_is_the_one_that_is_tested(self):
        examples = blocks(DOCS / "proving.md", "cpp")
        self.assertEqual(len(examples), 2)
        for example in examples:
            self.assertIn(example, (ROOT / "tests/unit/verify/proving_test.cpp").read_text())

    def test_each_link_and_named_source_file_exists(self):
        for page in PAGES:
            text = re.sub(r"(?ms)^```.*?^```", "", page.read_text())
            for link, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
                target = page.parent / (link or page.name)
                self.assertTrue(target.exists(), (page.name, link))
                headings = re.findall(r"(?m)^#+ (.*)", target.read_text()) if anchor else [""]
                self.assertIn(anchor, [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings], page.name)
            for path in re.findall(r"`((?:spec|src|verify|fuzz|tests)/[\w/.]*)`", text):
                self.assertTrue((ROOT / path).exists(), (page.name, path))


class Generated(ProgramTest):
    def test_nothing_is_stale(self):
        for path, text in generated(LMSR).items():
            self.assertEqual(path.read_text(), text, f"{path.name} is stale: run ./dev generate")

    def test_the_vectors_meet_their_schema(self):
        schema = json.loads((DOCS / "vectors/vectors.schema.json").read_text())
        for problem in PROBLEMS:
            vectors = json.loads((DOCS / f"vectors/{problem}.json").read_text())
            jsonschema.validate(vectors, schema)
            self.assertEqual(len({case["id"] for case in vectors["cases"]}), len(vectors["cases"]))
            vectors["cases"][0]["answer"] = -1
            self.assertRaises(jsonschema.ValidationError, jsonschema.validate, vectors, schema)

    def test_later_versions_of_vectors_meet_their_schema_and_agree_with_python(self):
        schema, third = [json.loads((DOCS / f"vectors/vectors-{version}.schema.json").read_text()) for version in [2, 3]]
        answer = runpy.run_path(ROOT / "tests/programs/conventions.py")["answer"]
        for flags in ["--problem lyndon --base 1", "--order greatest", "--symmetry reverse --alphabet ints", "--symmetry reverse-complement", "--alphabet signed --order greatest"]:
            vectors = self.row("vectors", "--max-length", 70, *flags.split())
            jsonschema.validate(vectors, third if "signed" in flags else schema)
            self.assertEqual(any(-2**31 in list(case["input"]) for case in vectors["cases"]), "signed" in flags)
            for case in vectors["cases"]:
                right = answer(list(case["input"]), vectors["problem"], vectors["base"], vectors["order"], vectors["symmetry"])
                self.assertEqual(list(case["answer"]) if isinstance(case["answer"], str) else case["answer"], right, (flags, case))
        for problem in PROBLEMS:
            jsonschema.validate(self.row("vectors", "--problem", problem, "--alphabet", "dna", "--max-length", 20), schema)

    def test_the_vectors_agree_with_python(self):
        cases = lambda problem: json.loads((DOCS / f"vectors/{problem}.json").read_text())["cases"]
        for case in cases("rotation"):
            s = case["input"]
            self.assertEqual(case["answer"], min(range(len(s)), key=lambda k: s[k:] + s[:k], default=0))
        for case in cases("match"):
            self.assertEqual(-1 if case["answer"] is None else case["answer"], case["input"].find(case["pattern"]))


class Layers(ProgramTest):
    """Templates in headers escape the linker, so the direction of includes is checked here too."""

    def includes(self, folder):
        sources = [path for path in (ROOT / folder).rglob("*.?pp")]
        self.assertTrue(sources)
        return {(path.name, header) for path in sources for header in re.findall(r'#include "(.*)"', path.read_text())}

    def test_a_quantum_algorithm_sees_only_the_machine(self):
        allowed = r"quantum/(algorithms/.*|machine/(index|list|machine|text|subroutine)\.hpp|plans/(minimum_plan|formulas)\.hpp)"
        others = {entry for entry in self.includes("src/quantum/algorithms") if not re.fullmatch(allowed, entry[1])}
        self.assertEqual(others, {("base_case.cpp", "lmsr/rotation.hpp")})

    def test_an_algorithm_that_includes_the_simulator_does_not_compile(self):
        for header in [*(ROOT / "src/quantum/simulator").glob("*.hpp"), *(ROOT / "src/quantum/circuits").glob("[!g]*.hpp"), ROOT / "src/quantum/circuits/gate_level.hpp"]:
            command = ["c++", "-std=c++20", "-E", "-o", os.devnull, "-DLMSR_QUANTUM_ALGORITHM", f"-I{ROOT}/src", header]
            self.assertIn(b"sees only the machine", self.run_program(*command, status=1).stderr)

    def test_no_include_points_upwards(self):
        used = dependencies()
        order = list(used)
        self.assertEqual([(folder, other) for folder in used for other in used[folder] if order.index(other) > order.index(folder)], [])

    def test_the_layers_that_trust_rests_on_see_only_what_they_may(self):
        used = dependencies()
        for folder, allowed in [
            ("spec", ""),
            ("src/quantum/plans", "utility"),
            ("src/quantum/machine", "utility plans"),
            ("src/quantum/profiles", "utility machine algorithms"),
            ("src/quantum/simulator", "utility plans machine"),
            ("src/quantum/circuits", "utility plans machine"),
            ("verify/trusted/logic", "spec utility"),
            ("verify/trusted/kernel", "spec logic"),
            ("verify/trusted/code", "spec utility logic kernel"),
            ("verify/trusted/function", "spec classical logic kernel code"),
        ]:
            self.assertLessEqual({other.split("/")[-1] for other in used[folder]}, set(allowed.split()), folder)

    def test_trusted_code_includes_no_other_part_of_the_verifier(self):
        self.assertEqual({entry for entry in self.includes("verify/trusted") if re.match("verify/(?!trusted/)", entry[1])}, set())

    def test_a_name_that_the_code_around_a_proof_uses_stops_the_build(self):
        """One of them is overloaded, one a friend, one in an outer namespace and one a primitive's."""
        taken = {"quantum": ["describe", "precedes", "paper_plan"], "classical": ["number_bits", "straddling"]}
        for unit, names in taken.items():
            (self.folder / f"{unit}_names.inc").write_text("".join(f"LMSR_NAME({name})\n" for name in names))
        for compiler in ["g++", "clang++-19"]:
            includes = [f"-I{folder}" for folder in [self.folder, ROOT / "src", ROOT / "src/classical/include"]]
            errors = self.run_program(compiler, "-std=c++20", "-fsyntax-only", *includes, ROOT / "verify/trusted/shipped/free_names.cpp", status=1).stderr.decode()
            for name in [*taken["quantum"], *taken["classical"]]:
                self.assertRegex(errors, f"error: .*{name}", compiler)

    def test_every_lemma_is_in_the_list(self):
        folder = ROOT / "spec/include/spec/lemmas"
        text = "".join(path.read_text() for path in folder.glob("*.hpp") if path.name != "errata.hpp")
        stated = set(re.findall(r"^struct (\w+)[^;{]*\{(?:(?!^\}).)*?w\.conclude\(", text, re.M | re.S))
        aliases = {alias: lemma for alias, lemma in re.findall(r"^using (\w+) = (\w+)<", text, re.M) if lemma in stated}
        self.assertEqual((stated - set(aliases.values())) | set(aliases), set(re.findall(r"Listed<(\w+)", text)))

    def test_every_planted_fault_still_applies(self):
        with mock.patch.object(sys, "path", [str(ROOT / "tests/mutants"), *sys.path]):
            faults = runpy.run_path(ROOT / "tests/mutants/faults.py")["FAULTS"]
        for fault in faults:
            for path, text in fault.applied_to(ROOT).items():
                self.assertNotEqual(text, path.read_text())

    def test_three_files_include_z3(self):
        sources = [path for folder in ["spec", "src", "verify"] for path in (ROOT / folder).rglob("*.?pp")]
        self.assertEqual({path.name for path in sources if "#include <z3" in path.read_text()}, {"reading.cpp", "script.cpp", "solver.cpp"})


if __name__ == "__main__":
    unittest.main(verbosity=2)
