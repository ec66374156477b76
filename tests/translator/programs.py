"""Random programs in and near the subset of C++ that can be proved (docs/subset.md).

A program has two headers and perhaps a fragment, which the verifier reads, and code around them, which only the
compiler sees. Most choices are made as in the shipped text. The rest are *careless*: any name, any type, any file.
"""

from dataclasses import dataclass, field
from random import Random

SIZE, BOOL, ORDER, VECTOR = "std::size_t", "bool", "std::weak_ordering", "std::vector<std::size_t>"
PLAIN = [SIZE, SIZE, SIZE, BOOL, ORDER, VECTOR]
# Careless names come from so few that they clash, with each other and with the standard library's.
COMMON = "count limit next swap size erase max begin".split()
NUMBERS = [0, 1, 1, 2, 3, 5, 7, 255, 256, 65535, 65536, 46341, 999999999]
ARGUMENTS = [0, 1, 2, 3, 6, 11, 300, 65536, 2**31, 2**32 + 1, 2**53 + 1, 2**63, 2**64 - 1]
FILES = ["first.hpp", "second.hpp", "third-inl.hpp"]


@dataclass
class Variable:
    name: str
    type: str
    is_writable: bool = False


@dataclass
class Struct:
    fields: list[Variable]
    getter: str = ""
    setter: str = ""


@dataclass
class Program:
    files: list[tuple[str, str]]
    # The names that the code around the files leaves unused.
    free_names: list[str]
    calls: list[tuple[int, int]]
    # All that the compiler sees, and the name by which it calls the program.
    whole: str
    entry: str


@dataclass
class Generator:
    random: Random
    carelessness: float = 0
    file: int = 0
    last_file: int = 0
    depth: int = 0
    names: int = 0
    qualifies: bool = False
    defined: list[str] = field(default_factory=list)
    definitions: list[list[str]] = field(default_factory=lambda: [[], [], []])
    structs: dict[str, Struct] = field(default_factory=dict)

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def slips(self, weight: float = 1) -> bool:
        return self.chance(self.carelessness * weight)

    def name(self, weight: float = 1) -> str:
        self.names += 1
        return self.random.choice(COMMON) if self.slips(weight) else f"v{self.names}"

    def define(self, name: str, text: str) -> None:
        self.defined.append(name)
        self.definitions[self.random.randint(0, self.last_file) if self.slips(3) else self.file].append(text)

    def type(self) -> str:
        if self.depth < 2 and self.chance(0.2):
            return self.random.choice(list(self.structs)) if self.structs and self.chance(0.6) else self.struct()
        return self.random.choice(PLAIN)

    def written(self, type_: str) -> str:
        """A type as a declaration gives it."""
        if self.slips(0.3):
            return self.random.choice([SIZE, BOOL, "int", "double", "std::uint64_t"])
        return "auto" if self.chance(0.15) and type_ != SIZE or self.slips() else type_

    # Definitions, each made where its first use needs it.

    def constant(self) -> str:
        name = self.name(6)
        self.define(name, f"constexpr {self.written(SIZE)} {name} = {self.random.choice(NUMBERS)};")
        return name

    def struct(self) -> str:
        self.depth += 1
        name = "Of" + self.name().capitalize()
        made = Struct([Variable(self.name(4), self.random.choice([SIZE, SIZE, BOOL]), True) for _ in range(self.random.randint(1, 3))])
        lines = []
        for k, each in enumerate(made.fields):
            literal = str(self.random.choice(NUMBERS)) if each.type == SIZE else "false"
            lines.append(f"{each.type} {each.name} = {self.value(each.type, made.fields[:k], 1) if self.slips() else literal};")
        if self.chance(0.5):
            made.getter, made.setter = self.name(2), self.name(2)
            given = Variable(self.name(), SIZE)
            lines.append(f"[[nodiscard]] {SIZE} {made.getter}() const {{ return {self.value(SIZE, made.fields, 2)}; }}")
            scope = [*made.fields, given]
            lines.append(f"void {made.setter}({SIZE} {given.name}) {{ {made.fields[0].name} = {self.value(made.fields[0].type, scope, 2)}; {self.statements(scope, 1, '')} }}")
        self.definitions[self.file].append(f"struct {name} {{\n" + "\n".join(lines) + "\n};")
        self.structs[name] = made
        self.depth -= 1
        return name

    def parameters(self, types: list[str]) -> tuple[list[Variable], str]:
        scope, texts = [], []
        are_auto = self.chance(0.3)
        for each in types:
            text = self.random.choice(["{}", "{}", "const {}&", "{}&" if self.slips(2) else "const {}"]).format("auto" if are_auto else self.written(each))
            if self.slips(2):
                texts.append(text)
                continue
            scope.append(Variable(self.name(), each, self.slips()))
            texts.append(f"{text} {scope[-1].name}")
        return scope, ", ".join(texts)

    def call(self, result: str, scope: list[Variable]) -> str:
        """A call of a new function, or of a lambda where it is made."""
        self.depth += 1
        count = self.random.randint(1, 2)
        types = [self.random.choice(scope).type if scope and self.chance(0.7) else self.type() for _ in range(count)]
        if self.chance(0.4):
            types = [types[0]] * count
        own, parameters = self.parameters(types)
        name = self.name(6)
        body = self.statements(own, self.random.randint(0, 2), result)
        ending = "" if result == "void" else f"return {self.value(result, own, 2)};"
        self.define(name, f"inline {self.written(result) if result != 'void' else result} {name}({parameters}) {{ {body} {ending} }}")
        if self.slips():
            self.define(name, f"inline {SIZE} {name}({self.parameters([self.type()])[1]}) {{ return 77; }}")
        arguments = ", ".join(self.value(each, scope, self.random.randint(0, 1)) for each in types)
        self.depth -= 1
        return f"{'detail::' if self.qualifies and self.file < 2 else ''}{name}({arguments})"

    # Expressions.

    def value(self, type_: str, scope: list[Variable], size: int) -> str:
        if self.slips(0.1):
            type_ = self.random.choice(PLAIN)
        known = [each.name for each in scope if each.type == type_]
        known += [f"{each.name}.{part.name}" for each in scope if each.type in self.structs for part in self.structs[each.type].fields if part.type == type_]
        if known and (size == 0 or self.chance(0.2)):
            return self.random.choice(known)
        if size > 0 and self.depth < 2 and self.chance(0.12):
            return self.call(type_, scope)
        if size > 0 and self.chance(0.1):
            return f"({self.value(BOOL, scope, size - 1)} ? {self.value(type_, scope, size - 1)} : {self.value(type_, scope, size - 1)})"
        if type_ == SIZE:
            return self.number(scope, size)
        if type_ == BOOL:
            return self.truth(scope, size)
        if type_ == ORDER:
            return "std::weak_ordering::" + self.random.choice(["less", "equivalent", "greater"])
        if type_ == VECTOR:
            return f"{VECTOR}(3, {self.value(SIZE, scope, max(size - 1, 0))})"
        given = [f".{each.name} = {self.value(each.type, scope, max(size - 1, 0))}" for each in self.structs[type_].fields if self.chance(0.6)]
        return f"{type_}{{{', '.join(given)}}}"

    def number(self, scope: list[Variable], size: int) -> str:
        if size == 0:
            return self.constant()

        def operand() -> str:
            return self.value(SIZE, scope, size - 1)

        def literal() -> str:
            return self.random.choice(["-1", "010", "4294967296", "65536 * 65536", "1.5"]) if self.slips() else str(self.random.choice(NUMBERS))

        vectors = [each.name for each in scope if each.type == VECTOR]
        if vectors and self.chance(0.3):
            return f"{self.random.choice(vectors)}[{operand()} % 3]"
        if self.slips():
            return f"({self.value(BOOL, scope, size - 1)} ? {literal()} : {literal()})"
        form = self.random.choice([
            "{a} + {b}", "({a} + {k})", "{a} % 1000 * {k}", "({k} * ({a} % 65537))", "{a} / ({b} % 9 + 1)", "({a} % ({b} % 999 + 1))", "({a} - {b} % 2)",
            "({k} + {a} % 7 - {b} % 2 + 1)", "{a} / 3 / 2", "({a} * {b})", "std::min({a}, {b})", "std::max({a}, {b})", "std::max<std::size_t>({a}, {k})",
        ])
        return form.format(a=operand(), b=operand() if "{b}" in form else "", k=literal())

    def truth(self, scope: list[Variable], size: int) -> str:
        if size == 0:
            return self.random.choice(["true", "false"])
        kind = self.random.randrange(6)
        if kind == 0:
            return f"!({self.value(BOOL, scope, size - 1)})"
        if kind == 1:
            return f"{self.value(BOOL, scope, size - 1)} {self.random.choice(['&&', '||'])} {self.value(BOOL, scope, size - 1)}"
        if kind == 2:
            return f"std::is_{self.random.choice(['lt', 'lteq', 'gt', 'gteq', 'eq', 'neq'])}({self.value(ORDER, scope, size - 1)})"
        return f"{self.value(SIZE, scope, size - 1)} {self.random.choice(['<', '<=', '>', '>=', '==', '!='])} {self.value(SIZE, scope, size - 1)}"

    # Statements. A declaration adds its variable to the scope.

    def declaration(self, scope: list[Variable]) -> str:
        made = Variable(self.name(3), self.type(), self.chance(0.75))
        start = "" if made.type in self.structs and self.chance(0.4) else f" = {self.value(made.type, scope, 2)}"
        scope.append(made)
        return f"{'' if made.is_writable else 'const '}{self.written(made.type) if start else made.type} {made.name}{start};"

    def change(self, target: Variable, scope: list[Variable]) -> str:
        if target.type == VECTOR and self.chance(0.7):
            form = self.random.choice(["{}.push_back({});", "{}[1] = {};", "{}[0] += {} % 100;"])
            return form.format(target.name, self.value(SIZE, scope, 1))
        if target.type in self.structs and self.chance(0.7):
            part = self.random.choice(self.structs[target.type].fields)
            return self.change(Variable(f"{target.name}.{part.name}", part.type), scope)
        if target.type == SIZE and self.chance(0.5):
            return f"++{target.name};" if self.chance(0.5) else f"{target.name} += {self.value(SIZE, scope, 1)} % 100;"
        return f"{target.name} = {self.value(target.type, scope, 2)};"

    def closure(self, scope: list[Variable]) -> str:
        """A lambda, a statement that may change what it has captured, and a call of it."""
        captured = self.random.sample(scope, min(len(scope), 2))
        captures = ", ".join(("&" if self.chance(0.5) and (not each.is_writable or self.slips(5)) else "") + each.name for each in captured)
        own, parameters = self.parameters([SIZE])
        name = self.name()
        seen = [Variable(each.name, each.type, self.slips()) for each in captured]
        text = f"const auto {name} = [{'&' if self.slips(3) else captures}]({parameters}) {{ return {self.value(SIZE, seen + own, 2)}; }};"
        text += self.statements(scope, 1, "")
        made = Variable(self.name(), SIZE, True)
        text += f"{SIZE} {made.name} = {name}({self.value(SIZE, scope, 1)});"
        scope.append(made)
        return text

    def statement(self, scope: list[Variable], result: str, in_loop: bool) -> str:
        writable = [each for each in scope if each.is_writable or self.slips(0.3)]
        kind = self.random.randrange(10)
        if kind < 3 and writable:
            return self.change(self.random.choice(writable), scope)
        if kind == 3 and result:
            ending = "return;" if result == "void" else f"return {self.value(result, scope, 1)};" if not in_loop or self.chance(0.3) else self.random.choice(["break;", "continue;"])
            return f"if ({self.value(BOOL, scope, 2)}) {ending}"
        if kind == 4 and writable:
            first, second = (self.change(self.random.choice(writable), scope) for _ in range(2))
            inner = f"if ({self.value(BOOL, scope, 1)}) " if self.chance(0.3) else ""
            return f"if ({self.value(BOOL, scope, 2)}) {inner}{first} else {second}"
        if kind == 5 and self.depth < 2:
            return self.call("void", scope) + ";"
        if kind == 6 and self.depth == 0:
            return self.closure(scope)
        if kind == 7 and self.depth == 0:
            return f"{{ {self.statements(scope.copy(), 2, result, in_loop)} }}"
        return self.declaration(scope)

    def statements(self, scope: list[Variable], count: int, result: str, in_loop: bool = False) -> str:
        return "\n".join(self.statement(scope, result, in_loop) for _ in range(count))

    def summary(self, each: Variable) -> str:
        """A number that depends on all of a variable."""
        if each.type in self.structs:
            return " + ".join(self.summary(Variable(f"{each.name}.{part.name}", part.type)) for part in self.structs[each.type].fields)
        return {SIZE: "{0} % 1000003", BOOL: "({0} ? a % 2 + 7 : b % 2)", ORDER: "(std::is_lt({0}) ? a % 2 + 5 : b % 2)", VECTOR: "{0}[0] % 1009 + {0}[1] % 1013 * 3"}[each.type].format(each.name)

    def entry(self) -> str:
        parameters = self.random.choice([["b", "a"], ["a", "other"]]) if self.slips() else ["a", "b"]
        scope = [Variable(name, SIZE) for name in parameters]
        body = [self.declaration(scope) for _ in range(self.random.randint(1, 3))]
        body.append(self.statements(scope, self.random.randint(1, 3), SIZE))
        if self.chance(0.5):
            counter = Variable(self.name(), SIZE)
            inside = self.statements([*scope, counter], self.random.randint(1, 3), SIZE, in_loop=True)
            body.append(f"for ({SIZE} {counter.name} = 0; {counter.name} < b % 7; ++{counter.name}) {{ {inside} }}")
        terms = [f"{2 * k + 1} * ({self.summary(each)})" for k, each in enumerate(scope)]
        for name, struct in list(self.structs.items()):
            if struct.getter:
                own = self.name()
                body.append(f"{name} {own}; {own}.{struct.setter}(a);")
                terms.append(f"{own}.{struct.getter}() % 1000003")
        if self.slips(2):
            result, answer = "auto", self.random.choice([self.value(self.random.choice([SIZE, BOOL]), scope, 2), f"{self.value(BOOL, scope, 1)} ? -1 : -2"])
        else:
            result, answer = SIZE, " + ".join(terms)
        return f"inline {result} entry({SIZE} {parameters[0]}, {SIZE} {parameters[1]}) {{\n" + "\n".join(body) + f"\nreturn {answer};\n}}"

    def surroundings(self) -> tuple[list[str], str]:
        """Some names, and definitions of them."""
        names = self.random.sample(COMMON, self.random.randint(0, 2))
        forms = ["constexpr std::size_t {} = 511;", "inline std::size_t {}(std::size_t) {{ return 99; }}", "inline std::size_t {}(auto&, auto&) {{ return 98; }}"]
        return names, "\n".join(self.random.choice(forms).format(name) for name in names)


def program(seed: int) -> Program:
    random = Random(seed)
    last = random.randint(1, 2)
    maker = Generator(random, random.choice([0, 0.005, 0.02, 0.06]), file=last, last_file=last, qualifies=random.random() < 0.6)
    text = maker.entry()
    maker.definitions[last].append(text)
    includes_first = not maker.slips(4)
    bodies = ["\n".join(each) + "\n" for each in maker.definitions]
    first, second = (f"namespace lmsr::detail {{\n{body}}}\n" for body in bodies[:2])
    files = [first, ('#include "first.hpp"\n' if includes_first else "") + second, bodies[2]]
    (_, outer), (beside, same), (inside, inner) = (maker.surroundings() for _ in range(3))
    whole = f"namespace lmsr {{\n{outer}\nnamespace detail {{\n{same}\n}}\n}}\n" + (first + second if includes_first else second + first)
    if last == 2:
        whole += f"namespace lmsr::detail::inner {{\n{inner}\n{bodies[2]}}}\n"
    return Program(files=list(zip(FILES, files[: last + 1])), free_names=sorted({"entry", *maker.defined} - {*beside, *inside}),
                   calls=[(random.choice(ARGUMENTS), random.choice(ARGUMENTS)) for _ in range(8)],
                   whole=whole, entry="lmsr::detail::inner::entry" if last == 2 else "lmsr::detail::entry")
