"""Random functions in and near what `check --prove` reads (docs/prove.md)."""

from random import Random

from programs import BOOL, SIZE, VECTOR, Generator, Variable

INTEGERS = ["int", "unsigned", "long", "short", "unsigned char", "char", BOOL]


class ContestGenerator(Generator):
    """C++ without structs, in many types of integers, and with effects inside expressions."""

    def type(self) -> str:
        return self.random.choice([SIZE, SIZE, SIZE, SIZE, BOOL, VECTOR])

    def written(self, type_: str) -> str:
        return self.random.choice(INTEGERS) if type_ == SIZE and self.chance(0.15) else type_

    def value(self, type_: str, scope: list[Variable], size: int) -> str:
        writable = [each.name for each in scope if each.type == type_ == SIZE and each.is_writable]
        if writable and self.chance(0.08):
            return self.random.choice(["{}++", "++{}", "({} += 2)", "{}--"]).format(self.random.choice(writable))
        return super().value(type_, scope, min(size, 1) if self.chance(0.6) else size)

    def number(self, scope: list[Variable], size: int) -> str:
        if size == 0:
            return self.constant()
        forms = ["({a} + {b})", "({a} - {k})", "({a} * {k})", "({a} / {k})", "({a} % {k})", "({a} >> 1)", "({a} << 2)", "(({t})({a}))", "(-({t})({a} % 9) + 9)",
                 "std::min<{t}>({a}, {b})", "std::max<{t}>({a}, {b})", "(({t})({a}) - 5 < {b})"]
        forms += [each.name + "[{a} % 3]" for each in scope if each.type == VECTOR]
        a, b = (self.value(SIZE, scope, size - 1) for _ in range(2))
        return self.random.choice(forms).format(a=a, b=b, k=self.random.choice([1, 2, 3, 7, 256]), t=self.random.choice(INTEGERS))

    def truth(self, scope: list[Variable], size: int) -> str:
        while "ordering" in (text := super().truth(scope, size)) or "std::is_" in text:
            pass
        return text

    def change(self, target: Variable, scope: list[Variable]) -> str:
        while "push_back" in (text := super().change(target, scope)):
            pass
        return text


def in_cpp(seed: int) -> str:
    """The text defines entry(a, b)."""
    random = Random(seed)
    maker = ContestGenerator(random, random.choice([0, 0.005, 0.02]))
    entry = maker.entry()
    return "\n".join([*maker.definitions[0], entry]) + "\n"


class PythonGenerator:
    """A function has the numbers a, b and c, the tables t and u, and the texts s and w."""

    def __init__(self, random: Random) -> None:
        self.random = random
        self.helpers: list[str] = []

    def filled(self, forms: list[str], size: int) -> str:
        makers = {"N": lambda: self.number(size - 1), "B": lambda: self.truth(size - 1), "V": lambda: self.random.choice("abc"), "T": lambda: self.random.choice("tu"),
                  "S": lambda: self.random.choice("sw"), "K": lambda: str(self.random.choice([1, 2, 3, 7])), "H": self.helper}
        return "".join(makers[letter]() if letter in makers else letter for letter in self.random.choice(forms))

    def helper(self) -> str:
        name = self.random.choice(["min", "max", "help", "aid", "other"])
        default, body = self.random.randint(0, 5), self.random.choice(["a + b", "a if a > b else b + 1", "b - a % 2", "c + a"])
        self.helpers.append(f"def {name}(a, b={default}): return {body}\nc = {default}")
        return name

    def number(self, size: int) -> str:
        if size <= 0:
            return self.filled(["V", "V", "K", "len(S)", "S[0]", "T[1]"], 0)
        return self.filled(["(N + N)", "(N - N)", "N * K", "(N // K)", "(N % K)", "(N % len(s))", "(-N)", "(N >> 1)", "(N if B else N)", "(B)", "min(N, N)", "max(N, N)", "H(N, N)",
                            "T[N % 3]", "T[-1]", "s[N % len(s)]", "S[-K]", "S[N]", "len(S[N % 3:])", "V", "V", "K"], size)

    def truth(self, size: int) -> str:
        return self.filled(["N < N", "N <= N", "N == N", "N != N", "N > N >= N", "not N", "not (N < N or N)", "not (N and N > N)", "s[1:] + s[:1] < s"], size)

    def block(self, depth: int, in_loop: bool) -> list[str]:
        lines = []
        for _ in range(self.random.randint(1, 3)):
            if depth < 2 and self.random.random() < 0.3:
                head = self.filled(["if B:", "if B:", "for V in range(N % 4):", "for V in range(3, N % 3, -1):"], 1)
                lines += [head, *("    " + line for line in self.block(depth + 1, in_loop or head.startswith("for")))]
                if self.random.random() < 0.4:
                    lines += ["else:", *("    " + line for line in self.block(depth + 1, in_loop))]
            else:
                jumps = ["if B: break", "if B: continue"] if in_loop else ["if B: return N"]
                lines.append(self.filled(["V = N", "V = N", "V += N", "V -= K", "V, V = N, N", "V = V = N", "T[N % 3] = N", "T[1] += N", "V, T[V % 3] = N, N", "t, u = u, t",
                                          "T = T", "w = S", "w = S[1:]", "w = s + s", "w += s", "w = S[:-1]", *jumps], 2))
        return lines


def in_python(seed: int) -> str:
    """The text defines entry(s), for a list of integers."""
    maker = PythonGenerator(Random(seed))
    lines = ["a, b, c = s[0], s[1], 2", "t = [1] * 3", "u = [0 for _ in range(3)]", "w = s[:]", *maker.block(0, False), *maker.block(0, False),
             "return a + 3 * b + 7 * c + 11 * t[0] + 13 * t[1] + 17 * u[1] + 19 * u[2] + 23 * len(w) + 29 * len(s)"]
    return "\n".join([*maker.helpers, "def entry(s):", *("    " + line for line in lines)]) + "\n"
