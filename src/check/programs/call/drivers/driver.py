"""Calls a Python function for lmsr. ../languages.hpp describes the protocol."""

import __future__
import ast
import importlib
import inspect
import operator
import os
import sys
import traceback
from types import ModuleType
from typing import Any, Callable, Dict, List, NoReturn

PLACE, NAME, STRINGS, LETTERS = sys.argv[1:]
MODE = os.environ["LMSR_MODE"]
ANSWERS = os.fdopen(3, "wb")
FORMS: Dict[str, Callable[[bytes], Any]] = {
    "text": bytes.decode,
    "text list": lambda line: list(line.decode()),
    "ints": lambda line: list(map(int, line.split())),
    "bytes": bytes,
}


def say(line: bytes) -> None:
    ANSWERS.write(line.replace(b"\n", b"\\n") + b"\n")
    ANSWERS.flush()


def load() -> ModuleType:
    """A statement that is no definition may fail, as a main does that finds no input."""
    sys.argv = [PLACE]
    if not os.path.isfile(PLACE):
        sys.path[0] = os.getcwd()
        return importlib.import_module(PLACE)
    folder, name = os.path.split(os.path.abspath(PLACE)[:-3])
    sys.path[0] = folder
    while os.path.isfile(os.path.join(folder, "__init__.py")):
        folder, package = os.path.split(folder)
        name = f"{package}.{name}"
    sys.path.insert(1, folder)
    module = ModuleType(name)
    module.__file__, module.__package__ = PLACE, name.rpartition(".")[0]
    sys.modules.setdefault(name, module)
    with open(PLACE, "rb") as file:
        statements = ast.parse(file.read(), PLACE).body
    flags = 0
    for statement in statements:
        code = compile(ast.Module([statement], []), PLACE, "exec", flags)
        flags |= code.co_flags & __future__.annotations.compiler_flag
        try:
            exec(code, vars(module))
        except (Exception, SystemExit):
            if isinstance(statement, (ast.Import, ast.ImportFrom, ast.FunctionDef, ast.ClassDef)):
                raise
            traceback.print_exc(limit=-1)
    return module


def find(module: ModuleType) -> Callable[..., Any]:
    found: Any = module
    for part in NAME.replace("::", ".").split("."):
        needs_object = inspect.isclass(found) and inspect.isfunction(inspect.getattr_static(found, part, None))
        found = getattr(found() if needs_object else found, part, None)
    if not callable(found):
        own = {name: each for name, each in vars(module).items() if getattr(each, "__module__", "").startswith(module.__name__)}
        own.update({f"{name}.{part}": each for name, kind in own.items() if inspect.isclass(kind) for part, each in vars(kind).items() if part[0] != "_"})
        say(" ".join(["unknown"] + [name for name, each in own.items() if inspect.isroutine(each)]).encode())
        sys.exit()
    function: Callable[..., Any] = found
    try:
        inspect.signature(function).bind(*range(int(STRINGS)))
    except TypeError:
        return lambda *strings: function(*strings, *map(len, strings))
    except ValueError:  # A built-in function may have no signature.
        pass
    return function


def describe(function: Callable[..., Any]) -> None:
    """The first form on which the function does not raise an error about types."""
    forms = ["ints"] if LETTERS == "ints" else list(FORMS)
    say(forms[0].encode())
    for form in forms:
        try:
            function(*[FORMS[form](b"53 51 53 49" if form == "ints" else b"5351") for _ in range(int(STRINGS))])
        except (TypeError, AttributeError):
            continue
        except Exception:  # The check will report it.
            pass
        return say(form.encode())


def shown(answer: Any) -> bytes:
    if isinstance(answer, (bytes, bytearray)):
        return b'"' + answer if MODE != "ints" else b"[" + " ".join(map(str, answer)).encode()
    if not isinstance(answer, str) and hasattr(answer, "__iter__"):
        parts = [item for part in answer for item in (part if isinstance(part, (list, tuple)) else [part])]
        if not all(isinstance(part, str) for part in parts):
            return b"[" + " ".join(map(str, parts)).encode()
        answer = "".join(parts)
    return (f'"{answer}' if isinstance(answer, str) else str(answer)).encode(errors="replace")


COMPARED: List[str] = []


def give_up(what: str) -> NoReturn:
    say(f"!{what}".encode())
    os._exit(0)


def refusal(what: str) -> Any:
    return lambda *_: give_up(what)


def comparison(holds: Callable[[int, int], bool]) -> Any:
    def compare(a: "Letter", b: "Letter") -> bool:
        if type(b) is not Letter:
            give_up("it compares one with something else")
        COMPARED.append(a.position + b.position)
        return holds(a.rank, b.rank)

    return compare


class Letter:
    __slots__ = ("position", "rank")
    position: str
    rank: int
    __lt__, __le__, __eq__ = map(comparison, (operator.lt, operator.le, operator.eq))
    __gt__, __ge__, __ne__ = map(comparison, (operator.gt, operator.ge, operator.ne))
    __hash__ = refusal("it hashes one")
    __bool__ = __index__ = refusal("it takes one as a number")
    __repr__ = __format__ = refusal("it turns one into text")
    __getattr__ = refusal("it calls a method of one")
    __class__: Any = property(refusal("it asks for the type of one"))


def trace(function: Callable[..., Any]) -> None:
    """A tuple stands in for a string, and a list for a list."""
    vars(sys.modules["builtins"])["print"] = lambda *_, **__: None
    letters = [Letter() for _ in range(26)]
    for position, letter in enumerate(letters):
        letter.position = chr(97 + position)
    kind: Any = tuple if os.environ["LMSR_FORM"] in ("text", "bytes") else list
    for line in os.fdopen(4, "rb"):
        COMPARED.clear()
        for letter, rank in zip(letters, line):
            letter.rank = rank
        try:
            answer = function(kind(letters[: len(line) - 1]))
            spelt = str(answer) if type(answer) is int else "[" + "".join([each.position for each in answer])
        except Exception as error:
            give_up(f"{type(error).__name__}: {error}")
        ANSWERS.write(f"{''.join(COMPARED)} {spelt}\n".encode())


def call(function: Callable[..., Any]) -> None:
    for line in os.fdopen(4, "rb"):
        answer = function(*map(FORMS[MODE], line[:-1].split(b"\t")))
        say(b"%d" % answer if type(answer) is int else shown(answer))


{"describe": describe, "trace": trace}.get(MODE, call)(find(load()))
ANSWERS.flush()
os._exit(0)  # The file may have started threads.
