"""Translates a C or C++ function from Clang's syntax tree. Whatever no rule here takes is unsupported.

Each operation on integers, and each conversion, demands that its result fits its type. So the program computes with
mathematical integers, and agrees with the real one wherever those demands are met.
"""

import re
import sys
from functools import partial
from typing import Any, Callable, Dict, List, NoReturn, Optional, Set, Tuple

from clang_tree import Node, Tree, nodes_in
from graph import GREATEST, Expr, Graph, Label, variables_in

WIDTHS = {"char": 8, "signed char": 8, "short": 16, "int": 32, "long": 64, "long long": 64}
RANGES = {"bool": (0, 1), **{name: (-min(2 ** (bits - 1), GREATEST), 2 ** (bits - 1) - 1) for name, bits in WIDTHS.items()},
          **{f"unsigned {name}": (0, min(2**bits - 1, GREATEST)) for name, bits in WIDTHS.items()}}
STRING, VIEW = "std::basic_string<char>", "std::basic_string_view<char>"
WRAPPERS = {"ParenExpr", "ExprWithCleanups", "MaterializeTemporaryExpr", "CXXBindTemporaryExpr", "ConstantExpr", "CXXRewrittenBinaryOperator"}
CASTS = {"ImplicitCastExpr", "CStyleCastExpr", "CXXStaticCastExpr", "CXXFunctionalCastExpr"}
PLAIN_CASTS = {"NoOp", "LValueToRValue", "ConstructorConversion", "FunctionToPointerDecay", "BuiltinFnToFnPtr"}
CONSTRUCTIONS = {"CXXConstructExpr", "CXXTemporaryObjectExpr"}
HARMLESS_ATTRIBUTES = {"AlwaysInlineAttr", "NoInlineAttr", "UnusedAttr", "WarnUnusedResultAttr"}
RELATIONS = {"<", "<=", ">", ">=", "==", "!="}
Operand = Callable[[], Any]


def type_of(node: Node, field: str = "type") -> str:
    written = node.get(field, {})
    name: str = re.sub(r"\bconst\b ?", "", written.get("desugaredQualType", written.get("qualType", ""))).strip()
    return {"_Bool": "bool", "std::string": STRING, "std::string_view": VIEW}.get(name, name)


def element_of(container: str) -> str:
    """The type of the letters of a string or a vector, or nothing for another type."""
    vector = re.fullmatch(r"std::vector<([a-z ]+)>", container)
    return "char" if container in (STRING, VIEW) else vector[1] if vector and vector[1] in RANGES and vector[1] != "bool" else ""


def bare(node: Node) -> Node:
    """The node, without what leaves its value as it is."""
    while node["kind"] in WRAPPERS or (node["kind"] in CASTS and node["castKind"] in PLAIN_CASTS) or node.get("opcode") == "__extension__":
        node = node["inner"][0]
    return node


class Reader(Graph):
    def __init__(self) -> None:
        super().__init__()
        self.own: Dict[str, Node] = {}
        self.variables: Dict[str, str] = {}
        self.open: List[str] = []
        # The targets of `continue` and `break` in each loop, and the variable and target of `return`.
        self.loops: List[Tuple[Label, Label]] = []
        self.exit = "", Label()
        self.letter, self.is_terminated, self.stops_at_nul = "", False, False
        # The orders in which the code takes a char: as "char" does, or as "unsigned char" does.
        self.orders: Set[str] = set()
        self.is_in_argument = False

    def locate(self, node: Node) -> None:
        _, file, line = self.tree.line_of(node)
        self.file, self.line = (file, line) if line else (self.file, self.line)

    def unknown(self, node: Node, what: str = "") -> NoReturn:
        self.locate(node)
        name = node.get("referencedDecl", node).get("name") or node.get("opcode") or node.get("castKind")
        self.refuse(what or f"{name or 'this'} ({node['kind']}) in: {self.tree.line_of(node)[0].strip()[:80]}")

    def fitted(self, value: Expr, node: Node, field: str = "type") -> Expr:
        return ["fits", value, *(RANGES.get(type_of(node, field)) or self.unknown(node, f"the type {type_of(node, field)}"))]

    def unordered(self, *operands: Operand) -> List[Any]:
        """Evaluates operands whose order the language leaves open. None may change what another uses."""
        values: List[Any] = []
        effects = []
        for operand in operands:
            start = len(self.code)
            values.append(operand())
            effects.append((self.written(start), variables_in([each[3:] for each in self.code[start:]]) | variables_in(values[-1])))
        if any(i != j and changed & used for i, (changed, _) in enumerate(effects) for j, (_, used) in enumerate(effects)):
            self.refuse("an expression that may depend on the order of evaluation")
        return values

    def values(self, nodes: List[Node]) -> List[Any]:
        return self.unordered(*[partial(self.value, each) for each in nodes])

    def callee_of(self, node: Node) -> Tuple[str, Optional[Node], List[Node]]:
        """A call's name, its declaration if that is the user's own, and its arguments, with the object first."""
        if node["kind"] not in ("CallExpr", "CXXOperatorCallExpr", "CXXMemberCallExpr"):
            return "", None, []
        callee, arguments = bare(node["inner"][0]), node["inner"][1:]
        if callee["kind"] == "MemberExpr":
            return "." + callee["name"], self.own.get(callee["referencedMemberDecl"]), callee["inner"] + arguments
        if callee["kind"] != "DeclRefExpr" or callee["referencedDecl"]["kind"] not in ("FunctionDecl", "CXXMethodDecl"):
            self.unknown(callee)
        return callee["referencedDecl"]["name"], self.own.get(callee["referencedDecl"]["id"]), arguments

    def variable_of(self, node: Node) -> str:
        return self.variables.get(bare(node).get("referencedDecl", {}).get("id")) or self.unknown(bare(node))

    def test(self, node: Node, yes: Label, no: Label) -> None:
        node = bare(node)
        operator, parts = node.get("opcode"), node.get("inner", [])
        name, own, arguments = self.callee_of(node)
        if operator == "!":
            self.test(parts[0], no, yes)
        elif node.get("castKind") == "IntegralToBoolean" or (node.get("castKind") == "IntegralCast" and type_of(parts[0]) == "bool"):
            self.test(parts[0], yes, no)
        elif operator in ("&&", "||"):
            goes_on = Label()
            self.test(parts[0], *((goes_on, no) if operator == "&&" else (yes, goes_on)))
            self.mark(goes_on)
            self.test(parts[1], yes, no)
        elif operator in RELATIONS or (name[8:] in RELATIONS and not own):
            a, b = self.compared(node, parts if operator else arguments)
            self.compare(a, operator or name[8:], b, yes, no)
        else:
            self.emit("if", ["truth", self.fitted(self.value(node), node)], yes, no)

    def compared(self, node: Node, operands: List[Node]) -> List[Any]:
        """Two integers or two strings. Strings may also be compared through `compare` or <=>, and then with 0."""
        name, own, inner = self.callee_of(bare(operands[0]))
        is_zero = [each.get("value") for each in nodes_in(operands[1]) if not each.get("inner")] == ["0"] and bare(operands[1])["kind"] in {"IntegerLiteral", *CONSTRUCTIONS}
        if bare(operands[0])["kind"] in CONSTRUCTIONS and "_ordering" in type_of(operands[0]):
            return self.compared(node, [bare(operands[0])["inner"][0], operands[1]])
        if name in ("operator<=>", ".compare") and is_zero and not own and node["kind"] != "CallExpr":
            operands = inner
        elif all(type_of(each) in RANGES for each in operands):
            return self.values(operands)
        texts = [each for each in operands if type_of(each) not in RANGES]
        if len(texts) != 2 or len(operands) not in (2, 6) or not all(element_of(type_of(each)) for each in texts):
            self.unknown(node)
        is_string = type_of(texts[0]) in (STRING, VIEW)
        if is_string and self.letter != "char":
            self.unknown(node)
        self.orders.add("unsigned char" if is_string else "char")
        values = self.values(operands)
        return values if len(values) == 2 else [["slice", text, start, ["+", start, count]] for text, start, count in (values[:3], values[3:])]

    def value(self, node: Node) -> Expr:
        node = bare(node)
        kind, operator, parts = node["kind"], node.get("opcode", ""), node.get("inner", [])
        name, own, arguments = self.callee_of(node)
        if kind in ("IntegerLiteral", "CharacterLiteral", "CXXBoolLiteralExpr"):
            return self.fitted(self.number(int(node["value"])), node) if kind == "CharacterLiteral" else self.number(int(node["value"]))
        if operator in RELATIONS | {"!", "&&", "||"} or node.get("castKind") == "IntegralToBoolean" or (name[8:] in RELATIONS and not own):
            return self.choice(lambda yes, no: self.test(node, yes, no), lambda: 1, lambda: 0)
        if node.get("castKind") == "IntegralCast":
            if (type_of(parts[0]), type_of(node)) == ("char", "unsigned char") and (read := self.element(bare(parts[0]), "unsigned char")):
                return read
            return self.fitted(self.value(parts[0]), node)
        if kind == "DeclRefExpr":
            return self.named(node)
        if kind == "ConditionalOperator":
            return self.choice(lambda yes, no: self.test(parts[0], yes, no), lambda: self.value(parts[1]), lambda: self.value(parts[2]))
        if operator in ("=", "++", "--") or kind == "CompoundAssignOperator" or (name in ("operator=", "operator+=") and not own):
            return self.change(node, name[8:] or operator, arguments or parts)
        if operator == ",":
            self.statement(parts[0])
            return self.value(parts[1])
        if kind == "UnaryOperator" and operator in ("+", "-"):
            return self.fitted([operator, 0, self.value(parts[0])], node)
        if kind == "BinaryOperator" and operator == "+" and type_of(parts[0]).endswith("*"):
            text, start = self.values(parts)
            return ["slice", text, start, ["len", text]]
        if kind == "BinaryOperator":
            a, b = self.values(parts)
            return self.fitted(self.arithmetic(node, a, operator, b), node)
        if kind in CONSTRUCTIONS:
            return self.construction(node)
        if node.get("castKind") == "UserDefinedConversion" and type_of(node) == VIEW:
            return self.value(parts[0])
        return self.inline(node, own, arguments) if own else self.element(node, "char") or self.library(node, name, arguments)

    def named(self, node: Node) -> Expr:
        constant = self.own.get(node["referencedDecl"]["id"], {})
        is_constant = constant.get("kind") == "VarDecl" and constant["type"]["qualType"].startswith("const ") and type_of(constant) in RANGES
        if constant.get("id") in self.variables or not is_constant or "init" not in constant or any(each["kind"].endswith("CallExpr") for each in nodes_in(constant)):
            return self.variable_of(node)
        return self.value(constant["inner"][0])

    def arithmetic(self, node: Node, a: Expr, operator: str, b: Expr) -> Expr:
        if operator in ("+", "-", "*"):
            return [operator, a, b]
        if operator in ("<<", ">>") and isinstance(b, int) and 0 <= b < 30:
            return ["*" if operator == "<<" else "/", ["fits", a, 0, None], 2**b]
        return [operator, ["fits", a, 0, None], b] if operator in ("/", "%") else self.unknown(node)

    def indexed(self, node: Node) -> List[Node]:
        """The container and the index of a subscript, or nothing for another node."""
        name, own, arguments = self.callee_of(node)
        if node["kind"] == "ArraySubscriptExpr" and type_of(node["inner"][0]).endswith("*"):
            return list(node["inner"])
        return arguments if name in ("operator[]", ".at") and not own and element_of(type_of(arguments[0])) else []

    def element(self, node: Node, order: str) -> Optional[Expr]:
        parts = self.indexed(node)
        if not parts or (order != "char" and type_of(parts[0]).startswith("std::vector")):
            return None
        self.orders |= {order} if type_of(node) == "char" else set()
        return ["at", *self.values(parts)]

    def change(self, node: Node, operator: str, parts: List[Node]) -> Expr:
        """An assignment of any kind. Neither side may change what the other uses."""
        start = len(self.code)
        given = self.value(parts[1]) if len(parts) > 1 else 1
        changed, used = self.written(start), variables_in([each[3:] for each in self.code[start:]]) | variables_in(given)
        if type_of(parts[0]) == VIEW or not (type_of(parts[0]) in RANGES or element_of(type_of(parts[0]))):
            self.unknown(node)
        if node["kind"] == "CXXOperatorCallExpr" and operator == "=" and type_of(parts[0]) != type_of(parts[1]):
            self.unknown(node)
        before, after = self.variable(), self.variable()

        def write(place: Node) -> None:
            place, first = bare(place), len(self.code)
            if place["kind"] == "ConditionalOperator":
                condition, first_way, second_way = place["inner"]
                self.either(partial(choose, condition), partial(write, first_way), partial(write, second_way))
                return
            indexed = self.indexed(place)
            if indexed and not type_of(indexed[0]).startswith("std::vector"):
                self.unknown(place, "a change to a string's letters")
            target = self.variable_of(indexed[0] if indexed else place)
            index = checked(lambda: self.kept(self.value(indexed[1]))) if indexed else None
            if target in changed | self.written(first):
                self.refuse("an expression that may depend on the order of evaluation")
            if operator != "=":
                self.emit("set", before, ["at", target, index] if indexed else target)
            self.emit("set", after, self.combined(node, before, operator, given))
            self.emit("store", target, index, after, False) if indexed else self.emit("set", target, after)

        def choose(condition: Node, yes: Label, no: Label) -> None:
            checked(partial(self.test, condition, yes, no))

        def checked(evaluate: Operand) -> Any:
            first, result = len(self.code), evaluate()
            if self.written(first) & used or changed & variables_in([each[3:] for each in self.code[first:]]):
                self.refuse("an expression that may depend on the order of evaluation")
            return result

        write(parts[0])
        return before if node.get("isPostfix") else after

    def combined(self, node: Node, old: str, operator: str, given: Expr) -> Expr:
        if operator == "=":
            return given
        if node["kind"] == "CXXOperatorCallExpr":
            return self.joined(node, old, node["inner"][2], given)
        if node["kind"] == "UnaryOperator":
            return self.fitted([operator[0], old, 1], node)
        return self.fitted(self.fitted(self.arithmetic(node, self.fitted(old, node, "computeLHSType"), operator[:-1], given), node, "computeResultType"), node)

    def joined(self, node: Node, text: Expr, more: Node, value: Expr) -> Expr:
        if type_of(more) in RANGES:
            return ["append", text, value]
        return ["+", text, value] if type_of(more) in (STRING, VIEW) else self.unknown(node)

    def iterator(self, node: Node) -> List[Any]:
        """The variable that an iterator points into, its offset, and the variable's type."""
        node = bare(node)
        name, own, arguments = self.callee_of(node)
        if node["kind"] in CONSTRUCTIONS and "__normal_iterator" in type_of(node) and len(node.get("inner", [])) == 1:
            return self.iterator(node["inner"][0])
        if name.lstrip(".") in ("begin", "end", "cbegin", "cend") and not own and element_of(type_of(arguments[0])):
            text = self.variable_of(arguments[0])
            return [text, 0 if name.endswith("begin") else ["len", text], type_of(arguments[0])]
        if name not in ("operator+", "operator-") or own or len(arguments) != 2 or type_of(arguments[1]) not in RANGES:
            self.unknown(node)
        (text, offset, kind), amount = self.unordered(lambda: self.iterator(arguments[0]), lambda: self.value(arguments[1]))
        moved = [name[-1], offset, amount]
        self.kept(["slice", text, 0, moved])
        return [text, moved, kind]

    def iterators(self, node: Node, arguments: List[Node], container: str) -> List[List[Any]]:
        """The last two must bound a range, whose letters have the type of the container's."""
        found = self.unordered(*[partial(self.iterator, each) for each in arguments])
        return found if found[-1][0] == found[-2][0] and element_of(found[-1][2]) == element_of(container) else self.unknown(node)

    def construction(self, node: Node) -> Expr:
        made = type_of(node)
        arguments = [each for each in node.get("inner", []) if each["kind"] != "CXXDefaultArgExpr"]
        types = [type_of(each) for each in arguments]
        if not element_of(made):
            self.unknown(node, f"the type {made}")
        if not arguments:
            return ["empty", "c++"]
        if types == [made]:
            return self.value(arguments[0])
        if made.startswith("std::vector") and all(each in RANGES for each in types):
            return ["table", *(self.values(arguments) + [0])[:2]]
        first, last = self.iterators(node, arguments, made) if len(arguments) == 2 and made != VIEW else self.unknown(node)
        return ["slice", first[0], first[1], last[1]]

    def library(self, node: Node, name: str, given: List[Node]) -> Expr:
        arguments = [each for each in given if each["kind"] != "CXXDefaultArgExpr"]
        types = [type_of(each) for each in arguments]
        call = name, len(arguments)
        if call in (("min", 2), ("max", 2)) and types[0] == types[1]:
            return self.extreme(name, *self.compared(node, arguments))
        if call == ("swap", 2) and (types[0] in RANGES or element_of(types[0])) and types[0] != VIEW:
            a, b = map(self.variable_of, arguments)
            for target, value in ((a, self.kept(b)), (b, self.kept(a))):
                self.emit("set", target, value)
            return 0
        if call == ("rotate", 3):
            (text, first, kind), middle, last = self.iterators(node, arguments, self.iterator(arguments[0])[2])
            if [first, middle[0], last[1]] == [0, text, ["len", text]] and kind != VIEW:
                self.emit("set", text, ["+", ["slice", text, middle[1], last[1]], ["slice", text, 0, middle[1]]])
                return ["empty", "an iterator"]
        if call == ("strlen", 1) and self.is_terminated:
            self.stops_at_nul = True
            return ["len", self.value(arguments[0])]
        if call == ("operator+", 2) and types[0] == STRING:
            a, b = self.values(arguments)
            return self.joined(node, a, arguments[1], b)
        return self.member(node, name, arguments) if types and element_of(types[0]) else self.unknown(node, f"a call of {name.lstrip('.')}" if name else "")

    def member(self, node: Node, name: str, arguments: List[Node]) -> Expr:
        kind, call = type_of(arguments[0]), (name, len(arguments))
        if call in ((".size", 1), (".length", 1), ("size", 1), ("ssize", 1)):
            return ["len", self.value(arguments[0])]
        if call == (".empty", 1):
            size = ["len", self.value(arguments[0])]
            return self.choice(lambda yes, no: self.compare(size, "==", 0, yes, no), lambda: 1, lambda: 0)
        if name == ".substr" and len(arguments) > 1:
            text, start, *count = self.values(arguments)
            return ["slice", text, start, ["+", start, count[0]] if count else ["len", text]]
        if call in ((".data", 1), (".c_str", 1), (".operator basic_string_view", 1)) and self.is_in_argument:
            self.is_terminated &= kind == STRING
            return self.variable_of(arguments[0])
        if call in ((".push_back", 2), (".append", 2)):
            text, more = self.unordered(lambda: self.variable_of(arguments[0]), lambda: self.value(arguments[1]))
            self.emit("set", text, self.joined(node, text, arguments[1], more))
            return str(text)
        if call == (".insert", 4):
            text = self.variable_of(arguments[0])
            at, first, last = self.iterators(node, arguments[1:], kind)
            if at[:2] == [text, ["len", text]] and (first[0] != text or kind == STRING):
                self.emit("set", text, ["+", text, ["slice", first[0], first[1], last[1]]])
                return ["empty", "an iterator"]
        return self.unknown(node, f"a call of {name.lstrip('.')} on a {kind}")

    def inline(self, node: Node, function: Node, arguments: List[Node]) -> Expr:
        parts = function.get("inner", [])
        parameters = [each for each in parts if each["kind"] == "ParmVarDecl"]
        strange = [each for each in parts if each["kind"].endswith("Attr") and each["kind"] not in HARMLESS_ATTRIBUTES]
        bodies = [each for each in parts if each["kind"] == "CompoundStmt"]
        if node["kind"] != "CallExpr" and function["kind"] == "CXXMethodDecl":
            owner, *arguments = arguments
            if bare(owner)["kind"] not in ("CXXThisExpr", "CXXTemporaryObjectExpr", "DeclRefExpr") or bare(owner).get("inner"):
                self.unknown(bare(owner))
            if bare(owner)["kind"] == "DeclRefExpr":
                self.variable_of(owner)
        returned = type_of(node)
        if not bodies or strange or function["id"] in self.open or function.get("virtual") or len(arguments) != len(parameters):
            self.unknown(node, f"a call of {function['name']}, which is recursive, virtual, has attributes or has no body here")
        if node.get("valueCategory") not in ("prvalue", "rvalue") or returned == VIEW or not (returned in RANGES or returned == "void" or element_of(returned)):
            self.unknown(node, f"a function that returns a reference or a {returned}")
        was_in_argument, self.is_in_argument = self.is_in_argument, True
        arguments = [parameter["inner"][0] if each["kind"] == "CXXDefaultArgExpr" else each for parameter, each in zip(parameters, arguments)]
        values, borrowed = self.values(arguments), set()
        self.is_in_argument = False
        for parameter, argument, value in zip(parameters, arguments, values):
            if type_of(parameter).endswith("&") and self.is_variable(argument):
                self.variables[parameter["id"]] = value
                continue
            self.variables[parameter["id"]] = self.variable(parameter.get("name", ""))
            self.emit("set", self.variables[parameter["id"]], value)
            if type_of(parameter).endswith(("&", "*")) or type_of(parameter) == VIEW:
                borrowed |= variables_in(value) | {self.variables[parameter["id"]]}
                # The value may lie in a temporary, whose source the callee must not change either.
                borrowed |= {self.variables.get(each.get("referencedDecl", {}).get("id"), "") for each in nodes_in(argument)}
        start, before = len(self.code), (self.loops, self.exit, self.file, self.line)
        self.loops, self.exit = [], (self.variable(), Label())
        self.open.append(function["id"])
        self.statement(bodies[0])
        self.emit("set", self.exit[0], 0) if returned == "void" else self.emit("fail", "it returns a value")
        result, end = self.exit
        self.mark(end)
        self.open.pop()
        self.loops, self.exit, self.file, self.line = before
        self.is_in_argument = was_in_argument
        return self.unknown(node, "a change to what a reference or a pointer stands for") if borrowed & self.written(start) else result

    def is_variable(self, node: Node) -> bool:
        """Whether a reference to this expression is a reference to a variable, and not to a temporary copy."""
        while node["kind"] == "ParenExpr" or node.get("castKind") == "NoOp":
            node = node["inner"][0]
        return node["kind"] == "DeclRefExpr" and node["referencedDecl"]["id"] in self.variables

    def declaration(self, node: Node) -> None:
        parts = [each for each in node.get("inner", []) if each["kind"] not in HARMLESS_ATTRIBUTES]
        made, initial = type_of(node), bare(parts[0]) if parts else {"kind": ""}
        if node["kind"] in ("TypedefDecl", "TypeAliasDecl", "UsingDecl", "UsingShadowDecl", "UsingDirectiveDecl", "StaticAssertDecl"):
            return
        if node["kind"] != "VarDecl" or node.get("storageClass", "register") != "register" or node.get("tls") or len(parts) > 1:
            self.unknown(node, f"the declaration of {node.get('name', 'this')}, which is no plain local variable")
        if made.endswith("&") and self.is_variable(parts[0]):
            self.variables[node["id"]] = self.variable_of(initial)
            return
        name = self.variables[node["id"]] = self.variable(node["name"])
        self.emit("unset", name)
        if initial["kind"] == "LambdaExpr":
            fields = [each for each in initial["inner"][0]["inner"] if each["kind"] == "FieldDecl"]
            if not all(type_of(each).endswith("&") for each in fields) or any(each["kind"] != "DeclRefExpr" for each in initial["inner"][1:-1]):
                self.unknown(node, "a lambda that captures anything but references to variables")
        elif made == VIEW or not (made in RANGES or element_of(made)):
            self.unknown(node, f"a variable of the type {made}")
        elif parts:
            is_braced = initial["kind"] == "InitListExpr" and made in RANGES
            self.emit("set", name, self.value(initial["inner"][0]) if is_braced and initial.get("inner") else 0 if is_braced else self.value(initial))

    def statement(self, node: Node) -> None:
        if not node or node["kind"] == "NullStmt":
            return
        node = bare(node)
        self.locate(node)
        kind, parts = node["kind"], node.get("inner", [])
        if any(node.get(each) for each in ("hasInit", "hasVar", "isConstexpr", "isConsteval")):
            self.unknown(node)
        if kind in ("CompoundStmt", "DeclStmt", "StmtExpr") or node.get("castKind") == "ToVoid" or node.get("opcode") == ",":
            for each in parts:
                self.declaration(each) if kind == "DeclStmt" else self.statement(each)
        elif kind in ("IfStmt", "ConditionalOperator"):
            self.either(lambda yes, no: self.test(parts[0], yes, no), lambda: self.statement(parts[1]), lambda: self.statement([*parts, {}][2]))
        elif kind in ("WhileStmt", "DoStmt", "ForStmt", "CXXForRangeStmt"):
            self.repetition(node)
        elif kind in ("BreakStmt", "ContinueStmt") and self.loops:
            self.emit("goto", self.loops[-1][kind == "BreakStmt"])
        elif kind == "ReturnStmt":
            self.emit("set", self.exit[0], self.value(parts[0]) if parts else 0)
            self.emit("goto", self.exit[1])
        elif kind == "CXXThrowExpr" or self.callee_of(node)[:2] == ("__assert_fail", None):
            self.emit("fail", "nothing is thrown, and each assertion holds")
        elif self.callee_of(node)[:2] == (".reserve", None):
            self.kept(["fits", self.values(self.callee_of(node)[2])[-1], 0, GREATEST // 8])
        elif kind != "UnaryExprOrTypeTraitExpr" or "argType" in node:  # The operand of sizeof is not evaluated.
            self.kept(self.value(node))

    def repetition(self, node: Node) -> None:
        parts, leaves = node["inner"], Label()

        def body(*targets: Label) -> None:
            self.loops.append((targets[0], targets[1]))
            self.statement(parts[0] if node["kind"] == "DoStmt" else parts[-1])
            self.loops.pop()

        def test_of(condition: Node) -> Callable[[Label, Label], None]:
            return lambda yes, no: self.test(condition, yes, no) if condition else self.emit("goto", yes)

        if node["kind"] == "CXXForRangeStmt":
            self.over_letters(node, body, leaves)
        elif node["kind"] == "DoStmt":
            self.loop(test_of({}), body, lambda: self.either(test_of(parts[1]), lambda: None, lambda: self.emit("goto", leaves)), leaves)
        else:
            first, declared, condition, step = parts[:4] if node["kind"] == "ForStmt" else ({}, {}, parts[0], {})
            self.unknown(node) if declared else self.statement(first)
            self.loop(test_of(condition), body, lambda: self.statement(step), leaves)
        self.mark(leaves)

    def over_letters(self, node: Node, body: Callable[[Label, Label], None], leaves: Label) -> None:
        source, letter = node["inner"][1]["inner"][0]["inner"][0], node["inner"][-2]["inner"][0]
        text, at = self.variable_of(source), self.variable("position")
        name = self.variables[letter["id"]] = self.variable(letter.get("name", ""))
        if node["inner"][0] or not element_of(type_of(source)) or any(each.get("castKind", "NoOp") not in PLAIN_CASTS for each in nodes_in(letter)):
            self.unknown(node)
        self.orders.add("char")

        def each_round(continues: Label, breaks: Label) -> None:
            self.emit("set", name, ["at", text, at])
            start = len(self.code)
            body(continues, breaks)
            if {text, name} & self.written(start):
                self.unknown(node, "a loop that changes what it runs over")

        self.emit("set", at, 0)
        self.loop(lambda yes, no: self.compare(at, "<", ["len", text], yes, no), each_round, lambda: self.emit("set", at, ["+", at, 1]), leaves)

    def index_declarations(self) -> None:
        """Each declaration of a function leads to the one that has its body."""
        declared = [each for each in nodes_in(self.tree.root) if each.get("kind", "").endswith("Decl") and "loc" in each and not (each.get("isImplicit") and each.get("name") == "strlen")]
        self.own = {each["id"]: each for each in declared}
        for each in declared:
            if each["kind"] == "NamespaceDecl" and each.get("name") in ("std", "__gnu_cxx"):
                self.unknown(each, "an addition to the standard library's namespace")
            if each["kind"] in ("FunctionDecl", "CXXMethodDecl") and any(part.get("kind") == "CompoundStmt" for part in each.get("inner", [])):
                earlier = each
                while earlier := self.own.get(earlier.get("previousDecl", ""), {}):
                    self.own[earlier["id"]] = {**each, "previousDecl": earlier.get("previousDecl", ""), "inner": each["inner"] + [part for part in earlier.get("inner", []) if part["kind"].endswith("Attr")]}

    def alphabets(self) -> List[Dict[str, Any]]:
        """The alphabets that a proof may cover, the widest first."""
        least, most = RANGES["unsigned char" if self.letter == "char" and self.orders == {"unsigned char"} else self.letter]
        without = " but NUL" if self.stops_at_nul else ""
        if self.letter == "char":
            least, most, order = (0, 127, "ASCII's order") if len(self.orders) > 1 else (least, most, "the order of signed chars" if least < 0 else "the order of unsigned chars")
            return [{"least": least, "most": most, "words": f"string of the bytes from {least} to {most}{without}, in {order}"}]
        # The difference of two letters fits their type only if they keep to half of its range.
        ranges = [(least, most), (least // 2, most // 2)][: 2 if least < 0 else 1]
        return [{"least": low, "most": high, "words": f"sequence of {self.letter} from {low} to {high}, ordered by value"} for low, high in ranges]

    def read(self, language: str, file: str, terminated: str, clang: str, *command: str) -> Dict[str, Any]:
        divider = command.index("--")
        self.tree = Tree(self, language, file, clang, list(command[:divider]), list(command[divider + 1 :]))
        self.index_declarations()
        named = {each.get("name"): each for each in self.tree.root["inner"]}
        self.letter, self.is_terminated = type_of(named["lmsr_letter"]), terminated == "terminated"
        if "lmsr_char_is_unsigned" in named:
            RANGES["char"] = RANGES["unsigned char"]
        return self.translate(named["lmsr_entry"])

    def translate(self, entry: Node) -> Dict[str, Any]:
        """The entry's parameters are the input and perhaps its length."""
        *parameters, body = entry["inner"]
        text = self.variable("s")
        if self.letter not in RANGES:
            self.refuse(f"letters of the type {self.letter}")
        for parameter, value in zip(parameters, [text, self.kept(["len", text])]):
            self.variables[parameter["id"]] = value
        self.exit = self.variable(), Label()
        self.statement(body)
        self.mark(self.exit[1])
        self.emit("return", self.exit[0])
        return {"input": text, "type": "c++", "has_opaque_letters": False, "alphabets": self.alphabets()}


if __name__ == "__main__":
    reader = Reader()
    reader.publish(lambda: reader.read(*sys.argv[2:]), sys.argv[1])
