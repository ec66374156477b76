"""Builds the flat program that both readers hand to the verifier. ../program.hpp describes it."""

import itertools
import json
from typing import Any, Callable, Dict, List, NoReturn, Set, Union

# An expression is a number, a variable's name, or a list of an operation and its operands.
Expr = Union[int, str, List[Any]]
GREATEST = 2**63 - 1


class Unsupported(Exception):
    pass


class Label:
    place = -1


Test = Callable[[Label, Label], None]


def variables_in(e: Any) -> Set[str]:
    if isinstance(e, list):
        return set().union(*map(variables_in, e))
    return {e} if isinstance(e, str) and "#" in e else set()


class Graph:
    def __init__(self) -> None:
        self.code: List[List[Any]] = []
        self.file, self.line = "", 0
        self.numbers = itertools.count()

    def refuse(self, what: str) -> NoReturn:
        raise Unsupported(what)

    def variable(self, name: str = "") -> str:
        return f"{name}#{next(self.numbers)}"

    def number(self, value: int) -> int:
        return value if abs(value) <= GREATEST else self.refuse("a number of more than 63 bits")

    def emit(self, operation: str, *operands: Any) -> None:
        self.code.append([operation, self.file, self.line, *operands])

    def mark(self, label: Label) -> None:
        label.place = len(self.code)

    def kept(self, value: Expr) -> str:
        """Evaluates the expression now, into a variable of its own."""
        self.emit("set", held := self.variable(), value)
        return held

    def compare(self, a: Expr, relation: str, b: Expr, yes: Label, no: Label) -> None:
        condition = ["==", a, b] if relation in ("==", "!=") else ["<", a, b] if relation in ("<", ">=") else ["<", b, a]
        self.emit("if", condition, *((no, yes) if relation in ("!=", "<=", ">=") else (yes, no)))

    def either(self, test: Test, then: Callable[[], object], otherwise: Callable[[], object]) -> None:
        yes, no, end = Label(), Label(), Label()
        test(yes, no)
        self.mark(yes)
        then()
        self.emit("goto", end)
        self.mark(no)
        otherwise()
        self.mark(end)

    def choice(self, test: Test, then: Callable[[], Expr], otherwise: Callable[[], Expr]) -> str:
        result = self.variable()
        self.either(test, lambda: self.emit("set", result, then()), lambda: self.emit("set", result, otherwise()))
        return result

    def extreme(self, name: str, a: Expr, b: Expr) -> str:
        """Both languages give the first operand of min or max on a tie."""
        return self.choice(lambda yes, no: self.compare(b, "<" if name == "min" else ">", a, yes, no), lambda: b, lambda: a)

    def loop(self, test: Test, body: Callable[[Label, Label], object], step: Callable[[], object], leaves: Label) -> None:
        """The body gets the targets of `continue` and `break`. The caller marks `leaves`."""
        head, starts, continues, ends = Label(), Label(), Label(), Label()
        place = self.file, self.line
        self.mark(head)
        self.emit("head")
        test(starts, ends)
        self.mark(starts)
        body(continues, leaves)
        self.mark(continues)
        self.file, self.line = place
        step()
        self.emit("goto", head)
        self.mark(ends)

    def written(self, start: int) -> Set[str]:
        """The variables that the code from this place on may change."""
        return {each[3] for each in self.code[start:] if each[0] in ("set", "unset", "store", "grow")}

    def publish(self, read: Callable[[], Dict[str, Any]], path: str) -> None:
        """Writes the program, or what is unsupported, to the file."""
        try:
            result: Dict[str, Any] = {**read(), "code": self.code}
        except Unsupported as what:
            result = {"unsupported": str(what), "file": self.file, "line": self.line}
        except (LookupError, RecursionError, SyntaxError, ValueError) as error:
            result = {"unsupported": f"text of a shape that the reader does not expect ({type(error).__name__})", "file": self.file, "line": self.line}
        with open(path, "w", encoding="ascii") as file:
            json.dump(result, file, default=lambda label: label.place)
