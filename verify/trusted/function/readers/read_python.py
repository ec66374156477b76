"""Translates a Python function. Whatever no rule here takes is unsupported.

The file is loaded as `check` loads it, and each global name is looked up in the loaded module. A function's text counts
only if it compiles to the very code that the function holds. So neither a decorator nor a name that was bound again is
taken for something else.
"""

import __future__
import ast
import builtins
import inspect
import sys
from dataclasses import dataclass, field
from functools import partial
from types import CodeType, FunctionType, MethodType
from typing import Any, Callable, Dict, Iterator, List, NoReturn, Optional, Set, Tuple, Union

import driver
from graph import Expr, Graph, Label, variables_in

BUILT_IN = {name: getattr(builtins, name) for name in "len list max min ord range sorted tuple".split()}
RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.FloorDiv: "/", ast.Mod: "%"}
Definition = Union[ast.FunctionDef, ast.Lambda]


@dataclass
class Scope:
    """A name stands for a variable of the program, which is a string, or for a Closure or a Loaded."""

    module: Dict[str, Any]
    file: str
    outer: Optional["Scope"] = None
    names: Dict[str, Any] = field(default_factory=dict)


@dataclass
class Closure:
    definition: Definition
    scope: Scope
    defaults: Tuple[Any, ...] = ()
    bound: Tuple[Any, ...] = ()


@dataclass
class Loaded:
    """An object that existed before the call. Nothing that is translated can change it."""

    held: Any


def codes_in(code: CodeType) -> Iterator[CodeType]:
    yield code
    for each in code.co_consts:
        yield from codes_in(each) if isinstance(each, CodeType) else ()


def bound_in(node: ast.AST) -> Iterator[str]:
    """The names that a statement binds in its own scope, once for each place."""
    if isinstance(node, ast.FunctionDef):
        yield node.name
    elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
        yield node.id
    elif not isinstance(node, (ast.Lambda, ast.GeneratorExp, ast.ListComp)):
        for part in ast.iter_child_nodes(node):
            yield from bound_in(part)


class Reader(Graph):
    def __init__(self) -> None:
        super().__init__()
        self.scope = Scope({}, "")
        self.open: List[Definition] = []
        # The targets of `continue` and `break` in each loop, and the variable and target of `return`.
        self.loops: List[Tuple[Label, Label]] = []
        self.exit = "", Label()
        # The variables that never share their value with another, though they are set from one.
        self.moves: Set[str] = set()

    def unknown(self, node: ast.AST) -> NoReturn:
        self.refuse(ast.unparse(node).split("\n")[0][:80])

    def closure_of(self, function: Any) -> Closure:
        bound: Tuple[Any, ...] = ()
        if type(function) is MethodType:
            function, bound = function.__func__, (Loaded(function.__self__),)
        if type(function) is not FunctionType or function.__closure__:
            self.refuse(f"a call of {getattr(function, '__qualname__', type(function).__name__)}")
        code = function.__code__
        try:
            with open(code.co_filename, "rb") as file:
                tree = ast.parse(file.read())
        except (OSError, SyntaxError):
            self.refuse(f"{code.co_name}, whose text cannot be read")
        flags = code.co_flags & __future__.annotations.compiler_flag
        units = [tree, *(ast.Module([each], []) for each in tree.body)]
        is_its_text = any(code in codes_in(compile(unit, code.co_filename, "exec", flags, dont_inherit=True)) for unit in units)
        found = [node for node in ast.walk(tree) if isinstance(node, (ast.FunctionDef, ast.Lambda)) and getattr(node, "name", "<lambda>") == code.co_name
                 and min(each.lineno for each in [node, *getattr(node, "decorator_list", [])]) == code.co_firstlineno]
        if not is_its_text or len(found) != 1:
            self.refuse(f"{code.co_name}, whose code is not that of its text")
        module = {**getattr(function, "__builtins__", vars(builtins)), **function.__globals__}
        return Closure(found[0], Scope(module, code.co_filename), function.__defaults__ or (), bound)

    def meaning(self, e: ast.expr) -> Any:
        """What a name or an attribute stands for, or None for another expression."""
        if isinstance(e, ast.Lambda):
            return Closure(e, self.scope)
        if isinstance(e, ast.Attribute) and isinstance(owner := self.meaning(e.value), Loaded):
            is_plain = type(inspect.getattr_static(owner.held, e.attr, None)) in (FunctionType, staticmethod, classmethod)
            hook = inspect.getattr_static(type(owner.held), "__getattribute__")
            return Loaded(getattr(owner.held, e.attr)) if is_plain and type(hook) is not FunctionType else self.unknown(e)
        if not isinstance(e, ast.Name):
            return None
        scope: Optional[Scope] = self.scope
        while scope and e.id not in scope.names:
            scope = scope.outer
        return scope.names[e.id] if scope else Loaded(self.scope.module[e.id]) if e.id in self.scope.module else self.unknown(e)

    def built_in(self, e: ast.expr) -> Tuple[str, List[ast.expr]]:
        """The name and the arguments of a call of a built-in function, or no name."""
        callee = self.meaning(e.func) if isinstance(e, ast.Call) else None
        if isinstance(e, ast.Call) and isinstance(callee, Loaded) and (name := next((name for name, each in BUILT_IN.items() if each is callee.held), "")):
            return name, e.args if all(each.arg == "key" and name in ("min", "max") for each in e.keywords) else self.unknown(e)
        return "", []

    def inline(self, callee: Closure, given: List[Any], copies: bool = True) -> str:
        definition, parameters = callee.definition, callee.definition.args
        names = [each.arg for each in parameters.posonlyargs + parameters.args]
        given = [*callee.bound, *given]
        missing = len(names) - len(given)
        if definition in self.open or parameters.vararg or parameters.kwarg or parameters.kwonlyargs or not 0 <= missing <= len(callee.defaults):
            self.refuse(f"a call of {getattr(definition, 'name', 'a lambda')} that is recursive, or has such parameters")
        given += [self.number(each) if type(each) is int else Loaded(each) for each in callee.defaults[len(callee.defaults) - missing :]]
        body = definition.body if isinstance(definition.body, list) else [ast.copy_location(ast.Return(definition.body), definition.body)]
        before = self.scope, self.loops, self.exit, self.file, self.line
        scope = Scope(callee.scope.module, callee.scope.file, callee.scope)
        bindings = [name for each in body for name in bound_in(each)]
        for name in dict.fromkeys(bindings):
            scope.names[name] = self.variable(name)
            self.emit("unset", scope.names[name])
        for name, value in zip(names, given):
            if isinstance(value, (Loaded, Closure)) or (not copies and isinstance(value, str)):
                scope.names[name] = value
            else:
                self.emit("set", scope.names.setdefault(name, self.variable(name)), value)
        self.scope, self.loops, self.exit, self.file = scope, [], (self.variable(), Label()), scope.file
        self.open.append(definition)
        for each in body:
            if isinstance(each, ast.FunctionDef) and (bindings + names).count(each.name) == 1 and not each.decorator_list and not each.args.defaults:
                scope.names[each.name] = Closure(each, scope)
            else:
                self.statement(each)
        self.emit("fail", "it returns a value")
        result, end = self.exit
        self.mark(end)
        self.open.pop()
        self.scope, self.loops, self.exit, self.file, self.line = before
        return result

    def test(self, e: ast.expr, yes: Label, no: Label) -> None:
        if isinstance(e, ast.UnaryOp) and isinstance(e.op, ast.Not):
            self.test(e.operand, no, yes)
        elif isinstance(e, ast.BoolOp):
            for each in e.values[:-1]:
                goes_on = Label()
                self.test(each, *((goes_on, no) if isinstance(e.op, ast.And) else (yes, goes_on)))
                self.mark(goes_on)
            self.test(e.values[-1], yes, no)
        elif isinstance(e, ast.Compare):
            left = self.value(e.left)
            for relation, operand in zip(e.ops, e.comparators):
                right = self.value(operand)
                self.compare(left, RELATIONS.get(type(relation)) or self.unknown(e), right, goes_on := Label(), no)
                self.mark(goes_on)
                left = right
            self.emit("goto", yes)
        else:
            self.emit("if", ["truth", self.value(e)], yes, no)

    def value(self, e: ast.expr) -> Expr:
        known = self.meaning(e)
        constant = e.value if isinstance(e, ast.Constant) else known.held if isinstance(known, Loaded) else None
        if isinstance(known, str):
            return known
        if type(constant) in (int, bool):
            return self.number(int(constant or 0))
        if (type(constant) is str and not constant) or (isinstance(e, ast.List) and not e.elts):
            return ["empty", "list" if constant is None else "str"]
        if isinstance(e, ast.UnaryOp) and isinstance(e.op, ast.USub):
            return -operand if isinstance(operand := self.value(e.operand), int) else ["-", 0, operand]
        if isinstance(e, ast.Compare) or (isinstance(e, ast.UnaryOp) and isinstance(e.op, ast.Not)):
            return self.choice(lambda yes, no: self.test(e, yes, no), lambda: 1, lambda: 0)
        if isinstance(e, ast.IfExp):
            return self.choice(partial(self.test, e.test), partial(self.value, e.body), partial(self.value, e.orelse))
        if isinstance(e, ast.BinOp) and isinstance(e.op, ast.Mult) and isinstance(e.left, ast.List) and len(e.left.elts) == 1:
            return ["table", self.value(e.right), self.value(e.left.elts[0])]
        if isinstance(e, ast.BinOp):
            return self.arithmetic(e, self.value(e.left), e.op, self.value(e.right))
        if isinstance(e, ast.ListComp) and type(fill := self.literal(e.elt)) is int:
            return ["table", self.count_of(self.source_of(e).iter), fill]
        if isinstance(e, ast.Subscript):
            return self.subscript(e)
        return self.call(e) if isinstance(e, ast.Call) else self.unknown(e)

    def literal(self, e: ast.expr) -> Any:
        return self.value(e) if isinstance(e.operand if isinstance(e, ast.UnaryOp) else e, ast.Constant) else None

    def arithmetic(self, whole: ast.AST, a: Expr, operator: ast.operator, b: Expr) -> Expr:
        if isinstance(operator, (ast.LShift, ast.RShift)) and isinstance(b, int) and 0 <= b < 30:
            return ["*" if isinstance(operator, ast.LShift) else "/", a, 2**b]
        return [ARITHMETIC.get(type(operator)) or self.unknown(whole), a, b]

    def index(self, whole: Expr, e: ast.expr) -> Expr:
        """Only a literal index may count from the end."""
        at = self.value(e)
        return ["+", ["len", whole], at] if isinstance(at, int) and at < 0 else at

    def subscript(self, e: ast.Subscript) -> Expr:
        name, arguments = self.built_in(e.value)
        if name == "sorted" and len(arguments) == 1 and self.literal(e.slice) == 0:
            return self.extreme_of("min", arguments[0], None)
        whole, part = self.value(e.value), e.slice
        if not isinstance(part, ast.Slice):
            return ["at", whole, self.index(whole, part)]
        if part.step:
            self.unknown(e)
        return ["slice", whole, self.index(whole, part.lower) if part.lower else 0, self.index(whole, part.upper) if part.upper else ["len", whole]]

    def call(self, e: ast.Call) -> Expr:
        name, arguments = self.built_in(e)
        if name in ("min", "max") and len(arguments) == 1:
            return self.extreme_of(name, arguments[0], self.meaning(e.keywords[0].value) or self.unknown(e) if e.keywords else None)
        if e.keywords:
            self.unknown(e)
        if name in ("min", "max") and len(arguments) == 2:
            return self.extreme(name, self.value(arguments[0]), self.value(arguments[1]))
        if name in ("len", "ord", "list", "tuple") and len(arguments) == 1:
            return [name, self.value(arguments[0])] if name in ("len", "ord") else ["as", name, self.value(arguments[0])]
        if isinstance(e.func, ast.Attribute) and isinstance(e.func.value, ast.Constant) and (e.func.value.value, e.func.attr, len(e.args)) == ("", "join", 1):
            return ["as", "str", self.value(e.args[0])]
        callee = self.meaning(e.func)
        if name or not isinstance(callee, (Closure, Loaded)):
            self.unknown(e)
        return self.inline(self.closure_of(callee.held) if isinstance(callee, Loaded) else callee, [self.value(each) for each in e.args])

    def source_of(self, e: Union[ast.GeneratorExp, ast.ListComp]) -> ast.comprehension:
        source = e.generators[0]
        return source if len(e.generators) == 1 and not source.ifs and not source.is_async and isinstance(source.target, ast.Name) else self.unknown(e)

    def count_of(self, e: ast.expr) -> Expr:
        name, arguments = self.built_in(e)
        return ["fits", self.value(arguments[0]), 0, None] if name == "range" and len(arguments) == 1 else self.unknown(e)

    def extreme_of(self, name: str, items: ast.expr, key: Any) -> str:
        """The min or max of a comprehension over a range, or of a range by a key."""
        if isinstance(items, (ast.GeneratorExp, ast.ListComp)) and key is None:
            source = self.source_of(items)
            parameter = ast.arg(getattr(source.target, "id"))
            callee, count = Closure(ast.Lambda(ast.arguments([], [parameter], None, [], [], None, []), items.elt), self.scope), self.count_of(source.iter)
        else:
            callee, count = key if isinstance(key, Closure) else self.unknown(items), self.count_of(items)
        best, start, at = self.variable(name), self.variable("start"), self.variable(callee.definition.args.args[0].arg if callee.definition.args.args else "")
        self.emit("set", at, ["fits", count, 1, None])
        self.emit("set", best, self.inline(callee, [0]))
        self.emit("set", start, 0)

        def body(_continues: Label, _leaves: Label) -> None:
            rival = self.inline(callee, [at])

            def replace() -> None:
                self.emit("set", best, rival)
                self.emit("set", start, at)

            self.either(lambda yes, no: self.compare(rival, "<" if name == "min" else ">", best, yes, no), replace, lambda: None)

        self.count_through(at, 1, count, 1, body, Label())
        return best if key is None else start

    def count_through(self, at: str, first: Expr, end: Expr, step: int, body: Callable[[Label, Label], object], leaves: Label) -> None:
        self.emit("set", limit := self.variable("(the range's end)"), end)
        self.emit("set", at, first)
        self.loop(lambda yes, no: self.compare(at, "<" if step > 0 else ">", limit, yes, no), body, lambda: self.emit("set", at, ["+", at, step]), leaves)

    def variable_of(self, e: ast.expr) -> str:
        """Only a function's own variables can be changed."""
        known = self.scope.names.get(getattr(e, "id", ""))
        return known if isinstance(known, str) else self.unknown(e)

    def assign(self, target: ast.expr, value: Expr) -> None:
        if isinstance(target, ast.Subscript) and not isinstance(target.slice, ast.Slice):
            table = self.variable_of(target.value)
            self.emit("store", table, self.index(table, target.slice), value)
        else:
            self.emit("set", self.variable_of(target), value)

    def block(self, statements: List[ast.stmt]) -> None:
        for each in statements:
            self.statement(each)

    def statement(self, s: ast.stmt) -> None:
        self.line = s.lineno
        if isinstance(s, ast.Assign) and len(s.targets) == 1 and isinstance(s.targets[0], ast.Tuple):
            if not isinstance(s.value, ast.Tuple) or len(s.value.elts) != len(s.targets[0].elts):
                self.unknown(s)
            # Python 3.11.2 gives `a, a = 1, 2` the first value, and other versions the last.
            if len(bound := list(bound_in(s.targets[0]))) != len(set(bound)):
                self.unknown(s)
            for target, held in zip(s.targets[0].elts, [self.kept(self.value(each)) for each in getattr(s.value, "elts")]):
                self.moves.add(held)
                self.assign(target, held)
        elif isinstance(s, ast.Assign) or (isinstance(s, ast.AnnAssign) and s.value):
            targets, value = s.targets if isinstance(s, ast.Assign) else [s.target], self.value(getattr(s, "value"))
            value = self.kept(value) if len(targets) > 1 else value
            for target in targets:
                self.assign(target, value)
        elif isinstance(s, ast.AugAssign):
            changed = self.arithmetic(s, self.value(s.target), s.op, self.value(s.value))
            self.assign(s.target, changed) if isinstance(s.target, ast.Subscript) else self.emit("grow", self.variable_of(s.target), changed)
        elif isinstance(s, (ast.If, ast.Assert)):
            self.either(partial(self.test, s.test), lambda: self.block(getattr(s, "body", [])),
                        lambda: self.block(s.orelse) if isinstance(s, ast.If) else self.emit("fail", "the assertion holds"))
        elif isinstance(s, (ast.While, ast.For)):
            self.repetition(s)
        elif isinstance(s, (ast.Break, ast.Continue)):
            self.emit("goto", self.loops[-1][isinstance(s, ast.Break)])
        elif isinstance(s, ast.Return) and s.value:
            self.emit("set", self.exit[0], self.value(s.value))
            self.emit("goto", self.exit[1])
        elif isinstance(s, ast.Raise):
            self.emit("fail", "nothing is raised")
        elif not isinstance(s, ast.Pass) and not (isinstance(s, ast.Expr) and isinstance(s.value, ast.Constant)):
            self.unknown(s)

    def repetition(self, s: Union[ast.While, ast.For]) -> None:
        leaves = Label()

        def body(*targets: Label) -> None:
            if isinstance(s, ast.For):
                self.assign(s.target, at)
            self.loops.append((targets[0], targets[1]))
            self.block(s.body)
            self.loops.pop()

        if isinstance(s, ast.While):
            self.loop(partial(self.test, s.test), body, lambda: None, leaves)
        else:
            name, arguments = self.built_in(s.iter)
            bounds = [self.value(each) for each in arguments]
            first, end, step = [0, *bounds, 1] if len(bounds) == 1 else [*bounds, 1, 1, 1][:3]
            if name != "range" or not 1 <= len(bounds) <= 3 or not isinstance(step, int) or step == 0:
                self.refuse("a loop over anything but a range with a literal step")
            at = self.variable(getattr(s.target, "id", ""))
            self.count_through(at, ["fits", first, None, None], ["fits", end, None, None], step, body, leaves)
        self.block(s.orelse)
        self.mark(leaves)

    def mark_shared(self) -> None:
        """A list changes under each of its names. So a change in place says if the variable may share its value."""
        copies = [each[3:5] for each in self.code if each[0] == "set" and variables_in(each[4]) == {str(each[4])}]
        shared = {name for pair in copies if pair[1] not in self.moves for name in pair}
        shared |= {target for target, source in copies if source in shared}
        for each in self.code:
            if each[0] in ("store", "grow"):
                each.append(each[3] in shared)

    def read(self, place: str, name: str, expression: str, form: str) -> Dict[str, Any]:
        self.file = place
        module = driver.load(place)
        text = self.variable("s")
        if form.endswith("in place"):
            self.refuse("a rotation in place")
        if name:
            function = driver.find(module, name)
            callee = self.closure_of(function)
            text = self.variable([*(each.arg for each in callee.definition.args.args[len(callee.bound) :]), "s"][0])
            given: List[Expr] = [text] if driver.with_lengths(function, 1) is function else [text, ["len", text]]
            result = self.inline(callee, given, copies=False)
        else:
            self.scope = Scope({**vars(builtins), **vars(module)}, place, names={"s": text})
            result = self.kept(self.value(ast.parse(f"({expression}\n)", mode="eval").body))
        self.emit("return", result)
        self.mark_shared()
        kind, letters = {"text": ("str", "str"), "text list": ("list", "list of characters"), "ints": ("list", "list of integers"), "bytes": ("bytes", "bytes object")}[form]
        order = "by code point" if form.startswith("text") else "by value"
        return {"input": text, "type": kind, "has_opaque_letters": form.startswith("text"), "alphabets": [{"words": f"{letters}, ordered {order}"}]}


if __name__ == "__main__":
    reader, (_, path, *arguments) = Reader(), sys.argv
    reader.publish(lambda: reader.read(*arguments), path)
    driver.finish()
