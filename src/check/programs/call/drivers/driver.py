"""Calls a Python function for lmsr. ../languages.hpp describes the protocol."""

import __future__
import ast
import importlib
import inspect
import operator
import os
import re
import sys
import traceback
from types import ModuleType
from typing import Any, Callable, Dict, List, NoReturn

Function = Callable[..., Any]
DOES_NOT_TAKE_THE_FORM = 70
FORMS: Dict[str, Callable[[bytes], Any]] = {
    "text": bytes.decode,
    "text list": lambda line: list(line.decode()),
    "ints": lambda line: list(map(int, line.split())),
    "bytes": bytes,
}


def say(line: bytes) -> None:
    line = line.replace(b"\n", b"\\n") + b"\n"
    while line:
        line = line[os.write(3, line) :]


def finish(status: int = 0) -> NoReturn:
    """The file may have started threads or a pool of processes, for which an ordinary exit would wait."""
    for child in sys.modules["multiprocessing"].active_children() if "multiprocessing" in sys.modules else []:
        child.kill()
        child.join()
    sys.stderr.flush()
    os._exit(status)


def load(place: str) -> ModuleType:
    """A statement that is no definition may fail, as a main does that finds no input."""
    sys.argv = [place]
    if not os.path.isfile(place):
        sys.path[0] = os.getcwd()
        return importlib.import_module(place)
    folder, name = os.path.split(os.path.abspath(place)[:-3])
    sys.path[0] = folder
    while os.path.isfile(os.path.join(folder, "__init__.py")):
        folder, package = os.path.split(folder)
        name = f"{package}.{name}"
    sys.path.insert(1, folder)
    module = ModuleType(name)
    module.__file__, module.__package__ = place, name.rpartition(".")[0]
    sys.modules.setdefault(name, module)
    with open(place, "rb") as file:
        statements = ast.parse(file.read(), place).body
    flags = 0
    for statement in statements:
        code = compile(ast.Module([statement], []), place, "exec", flags)
        flags |= code.co_flags & __future__.annotations.compiler_flag
        try:
            exec(code, vars(module))
        except (Exception, SystemExit):
            if isinstance(statement, (ast.Import, ast.ImportFrom, ast.FunctionDef, ast.ClassDef)):
                raise
            traceback.print_exc(limit=-1)
    return module


def find(module: ModuleType, name: str) -> Function:
    found: Any = module
    for part in name.replace("::", ".").split("."):
        if inspect.isclass(found) and inspect.isfunction(inspect.getattr_static(found, part, None)):
            try:
                found = found()
            except TypeError as error:
                say(f"\t{found.__name__}{signature_of(found)}\t{error}".encode())
                finish()
        found = getattr(found, part, None)
    if not callable(found):
        own = {name: each for name, each in vars(module).items() if str(getattr(each, "__module__", "")).startswith(module.__name__)}
        own.update({f"{name}.{part}": each for name, kind in own.items() if inspect.isclass(kind) for part, each in vars(kind).items() if part[0] != "_"})
        say(" ".join(["unknown"] + [name for name, each in own.items() if inspect.isroutine(each)]).encode())
        finish()
    function: Function = found
    return function


def signature_of(function: Function) -> inspect.Signature:
    """From Python 3.14 on, asking for an annotation evaluates it, unless it is asked for as text."""
    options: Dict[str, Any] = {"annotation_format": importlib.import_module("annotationlib").Format.STRING} if sys.version_info >= (3, 14) else {}
    try:
        return inspect.signature(function, **options)
    except ValueError:  # A built-in function may have no signature.
        return inspect.signature(lambda *arguments: None)


def forms_of(signature: inspect.Signature) -> List[str]:
    """An annotation of the first parameter can rule forms out."""
    annotations = [each.annotation for each in signature.parameters.values()][:1]
    words = re.findall(r"\w+", "".join(each if isinstance(each, str) else inspect.formatannotation(each) for each in annotations))
    if "str" in words:
        return ["text", "text list"] + (["ints"] if "int" in words else [])
    if "bytes" in words:
        return ["bytes"]
    if words.count("int") > 1 or words == ["int"]:
        return []
    return ["ints"] if "int" in words or "ndarray" in words else list(FORMS)


def with_lengths(function: Function, strings: int) -> Function:
    """A function gets the lengths of its strings too, if it cannot do without."""
    try:
        signature_of(function).bind(*range(strings))
    except TypeError:
        return lambda *given: function(*given, *map(len, given))
    return function


def shown(answer: Any, is_numeric: bool) -> bytes:
    if isinstance(answer, (bytes, bytearray)) and not is_numeric:
        return b'"' + answer
    if isinstance(answer, str):
        return f'"{answer}'.encode(errors="replace")
    if not hasattr(answer, "__iter__") or isinstance(answer, dict):
        return str(answer).encode(errors="replace")
    items = list(answer)
    if items and all(isinstance(item, str) for item in items):
        return ('|"' + '\t"'.join(items)).encode(errors="replace")
    if not any(hasattr(item, "__iter__") for item in items):
        return b"[" + " ".join(map(str, items)).encode()
    # A list of characters inside another list is one string.
    return b"|" + b"\t".join(re.sub(rb'^\||\t"', b"", shown(item, is_numeric)) for item in items)


COMPARED: List[str] = []


def give_up(what: str) -> NoReturn:
    say(f"!{what}".encode())
    finish()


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


def trace(function: Function, form: str) -> None:
    """A tuple stands in for a string, and a list for a list."""
    vars(sys.modules["builtins"])["print"] = lambda *_, **__: None
    letters = [Letter() for _ in range(26)]
    for position, letter in enumerate(letters):
        letter.position = chr(97 + position)
    kind: Any = tuple if form in ("text", "bytes") else list
    answers = os.fdopen(3, "wb", closefd=False)
    for line in os.fdopen(4, "rb"):
        COMPARED.clear()
        for letter, rank in zip(letters, line):
            letter.rank = rank
        try:
            given = kind(letters[: len(line) - 1])
            answer = function(given)
            answer = given if form.endswith("in place") else answer
            spelt = str(answer) if type(answer) is int else "[" + "".join([each.position for each in answer])
        except Exception as error:
            give_up(f"{type(error).__name__}: {error}")
        answers.write(f"{''.join(COMPARED)} {spelt}\n".encode())
    answers.flush()


def call(function: Function, form: str) -> None:
    read = FORMS[form.replace(" in place", "")]
    for line in os.fdopen(4, "rb"):
        given = list(map(read, line[:-1].split(b"\t")))
        before = given[0][:]
        try:
            answer = function(*given)
            answer = given[0] if form.endswith("in place") else answer
            spelt = b"%d" % answer if type(answer) is int else shown(answer, form.startswith("ints"))
        except (TypeError, AttributeError, ImportError, NameError, ValueError) as error:
            traceback.print_exc()
            finish(1 if isinstance(error, (ValueError, UnboundLocalError)) and "unpack" not in str(error) else DOES_NOT_TAKE_THE_FORM)
        say(spelt if answer is given[0] or given[0] == before else b"*" + spelt)


def main(place: str, name: str, expression: str, strings: str) -> None:
    module = load(place)
    function = find(module, name) if name else eval(f"lambda {'s, p' if strings == '2' else 's'}: ({expression}\n)", vars(module))
    mode = os.environ["LMSR_MODE"]
    if mode == "describe":
        say(f"{','.join(forms_of(signature_of(function)))}\t{name}{signature_of(function)}".encode())
    elif mode == "trace":
        trace(with_lengths(function, int(strings)), os.environ["LMSR_FORM"])
    else:
        call(with_lengths(function, int(strings)), mode)
    finish()


# A process that multiprocessing starts imports this file again.
if __name__ == "__main__":
    main(*sys.argv[1:])
